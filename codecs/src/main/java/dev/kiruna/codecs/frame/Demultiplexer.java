package dev.kiruna.codecs.frame;

import dev.kiruna.codecs.frame.FrameHeader.Content;
import dev.kiruna.codecs.internal.coding.Codeblock;
import dev.kiruna.codecs.internal.coding.FrameLayout;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** Follows each virtual channel's frames, and hands each data field to its assembler. */
final class Demultiplexer {
    /** More than a real link ever has; they bound the memory that noise can take. */
    private static final int MAX_PENDING_BYTES = 16 << 20;

    private static final int MAX_CHANNELS = 1 << 14;

    private final FrameLayout layout;
    private final Set<Integer> selected;
    private final FrameTally tally;
    private final FrameHeader header;
    private final Map<Integer, ChannelState> channels = new TreeMap<>();
    private final CRC32C crc = new CRC32C();
    private final RecentFrames recent = new RecentFrames();
    private long pendingBytes;

    /** Whether every TC frame so far has ended in an FECF, although the format has none. */
    private boolean undeclaredFecf;

    private static final class ChannelState {
        final VirtualChannel id;
        final Service sequenced = new Service();
        final Service expedited = new Service();
        long frames;
        long missing;
        boolean carriesData;

        ChannelState(VirtualChannel id) {
            this.id = id;
        }
    }

    /** The frames of a channel that share a count. */
    private static final class Service {
        final Map<Integer, MapAssembler> maps = new TreeMap<>();

        @Nullable
        FrameCount count;

        @Nullable
        RetransmissionWindow window;

        int countBits;
        long digest;
        long lossesSeen;
    }

    /** With no channel selected, all are read. */
    Demultiplexer(FrameLayout layout, Set<Integer> selected, FrameTally tally) {
        this.layout = layout;
        this.selected = selected;
        this.tally = tally;
        header = new FrameHeader(layout);
        undeclaredFecf = layout.protocol() == FrameLayout.Protocol.TC && !layout.fecf();
    }

    /**
     * Accounts for a frame; or returns why its header is none, and accounts for nothing.
     *
     * @param offset of its unit in the stream, which may begin with a marker
     * @param unitBytes what it takes of the stream, with the coding around it
     */
    @Nullable
    String accept(byte[] frame, long offset, int unitBytes) {
        String fault = header.read(frame);
        if (fault != null) {
            return fault;
        }
        int key = (header.spacecraft << 6) | header.channel;
        ChannelState channel = channels.get(key);
        if (channel == null) {
            if (channels.size() == MAX_CHANNELS) {
                return "the frames name more than " + MAX_CHANNELS + " virtual channels";
            }
            channel = new ChannelState(new VirtualChannel(header.spacecraft, header.channel));
            channels.put(key, channel);
        }
        tally.framingBytes += unitBytes - (header.to - header.from);
        channel.frames++;
        channel.carriesData |= header.content != Content.IDLE;
        undeclaredFecf = undeclaredFecf && Codeblock.fecfFault(frame, header.frameBytes) == null;
        take(channel, frame, offset);
        return null;
    }

    private void take(ChannelState channel, byte[] frame, long offset) {
        int dataBytes = header.to - header.from;
        Service service = header.bypass ? channel.expedited : channel.sequenced;
        boolean wanted = !header.idleChannel && (selected.isEmpty() || selected.contains(header.channel));
        boolean repeated = wanted && channel.carriesData && follow(channel, service, frame, offset);
        if (header.controlField && !repeated) {
            tally.controlField(
                    channel.id, (Codeblock.word(frame, header.to) << 16) | Codeblock.word(frame, header.to + 2));
        }
        if (header.content == Content.IDLE) {
            tally.idleFrames++;
            tally.idleBytes += dataBytes;
        } else if (repeated || !wanted || header.content == Content.OTHER) {
            tally.skippedBytes += dataBytes;
        } else if (header.content == Content.CONTROL) {
            tally.skippedBytes += dataBytes;
            if (dataBytes > 0 && frame[header.from] == (byte) 0x82) {
                // After Set V(R), the numbers start anew.
                restart(channel.sequenced, 0, channel.id);
            }
        } else if (undeclaredFecf) {
            tally.damage(offset + header.from, dataBytes, "the frame seems to end in an FECF");
        } else {
            assemble(channel.id, service, frame, offset);
        }
    }

    private void assemble(VirtualChannel channel, Service service, byte[] frame, long offset) {
        MapAssembler assembler =
                service.maps.computeIfAbsent(header.map, any -> new MapAssembler(channel, layout, tally));
        pendingBytes -= assembler.pendingBytes();
        boolean used = assembler.accept(frame, header, offset + layout.markerBytes());
        pendingBytes += assembler.pendingBytes();
        if (used && service.window != null) {
            service.window.add(header.count, service.digest);
        }
        if (pendingBytes > MAX_PENDING_BYTES) {
            tally.damage(
                    offset,
                    0,
                    "unfinished packets on " + channels.size() + " channels exceed " + (MAX_PENDING_BYTES >> 20)
                            + " MiB, and are given up");
            finish();
        }
    }

    private void restart(Service service, int countBits, VirtualChannel channel) {
        service.countBits = countBits;
        service.count = countBits == 0 ? null : new FrameCount(channel, countBits);
        service.window = countBits == 8 && layout.isUplink() && !header.bypass ? new RetransmissionWindow() : null;
        interrupt(service);
    }

    /** Follows the frame count, and returns whether the frame has been read before. */
    private boolean follow(ChannelState channel, Service service, byte[] frame, long offset) {
        if (service.countBits != header.countBits) {
            restart(service, header.countBits, channel.id);
        }
        FrameCount counter = service.count;
        if (counter == null) {
            // Without a count, any frame that was given up may have been this channel's.
            if (service.lossesSeen != tally.damagedFrames) {
                service.lossesSeen = tally.damagedFrames;
                interrupt(service);
            }
            return false;
        }
        int count = header.count;
        long lastDigest = service.digest;
        crc.reset();
        crc.update(frame, 0, header.frameBytes);
        service.digest = (crc.getValue() << 32) ^ ((long) count << 8) ^ header.channel;
        if (service.window != null
                ? service.window.holds(count, service.digest)
                : counter.standsAt(count) && lastDigest == service.digest) {
            tally.duplicateFrames++;
            return true;
        }
        boolean jumps = counter.jumpsTo(count);
        FrameGap gap = counter.moveTo(count, jumps && recent.holds(service.digest), offset);
        // Idle frames are alike each time that the count comes round.
        if (header.content != Content.IDLE) {
            recent.add(service.digest);
        }
        if (gap != null) {
            channel.missing += gap.missing();
            tally.gap(gap);
        }
        if (jumps) {
            interrupt(service);
        }
        return false;
    }

    private void interrupt(Service service) {
        for (MapAssembler assembler : service.maps.values()) {
            pendingBytes -= assembler.pendingBytes();
            assembler.interrupt();
        }
    }

    void finish() {
        for (ChannelState channel : channels.values()) {
            interrupt(channel.sequenced);
            interrupt(channel.expedited);
        }
    }

    List<FrameSummary.Channel> channels() {
        return channels.values().stream()
                .map(channel -> new FrameSummary.Channel(
                        channel.id,
                        channel.frames,
                        channel.missing,
                        packets(channel.sequenced) + packets(channel.expedited)))
                .toList();
    }

    private static long packets(Service service) {
        return service.maps.values().stream().mapToLong(MapAssembler::count).sum();
    }
}

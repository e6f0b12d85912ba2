package dev.kiruna.codecs.frame;

import dev.kiruna.codecs.internal.coding.Codeblock;
import dev.kiruna.codecs.internal.coding.FrameLayout;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * Reads the headers of TM (CCSDS 132.0-B) and AOS (CCSDS 732.0-B) frames, and hands each data field to its channel.
 *
 * <pre>
 * TM   | version 2 | spacecraft 10 | channel 3 | OCF 1 | master count 8 | count 8 | secondary 1 | sync 1 | 3 | pointer 11 |
 * AOS  | version 2 | spacecraft 8 | channel 6 | count 24 | signalling 8 | insert zone | 5 | pointer 11 |
 * </pre>
 */
final class Demultiplexer {
    private static final int AOS_IDLE_CHANNEL = 63;
    private static final int POINTER_MASK = 0x7FF;

    /** More than a real link ever has under way; it bounds the memory that noise can take. */
    private static final int MAX_PENDING_BYTES = 16 << 20;

    private final FrameLayout layout;
    private final Set<Integer> selected;
    private final FrameTally tally;
    private final Map<Integer, ChannelState> channels = new TreeMap<>();
    private final CRC32C crc = new CRC32C();
    private final RecentFrames recent = new RecentFrames();
    private long pendingBytes;

    private static final class ChannelState {
        final VirtualChannel id;
        final ChannelAssembler packets;
        final FrameCount count;
        long digest;
        long frames;
        long missing;
        boolean carriesData;

        ChannelState(VirtualChannel id, boolean aos, FrameTally tally) {
            count = new FrameCount(id, aos);
            this.id = id;
            packets = new ChannelAssembler(id, tally);
        }
    }

    /** With no channel selected, all are read. */
    public Demultiplexer(FrameLayout layout, Set<Integer> selected, FrameTally tally) {
        this.layout = layout;
        this.selected = selected;
        this.tally = tally;
    }

    /** Accounts for the unit at this offset of the stream; or returns why its header is none, and accounts for nothing. */
    @Nullable
    String accept(byte[] frame, long offset) {
        int id = Codeblock.word(frame, 0);
        int status = Codeblock.word(frame, 4);
        boolean aos = layout.aos();
        if (id >> 14 != (aos ? 1 : 0)) {
            return "the frame's version field is " + (id >> 14) + "; expected " + (aos ? "1 (AOS)" : "0 (TM)");
        }
        if ((id | Codeblock.word(frame, 2) | status) == 0) {
            return "the frame's header is all zeros";
        }
        int from = FrameLayout.HEADER_BYTES;
        if (aos) {
            from += layout.insertZoneBytes() + FrameLayout.AOS_POINTER_BYTES;
        } else if ((status & 0x8000) != 0) {
            from += (frame[from] & 0x3F) + 1;
        }
        boolean controlField = aos ? layout.controlField() : (id & 1) != 0;
        int to = layout.frameBytes()
                - (layout.fecf() ? FrameLayout.FECF_BYTES : 0)
                - (controlField ? FrameLayout.CONTROL_FIELD_BYTES : 0);
        if (from >= to) {
            return "the frame's secondary header and control field leave no room for data";
        }
        tally.framingBytes += layout.unitBytes() - (to - from);
        ChannelState channel = aos ? channel((id >> 6) & 0xFF, id & 0x3F) : channel((id >> 4) & 0x3FF, (id >> 1) & 7);
        channel.frames++;
        boolean holdsPackets = aos || (status & 0x4000) == 0;
        int pointer = Codeblock.word(frame, aos ? from - FrameLayout.AOS_POINTER_BYTES : 4) & POINTER_MASK;
        boolean idleChannel = aos && channel.id.id() == AOS_IDLE_CHANNEL;
        boolean idle = idleChannel || (holdsPackets && pointer == ChannelAssembler.ONLY_IDLE_DATA);
        boolean wanted = !idleChannel && (selected.isEmpty() || selected.contains(channel.id.id()));
        channel.carriesData |= !idle;

        boolean repeated = wanted && channel.carriesData && follow(channel, frame, idle, offset);
        if (idle) {
            tally.idleFrames++;
            tally.idleBytes += to - from;
        } else if (repeated || !wanted || !holdsPackets) {
            tally.skippedBytes += to - from;
        } else {
            pendingBytes -= channel.packets.pendingBytes();
            channel.packets.accept(frame, from, to, pointer, offset + layout.markerBytes());
            pendingBytes += channel.packets.pendingBytes();
            limitMemory(offset);
        }
        return null;
    }

    private ChannelState channel(int spacecraft, int id) {
        return channels.computeIfAbsent(
                (spacecraft << 6) | id,
                key -> new ChannelState(new VirtualChannel(spacecraft, id), layout.aos(), tally));
    }

    /** Follows the channel's frame count, and returns whether the frame repeats the last one. */
    private boolean follow(ChannelState channel, byte[] frame, boolean idle, long offset) {
        int count = layout.aos() ? (Codeblock.word(frame, 2) << 8) | (frame[4] & 0xFF) : frame[3] & 0xFF;
        long lastDigest = channel.digest;
        crc.reset();
        crc.update(frame, 0, layout.frameBytes());
        channel.digest = (crc.getValue() << 32) | ((long) count << 8) | channel.id.id();
        if (channel.count.standsAt(count) && lastDigest == channel.digest) {
            tally.duplicateFrames++;
            return true;
        }
        boolean jumps = channel.count.jumpsTo(count);
        FrameGap gap = channel.count.moveTo(count, jumps && recent.holds(channel.digest), offset);
        // Idle frames are alike each time that the count comes round.
        if (!idle) {
            recent.add(channel.digest);
        }
        if (gap != null) {
            channel.missing += gap.missing();
            tally.gap(gap);
        }
        if (jumps) {
            pendingBytes -= channel.packets.pendingBytes();
            channel.packets.interrupt();
        }
        return false;
    }

    private void limitMemory(long offset) {
        if (pendingBytes > MAX_PENDING_BYTES) {
            tally.damage(
                    offset,
                    0,
                    "unfinished packets on " + channels.size() + " channels exceed " + (MAX_PENDING_BYTES >> 20)
                            + " MiB, and are given up");
            finish();
        }
    }

    void finish() {
        channels.values().forEach(channel -> channel.packets.interrupt());
        pendingBytes = 0;
    }

    public List<FrameSummary.Channel> channels() {
        return channels.values().stream()
                .map(channel ->
                        new FrameSummary.Channel(channel.id, channel.frames, channel.missing, channel.packets.count()))
                .toList();
    }
}

package dev.kiruna.codecs.frame;

import dev.kiruna.codecs.internal.coding.Codeblock;
import dev.kiruna.codecs.internal.coding.FrameLayout;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Takes the data fields of one multiplexer access point, of which a TM or AOS channel has one. It joins segments into
 * units, and gives the packets in a unit. On a TC channel, a unit that is no space packet is a command all the same.
 */
final class MapAssembler {
    private static final int SPACE_HEADER_BYTES = 6;

    private final VirtualChannel channel;
    private final FrameLayout layout;
    private final FrameTally tally;
    private final ChannelAssembler packets;

    private @Nullable ByteArrayOutputStream unit;
    private long unitOffset;
    private long otherCommands;

    /** Where the format has no segment headers: the start and the length of what would be a split packet. */
    private final byte[] hiddenHeader = new byte[SPACE_HEADER_BYTES];

    private long hiddenBytes = -1;
    private boolean hasHiddenSegments;

    MapAssembler(VirtualChannel channel, FrameLayout layout, FrameTally tally) {
        this.channel = channel;
        this.layout = layout;
        this.tally = tally;
        packets = new ChannelAssembler(channel, tally);
    }

    long count() {
        return packets.count() + otherCommands;
    }

    int pendingBytes() {
        return packets.pendingBytes() + (unit == null ? 0 : unit.size());
    }

    /** Takes a frame's data, and returns false if that is a segment whose beginning is missing. */
    boolean accept(byte[] frame, FrameHeader header, long frameOffset) {
        int from = header.from;
        int to = header.to;
        if (header.content == FrameHeader.Content.STREAM) {
            dropUnit();
            packets.accept(frame, from, to, header.pointer, frameOffset);
            return true;
        }
        if ((header.segmentFlags & FrameHeader.FIRST) != 0) {
            interrupt();
            unit = new ByteArrayOutputStream(to - from);
            unitOffset = frameOffset + from;
        }
        ByteArrayOutputStream joined = unit;
        if (joined == null) {
            if (layout.has(FrameLayout.Feature.SEGMENT_HEADERS) && arePackets(frame, from - 1, to)) {
                tally.damage(channel, frameOffset + from, to - from, "the frame seems to have no segment header");
            } else {
                tally.incompleteBytes += to - from;
            }
            return false;
        }
        joined.write(frame, from, to - from);
        if ((header.segmentFlags & FrameHeader.LAST) != 0) {
            unit = null;
            deliver(joined.toByteArray(), (header.segmentFlags & FrameHeader.FIRST) == 0);
        }
        return true;
    }

    private void deliver(byte[] data, boolean wasSplit) {
        boolean tc = layout.protocol() == FrameLayout.Protocol.TC;
        int firstByte = data[0] & 0xFF;
        hasHiddenSegments |= tc && !layout.has(FrameLayout.Feature.SEGMENT_HEADERS) && endsHiddenSegments(data);
        if (hasHiddenSegments) {
            tally.damage(channel, unitOffset, data.length, "the frames seem to have segment headers");
        } else if (arePackets(data, 0, data.length) || (!tc && (!wasSplit || firstByte >> 5 != 0))) {
            // A lost segment shows only in a packet's length, so none is taken from segments that do not add up.
            packets.acceptWhole(data, unitOffset);
        } else if (tc
                && !layout.has(FrameLayout.Feature.SEGMENT_HEADERS)
                && firstByte >= 0xC0
                && arePackets(data, 1, data.length)) {
            tally.damage(channel, unitOffset, data.length, "the frame seems to have a segment header");
        } else if (!tc || (firstByte >> 4 == 1 && (wasSplit || !layout.fecf()))) {
            tally.damage(
                    channel, unitOffset, data.length, "the data begin like a space packet, but are not whole packets");
        } else {
            otherCommands++;
            tally.packet(channel, data);
        }
    }

    /** Whether this unit and those before it, each read as a segment with its header, join to one space packet. */
    private boolean endsHiddenSegments(byte[] data) {
        int flags = (data[0] & 0xFF) >> 6;
        hiddenBytes = flags == 0b01 ? 0 : flags == 0b11 ? -1 : hiddenBytes;
        if (hiddenBytes < 0) {
            return false;
        }
        for (int i = 1; i < data.length && hiddenBytes + i <= SPACE_HEADER_BYTES; i++) {
            hiddenHeader[(int) hiddenBytes + i - 1] = data[i];
        }
        long length = hiddenBytes + data.length - 1;
        hiddenBytes = flags == 0b10 ? -1 : length;
        return flags == 0b10
                && (hiddenHeader[0] & 0xF0) == 0x10
                && length == Codeblock.word(hiddenHeader, 4) + SPACE_HEADER_BYTES + 1;
    }

    /** Whether space packets fill these bytes exactly. Zeros are none. */
    private static boolean arePackets(byte[] data, int from, int to) {
        int at = from;
        while (to - at > SPACE_HEADER_BYTES
                && (data[at] & 0xE0) == 0
                && !Arrays.equals(data, at, at + SPACE_HEADER_BYTES, new byte[6], 0, SPACE_HEADER_BYTES)) {
            at += Codeblock.word(data, at + 4) + SPACE_HEADER_BYTES + 1;
        }
        return at == to && to > from;
    }

    /** Gives up what is under way, because the frames that held its rest are missing. */
    void interrupt() {
        dropUnit();
        packets.interrupt();
    }

    private void dropUnit() {
        if (unit != null) {
            tally.incompleteBytes += unit.size();
            tally.incompletePackets++;
            unit = null;
        }
    }
}

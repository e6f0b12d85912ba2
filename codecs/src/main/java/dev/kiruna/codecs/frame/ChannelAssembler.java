package dev.kiruna.codecs.frame;

import dev.kiruna.codecs.internal.coding.Codeblock;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Joins the data fields of one virtual channel into packets. A packet that spans frames is delivered only if each
 * frame's first header pointer agrees with its length.
 */
final class ChannelAssembler {
    private static final int SPACE_HEADER_BYTES = 6;
    private static final int ENCAPSULATION_VERSION = 7;
    private static final int IDLE_APID = 0x7FF;
    private static final long UNKNOWN = -1;

    private final VirtualChannel channel;
    private final FrameTally tally;
    private final byte[] header = new byte[8];

    /** False at the start and after a loss, until a frame points at a packet. */
    private boolean inStep;

    // The packet under way. Only a space packet that will be delivered has a body.
    private long packetOffset;
    private long received;
    private long length = UNKNOWN;
    private boolean idle;
    private byte @Nullable [] body;
    private @Nullable String fault;

    private long count;

    ChannelAssembler(VirtualChannel channel, FrameTally tally) {
        this.channel = channel;
        this.tally = tally;
    }

    long count() {
        return count;
    }

    int pendingBytes() {
        return body == null ? 0 : body.length;
    }

    /** Takes the data field {@code [from, to)} of the frame whose first byte is at this offset of the stream. */
    void accept(byte[] frame, int from, int to, int pointer, long frameOffset) {
        boolean starts = pointer != FrameHeader.NO_PACKET_STARTS;
        if (starts && pointer >= to - from) {
            interrupt();
            tally.damage(
                    channel,
                    frameOffset + from,
                    to - from,
                    "the first header pointer is " + pointer + ", but the data field has " + (to - from) + " bytes");
            return;
        }
        int first = starts ? from + pointer : to;
        if (inStep) {
            continuePacket(frame, from, first, starts, frameOffset);
        } else {
            tally.incompleteBytes += first - from;
        }
        inStep |= starts;
        for (int at = first; at < to; ) {
            packetOffset = frameOffset + at;
            int next = append(frame, at, to);
            if (fault != null) {
                abandon(to - at, fault);
                return;
            }
            if (received == length) {
                complete();
            }
            at = next;
        }
    }

    /** Takes bytes that must be whole packets, and start at this offset of the stream. */
    void acceptWhole(byte[] data, long offset) {
        accept(data, 0, data.length, 0, offset);
        if (received > 0) {
            abandon(received, "the data end " + received + " bytes into a packet");
        }
        inStep = false;
    }

    /** Takes the bytes before the frame's first header, which must be just what the packet under way lacks. */
    private void continuePacket(byte[] frame, int from, int first, boolean starts, long frameOffset) {
        long before = received;
        if (before == 0) {
            if (first > from) {
                packetOffset = frameOffset + from;
                abandon(
                        first - from,
                        "a packet is due at the start of the data field, but the first header pointer "
                                + (starts ? "is " + (first - from) : "says that none starts"));
            }
            return;
        }
        int next = append(frame, from, first);
        long offered = before + first - from;
        if (fault != null) {
            abandon(offered, fault);
        } else if (next < first || (starts && received != length)) {
            abandon(
                    offered,
                    "the first header pointers give a packet " + (starts ? "" : "at least ") + offered + " bytes, but "
                            + (length == UNKNOWN ? "its header alone is longer" : "its header says " + length));
        } else if (received == length) {
            complete();
        }
    }

    /** Adds bytes to the packet up to its end or a fault, and returns the index after those that it took. */
    private int append(byte[] frame, int from, int to) {
        int at = from;
        while (length == UNKNOWN && at < to) {
            header[(int) received++] = frame[at++];
            readHeader();
            if (fault != null) {
                return at;
            }
        }
        int taken = length == UNKNOWN ? 0 : (int) Math.min(to - at, length - received);
        if (body != null) {
            System.arraycopy(frame, at, body, (int) received, taken);
        }
        received += taken;
        return at + taken;
    }

    private void readHeader() {
        int version = (header[0] >> 5) & 7;
        if (version == ENCAPSULATION_VERSION) {
            readEncapsulationHeader();
        } else if (version != 0) {
            fault = "a packet's version is " + version + "; expected 0";
        } else if (received == SPACE_HEADER_BYTES) {
            int id = Codeblock.word(header, 0);
            length = Codeblock.word(header, 4) + 7L;
            idle = (id & IDLE_APID) == IDLE_APID;
            if ((id | Codeblock.word(header, 2) | Codeblock.word(header, 4)) == 0) {
                fault = "zeros stand where a packet's header is due";
            } else if (!idle) {
                body = Arrays.copyOf(header, (int) length);
            }
        }
    }

    /** CCSDS 133.1-B: a header of 1, 2, 4 or 8 bytes, whose second half is the whole length. */
    private void readEncapsulationHeader() {
        int headerBytes = 1 << (header[0] & 3);
        if (received == headerBytes) {
            idle = ((header[0] >> 2) & 7) == 0;
            length = headerBytes == 1 ? 1 : 0;
            for (int i = (headerBytes + 1) / 2; i < headerBytes; i++) {
                length = (length << 8) | (header[i] & 0xFF);
            }
            if (length < headerBytes || (headerBytes == 1 && !idle)) {
                fault = "an encapsulation packet's header gives it no valid length";
            }
        }
    }

    private void complete() {
        byte[] packet = body;
        if (packet != null) {
            count++;
        } else if (idle) {
            tally.idleBytes += length;
        } else {
            tally.skippedBytes += length;
        }
        reset();
        if (packet != null) {
            tally.packet(channel, packet);
        }
    }

    /** Gives up the packet under way, because the frames that held its rest are missing. */
    void interrupt() {
        if (idle) {
            tally.idleBytes += received;
        } else if (received > 0) {
            tally.incompleteBytes += received;
            tally.incompletePackets++;
        }
        reset();
        inStep = false;
    }

    private void abandon(long bytes, String reason) {
        reset();
        inStep = false;
        tally.damage(channel, packetOffset, bytes, reason);
    }

    private void reset() {
        received = 0;
        length = UNKNOWN;
        idle = false;
        body = null;
        fault = null;
    }
}

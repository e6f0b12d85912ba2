package dev.kiruna.codecs.frame;

import static dev.kiruna.codecs.internal.coding.Codeblock.word;

import dev.kiruna.codecs.internal.coding.FrameLayout;
import dev.kiruna.codecs.internal.coding.FrameLayout.Feature;
import dev.kiruna.codecs.internal.coding.FrameLayout.Protocol;
import org.jspecify.annotations.Nullable;

/**
 * The headers of the frame last read, in the same terms for TM (CCSDS 132.0-B), AOS (732.0-B), TC (232.0-B) and USLP
 * (732.1-B).
 *
 * <pre>
 * TM   | version 2 | spacecraft 10 | channel 3 | OCF 1 | master count 8 | count 8 | secondary 1 | sync 1 | 3 | pointer 11 |
 * AOS  | version 2 | spacecraft 8 | channel 6 | count 24 | 2 | spacecraft, high 2 | 4 | insert zone | 5 | pointer 11 |
 * TC   | version 2 | bypass 1 | control 1 | spare 2 | spacecraft 10 | channel 6 | length 10 | count 8 | flags 2 | MAP 6 |
 * USLP | version 4 | spacecraft 16 | 1 | channel 6 | MAP 4 | truncated 1 | length 16 | bypass 1 | control 1 | spare 2 |
 *      | OCF 1 | count's bytes 3 | count | insert zone | rule 3 | protocol 5 | pointer 16 |
 * </pre>
 */
final class FrameHeader {
    /** What a data field holds. */
    enum Content {
        /** Part of a stream of packets, with a pointer to the first that starts in it. */
        STREAM,
        /** A unit of data, or a segment of one. */
        SEGMENT,
        /** A COP-1 directive. */
        CONTROL,
        IDLE,
        OTHER
    }

    static final int FIRST = 1;
    static final int LAST = 2;
    static final int NO_PACKET_STARTS = -1;

    private static final int IDLE_CHANNEL = 63;
    private static final int USLP_VERSION = 12;
    private static final int USLP_IDLE_PROTOCOL = 31;

    private final FrameLayout layout;
    private final Protocol protocol;
    private final int trailerBytes;

    int frameBytes;
    int spacecraft;
    int channel;
    int map;
    boolean bypass;
    boolean idleChannel;

    /** The frame count's low bits, at most 31; there are none where frames are not counted. */
    int count;

    int countBits;
    Content content = Content.OTHER;

    /** The data field is {@code [from, to)}, and an operational control field follows it. */
    int from;

    int to;
    boolean controlField;
    int pointer;

    /** {@link #FIRST} and {@link #LAST}. */
    int segmentFlags;

    FrameHeader(FrameLayout layout) {
        this.layout = layout;
        protocol = layout.protocol();
        trailerBytes = layout.fecf() ? FrameLayout.FECF_BYTES : 0;
    }

    /** The bytes that {@link #readStart} needs. */
    int startBytes() {
        return protocol == Protocol.TC ? 5 : 7;
    }

    /** Reads the addresses and the length, and returns why these bytes start no frame, or null. */
    @Nullable
    String readStart(byte[] frame) {
        return switch (protocol) {
            case TM, AOS -> startDownlink(frame);
            case TC -> startTc(frame);
            case USLP -> startUslp(frame);
        };
    }

    private @Nullable String startDownlink(byte[] frame) {
        int id = word(frame, 0);
        boolean aos = protocol == Protocol.AOS;
        if (id >> 14 != (aos ? 1 : 0)) {
            return version(id >> 14, aos ? 1 : 0);
        }
        frameBytes = layout.frameBytes();
        spacecraft = aos ? (id >> 6) & 0xFF : (id >> 4) & 0x3FF;
        spacecraft |= layout.has(Feature.WIDE_SPACECRAFT_ID) ? (frame[5] & 0x30) << 4 : 0;
        channel = aos ? id & 0x3F : (id >> 1) & 7;
        return (id | word(frame, 2) | word(frame, 4)) == 0 ? "the frame's header is all zeros" : null;
    }

    private @Nullable String startTc(byte[] frame) {
        int id = word(frame, 0);
        if (id >> 14 != 0) {
            return version(id >> 14, 0);
        }
        if ((id & 0x0C00) != 0 || (id & 0x3000) == 0x1000) {
            return "the frame's header has a spare bit set, or the control flag without the bypass flag";
        }
        spacecraft = id & 0x3FF;
        channel = (frame[2] & 0xFF) >> 2;
        frameBytes = (word(frame, 2) & 0x3FF) + 1;
        return lengthFault(protocol.headerBytes + 1 + trailerBytes, layout.frameBytes());
    }

    private @Nullable String startUslp(byte[] frame) {
        int id = (word(frame, 0) << 16) | word(frame, 2);
        if (id >>> 28 != USLP_VERSION) {
            return version(id >>> 28, USLP_VERSION);
        }
        if ((id & 1) != 0) {
            return "the frame is a truncated one, which is not read";
        }
        if ((frame[6] & 0x30) != 0) {
            return "the frame's header has a spare bit set";
        }
        spacecraft = (id >> 12) & 0xFFFF;
        channel = (id >> 5) & 0x3F;
        map = (id >> 1) & 0xF;
        frameBytes = word(frame, 4) + 1;
        return lengthFault(Math.max(layout.frameBytes(), protocol.headerBytes + trailerBytes), layout.maxFrameBytes());
    }

    private String version(int found, int expected) {
        return "the frame's version field is " + found + "; expected " + expected + " (" + protocol + ")";
    }

    private @Nullable String lengthFault(int least, int most) {
        return frameBytes >= least && frameBytes <= most
                ? null
                : "the frame's header gives it " + frameBytes + " bytes; expected " + least
                        + (least == most ? "" : " to " + most);
    }

    /** Reads all the headers of a whole frame, and returns why they are none, or null. */
    @Nullable
    String read(byte[] frame) {
        String fault = readStart(frame);
        if (fault != null) {
            return fault;
        }
        idleChannel = protocol != Protocol.TC && channel == IDLE_CHANNEL;
        boolean fits = switch (protocol) {
            case TM, AOS -> readDownlink(frame);
            case TC -> readTc(frame);
            case USLP -> readUslp(frame);
        };
        content = idleChannel ? Content.IDLE : content;
        if (fits) {
            return null;
        }
        return "the frame's " + (protocol == Protocol.TM ? "secondary header and control field" : "headers and trailer")
                + " leave no room for data";
    }

    private void place(int headerBytes, boolean hasControlField) {
        from = headerBytes;
        controlField = hasControlField;
        to = frameBytes - trailerBytes - (hasControlField ? FrameLayout.CONTROL_FIELD_BYTES : 0);
    }

    private boolean readDownlink(byte[] frame) {
        boolean aos = protocol == Protocol.AOS;
        if (aos) {
            place(protocol.headerBytes + layout.insertZoneBytes(), layout.has(Feature.CONTROL_FIELD));
        } else {
            int secondary = frame[4] < 0 ? (frame[protocol.headerBytes] & 0x3F) + 1 : 0;
            place(protocol.headerBytes + secondary, (frame[1] & 1) != 0);
        }
        countBits = aos ? 24 : 8;
        count = aos ? (word(frame, 2) << 8) | (frame[4] & 0xFF) : frame[3] & 0xFF;
        point(word(frame, aos ? from - 2 : 4) & 0x7FF, 0x7FF);
        if (!aos && (frame[4] & 0x40) != 0) {
            content = Content.OTHER;
        } else {
            content = pointer == 0x7FE ? Content.IDLE : Content.STREAM;
        }
        return from < to;
    }

    private void point(int value, int none) {
        pointer = value == none ? NO_PACKET_STARTS : value;
    }

    private boolean readTc(byte[] frame) {
        bypass = (frame[0] & 0x20) != 0;
        content = (frame[0] & 0x10) != 0 ? Content.CONTROL : Content.SEGMENT;
        countBits = bypass ? 0 : 8;
        count = frame[4] & 0xFF;
        boolean segmented = content == Content.SEGMENT && layout.has(Feature.SEGMENT_HEADERS);
        place(protocol.headerBytes + (segmented ? 1 : 0), false);
        segmentFlags = segmented ? (frame[from - 1] & 0xFF) >> 6 : FIRST | LAST;
        map = segmented ? frame[from - 1] & 0x3F : 0;
        return from < to;
    }

    private boolean readUslp(byte[] frame) {
        int countBytes = frame[6] & 7;
        bypass = frame[6] < 0;
        place(protocol.headerBytes + countBytes + layout.insertZoneBytes(), (frame[6] & 8) != 0);
        if (from > to) {
            return false;
        }
        countBits = Math.min(8 * countBytes, 31);
        count = 0;
        for (int i = 0; i < countBytes; i++) {
            count = ((count << 8) | (frame[7 + i] & 0xFF)) & Integer.MAX_VALUE;
        }
        int rule = (frame[from - 1] & 0xFF) >> 5;
        int carried = frame[from - 1] & 0x1F;
        from += rule <= 2 ? 2 : 0;
        if (from > to) {
            return false;
        }
        point(rule == 0 ? word(frame, from - 2) : 0, 0xFFFF);
        segmentFlags = (rule == 4 || rule == 7 ? FIRST : 0) | (rule >= 6 ? LAST : 0);
        if ((frame[6] & 0x40) != 0) {
            content = Content.CONTROL;
        } else if (carried == USLP_IDLE_PROTOCOL || from == to) {
            content = Content.IDLE;
        } else if (carried != 0 || (rule > 0 && rule < 4)) {
            content = Content.OTHER;
        } else {
            content = rule == 0 ? Content.STREAM : Content.SEGMENT;
        }
        return true;
    }
}

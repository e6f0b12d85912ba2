package dev.kiruna.codecs.internal.framing;

/**
 * The first four bytes of a space packet as one {@code int}, its "word" (CCSDS 133.0-B-2, section 4.1.3).
 *
 * <pre>
 * | version 3 | type 1 | secondary header 1 | APID 11 | sequence flags 2 | sequence count 14 |
 * </pre>
 */
public final class SpaceHeader {
    static final int BYTES = 6;
    public static final int APIDS = 2048;
    public static final int IDLE_APID = 2047;
    static final int CONTINUATION = 0;
    public static final int FIRST = 1;
    static final int LAST = 2;
    static final int UNSEGMENTED = 3;

    /** Stands for the word of a packet that is no space packet; its version is not 0. */
    public static final int NONE = -1;

    private static final int COUNT_MASK = 0x3FFF;

    private SpaceHeader() {}

    public static int apid(int word) {
        return (word >>> 16) & 0x7FF;
    }

    public static int count(int word) {
        return word & COUNT_MASK;
    }

    public static int flags(int word) {
        return (word >>> 14) & 3;
    }

    static boolean isWhole(int word) {
        return flags(word) == UNSEGMENTED;
    }

    static boolean hasSecondaryHeader(int word) {
        return (word & 0x0800_0000) != 0;
    }

    /** The APID and then the type bit: telemetry and commands count apart. */
    public static int channel(int word) {
        return ((word >>> 15) & 0xFFE) | ((word >>> 28) & 1);
    }

    /** How far the count moved on, across its wrap. Either argument may be a word or a count. */
    public static int step(int from, int to) {
        return (to - from) & COUNT_MASK;
    }

    /** The word of the next packet from the same source, with the same flags. */
    public static int successor(int word) {
        return (word & ~COUNT_MASK) | ((word + 1) & COUNT_MASK);
    }
}

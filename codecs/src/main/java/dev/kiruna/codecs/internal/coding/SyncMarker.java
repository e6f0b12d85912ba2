package dev.kiruna.codecs.internal.coding;

/** Finds the attached sync marker 1ACFFC1D at any bit, upright or inverted. Positions are in bits. */
public final class SyncMarker {
    public static final int BITS = 32;
    public static final int NONE = -1;

    private static final int PATTERN = 0x1ACFFC1D;

    /** Wrong bits allowed where a marker is due. One random word in 100,000 comes as close. */
    private static final int TOLERANCE = 4;

    private SyncMarker() {}

    /** The first exact marker that starts at {@code from} or later and ends by {@code limit}, or {@link #NONE}. */
    public static int find(byte[] data, int from, int limit) {
        long window = 0;
        for (int i = from / 8; i * 8 < limit; i++) {
            window = (window << 8) | (data[i] & 0xFF);
            for (int unread = 7; unread >= 0; unread--) {
                int word = (int) (window >>> unread);
                if (word == PATTERN || word == ~PATTERN) {
                    int end = (i + 1) * 8 - unread;
                    if (end - BITS >= from && end <= limit) {
                        return end - BITS;
                    }
                }
            }
        }
        return NONE;
    }

    /** Whether a marker of either polarity, give or take a few bits, starts here. */
    public static boolean isNear(byte[] data, int position) {
        int wrong = wrongBits(data, position);
        return Math.min(wrong, BITS - wrong) <= TOLERANCE;
    }

    public static boolean isInverted(byte[] data, int position) {
        return wrongBits(data, position) > BITS / 2;
    }

    private static int wrongBits(byte[] data, int position) {
        long window = 0;
        for (int i = position / 8; i * 8 < position + BITS; i++) {
            window = (window << 8) | (data[i] & 0xFF);
        }
        return Integer.bitCount((int) (window >>> (-position & 7)) ^ PATTERN);
    }
}

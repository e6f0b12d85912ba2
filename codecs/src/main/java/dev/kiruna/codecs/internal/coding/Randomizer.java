package dev.kiruna.codecs.internal.coding;

/** The pseudo-random sequences that are laid over frames. Laying one over them again removes it. */
public enum Randomizer {
    NONE(8, 0, 0),
    /** x^8 + x^7 + x^5 + x^3 + 1 (CCSDS 131.0-B), which begins FF 48 0E C0. */
    TM(8, 0xFF, 0b1001_0101),
    /** x^17 + x^14 + 1 (CCSDS 131.0-B-5), which begins 1C 71 B9 1B. */
    TM_LONG(17, 0b0_0011_1000_1110_0011, 0b1_0000_0000_0000_0100),
    /** x^8 + x^6 + x^4 + x^3 + x^2 + x + 1 (CCSDS 231.0-B), which begins FF 39 9E 5A. */
    TC(8, 0xFF, 0b1111_1010);

    private final int bits;
    private final int seed;
    private final int taps;

    /** The register's highest bit is the next to come out. */
    Randomizer(int bits, int seed, int taps) {
        this.bits = bits;
        this.seed = seed;
        this.taps = taps;
    }

    /** Lays the sequence over these bytes from its start, and returns them. */
    public byte[] apply(byte[] data) {
        int state = seed;
        for (int i = 0; i < data.length && state != 0; i++) {
            data[i] ^= (byte) (state >> (bits - 8));
            for (int bit = 0; bit < 8; bit++) {
                state = ((state << 1) | (Integer.bitCount(state & taps) & 1)) & ((1 << bits) - 1);
            }
        }
        return data;
    }
}

package dev.kiruna.core.internal.checksum;

import java.util.Objects;

/** The state is the two running sums modulo 255, the second above the first. */
final class IsoChecksum implements Checksum {
    /** So many bytes cannot overflow the sums, which lets the division wait. */
    private static final int BLOCK = 1 << 20;

    @Override
    public long update(long state, byte[] data, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, data.length);
        long c0 = state & 0xFF;
        long c1 = state >>> 8;
        int end = offset + length;
        int i = offset;
        while (i < end) {
            for (int stop = i + Math.min(BLOCK, end - i); i < stop; i++) {
                c0 += data[i] & 0xFF;
                c1 += c0;
            }
            c0 %= 255;
            c1 %= 255;
        }
        return (c1 << 8) | c0;
    }

    @Override
    public long finish(long state) {
        long c0 = state & 0xFF;
        long c1 = state >>> 8;
        // A check byte of zero is sent as 255.
        return ((255 - (c0 + c1) % 255) << 8) | (c1 == 0 ? 255 : c1);
    }
}

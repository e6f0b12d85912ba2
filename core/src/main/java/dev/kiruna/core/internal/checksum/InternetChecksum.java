package dev.kiruna.core.internal.checksum;

import java.util.Objects;

/** The state is the ones' complement sum, shifted left by one bit that tells whether a word is half read. */
record InternetChecksum(boolean zeroAsOnes) implements Checksum {

    @Override
    public long update(long state, byte[] data, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, data.length);
        long sum = state >>> 1;
        int i = offset;
        int end = offset + length;
        if ((state & 1) != 0 && i < end) {
            sum += data[i++] & 0xFF;
        }
        for (; i < end - 1; i += 2) {
            sum += ((data[i] & 0xFF) << 8) | (data[i + 1] & 0xFF);
        }
        if (i < end) {
            sum += (data[i] & 0xFF) << 8;
        }
        while (sum > 0xFFFF) {
            sum = (sum & 0xFFFF) + (sum >>> 16);
        }
        return (sum << 1) | ((state ^ length) & 1);
    }

    @Override
    public long finish(long state) {
        long checksum = ~(state >>> 1) & 0xFFFF;
        return checksum == 0 && zeroAsOnes ? 0xFFFF : checksum;
    }
}

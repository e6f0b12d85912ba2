package dev.kiruna.core.internal.checksum;

import java.util.Objects;

/**
 * The sum or the exclusive or of big-endian words. The state is the result so far; for words of several bytes, its top
 * byte is the position within the word.
 */
record WordChecksum(int bits, int wordBytes, boolean xor) implements Checksum {
    private static final int POSITION_SHIFT = 56;

    @Override
    public long update(long state, byte[] data, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, data.length);
        int position = wordBytes == 1 ? 0 : (int) (state >>> POSITION_SHIFT);
        long result = state;
        for (int i = offset; i < offset + length; i++) {
            position++;
            long term = (data[i] & 0xFFL) << (8 * (wordBytes - position));
            result = xor ? result ^ term : result + term;
            if (position == wordBytes) {
                position = 0;
            }
        }
        return ((long) position << POSITION_SHIFT) | finish(result);
    }

    @Override
    public long finish(long state) {
        return state & (-1L >>> (Long.SIZE - bits));
    }
}

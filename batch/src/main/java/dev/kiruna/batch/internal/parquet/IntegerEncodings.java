package dev.kiruna.batch.internal.parquet;

import dev.kiruna.batch.internal.io.Bytes;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** The integer encodings of the Parquet format's Encodings.md, over whole arrays. */
final class IntegerEncodings {
    private static final int GROUP = 8;
    private static final int MINIBLOCK = 32;
    private static final int MINIBLOCKS = 4;
    static final int BLOCK = MINIBLOCK * MINIBLOCKS;
    private static final VarHandle LONG = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private IntegerEncodings() {}

    static int bitWidth(long unsigned) {
        return Long.SIZE - Long.numberOfLeadingZeros(unsigned);
    }

    /** Packs values of {@code width} bits, the lowest bit first, and pads with zero bits to a whole byte. */
    static void pack(long[] values, int from, int count, int width, Bytes out) {
        int bytes = (int) (((long) count * width + 7) / 8);
        byte[] array = out.reserve(bytes + Long.BYTES);
        int at = out.length();
        long word = 0;
        int used = 0;
        for (int i = from; i < from + count; i++) {
            long value = values[i];
            word |= value << used;
            used += width;
            if (used >= Long.SIZE) {
                LONG.set(array, at, word);
                at += Long.BYTES;
                used -= Long.SIZE;
                word = used == 0 ? 0 : value >>> (width - used);
            }
        }
        LONG.set(array, at, word);
        out.setLength(out.length() + bytes);
    }

    /** One repeated value of the RLE hybrid. */
    static void run(long value, int count, int width, Bytes out) {
        out.putVarint((long) count << 1);
        for (int shift = 0; shift < width; shift += 8) {
            out.put((int) (value >>> shift));
        }
    }

    /** The hybrid of runs and bit-packed groups of eight, of which only the last may be padded. */
    static void hybrid(long[] values, int count, int width, Bytes out) {
        int pending = 0;
        int at = 0;
        while (at < count) {
            int end = at + 1;
            while (end < count && values[end] == values[at]) {
                end++;
            }
            if (end - at >= GROUP) {
                groups(values, pending, at - pending, width, out);
                run(values[at], end - at, width, out);
                pending = end;
                at = end;
            } else {
                at = Math.min(count, at + GROUP);
            }
        }
        groups(values, pending, count - pending, width, out);
    }

    /** The same of values that are given as runs: each a length, above a value of 32 bits. */
    static void hybridOfRuns(LongList runs, int width, Bytes out) {
        LongList pending = new LongList();
        for (int i = 0; i < runs.count(); i++) {
            int value = (int) runs.array()[i];
            int length = (int) (runs.array()[i] >>> Integer.SIZE);
            int toFillGroup = -pending.count() & (GROUP - 1);
            int packed = length - toFillGroup >= GROUP ? toFillGroup : length;
            int at = pending.extend(packed);
            Arrays.fill(pending.array(), at, at + packed, value);
            if (packed < length) {
                groups(pending.array(), 0, pending.count(), width, out);
                pending.clear();
                run(value, length - packed, width, out);
            }
        }
        groups(pending.array(), 0, pending.count(), width, out);
    }

    private static void groups(long[] values, int from, int count, int width, Bytes out) {
        if (count > 0) {
            int groups = (count + GROUP - 1) / GROUP;
            out.putVarint(((long) groups << 1) | 1);
            int end = out.length() + groups * width;
            pack(values, from, count, width, out);
            while (out.length() < end) {
                out.put(0);
            }
        }
    }

    /** The start of DELTA_BINARY_PACKED. Blocks of the values after the first follow, all full but the last. */
    static void deltaHeader(int count, long first, Bytes out) {
        out.putVarint(BLOCK);
        out.putVarint(MINIBLOCKS);
        out.putVarint(count);
        out.putVarint(zigZag(first));
    }

    /** The blocks of so many values that all equal the one before them. */
    static void constantBlocks(int count, Bytes out) {
        for (int done = 0; done < count; done += BLOCK) {
            out.putLong(0, 1 + MINIBLOCKS);
        }
    }

    /**
     * The blocks of so many values from index 1 on. Differences wrap around, as the format prescribes.
     *
     * @param deltas room for a block
     */
    static void deltaBlocks(long[] values, int count, long[] deltas, Bytes out) {
        for (int done = 0; done < count; done += BLOCK) {
            deltaBlock(values, 1 + done, Math.min(BLOCK, count - done), deltas, out);
        }
    }

    private static void deltaBlock(long[] values, int from, int count, long[] deltas, Bytes out) {
        long min = Long.MAX_VALUE;
        long max = Long.MIN_VALUE;
        long previous = values[from - 1];
        for (int i = 0; i < count; i++) {
            long value = values[from + i];
            long delta = value - previous;
            previous = value;
            deltas[i] = delta;
            min = Math.min(min, delta);
            max = Math.max(max, delta);
        }
        out.putVarint(zigZag(min));
        int widthsAt = out.length();
        out.putInt(0);
        // Counters, among the commonest columns, need no bits beyond the block's header.
        if (min == max) {
            return;
        }
        Arrays.fill(deltas, count, BLOCK, min);
        for (int start = 0; start < count; start += MINIBLOCK) {
            long bits = 0;
            for (int i = start; i < start + MINIBLOCK; i++) {
                deltas[i] -= min;
                bits |= deltas[i];
            }
            out.array()[widthsAt + start / MINIBLOCK] = (byte) bitWidth(bits);
            pack(deltas, start, MINIBLOCK, bitWidth(bits), out);
        }
    }

    private static long zigZag(long value) {
        return (value << 1) ^ (value >> 63);
    }
}

package dev.kiruna.batch.internal.parquet;

import dev.kiruna.batch.internal.io.Bytes;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** The integer encodings of the Parquet format's Encodings.md, over whole arrays. */
final class IntegerEncodings {
    private static final int GROUP = 8;
    private static final int MINIBLOCK = 32;
    private static final int MINIBLOCKS = 4;
    static final int BLOCK = MINIBLOCK * MINIBLOCKS;
    static final long EACH_BYTE = 0x0101_0101_0101_0101L;
    private static final long EVEN_BYTES = 0x00FF_00FF_00FF_00FFL;
    private static final long EVEN_SHORTS = 0x0000_FFFF_0000_FFFFL;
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

    /** The same of values that are given as varints, which mostly take a byte each and are then read eight at a time. */
    static void hybridOfVarints(Bytes values, int count, int width, Bytes out) {
        if (values.length() != count || width > Byte.SIZE) {
            hybrid(varints(values, count), count, width, out);
            return;
        }
        byte[] bytes = padded(values);
        for (int at = 0; at < count; ) {
            int end = at;
            while (end < count && (count - end < GROUP || (long) LONG.get(bytes, end) != bytes[end] * EACH_BYTE)) {
                end += GROUP;
            }
            if (end > at) {
                out.putVarint(((long) ((end - at) / GROUP) << 1) | 1);
                packBytes(bytes, at, end, width, out);
            } else {
                int differs = Arrays.mismatch(bytes, at, count - 1, bytes, at + 1, count);
                end = differs < 0 ? count : at + differs + 1;
                run(bytes[at], end - at, width, out);
            }
            at = end;
        }
    }

    static long[] varints(Bytes bytes, int count) {
        ByteBuffer in = ByteBuffer.wrap(bytes.array());
        long[] values = new long[count];
        for (int i = 0; i < count; i++) {
            values[i] = PageValues.varint(in);
        }
        return values;
    }

    /** Packs bytes that are each 0 or 1. */
    static void packBooleans(Bytes values, Bytes out) {
        packBytes(padded(values), 0, values.length(), 1, out);
    }

    /** The array, with a group of zeros after the values. */
    private static byte[] padded(Bytes values) {
        values.putLong(0, 0);
        return values.array();
    }

    /** Packs whole groups, by closing the gaps between pairs of values, then of pairs, then of fours. */
    private static void packBytes(byte[] values, int from, int to, int width, Bytes out) {
        for (int at = from; at < to; at += GROUP) {
            long ones = (long) LONG.get(values, at);
            long pairs = (ones & EVEN_BYTES) | ((ones & ~EVEN_BYTES) >>> (8 - width));
            long fours = (pairs & EVEN_SHORTS) | ((pairs & ~EVEN_SHORTS) >>> (16 - 2 * width));
            out.putLong((fours & 0xFFFF_FFFFL) | ((fours >>> 32) << (4 * width)), width);
        }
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
     * The blocks of so many values after the one at this index. Differences wrap around, as the format prescribes.
     *
     * @param deltas room for a block
     */
    static void deltaBlocks(long[] values, int before, int count, long[] deltas, Bytes out) {
        for (int done = 0; done < count; done += BLOCK) {
            deltaBlock(values, before + 1 + done, Math.min(BLOCK, count - done), deltas, out);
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
            packMiniblock(deltas, start, bitWidth(bits), out);
        }
    }

    /** It joins narrow values before it packs them, and so spoils the array. */
    private static void packMiniblock(long[] values, int from, int width, Bytes out) {
        if (width > Integer.SIZE) {
            pack(values, from, MINIBLOCK, width, out);
        } else if (width > Short.SIZE) {
            for (int i = 0; i < MINIBLOCK / 2; i++) {
                values[from + i] = values[from + 2 * i] | (values[from + 2 * i + 1] << width);
            }
            pack(values, from, MINIBLOCK / 2, 2 * width, out);
        } else if (width > 0) {
            byte[] array = out.reserve(MINIBLOCK * Short.BYTES);
            int at = out.length();
            for (int i = from; i < from + MINIBLOCK; i += GROUP, at += width) {
                long high = four(values, i + 4, width);
                LONG.set(array, at, four(values, i, width) | ((high << 1) << (4 * width - 1)));
                LONG.set(array, at + Long.BYTES, high >>> (Long.SIZE - 4 * width));
            }
            out.setLength(at);
        }
    }

    private static long four(long[] values, int at, int width) {
        return (values[at] | (values[at + 1] << width)) | ((values[at + 2] | (values[at + 3] << width)) << (2 * width));
    }

    static long zigZag(long value) {
        return (value << 1) ^ (value >> 63);
    }
}

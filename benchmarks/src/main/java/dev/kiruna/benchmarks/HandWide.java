package dev.kiruna.benchmarks;

import java.util.stream.IntStream;

/** The wide packet. Each of its labels' indices equals its raw value, so this decoder needs no look-up. */
final class HandWide extends HandWritten {
    static final int APID = 100;

    private static final int[] CURVED = {6, 7, 8, 9, 13};

    private final double[][] curves =
            IntStream.range(0, 150).mapToObj(HandWide::curve).toArray(double[][]::new);

    HandWide() {
        super(1, "IIIIIII" + "IIIIIIRRRRIIIRI".repeat(10));
    }

    /** The coefficients of a field's curve. */
    static double[] curve(int field) {
        return new double[] {field - 40.5, 0.013 + field / 4096.0, 1.7e-6 * (field + 1)};
    }

    @Override
    int identify(byte[] stream, int at, long header, int length) {
        return ((header >>> 48) & 0xE7FF) == APID && length == 163 ? 0 : -1;
    }

    @Override
    void fill(byte[] stream, int[] at, int count) {
        for (int block = 0; block < 10; block++) {
            int bit = 48 + 125 * block;
            int column = 7 + 15 * block;
            integers(stream, at, count, bit, column);
            middle(stream, at, count, bit + 57, column + 6);
            last(stream, at, count, bit + 113, column + 13);
            for (int field : CURVED) {
                calibrate(doubles[column + field], count, curves[15 * block + field]);
            }
        }
    }

    private void integers(byte[] stream, int[] at, int count, int bit, int column) {
        long[] a = longs[column],
                b = longs[column + 1],
                c = longs[column + 2],
                d = longs[column + 3],
                e = longs[column + 4],
                f = longs[column + 5];
        for (int row = 0; row < count; row++) {
            long word = i64(stream, at[row] + (bit >>> 3)) << (bit & 7);
            a[row] = word >> 48;
            b[row] = (word >>> 40) & 0xFF;
            c[row] = (word >>> 33) & 0x7F;
            d[row] = (word >>> 22) & 0x7FF;
            e[row] = word << 42 >> 55;
            f[row] = (word >>> 7) & 0x3F;
        }
    }

    private void middle(byte[] stream, int[] at, int count, int bit, int column) {
        double[] a = doubles[column], b = doubles[column + 1], c = doubles[column + 2], d = doubles[column + 3];
        long[] e = longs[column + 4], f = longs[column + 5], g = longs[column + 6];
        for (int row = 0; row < count; row++) {
            long word = i64(stream, at[row] + (bit >>> 3)) << (bit & 7);
            a[row] = (double) (word >>> 52);
            b[row] = (double) ((word >>> 40) & 0xFFF);
            c[row] = (double) ((word >>> 28) & 0xFFF);
            d[row] = (double) ((word >>> 14) & 0x3FFF);
            e[row] = (word >>> 13) & 1;
            f[row] = (word >>> 11) & 3;
            g[row] = (word >>> 8) & 7;
        }
    }

    /** It loads from a byte earlier, so that the last block's load ends with the packet. */
    private void last(byte[] stream, int[] at, int count, int bit, int column) {
        double[] a = doubles[column];
        long[] b = longs[column + 1];
        for (int row = 0; row < count; row++) {
            int word = i32(stream, at[row] + (bit >>> 3) - 1) << (8 + (bit & 7));
            a[row] = word >>> 22;
            b[row] = (word >>> 20) & 3L;
        }
    }

    /** A loop of its own, which the JIT compiler turns into vector instructions. */
    private static void calibrate(double[] values, int count, double[] curve) {
        double c0 = curve[0], c1 = curve[1], c2 = curve[2];
        for (int row = 0; row < count; row++) {
            values[row] = (c2 * values[row] + c1) * values[row] + c0;
        }
    }
}

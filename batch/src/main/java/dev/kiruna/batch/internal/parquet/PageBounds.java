package dev.kiruna.batch.internal.parquet;

import org.apache.parquet.format.Statistics;

/**
 * The least and greatest number of a page or column chunk, by which readers skip row groups. Both are kept as keys
 * whose order as signed longs is the order of the values.
 */
record PageBounds(long min, long max) {
    /** Of no values, or of a kind that has no bounds. */
    static final PageBounds NONE = new PageBounds(Long.MAX_VALUE, Long.MIN_VALUE);

    /** Widened to hold so many integers. */
    PageBounds with(LeafKind kind, long[] values, int from, int count) {
        long least = min;
        long greatest = max;
        long flip = kind == LeafKind.UNSIGNED ? Long.MIN_VALUE : 0;
        for (int i = from; i < from + count; i++) {
            long key = values[i] ^ flip;
            if (key < least) {
                least = key;
            }
            if (key > greatest) {
                greatest = key;
            }
        }
        return least == min && greatest == max ? this : new PageBounds(least, greatest);
    }

    static PageBounds ofReals(double least, double greatest) {
        return new PageBounds(key(least), key(greatest));
    }

    private static long key(double real) {
        long bits = Double.doubleToLongBits(real);
        return bits ^ ((bits >> 63) & Long.MAX_VALUE);
    }

    private static boolean isReal(LeafKind kind) {
        return kind == LeafKind.FLOAT || kind == LeafKind.DOUBLE;
    }

    PageBounds with(PageBounds other) {
        return new PageBounds(Math.min(min, other.min), Math.max(max, other.max));
    }

    void addTo(Statistics statistics, LeafKind kind) {
        if (min > max) {
            return;
        }
        if (!isReal(kind)) {
            long flip = kind == LeafKind.UNSIGNED ? Long.MIN_VALUE : 0;
            statistics.setMin_value(plain(min ^ flip, Long.BYTES)).setMax_value(plain(max ^ flip, Long.BYTES));
            return;
        }
        double low = real(min);
        double high = real(max);
        // A NaN's key lies beyond the infinities. Readers disagree on where it sorts, so such a chunk gets no bounds.
        if (!Double.isNaN(low) && !Double.isNaN(high)) {
            statistics.setMin_value(plain(low == 0 ? -0.0 : low, kind)).setMax_value(plain(high + 0.0, kind));
        }
    }

    private static double real(long key) {
        return Double.longBitsToDouble(key ^ ((key >> 63) & Long.MAX_VALUE));
    }

    private static byte[] plain(double value, LeafKind kind) {
        return kind == LeafKind.FLOAT
                ? plain(Float.floatToIntBits((float) value), Float.BYTES)
                : plain(Double.doubleToLongBits(value), Double.BYTES);
    }

    private static byte[] plain(long bits, int length) {
        byte[] bytes = new byte[length];
        for (int i = 0; i < length; i++) {
            bytes[i] = (byte) (bits >>> (8 * i));
        }
        return bytes;
    }
}

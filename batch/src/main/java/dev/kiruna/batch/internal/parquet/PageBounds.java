package dev.kiruna.batch.internal.parquet;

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

    /** Adds the greatest and the least value to a {@code Statistics} structure. */
    void addTo(Thrift statistics, LeafKind kind) {
        if (min > max) {
            return;
        }
        if (!isReal(kind)) {
            long flip = kind == LeafKind.UNSIGNED ? Long.MIN_VALUE : 0;
            statistics.binary(5, max ^ flip, Long.BYTES).binary(6, min ^ flip, Long.BYTES);
            return;
        }
        double low = real(min);
        double high = real(max);
        // A NaN's key lies beyond the infinities. Readers disagree on where it sorts, so such a chunk gets no bounds.
        if (!Double.isNaN(low) && !Double.isNaN(high)) {
            addReal(statistics, 5, high + 0.0, kind);
            addReal(statistics, 6, low == 0 ? -0.0 : low, kind);
        }
    }

    private static double real(long key) {
        return Double.longBitsToDouble(key ^ ((key >> 63) & Long.MAX_VALUE));
    }

    private static void addReal(Thrift statistics, int field, double value, LeafKind kind) {
        if (kind == LeafKind.FLOAT) {
            statistics.binary(field, Float.floatToIntBits((float) value), Float.BYTES);
        } else {
            statistics.binary(field, Double.doubleToLongBits(value), Double.BYTES);
        }
    }
}

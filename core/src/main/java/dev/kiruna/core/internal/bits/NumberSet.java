package dev.kiruna.core.internal.bits;

import dev.kiruna.core.internal.model.Range;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Ranges of numbers, compiled for one kind of value: signed, unsigned or real. Immutable. */
public final class NumberSet {
    static final NumberSet EMPTY = new NumberSet(new long[0], new double[0], 0);

    /** Sorted, disjoint pairs of ends; those of unsigned values have their top bit flipped. */
    private final long[] integers;

    private final double[] reals;
    private final long flip;

    private NumberSet(long[] integers, double[] reals, long flip) {
        this.integers = integers;
        this.reals = reals;
        this.flip = flip;
    }

    public static NumberSet ofIntegers(List<Range> ranges, boolean unsigned) {
        List<long[]> pairs = new ArrayList<>();
        for (Range range : ranges) {
            long[] pair = ends(range, unsigned);
            if (pair.length > 0) {
                pairs.add(pair);
            }
        }
        if (pairs.size() > 1) {
            pairs.sort(Comparator.comparingLong(pair -> pair[0]));
        }
        long[] merged = new long[2 * pairs.size()];
        int size = 0;
        for (long[] pair : pairs) {
            if (size > 0 && pair[0] <= merged[size - 1]) {
                merged[size - 1] = Math.max(merged[size - 1], pair[1]);
            } else {
                merged[size++] = pair[0];
                merged[size++] = pair[1];
            }
        }
        return new NumberSet(Arrays.copyOf(merged, size), new double[0], unsigned ? Long.MIN_VALUE : 0);
    }

    /** The functions give the lowest and the highest double that count as a range's end. */
    public static NumberSet ofReals(List<Range> ranges, DoubleUnaryOperator low, DoubleUnaryOperator high) {
        double[] reals = new double[2 * ranges.size()];
        int size = 0;
        for (Range range : ranges) {
            BigDecimal min = range.min();
            BigDecimal max = range.max();
            reals[size++] = min == null ? Double.NEGATIVE_INFINITY : low.applyAsDouble(min.doubleValue());
            reals[size++] = max == null ? Double.POSITIVE_INFINITY : high.applyAsDouble(max.doubleValue());
        }
        return new NumberSet(new long[0], reals, 0);
    }

    /** A range's first and last integer, in an order that {@code long} keeps; nothing where it holds none. */
    public static long[] ends(Range range, boolean unsigned) {
        long flip = unsigned ? Long.MIN_VALUE : 0;
        if (range.min() != null && range.max() != null && isSmallCount(range.min()) && isSmallCount(range.max())) {
            long first = range.min().longValue();
            long last = range.max().longValue();
            return first > last ? new long[0] : new long[] {first ^ flip, last ^ flip};
        }
        BigDecimal least = unsigned ? BigDecimal.ZERO : BigDecimal.valueOf(Long.MIN_VALUE);
        BigDecimal most = new BigDecimal(Bits.toBig(unsigned ? -1 : Long.MAX_VALUE, unsigned));
        BigDecimal min = range.min() == null ? least : range.min().max(least);
        BigDecimal max = range.max() == null ? most : range.max().min(most);
        if (min.compareTo(max) > 0) {
            return new long[0];
        }
        long first = whole(min, RoundingMode.CEILING) ^ flip;
        long last = whole(max, RoundingMode.FLOOR) ^ flip;
        return first > last ? new long[0] : new long[] {first, last};
    }

    private static boolean isSmallCount(BigDecimal value) {
        return value.scale() == 0 && value.signum() >= 0 && value.precision() < 19;
    }

    private static long whole(BigDecimal value, RoundingMode mode) {
        // Rounding 1e-999999999 directly would compute that power of ten.
        BigDecimal near = value.precision() - value.scale() < 0 ? BigDecimal.valueOf(value.signum(), 1) : value;
        return near.setScale(0, mode).longValue();
    }

    /** Whether a set of integers holds the value. */
    public boolean holds(long value) {
        if (integers.length == 2) {
            return (value ^ flip) >= integers[0] && (value ^ flip) <= integers[1];
        }
        return rangeOf(value) >= 0;
    }

    /** Which range of a set of integers holds the value, or -1. */
    public int rangeOf(long value) {
        int found = Arrays.binarySearch(integers, value ^ flip);
        return found >= 0 ? found / 2 : (~found & 1) == 1 ? ~found / 2 : -1;
    }

    public long first(int range) {
        return integers[2 * range] ^ flip;
    }

    public long last(int range) {
        return integers[2 * range + 1] ^ flip;
    }

    /** Whether the set holds a value, of which it takes the integer or the real number, as it was compiled. */
    public boolean holds(long integer, double real) {
        for (int i = 0; i < reals.length; i += 2) {
            if (real >= reals[i] && real <= reals[i + 1]) {
                return true;
            }
        }
        return holds(integer);
    }

    /** The first and last value of each range of a set of integers, in rising order. */
    public long[] integerEnds() {
        long[] ends = new long[integers.length];
        for (int i = 0; i < ends.length; i++) {
            ends[i] = integers[i] ^ flip;
        }
        return ends;
    }

    /** The values of a set of integers, or nothing where there are more than so many. */
    public long[] list(int most) {
        long[] values = new long[most];
        int size = 0;
        for (int i = 0; i < integers.length; i += 2) {
            long span = integers[i + 1] - integers[i];
            if (span < 0 || span >= most - size) {
                return new long[0];
            }
            for (int step = 0; step <= span; step++) {
                values[size++] = (integers[i] + step) ^ flip;
            }
        }
        return Arrays.copyOf(values, size);
    }
}

package dev.kiruna.srdb.internal.review;

import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.core.internal.model.ValueSet;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A set of integers, as rising ranges that do not touch. */
record IntegerRanges(List<Run> runs) {
    static final IntegerRanges NONE = new IntegerRanges(List.of());

    /** Beyond every raw value, and so the end of an open range. */
    private static final BigDecimal FAR = new BigDecimal(BigInteger.ONE.shiftLeft(65));

    private static final int RUNS_SHOWN = 6;

    record Run(BigInteger min, BigInteger max) {}

    static IntegerRanges of(List<Range> ranges) {
        List<Run> runs = new ArrayList<>();
        for (Range range : ranges) {
            BigDecimal min = range.min() == null ? FAR.negate() : range.min().setScale(0, RoundingMode.CEILING);
            BigDecimal max = range.max() == null ? FAR : range.max().setScale(0, RoundingMode.FLOOR);
            runs.add(new Run(min.toBigInteger(), max.toBigInteger()));
        }
        return merged(runs);
    }

    /** The raw values of a set whose labels are those of this curve. */
    static IntegerRanges of(ValueSet values, Curve curve) {
        List<Range> ranges = new ArrayList<>(values.ranges());
        if (!values.labels().isEmpty() && curve.unnamed() instanceof Curve.Labels labels) {
            labels.entries().stream()
                    .filter(label -> values.labels().contains(label.text()))
                    .forEach(label -> ranges.add(label.raw()));
        }
        return of(ranges);
    }

    /** What the encoding can hold, or null if its raw values are no integers. */
    static @Nullable IntegerRanges of(Encoding given) {
        Encoding encoding = given.logical();
        if (encoding instanceof Encoding.Bool) {
            return between(BigInteger.ZERO, BigInteger.ONE);
        }
        if (!(encoding instanceof Encoding.Int integer)) {
            return null;
        }
        BigInteger half = BigInteger.ONE.shiftLeft(integer.bits() - 1);
        return switch (integer.format()) {
            case UNSIGNED -> below(half.shiftLeft(1));
            case TWOS_COMPLEMENT -> between(half.negate(), half.subtract(BigInteger.ONE));
            case ONES_COMPLEMENT, SIGN_MAGNITUDE ->
                between(BigInteger.ONE.subtract(half), half.subtract(BigInteger.ONE));
            case PACKED_BCD -> below(BigInteger.TEN.pow(integer.bits() / 4));
            case UNPACKED_BCD -> below(BigInteger.TEN.pow(integer.bits() / 8));
        };
    }

    private static IntegerRanges below(BigInteger end) {
        return between(BigInteger.ZERO, end.subtract(BigInteger.ONE));
    }

    private static IntegerRanges between(BigInteger min, BigInteger max) {
        return new IntegerRanges(List.of(new Run(min, max)));
    }

    private static IntegerRanges merged(List<Run> unsorted) {
        List<Run> runs = new ArrayList<>();
        for (Run next : unsorted.stream()
                .filter(run -> run.min.compareTo(run.max) <= 0)
                .sorted(Comparator.comparing(Run::min))
                .toList()) {
            Run last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
            if (last != null && next.min.compareTo(last.max.add(BigInteger.ONE)) <= 0) {
                runs.set(runs.size() - 1, new Run(last.min, last.max.max(next.max)));
            } else {
                runs.add(next);
            }
        }
        return new IntegerRanges(runs);
    }

    boolean isEmpty() {
        return runs.isEmpty();
    }

    boolean isSingle() {
        return runs.size() == 1 && min().equals(max());
    }

    BigInteger min() {
        return runs.get(0).min;
    }

    BigInteger max() {
        return runs.get(runs.size() - 1).max;
    }

    IntegerRanges plus(IntegerRanges other) {
        return merged(Stream.concat(runs.stream(), other.runs.stream()).toList());
    }

    IntegerRanges and(IntegerRanges other) {
        List<Run> both = new ArrayList<>();
        for (int i = 0, j = 0; i < runs.size() && j < other.runs.size(); ) {
            Run a = runs.get(i);
            Run b = other.runs.get(j);
            if (a.min.compareTo(b.max) <= 0 && b.min.compareTo(a.max) <= 0) {
                BigInteger from = a.min.max(b.min);
                BigInteger to = a.max.min(b.max);
                both.add(new Run(from, to));
            }
            if (a.max.compareTo(b.max) < 0) {
                i++;
            } else {
                j++;
            }
        }
        return both.isEmpty() ? NONE : new IntegerRanges(both);
    }

    IntegerRanges minus(IntegerRanges other) {
        if (isEmpty()) {
            return this;
        }
        List<Run> outside = new ArrayList<>();
        BigInteger from = min();
        for (Run run : other.runs) {
            outside.add(new Run(from, run.min.subtract(BigInteger.ONE)));
            from = from.max(run.max.add(BigInteger.ONE));
        }
        outside.add(new Run(from, max()));
        return and(merged(outside));
    }

    @Override
    public String toString() {
        return runs.stream()
                        .limit(RUNS_SHOWN)
                        .map(run -> run.min.equals(run.max) ? run.min.toString() : run.min + ".." + run.max)
                        .collect(Collectors.joining(", "))
                + (runs.size() > RUNS_SHOWN ? " and more" : "");
    }
}

package dev.kiruna.core.internal.write;

import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.bits.NumberCodec;
import dev.kiruna.core.internal.calibrate.ValueEncoder;
import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Limits;
import dev.kiruna.core.internal.model.Meaning;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.core.internal.model.Table;
import dev.kiruna.core.internal.model.ValueSet;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.NumberLeaf;
import dev.kiruna.core.internal.text.GivenValues;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The raw values from which a simulation draws one number: ranges, and values that rules often ask for. */
final class RawDomain {
    private static final double REAL_REACH = 1000;

    private final NumberLeaf leaf;
    private final NumberCodec codec;

    /** Pairs of a first and a last raw value. */
    private final List<BigDecimal[]> ranges = new ArrayList<>();

    private final List<BigDecimal> special = new ArrayList<>();

    private final List<Long> listed;

    /** A calm domain also keeps within the limits; the wanted values are those that a key or a choice names. */
    RawDomain(NumberLeaf leaf, boolean calm, List<Range> wanted, List<Table> tables) {
        this.leaf = leaf;
        this.codec = Objects.requireNonNull(leaf.codec);
        Meaning meaning = leaf.meaning;
        boolean unbounded = codec.isReal() && meaning.range().isEmpty();
        BigDecimal most = codec.isReal()
                ? BigDecimal.valueOf(unbounded ? REAL_REACH : codec.bits() == 16 ? 65_000 : 1e37)
                : new BigDecimal(codec.max());
        ranges.add(new BigDecimal[] {codec.isReal() ? most.negate() : new BigDecimal(codec.min()), most});
        narrow(wanted);
        boolean labelled = leaf.slot.leaves().size() > 1 || leaf.type() == ValueType.LABEL;
        ValueSet labels = new ValueSet(List.of(), labelled ? leaf.slot.labels() : List.of());
        narrow(leaf.rawValues(meaning.allowed().isEmpty() ? labels : meaning.allowed()));
        if (meaning.curve().unnamed() instanceof Curve.Points curve && !curve.extrapolate()) {
            narrow(List.of(curve.rawRange()));
        }
        narrow(raw(meaning.range()));
        for (Limits limits : calm ? meaning.limits() : List.<Limits>of()) {
            narrow(limits.raw() ? limits.hard() : raw(limits.hard()));
            narrow(limits.raw() ? limits.soft() : raw(limits.soft()));
        }
        Stream.of(0, 0, 1, -1)
                .map(value -> raw(BigDecimal.valueOf(value)))
                .filter(Objects::nonNull)
                .forEach(special::add);
        // Addresses are valid only near those that a memory map lists.
        listed = tables.stream()
                .flatMap(table -> table.rows().values().stream())
                .flatMap(List::stream)
                .filter(cell -> cell > Short.MAX_VALUE && !codec.isReal() && codec.fits(BigInteger.valueOf(cell)))
                .distinct()
                .toList();
    }

    private @Nullable BigDecimal raw(@Nullable BigDecimal value) {
        if (value == null || leaf.comparesRaw()) {
            return value;
        }
        try {
            return leaf.calibration().standsAlone()
                    ? GivenValues.number(codec.toDouble(ValueEncoder.encode(leaf, new Cursor(), value, false)
                            .pattern()))
                    : null;
        } catch (IllegalArgumentException beyond) {
            return null;
        }
    }

    private List<Range> raw(List<Range> engineering) {
        boolean falls =
                !leaf.comparesRaw() && leaf.calibration().standsAlone() && at(ranges.get(0)[0]) > at(ranges.get(0)[1]);
        return engineering.stream()
                .map(range -> falls
                        ? new Range(raw(range.max()), raw(range.min()))
                        : new Range(raw(range.min()), raw(range.max())))
                .toList();
    }

    private double at(BigDecimal raw) {
        return leaf.calibration().apply(new Cursor(), raw.longValue(), raw.doubleValue());
    }

    /** Keeps what also lies in these ranges, unless nothing does. */
    void narrow(List<Range> others) {
        List<BigDecimal[]> common = new ArrayList<>();
        for (BigDecimal[] own : ranges) {
            for (Range other : others) {
                BigDecimal first = other.min() == null ? own[0] : own[0].max(other.min());
                BigDecimal last = other.max() == null ? own[1] : own[1].min(other.max());
                if (first.compareTo(last) <= 0
                        && fit(first, RoundingMode.CEILING).compareTo(last) <= 0) {
                    common.add(new BigDecimal[] {fit(first, RoundingMode.CEILING), fit(last, RoundingMode.FLOOR)});
                }
            }
        }
        if (!common.isEmpty()) {
            ranges.clear();
            ranges.addAll(common);
        }
    }

    private BigDecimal fit(BigDecimal value, RoundingMode mode) {
        return codec.isReal() ? value : value.setScale(0, mode);
    }

    /** The value so far along the middle of a range, by two fractions from 0 up to 1. */
    BigDecimal between(double whichRange, double fraction) {
        BigDecimal[] range = ranges.get((int) (whichRange * ranges.size()));
        return fit(
                range[0].add(range[1].subtract(range[0]).multiply(BigDecimal.valueOf(fraction))),
                RoundingMode.HALF_EVEN);
    }

    /** One of the few values nearest to zero, as suits a count. */
    BigDecimal small(int step) {
        BigDecimal[] range =
                ranges.stream().filter(one -> one[1].signum() > 0).findFirst().orElse(ranges.get(0));
        return range[0].max(BigDecimal.ZERO).add(BigDecimal.valueOf(step)).min(range[1]);
    }

    /** A range's end, a special or listed value, one of any magnitude, or any at all. */
    BigDecimal random(Random random) {
        BigDecimal[] range = ranges.get(random.nextInt(ranges.size()));
        int kind = random.nextInt(8);
        BigDecimal value;
        if (kind == 0) {
            value = range[random.nextInt(2)];
        } else if (kind >= 6 && !listed.isEmpty()) {
            value = BigDecimal.valueOf(listed.get(random.nextInt(listed.size())));
        } else if (kind <= 2 && !special.isEmpty()) {
            value = special.get(random.nextInt(special.size()));
        } else if (kind <= 4 && !codec.isReal()) {
            int bits = 1 + random.nextInt(codec.bits());
            // Clearing the low bits gives the aligned addresses that memory commands need.
            int cleared = random.nextBoolean() ? 0 : random.nextInt(bits);
            value = new BigDecimal(
                    new BigInteger(bits, random).shiftRight(cleared).shiftLeft(cleared));
        } else if (codec.isReal()) {
            value = range[0].add(range[1].subtract(range[0]).multiply(BigDecimal.valueOf(random.nextDouble())));
        } else {
            BigInteger span = range[1].subtract(range[0]).toBigInteger().add(BigInteger.ONE);
            value = range[0].add(new BigDecimal(new BigInteger(80, random).mod(span)));
        }
        return fit(value, RoundingMode.HALF_EVEN).max(range[0]).min(range[1]);
    }
}

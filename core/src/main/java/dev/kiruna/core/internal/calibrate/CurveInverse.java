package dev.kiruna.core.internal.calibrate;

import dev.kiruna.core.internal.bits.NumberCodec;
import dev.kiruna.core.internal.plan.Calibration;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.NumberLeaf;
import dev.kiruna.core.internal.text.Words;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the raw value whose engineering value is nearest to a given one, on any curve: it samples the field's range, and
 * halves each interval in which the curve passes the value. Of several equally near, the lowest wins.
 */
final class CurveInverse {
    private static final int SAMPLES = 512;

    private final NumberLeaf leaf;
    private final NumberCodec codec;
    private final Calibration curve;
    private final Cursor cursor;

    private double best = Double.NaN;
    private double bestError = Double.POSITIVE_INFINITY;
    private double lowest = Double.POSITIVE_INFINITY;
    private double highest = Double.NEGATIVE_INFINITY;

    CurveInverse(NumberLeaf leaf, NumberCodec codec, Calibration curve, Cursor cursor) {
        this.leaf = leaf;
        this.codec = codec;
        this.curve = curve;
        this.cursor = cursor;
    }

    long pattern(double wanted) {
        double[] samples = samples();
        for (int i = 0; i < samples.length; i++) {
            search(samples[i], samples[Math.min(i + 1, samples.length - 1)], wanted);
        }
        boolean steps = curve instanceof Calibrations.Points points && points.steps;
        if (Double.isNaN(best) || (steps && bestError > 0)) {
            throw new IllegalArgumentException("its curve does not give " + Words.number(wanted)
                    + (lowest > highest || steps
                            ? ""
                            : "; it spans " + Words.number(lowest) + " to " + Words.number(highest)
                                    + leaf.unitSuffix()));
        }
        return codec.isReal() ? codec.fromDouble(best).orElseThrow() : codec.fromLong(whole(best));
    }

    private double[] samples() {
        double most = codec.isReal() ? Math.scalb(1.0, codec.bits() == 16 ? 15 : 126) : floor(codec.max());
        double least = codec.isReal() ? -most : -floor(codec.min().negate());
        DoubleStream even = IntStream.rangeClosed(0, SAMPLES).mapToDouble(i -> least + (most - least) / SAMPLES * i);
        DoubleStream powers = IntStream.range(-130, 130)
                .mapToDouble(power -> Math.scalb(1.0, power))
                .flatMap(x -> DoubleStream.of(x, -x, 0));
        DoubleStream knots =
                curve instanceof Calibrations.Points points ? Arrays.stream(points.raws) : DoubleStream.empty();
        return Stream.of(even, powers, knots, DoubleStream.of(most))
                .flatMapToDouble(stream -> stream)
                .map(this::storable)
                .filter(x -> x >= least && x <= most)
                .sorted()
                .distinct()
                .toArray();
    }

    /** The greatest double that is not above a positive integer. */
    private static double floor(BigInteger value) {
        double near = value.doubleValue();
        return new BigDecimal(near).toBigInteger().compareTo(value) > 0 ? Math.nextDown(near) : near;
    }

    private double storable(double x) {
        return (codec.isReal() ? codec.nearest(x) : Math.rint(x)) + 0.0;
    }

    private static long whole(double x) {
        return new BigDecimal(x).longValue();
    }

    private double at(double x) {
        double value = curve.apply(cursor, codec.isReal() ? 0 : whole(x), x);
        if (!Double.isFinite(value)) {
            return Double.NaN;
        }
        lowest = Math.min(lowest, value);
        highest = Math.max(highest, value);
        return value;
    }

    private void search(double from, double to, double wanted) {
        double low = Double.isNaN(at(from)) ? edge(to, from) : from;
        double high = Double.isNaN(at(to)) ? edge(from, to) : to;
        double atLow = at(low);
        double atHigh = at(high);
        if (Math.abs(atLow - wanted) <= 4 * Math.ulp(wanted)) {
            consider(low, atLow, wanted);
        }
        if (Math.abs(atHigh - wanted) <= 4 * Math.ulp(wanted)) {
            consider(high, atHigh, wanted);
        }
        if (!((atLow < wanted && atHigh > wanted) || (atLow > wanted && atHigh < wanted))) {
            return;
        }
        double span = Math.abs(atHigh - atLow);
        for (double middle = storable(low / 2 + high / 2);
                middle > low && middle < high;
                middle = storable(low / 2 + high / 2)) {
            double value = at(middle);
            if (Double.isNaN(value)) {
                return;
            }
            if ((value < wanted) == (atLow < wanted) && value != wanted) {
                low = middle;
                atLow = value;
            } else {
                high = middle;
                atHigh = value;
            }
        }
        // Across a pole the values move apart as the interval shrinks.
        if (Math.abs(atHigh - atLow) <= span) {
            boolean tie = Math.abs(atLow - wanted) == Math.abs(atHigh - wanted);
            if (!tie || low % 2 == 0) {
                consider(low, atLow, wanted);
            }
            consider(high, atHigh, wanted);
        }
    }

    /** The last raw value, on the way from one to another that has no value, at which the curve has one. */
    private double edge(double from, double outside) {
        double good = from;
        double bad = outside;
        double middle = Double.isNaN(at(from)) ? from : storable(good / 2 + bad / 2);
        for (; middle != good && middle != bad; middle = storable(good / 2 + bad / 2)) {
            if (Double.isNaN(at(middle))) {
                bad = middle;
            } else {
                good = middle;
            }
        }
        return good;
    }

    private void consider(double raw, double value, double wanted) {
        if (Math.abs(value - wanted) < bestError) {
            bestError = Math.abs(value - wanted);
            best = raw;
        }
    }
}

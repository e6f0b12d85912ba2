package dev.kiruna.core.internal.plan;

import dev.kiruna.core.internal.model.Curve;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A compiled curve. Immutable; applying it allocates nothing. */
public abstract class Calibration {
    public static final Calibration IDENTITY = new Identity();

    private Calibration() {}

    /**
     * The engineering value, or NaN where the curve gives none. For labels it is the index among the parameter's, or -1.
     *
     * @param raw the raw value, where it is an integer
     * @param x the raw value
     */
    public abstract double apply(Cursor cursor, long raw, double x);

    /** The curve that applies in the packet's context, or null. */
    public @Nullable Calibration select(Cursor cursor) {
        return this;
    }

    /** Whether it needs nothing but the raw value. */
    public boolean standsAlone() {
        return true;
    }

    /** Whether a result means that the curve has no value for x. A raw NaN or infinity passes as what it gives. */
    public static boolean isOutside(double x, double result) {
        return !Double.isFinite(result) && (Double.isFinite(x) || Double.isNaN(result) && !Double.isNaN(x));
    }

    private static double horner(double[] coefficients, double x) {
        double sum = coefficients[coefficients.length - 1];
        for (int power = coefficients.length - 2; power >= 0; power--) {
            sum = sum * x + coefficients[power];
        }
        return sum;
    }

    private static final class Identity extends Calibration {
        @Override
        public double apply(Cursor cursor, long raw, double x) {
            return x;
        }
    }

    /** A polynomial, by rising power. */
    public static final class Polynomial extends Calibration {
        public final double[] coefficients;

        /** The power of ten by which a line divides, or 0: 3 × 0.1 is not the double nearest to 0.3, but 3 / 10 is. */
        public final double divisor;

        /** The first three coefficients, as a loop over so few costs more than their arithmetic. */
        private final double c0;

        private final double c1;
        private final double c2;
        private final int degree;

        Polynomial(List<Double> given) {
            int count = given.size();
            while (count > 2 && given.get(count - 1) == 0) {
                count--;
            }
            coefficients = new double[Math.max(count, 2)];
            for (int i = 0; i < count; i++) {
                coefficients[i] = given.get(i);
            }
            degree = coefficients.length - 1;
            c0 = coefficients[0];
            c1 = coefficients[1];
            c2 = degree > 1 ? coefficients[2] : 0;
            divisor = degree == 1 ? powerOfTen(c1) : 0;
        }

        private static double powerOfTen(double scale) {
            for (double power = 10; power <= 1e22; power *= 10) {
                if (1 / power == Math.abs(scale)) {
                    return Math.copySign(power, scale);
                }
            }
            return 0;
        }

        @Override
        public double apply(Cursor cursor, long raw, double x) {
            return at(x);
        }

        public double at(double x) {
            if (degree == 1) {
                return divisor != 0 ? x / divisor + c0 : c1 * x + c0;
            }
            return degree == 2 ? (c2 * x + c1) * x + c0 : horner(coefficients, x);
        }
    }

    static final class Logarithmic extends Calibration {
        private final double[] coefficients;

        Logarithmic(List<Double> given) {
            coefficients = given.stream().mapToDouble(value -> value).toArray();
        }

        @Override
        public double apply(Cursor cursor, long raw, double x) {
            return x > 0 ? 1 / horner(coefficients, StrictMath.log(x)) : Double.NaN;
        }
    }

    static final class Points extends Calibration {
        final double[] raws;
        final boolean steps;
        private final double[] values;
        private final boolean extrapolate;

        Points(Curve.Points curve) {
            raws = new double[curve.points().size()];
            values = new double[raws.length];
            for (int i = 0; i < raws.length; i++) {
                // Adding zero turns -0.0, which the search would put below 0.0, into 0.0.
                raws[i] = curve.points().get(i).raw() + 0.0;
                values[i] = curve.points().get(i).value();
            }
            extrapolate = curve.extrapolate();
            steps = curve.steps();
            for (int i = 1; i < raws.length; i++) {
                if (!(raws[i] >= raws[i - 1])) {
                    throw new IllegalArgumentException("the raw values of a curve's points must not fall, but "
                            + Words.number(raws[i]) + " follows " + Words.number(raws[i - 1]));
                }
            }
        }

        @Override
        public double apply(Cursor cursor, long raw, double x) {
            int last = raws.length - 1;
            if (Double.isNaN(x) || !extrapolate && (x < raws[0] || x > raws[last])) {
                return Double.NaN;
            }
            int at = 0;
            for (int high = last; at < high; ) {
                int middle = (at + high + 1) >>> 1;
                if (raws[middle] <= x) {
                    at = middle;
                } else {
                    high = middle - 1;
                }
            }
            if (steps || last == 0 || x == raws[at]) {
                return values[at];
            }
            at = Math.min(at, last - 1);
            return values[at] + (x - raws[at]) * (values[at + 1] - values[at]) / (raws[at + 1] - raws[at]);
        }
    }

    static final class Formula extends Calibration {
        private final Term term;

        Formula(Term term) {
            this.term = term;
        }

        @Override
        public double apply(Cursor cursor, long raw, double x) {
            long outerLong = cursor.curveLong;
            double outerDouble = cursor.curveDouble;
            cursor.curveLong = raw;
            cursor.curveDouble = x;
            try {
                return term.asDouble(cursor);
            } catch (NoValue none) {
                return Double.NaN;
            } finally {
                cursor.curveLong = outerLong;
                cursor.curveDouble = outerDouble;
            }
        }

        @Override
        public boolean standsAlone() {
            return false;
        }
    }

    /** Labels, with their indices among those of the parameter. */
    public static final class Labelled extends Calibration {
        public final Labels labels;
        private final int @Nullable [] toParameter;
        private final boolean realRaw;

        Labelled(Labels labels, List<String> ofParameter, boolean realRaw) {
            this.labels = labels;
            this.realRaw = realRaw;
            this.toParameter = labels.texts().equals(ofParameter)
                    ? null
                    : labels.texts().stream().mapToInt(ofParameter::indexOf).toArray();
        }

        /** The index of an integer's label, or -1. */
        public int index(long raw) {
            int index = labels.index(raw);
            return toParameter == null || index < 0 ? index : toParameter[index];
        }

        @Override
        public double apply(Cursor cursor, long raw, double x) {
            return !realRaw ? index(raw) : x == Math.rint(x) && Math.abs(x) < 0x1p63 ? index((long) x) : -1;
        }
    }

    static final class Contexts extends Calibration {
        private final Term[] conditions;
        final List<Calibration> curves;

        Contexts(List<Term> conditions, List<Calibration> curves) {
            this.conditions = conditions.toArray(new Term[0]);
            this.curves = curves;
        }

        @Override
        public @Nullable Calibration select(Cursor cursor) {
            try {
                for (int i = 0; i < conditions.length; i++) {
                    if (conditions[i].test(cursor)) {
                        return curves.get(i).select(cursor);
                    }
                }
                return null;
            } catch (NoValue none) {
                // With the context unknown, any of the curves could be the wrong one.
                return null;
            }
        }

        @Override
        public double apply(Cursor cursor, long raw, double x) {
            Calibration selected = select(cursor);
            return selected == null ? Double.NaN : selected.apply(cursor, raw, x);
        }

        @Override
        public boolean standsAlone() {
            return false;
        }
    }
}

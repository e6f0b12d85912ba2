package dev.kiruna.core.internal.calibrate;

import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.core.internal.plan.Calibration;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.NoValue;
import dev.kiruna.core.internal.plan.Registers;
import dev.kiruna.core.internal.plan.Term;
import dev.kiruna.core.internal.text.Words;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The kinds of curve. */
public final class Calibrations {
    private Calibrations() {}

    private static double horner(double[] coefficients, double x) {
        double sum = coefficients[coefficients.length - 1];
        for (int power = coefficients.length - 2; power >= 0; power--) {
            sum = sum * x + coefficients[power];
        }
        return sum;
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

        public Polynomial(List<Double> given) {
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

        @Override
        public double offset() {
            return c0;
        }
    }

    public static final class Logarithmic extends Calibration {
        private final double[] coefficients;

        public Logarithmic(List<Double> given) {
            coefficients = given.stream().mapToDouble(value -> value).toArray();
        }

        @Override
        public double apply(Cursor cursor, long raw, double x) {
            return x > 0 ? 1 / horner(coefficients, StrictMath.log(x)) : Double.NaN;
        }
    }

    public static final class Points extends Calibration {
        final double[] raws;
        final boolean steps;
        private final double[] values;
        private final boolean extrapolate;

        public Points(Curve.Points curve) {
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
            if (Double.isNaN(x) || (!extrapolate && (x < raws[0] || x > raws[last]))) {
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

    public static final class Formula extends Calibration {
        private final Term term;

        public Formula(Term term) {
            this.term = term;
        }

        @Override
        public double apply(Cursor cursor, long raw, double x) {
            return Registers.applyFormula(term, cursor, raw, x);
        }

        @Override
        public boolean standsAlone() {
            return false;
        }
    }

    /** Labels, with their indices among those of the parameter. */
    public static final class Labelled extends Calibration {
        public final LabelTable labels;
        private final int @Nullable [] toParameter;
        private final boolean realRaw;

        public Labelled(LabelTable labels, List<String> ofParameter, boolean realRaw) {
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
        public List<Range> rawValues(String label) {
            return labels.rawValues(label);
        }

        @Override
        public double apply(Cursor cursor, long raw, double x) {
            return !realRaw ? index(raw) : x == Math.rint(x) && Math.abs(x) < 0x1p63 ? index((long) x) : -1;
        }
    }

    public static final class Contexts extends Calibration {
        private final Term[] conditions;
        private final Calibration[] curves;

        /** The integer that the first conditions compare, each with one of the cases; it is then read only once. */
        private final Term key;

        private final long[] cases;

        /** The first conditions are that the key is one of the cases, of which there may be none. */
        public Contexts(List<Term> conditions, List<Calibration> curves, Term key, long[] cases) {
            this.conditions = conditions.toArray(new Term[0]);
            this.curves = curves.toArray(new Calibration[0]);
            this.key = key;
            this.cases = cases;
        }

        @Override
        public @Nullable Calibration select(Cursor cursor) {
            Calibration chosen = choose(cursor);
            return chosen == null ? null : chosen.select(cursor);
        }

        private @Nullable Calibration choose(Cursor cursor) {
            try {
                long value = cases.length == 0 ? 0 : key.bits(cursor);
                for (int i = 0; i < conditions.length; i++) {
                    if (i < cases.length
                            ? cases[i] == value
                            : conditions[i] == Term.TRUE || conditions[i].test(cursor)) {
                        return curves[i];
                    }
                }
                return null;
            } catch (NoValue none) {
                // With the context unknown, any of the curves could be the wrong one.
                cursor.registers.curveStoppedAt(none);
                return null;
            }
        }

        @Override
        public List<Range> rawValues(String label) {
            return Arrays.stream(curves)
                    .flatMap(part -> part.rawValues(label).stream())
                    .toList();
        }

        @Override
        public double apply(Cursor cursor, long raw, double x) {
            Calibration selected = choose(cursor);
            return selected == null ? Double.NaN : selected.apply(cursor, raw, x);
        }

        @Override
        public boolean standsAlone() {
            return false;
        }
    }
}

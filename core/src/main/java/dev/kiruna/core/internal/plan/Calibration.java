package dev.kiruna.core.internal.plan;

import dev.kiruna.core.internal.model.Range;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A compiled curve, whose kinds are in the stage {@code calibrate}. Immutable; applying it allocates nothing. */
public abstract class Calibration {
    public static final Calibration IDENTITY = new Identity();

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

    /** The raw values that have a label in any context. */
    public List<Range> rawValues(String label) {
        return List.of();
    }

    /** The constant that it adds, whose size sets that of its rounding errors. */
    public double offset() {
        return 0;
    }

    /** Whether a result means that the curve has no value for x. A raw NaN or infinity passes as what it gives. */
    public static boolean isOutside(double x, double result) {
        return !Double.isFinite(result) && (Double.isFinite(x) || (Double.isNaN(result) && !Double.isNaN(x)));
    }

    private static final class Identity extends Calibration {
        @Override
        public double apply(Cursor cursor, long raw, double x) {
            return x;
        }
    }
}

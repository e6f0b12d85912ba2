package dev.kiruna.core.internal.bits;

import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Encoding;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * How far apart two values of a field must be for a range to tell them apart. The model's ranges include their ends, so
 * an exclusive end moves inward by that much.
 *
 * @param narrow the format to which the engine rounds an end
 * @param curveOffset the constant term of a curve, around whose results the engine allows for rounding; negative for none
 */
public record ValueSpacing(boolean whole, @Nullable NumberCodec narrow, double curveOffset) {
    public static final ValueSpacing WHOLE = new ValueSpacing(true, null, -1);
    public static final ValueSpacing DOUBLE = new ValueSpacing(false, null, -1);

    /** The engine widens an end by 4 units in the last place, for a curve's result that may be off by as many. */
    private static final int CURVE_ULPS = 9;

    /** The most digits of a number that counts as round. */
    private static final int ROUND_DIGITS = 6;

    /** That of the engineering values; with the identity, that of the raw ones. */
    public static ValueSpacing of(Encoding encoding, Curve curve) {
        Curve plain = curve.unnamed();
        if (!plain.equals(Curve.IDENTITY) && !(plain instanceof Curve.Labels)) {
            double offset =
                    plain instanceof Curve.Polynomial line ? line.coefficients().get(0) : 0;
            return new ValueSpacing(false, null, Math.abs(offset));
        }
        return encoding instanceof Encoding.Real ? new ValueSpacing(false, NumberCodec.of(encoding), -1) : WHOLE;
    }

    public BigDecimal above(BigDecimal value) {
        return next(value, 1);
    }

    public BigDecimal below(BigDecimal value) {
        return next(value, -1);
    }

    /**
     * The round number that an end just excludes, such as 0 for a least value of 1.4E-45; else null.
     *
     * @param sign 1 for a range's least value, and -1 for its greatest
     */
    public @Nullable BigDecimal excludedBy(BigDecimal end, int sign) {
        for (int digits = 0; !whole && digits <= ROUND_DIGITS; digits++) {
            BigDecimal round = digits == 0 ? BigDecimal.ZERO : end.round(new MathContext(digits));
            if (Double.isFinite(round.doubleValue()) && next(round, sign).compareTo(end) == 0) {
                return round;
            }
        }
        return null;
    }

    private BigDecimal next(BigDecimal value, int sign) {
        if (whole) {
            return value.setScale(0, sign > 0 ? RoundingMode.FLOOR : RoundingMode.CEILING)
                    .add(BigDecimal.valueOf(sign));
        }
        double from = nearest(value.doubleValue());
        double next = curveOffset < 0
                ? Math.nextAfter(from, sign * Double.POSITIVE_INFINITY)
                : from + sign * CURVE_ULPS * Math.ulp(Math.max(Math.abs(from), curveOffset));
        for (double step = next - from; nearest(next) == from; step *= 2) {
            next = from + step;
        }
        return BigDecimal.valueOf(Math.max(-Double.MAX_VALUE, Math.min(nearest(next), Double.MAX_VALUE)));
    }

    private double nearest(double value) {
        return narrow == null ? value : narrow.nearest(value);
    }
}

package dev.kiruna.core.internal.calibrate;

import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.bits.Bits;
import dev.kiruna.core.internal.bits.FieldImage;
import dev.kiruna.core.internal.bits.NumberCodec;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.core.internal.plan.Calibration;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.Environment;
import dev.kiruna.core.internal.plan.Leaf;
import dev.kiruna.core.internal.plan.NumberLeaf;
import dev.kiruna.core.internal.plan.OctetsLeaf;
import dev.kiruna.core.internal.plan.TimeLeaf;
import dev.kiruna.core.internal.text.GivenValues;
import dev.kiruna.core.internal.text.Words;
import dev.kiruna.core.time.Timestamp;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Turns one value into the bits of its field. A value that does not fit throws {@link IllegalArgumentException}, with a
 * message that follows the field's name. Ranges and allowed sets are for the caller to check.
 */
public final class ValueEncoder {
    private static final BigDecimal HALF = new BigDecimal("0.5");

    private ValueEncoder() {}

    /** The cursor gives the context of curves; where that is not there yet, it throws {@code NoValue.PENDING}. */
    public static FieldImage encode(Leaf leaf, Cursor cursor, Object value, boolean raw) {
        if (value instanceof Map || value instanceof List) {
            throw new IllegalArgumentException("expected one value, not a list or group");
        }
        if (leaf instanceof OctetsLeaf octets) {
            return octets.image(value, raw);
        }
        if (leaf instanceof TimeLeaf time) {
            return raw ? rawTime(time, value) : time(time, GivenValues.time(value, time.leaps));
        }
        NumberLeaf number = (NumberLeaf) leaf;
        NumberCodec codec = Objects.requireNonNull(number.codec);
        Object plain = number.type() == ValueType.LABEL ? unlabelled(number, cursor, value, raw) : value;
        if (number.rawType() == ValueType.BOOLEAN && plain instanceof String text && text.matches("(?i)true|false")) {
            plain = Boolean.valueOf(text);
        }
        return number.image(
                raw || number.comparesRaw() ? pattern(codec, plain) : inverse(number, codec, cursor, plain));
    }

    /** Whether a raw value of the leaf's type can be stored, which as a text it may be too long for. */
    public static boolean holds(NumberLeaf leaf, Object raw) {
        try {
            if (leaf.octets() != null) {
                encode(leaf, new Cursor(), raw, true);
            }
            return true;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    /** The raw value of a label. A raw text that is a number stays that, even where a label is spelled so. */
    private static Object unlabelled(NumberLeaf leaf, Cursor cursor, Object value, boolean raw) {
        if (!raw && value instanceof Number) {
            return numeral(leaf, cursor, value);
        }
        if (!(value instanceof String || value instanceof Boolean) || (raw && GivenValues.number(value) != null)) {
            return value;
        }
        String label = LabelTable.spelled(leaf.slot.labels(), value.toString());
        if (label == null) {
            if (GivenValues.number(value) == null) {
                throw new IllegalArgumentException(GivenValues.show(value) + " is not one of its labels: "
                        + Words.list(leaf.slot.labels()) + Words.didYouMean(value.toString(), leaf.slot.labels()));
            }
            return value;
        }
        List<Range> ranges =
                raw ? leaf.rawValues(label) : ((Calibrations.Labelled) selected(leaf, cursor)).labels.rawValues(label);
        if (ranges.isEmpty()) {
            throw new IllegalArgumentException("the label " + label + " has no raw value here");
        }
        // A label of an open range reaches below what the field holds.
        BigDecimal least = Objects.requireNonNull(ranges.get(0).min());
        NumberCodec codec = Objects.requireNonNull(leaf.codec);
        return ranges.get(0).isSingle() || codec.isReal() ? least : least.max(new BigDecimal(codec.min()));
    }

    /** A number is a raw value, unless a label is spelled like it. Where it could be either, it is refused. */
    private static Object numeral(NumberLeaf leaf, Cursor cursor, Object value) {
        BigDecimal number = GivenValues.number(value);
        NumberCodec codec = Objects.requireNonNull(leaf.codec);
        for (String label : leaf.slot.labels()) {
            BigDecimal spelled = GivenValues.number(label);
            if (number != null && spelled != null && number.compareTo(spelled) == 0) {
                Object meant = unlabelled(leaf, cursor, label, false);
                if (number.compareTo(finite(meant)) != 0
                        && number.stripTrailingZeros().scale() <= 0
                        && codec.fits(number.toBigInteger())) {
                    throw new IllegalArgumentException(
                            GivenValues.show(value) + " is both a raw value and the label of raw " + meant
                                    + "; give the label as text, or the value as raw");
                }
                return meant;
            }
        }
        return value;
    }

    private static Calibration selected(NumberLeaf leaf, Cursor cursor) {
        if (!leaf.calibration().standsAlone()) {
            cursor.needs(Environment.Need.CURVE_CONTEXT);
            if (Double.isNaN(leaf.calibration().apply(cursor, 1, 1)) && cursor.registers.curveLackedState()) {
                throw new IllegalArgumentException(
                        "its curve depends on another packet; give its raw value, or a starting value for that");
            }
        }
        Calibration curve = leaf.calibration().select(cursor);
        if (curve == null) {
            throw new IllegalArgumentException("none of its curves applies with the other values");
        }
        return curve;
    }

    private static long pattern(NumberCodec codec, Object value) {
        if (codec.isReal()) {
            Double real = GivenValues.real(value);
            if (real == null) {
                throw notANumber(value);
            }
            return codec.fromDouble(real)
                    .orElseThrow(() -> new IllegalArgumentException(
                            GivenValues.show(value) + " does not fit a real number of " + codec.bits() + " bits"));
        }
        BigDecimal number = finite(value);
        if (number.signum() != 0 && number.stripTrailingZeros().scale() > 0) {
            throw new IllegalArgumentException(GivenValues.show(value) + " is not a whole number");
        }
        if (!codec.fits(number.toBigInteger())) {
            throw new IllegalArgumentException(GivenValues.show(value) + " does not fit its " + codec.bits()
                    + (codec.bits() == 1 ? " bit: " : " bits: ") + codec.min() + " to " + codec.max());
        }
        return codec.fromLong(number.longValue());
    }

    private static BigDecimal finite(Object value) {
        BigDecimal number = GivenValues.number(value);
        if (number == null) {
            throw notANumber(value);
        }
        return number;
    }

    private static IllegalArgumentException notANumber(Object value) {
        return new IllegalArgumentException(GivenValues.show(value) + " is not a finite number");
    }

    private static long inverse(NumberLeaf leaf, NumberCodec codec, Cursor cursor, Object value) {
        BigDecimal wanted = finite(value);
        Calibration curve = selected(leaf, cursor);
        List<Double> line = curve instanceof Calibrations.Polynomial polynomial
                ? Arrays.stream(polynomial.coefficients).boxed().toList()
                : curve == Calibration.IDENTITY ? List.of(0.0, 1.0) : List.of();
        if (line.size() != 2 || line.get(1) == 0) {
            return new CurveInverse(leaf, codec, curve, cursor).pattern(wanted.doubleValue());
        }
        // In decimal, 0.25 at a scale of 0.1 is a true tie.
        BigDecimal exact = wanted.subtract(decimal(line.get(0))).divide(decimal(line.get(1)), MathContext.DECIMAL128);
        if (codec.isReal()) {
            return pattern(codec, exact);
        }
        BigInteger raw = exact.abs().compareTo(HALF) < 0
                ? BigInteger.ZERO
                : exact.setScale(0, RoundingMode.HALF_EVEN).toBigInteger();
        if (!codec.fits(raw)) {
            double one = curve.apply(cursor, 0, codec.min().doubleValue());
            double other = curve.apply(cursor, 0, codec.max().doubleValue());
            throw new IllegalArgumentException(GivenValues.show(value) + " does not fit its " + codec.bits() + " bits: "
                    + Words.number(Math.min(one, other)) + " to " + Words.number(Math.max(one, other))
                    + leaf.unitSuffix());
        }
        return codec.fromLong(raw.longValue());
    }

    /** A power of two is exact; any other coefficient was written as its shortest decimal. */
    private static BigDecimal decimal(double coefficient) {
        return Double.doubleToLongBits(coefficient) << 12 == 0
                ? new BigDecimal(coefficient)
                : BigDecimal.valueOf(coefficient);
    }

    private static FieldImage rawTime(TimeLeaf leaf, Object value) {
        int bits = leaf.bitLength();
        byte[] bytes = new byte[(bits + 7) / 8];
        if (bits <= 64 || value instanceof Number) {
            int width = Math.min(bits, 64);
            Bits.put(bytes, bits - width, width, pattern(NumberCodec.of(Encoding.unsigned(width)), value));
            return FieldImage.of(bytes, bits, false);
        }
        byte[] given = GivenValues.bytes(value);
        if (given.length != bytes.length) {
            throw new IllegalArgumentException("its raw value has " + bytes.length + " bytes, not " + given.length);
        }
        return FieldImage.of(given, bits, false);
    }

    private static FieldImage time(TimeLeaf leaf, Timestamp time) {
        long[] counts = leaf.toCounts(time);
        byte[] bytes = Arrays.copyOf(leaf.pField, (leaf.bitLength() + 7) / 8);
        int at = 8 * leaf.pField.length;
        for (int i = 0; i < leaf.parts.length; i++) {
            NumberCodec part = leaf.parts[i];
            if (part.isReal()) {
                part.put(bytes, at, pattern(part, (double) counts[0] + (double) counts[1] / (double) leaf.fraction()));
            } else if (part.fits(BigInteger.valueOf(counts[i]))) {
                part.put(bytes, at, part.fromLong(counts[i]));
            } else {
                throw new IllegalArgumentException(time + " is beyond the reach of its clock"
                        + (leaf.isCorrelated()
                                ? ""
                                : ", which starts at " + leaf.clock.epoch() + " " + leaf.clock.scale()));
            }
            at += part.bits();
        }
        return FieldImage.of(bytes, leaf.bitLength(), false);
    }
}

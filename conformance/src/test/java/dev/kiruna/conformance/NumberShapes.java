package dev.kiruna.conformance;

import static dev.kiruna.conformance.SpaceSystems.tag;
import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.kiruna.conformance.Shape.Flaw;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Generates the types that are stored as numbers: integers, reals, labels, booleans and times. */
final class NumberShapes {
    /** The raw values that an encoding holds. */
    private record Span(BigInteger low, BigInteger high) {
        BigInteger any(Dice dice) {
            return dice.between(low, high);
        }

        Span within(long from, long to) {
            return new Span(low.max(BigInteger.valueOf(from)), high.min(BigInteger.valueOf(to)));
        }
    }

    private static final String TWOS = "twosComplement";

    private final Dice dice;
    private final boolean command;
    private final Curves curves;

    NumberShapes(Dice dice, boolean command, List<Key> keys) {
        this.dice = dice;
        this.command = command;
        curves = new Curves(dice, keys);
    }

    /** A type of this width. */
    Shape any(int bits, boolean little) {
        int kind = dice.between(0, 9);
        if (kind < 5) {
            return kind < 3 || bits > 32 ? integer(bits, little) : calibrated(bits, little);
        }
        return kind < 7 ? labels(bits, little) : kind < 8 ? bool(bits, little) : integer(bits, little);
    }

    private Span stored(Shape shape, int bits, boolean little, boolean maySign) {
        // Yamcs writes only two's complement, and loses the high bits of a wide sign and magnitude.
        String format = maySign && bits > 1 && dice.percent(50)
                ? command ? TWOS : dice.one(TWOS, TWOS, "onesComplement", bits > 32 ? TWOS : "signMagnitude")
                : "unsigned";
        shape.encoding = "IntegerDataEncoding";
        shape.with(format, bits > 32 ? "more than 32 bits" : "up to 32 bits");
        if (bits != 8 || dice.percent(50)) {
            shape.encodingAttributes.put("sizeInBits", bits);
        }
        if (!format.equals("unsigned") || dice.percent(50)) {
            shape.encodingAttributes.put("encoding", format);
        }
        order(shape, little);
        BigInteger high =
                ONE.shiftLeft(format.equals("unsigned") ? bits : bits - 1).subtract(ONE);
        Span span = new Span(format.equals("unsigned") ? ZERO : format.equals(TWOS) ? high.not() : high.negate(), high);
        // The pattern is two's complement whatever the format, so the others also get their negative zero.
        shape.bits = draft -> draft.put(draft.dice.percent(5) ? high.not() : span.any(draft.dice), bits, little);
        return span;
    }

    private void order(Shape shape, boolean little) {
        if (little) {
            shape.with("little-endian").encodingAttributes.put("byteOrder", "leastSignificantByteFirst");
        } else if (dice.percent(10)) {
            shape.encodingAttributes.put("byteOrder", "mostSignificantByteFirst");
        }
    }

    Shape integer(int bits, boolean little) {
        Shape shape = new Shape("Integer").with("integer");
        Span span = stored(shape, bits, little, true);
        Span allowed = span;
        if (dice.percent(15)) {
            // Without attributes the type is a signed one of 32 bits, whatever the encoding holds.
            allowed = span.within(-Integer.MAX_VALUE, Integer.MAX_VALUE);
            if (!allowed.equals(span)) {
                shape.with("narrow engineering type");
                shape.flaws.put(Flaw.BEYOND_ENGINEERING_TYPE, draft -> span.high.toString());
            }
        } else {
            shape.attributes.put("signed", span.low.signum() < 0);
            shape.attributes.put("sizeInBits", bits > 32 ? 64 : dice.one(bits, 32, 64));
        }
        if (command
                && span.low.bitLength() == (Integer) shape.attributes.getOrDefault("sizeInBits", 32) - 1
                && span.low.signum() < 0) {
            // Yamcs refuses the lowest value of a signed type.
            allowed = new Span(span.high.negate(), span.high);
        }
        shape.flaws.put(
                Flaw.TOO_WIDE,
                draft -> (draft.dice.percent(50) ? span.high.add(ONE) : span.low.subtract(ONE)).toString());
        shape.flaws.put(Flaw.NOT_A_VALUE, draft -> draft.dice.one("ten", "1.5", ""));
        if (bits > 4 && dice.percent(35)) {
            int low = dice.between(span.low.signum() < 0 ? -9 : 1, 5);
            int high = dice.between(low, 13);
            // Yamcs ends an open range at 2^63 - 1.
            int ends = dice.between(bits == 64 ? 2 : 0, 3);
            range(
                    shape,
                    (ends == 0 ? "" : " minInclusive='" + low + "'")
                            + (ends == 1 ? "" : " maxInclusive='" + high + "'"),
                    false);
            allowed = allowed.within(ends == 0 ? Long.MIN_VALUE : low, ends == 1 ? Long.MAX_VALUE : high);
            shape.flaws.remove(Flaw.BEYOND_ENGINEERING_TYPE);
            shape.flaws.put(
                    Flaw.OUTSIDE_RANGE,
                    draft -> Integer.toString(ends == 1 || (ends > 1 && draft.dice.percent(50)) ? low - 1 : high + 1));
        }
        Span values = allowed;
        shape.value = draft -> values.any(draft.dice).toString();
        // Yamcs checks the alarms of a value beyond 2^63 - 1 as if it were negative.
        if (span.high.bitLength() < 64) {
            alarms(shape);
        }
        return shape;
    }

    private void range(Shape shape, String bounds, boolean raw) {
        String applies = raw ? " validRangeAppliesToCalibrated='false'" : "";
        shape.with(raw ? "raw valid range" : "valid range").content += command
                ? tag("ValidRangeSet" + applies, tag("ValidRange" + bounds, ""))
                : tag("ValidRange" + bounds + applies, "");
    }

    private void alarms(Shape shape) {
        if (!command && dice.percent(30)) {
            shape.content += curves.alarms(shape);
        }
    }

    /** A count with a calibrator, or with none in a real type. */
    private Shape calibrated(int bits, boolean little) {
        Shape shape = new Shape(command || dice.percent(85) ? "Float" : "Integer");
        Span span = stored(shape, bits, little, true);
        shape.attributes.put("sizeInBits", shape.kind.equals("Integer") || dice.percent(70) ? 64 : 32);
        DoubleUnaryOperator curve = raw -> raw;
        Span allowed = shape.attributes.get("sizeInBits").equals(32) ? span.within(-9999, 9999) : span;
        if (shape.kind.equals("Float") && dice.percent(15)) {
            shape.with("real stored as integer");
        } else if (command) {
            curve = curves.invertible(shape);
            allowed = shape.has("spline") ? span.within(Curves.SPLINE_START, Curves.SPLINE_END) : allowed;
        } else {
            curves.any(shape);
        }
        DoubleUnaryOperator engineering = curve;
        if (!shape.has("spline")) {
            shape.flaws.put(Flaw.TOO_WIDE, draft -> text(engineering.applyAsDouble(span.high.doubleValue() * 2 + 2)));
        }
        if (bits > 4 && shape.kind.equals("Float") && dice.percent(40)) {
            int low = dice.between(1, 5);
            int high = dice.between(low + 3, 13);
            boolean raw = !command && dice.percent(25);
            double one = raw ? low : curve.applyAsDouble(low);
            double other = raw ? high : curve.applyAsDouble(high);
            boolean exclusive = dice.percent(40);
            realRange(shape, Math.min(one, other), Math.max(one, other), exclusive, raw);
            allowed = span.within(exclusive ? low + 1 : low, exclusive ? high - 1 : high);
            shape.flaws.put(
                    Flaw.OUTSIDE_RANGE, draft -> text(engineering.applyAsDouble(draft.dice.one(low - 1, high + 1))));
            if (exclusive) {
                shape.flaws.put(
                        Flaw.ON_EXCLUSIVE_BOUND, draft -> text(engineering.applyAsDouble(draft.dice.one(low, high))));
            }
        }
        Span values = allowed;
        shape.value =
                draft -> text(engineering.applyAsDouble(values.any(draft.dice).doubleValue()));
        shape.flaws.put(Flaw.BETWEEN_RAW_VALUES, draft -> {
            double below = new Span(values.low, values.high.subtract(ONE))
                    .any(draft.dice)
                    .doubleValue();
            return text(engineering.applyAsDouble(below + draft.dice.one(0.25, 0.75)));
        });
        if (shape.kind.equals("Float")) {
            alarms(shape);
        }
        return shape;
    }

    private void realRange(Shape shape, double low, double high, boolean exclusive, boolean raw) {
        String form = exclusive ? "Exclusive='" : "Inclusive='";
        range(shape, " min" + form + low + "' max" + form + high + "'", raw);
        if (exclusive) {
            shape.with("exclusive range");
        }
    }

    private static String text(double value) {
        return BigDecimal.valueOf(value).toPlainString();
    }

    Shape real(boolean little) {
        Shape shape = new Shape("Float");
        boolean mil = dice.percent(20);
        int bits = mil ? 32 : dice.one(32, 64);
        shape.with(mil ? "MIL-STD-1750A" : "IEEE 754 of " + bits + " bits").encoding = "FloatDataEncoding";
        shape.attributes.put("sizeInBits", dice.one(bits, 64));
        if (bits != 32 || dice.percent(50)) {
            shape.encodingAttributes.put("sizeInBits", bits);
        }
        if (mil || dice.percent(50)) {
            shape.encodingAttributes.put("encoding", mil ? "MILSTD_1750A" : "IEEE754_1985");
        }
        order(shape, little);
        shape.bits = draft -> {
            double value = !shape.encodingContent.isEmpty() || draft.dice.percent(90)
                    ? draft.dice.between(-24, 48) / 2.0
                    : draft.dice.one(Double.NaN, Double.POSITIVE_INFINITY, -0.0);
            long pattern = bits == 32 ? Float.floatToIntBits((float) value) : Double.doubleToLongBits(value);
            if (mil) {
                // A mantissa, and an exponent that stays within the range of the 32 bits that Yamcs holds it in.
                pattern = (draft.dice.bits(24).longValue() << 8) | (draft.dice.between(-60, 60) & 0xff);
            }
            draft.put(
                    !mil && draft.dice.percent(30) ? draft.dice.bits(bits) : BigInteger.valueOf(pattern), bits, little);
        };
        DoubleUnaryOperator curve = command && dice.percent(20) ? curves.linear(shape) : raw -> raw;
        if (!command && dice.percent(25)) {
            curves.any(shape);
        }
        boolean exact = mil || !shape.encodingContent.isEmpty();
        shape.value = draft -> exact || draft.dice.percent(50)
                ? text(curve.applyAsDouble(draft.dice.between(-4000, 4000) / 16.0))
                : draft.dice.between(-99999, 99999) + "e" + draft.dice.between(-20, 20);
        shape.flaws.put(Flaw.NOT_A_VALUE, draft -> draft.dice.one("ten", "1,5", ""));
        if (bits == 32) {
            shape.flaws.put(Flaw.TOO_WIDE, draft -> draft.dice.one("1e45", "-1e45"));
        }
        if (dice.percent(35)) {
            int low = dice.between(-9, 5);
            int high = dice.between(low + 1, 13);
            boolean exclusive = dice.percent(50);
            realRange(shape, low, high, exclusive, false);
            int inset = exclusive ? 1 : 0;
            shape.value = draft -> text(draft.dice.between(low * 4 + inset, high * 4 - inset) / 4.0);
            shape.flaws.put(Flaw.OUTSIDE_RANGE, draft -> draft.dice.one(text(low - 0.25), text(high + 0.25)));
            if (exclusive) {
                shape.flaws.put(Flaw.ON_EXCLUSIVE_BOUND, draft -> text(draft.dice.one(low, high)));
            }
        }
        alarms(shape);
        return shape;
    }

    private Shape labels(int bits, boolean little) {
        Shape shape = new Shape("Enumerated").with("enumeration");
        Span span = stored(shape, bits, little, true).within(Long.MIN_VALUE, Long.MAX_VALUE);
        List<BigInteger> raws = new ArrayList<>();
        List<String> labels = new ArrayList<>();
        StringBuilder list = new StringBuilder();
        for (int i = dice.between(1, 5); i > 0; i--) {
            BigInteger raw = span.any(dice);
            if (raws.stream().allMatch(other -> other.subtract(raw).abs().compareTo(BigInteger.TWO) > 0)) {
                boolean wide = !command && bits < 32 && dice.percent(15);
                raws.add(raw);
                labels.add(dice.one("ON", "Mode ", "low_") + i);
                list.append(tag(
                        "Enumeration value='" + raw + (wide ? "' maxValue='" + raw.add(BigInteger.TWO) : "")
                                + "' label='" + labels.get(labels.size() - 1) + "'",
                        ""));
                shape.with(wide ? "label for a range" : "enumeration");
            }
        }
        shape.content = tag("EnumerationList", list);
        if (!command && dice.percent(30)) {
            String alarm =
                    "EnumerationAlarm alarmLevel='" + dice.one("watch", "warning", "distress", "critical", "severe")
                            + "' enumerationLabel='" + dice.oneOf(labels) + "'";
            shape.with("enumeration alarm").content += tag("DefaultAlarm", tag("EnumerationAlarmList", tag(alarm, "")));
        }
        shape.bits = draft -> draft.put(
                draft.dice.oneOf(raws).add(BigInteger.valueOf(draft.dice.one(0, 0, 0, 0, 1, 2))), bits, little);
        shape.value = draft -> draft.dice.oneOf(labels);
        shape.flaws.put(Flaw.NOT_A_VALUE, draft -> "NO_SUCH_LABEL");
        return shape;
    }

    private Shape bool(int bits, boolean little) {
        Shape shape = new Shape("Boolean").with("boolean");
        stored(shape, bits, little, false);
        boolean named = dice.percent(40);
        if (named) {
            shape.with("boolean with its own strings").attributes.put("oneStringValue", "OPEN");
            shape.attributes.put("zeroStringValue", "SHUT");
        }
        shape.bits = draft -> draft.put(BigInteger.valueOf(draft.dice.one(0, 0, 1, 1, 2, 255)), bits, little);
        shape.value = draft -> named ? draft.dice.one("OPEN", "SHUT") : draft.dice.one("True", "False");
        shape.flaws.put(Flaw.NOT_A_VALUE, draft -> "perhaps");
        return shape;
    }

    Shape time(boolean little) {
        Shape shape = new Shape("AbsoluteTime").with("time");
        String epoch = dice.one("TAI", "GPS", "UNIX", "J2000", "2020-03-04T05:06:07Z");
        shape.with(epoch.startsWith("20") ? "epoch as a date" : "epoch " + epoch);
        double scale = dice.one(1.0, 1.0, 0.5, 0.125, 0.001);
        int bits = scale == 1 ? dice.one(32, 64) : dice.one(48, 64);
        int offset = dice.one(0, 0, 3600);
        stored(shape, bits, little, false);
        StringBuilder stored = new StringBuilder("IntegerDataEncoding");
        shape.encodingAttributes.forEach((name, value) -> stored.append(" " + name + "='" + value + "'"));
        shape.encoding = "";
        shape.content = tag(
                        "Encoding" + (scale == 1 ? "" : " scale='" + scale + "'")
                                + (offset == 0 ? "" : " offset='" + offset + "'"),
                        tag(stored.toString(), ""))
                + tag("ReferenceTime", tag("Epoch", epoch));
        shape.with(scale == 1 && offset == 0 ? "time" : "scaled time");
        shape.bits = draft -> draft.put(
                BigInteger.valueOf(
                        (long) (draft.dice.between(500_000_000, 2_000_000_000) / scale) + draft.dice.between(0, 9)),
                bits,
                little);
        shape.value = draft -> Instant.ofEpochSecond(draft.dice.between(1_600_000_000, 1_900_000_000))
                .toString();
        shape.flaws.put(Flaw.NOT_A_VALUE, draft -> "noon");
        shape.flaws.put(Flaw.TOO_WIDE, draft -> "1950-01-01T00:00:00Z");
        return shape;
    }

    /** Seconds as a real number. */
    static Shape realTime() {
        Shape shape = new Shape("AbsoluteTime").with("time as a real");
        shape.content =
                tag("Encoding", "<FloatDataEncoding sizeInBits='64'/>") + tag("ReferenceTime", tag("Epoch", "GPS"));
        shape.bits = draft -> draft.put(
                Double.doubleToLongBits(draft.dice.between(0, 2_000_000_000) + draft.dice.between(0, 7) / 8.0), 64);
        shape.value = draft -> Instant.ofEpochSecond(draft.dice.between(400_000_000, 1_900_000_000), 250_000_000)
                .toString();
        return shape;
    }

    /** An unsigned number of at most 32 bits, with nothing else to it. */
    static Shape plain(int bits) {
        Shape shape = new Shape("Integer");
        shape.attributes.put("signed", false);
        shape.encoding = "IntegerDataEncoding";
        shape.encodingAttributes.put("sizeInBits", bits);
        shape.bits = draft -> draft.put(draft.dice.bits(bits), bits, false);
        shape.value = draft -> draft.dice.bits(bits).toString();
        return shape;
    }

    /** Milliseconds after another time. */
    static Shape offsetFrom(String time) {
        Shape shape = new Shape("AbsoluteTime").with("time from another");
        shape.content = tag("Encoding scale='0.001'", tag("IntegerDataEncoding sizeInBits='16'", ""))
                + tag("ReferenceTime", tag("OffsetFrom parameterRef='" + SpaceSystems.to(time) + "'", ""));
        shape.bits = plain(16).bits;
        return shape;
    }

    /** A key, which is a plain count if {@code count} is set. */
    Key key(String name, int bits, boolean little, boolean count) {
        String kind = count ? "Integer" : dice.one("Integer", "Integer", "Float", "Enumerated", "Boolean", "String");
        Shape shape = new Shape(kind).with("key");
        if (kind.equals("String")) {
            Key key = new Key(name, shape.with("string as a key"), raw -> Character.toString('p' + raw));
            shape.encoding = "StringDataEncoding";
            shape.encodingContent = tag("SizeInBits", tag("Fixed", tag("FixedValue", 8)));
            shape.bits = draft -> draft.put('p' + key.in(draft), 8);
            return key;
        }
        stored(shape, bits, little, false);
        boolean hex = !count && dice.percent(30);
        Key key = new Key(name, shape, raw -> switch (kind) {
            case "Float" -> Double.toString(raw * 2.5 + 1);
            case "Enumerated" -> "K" + raw;
            case "Boolean" -> raw == 0 ? "False" : "True";
            default -> (hex ? "0x" : "") + raw;
        });
        if (kind.equals("Integer")) {
            shape.attributes.put("signed", false);
        } else if (kind.equals("Float")) {
            shape.encodingContent = tag("DefaultCalibrator", Curves.polynomial(1, 2.5));
        } else if (kind.equals("Enumerated")) {
            StringBuilder list = new StringBuilder();
            for (int raw = 0; raw < 4; raw++) {
                list.append(tag("Enumeration value='" + raw + "' label='K" + raw + "'", ""));
            }
            shape.content = tag("EnumerationList", list);
        }
        shape.bits = draft -> draft.put(BigInteger.valueOf(key.in(draft)), bits, little);
        shape.value = draft -> key.calibrated().apply(key.in(draft));
        return key;
    }
}

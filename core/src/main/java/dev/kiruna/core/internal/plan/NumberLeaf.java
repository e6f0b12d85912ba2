package dev.kiruna.core.internal.plan;

import dev.kiruna.core.Packet;
import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.bits.Bits;
import dev.kiruna.core.internal.bits.FieldImage;
import dev.kiruna.core.internal.bits.NumberCodec;
import dev.kiruna.core.internal.bits.NumberSet;
import dev.kiruna.core.internal.model.BitPositions;
import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.core.internal.model.ValueSet;
import dev.kiruna.core.internal.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** An integer, real number or boolean, stored or derived. */
public final class NumberLeaf extends Leaf {
    /** Null where it is derived. */
    public final @Nullable NumberCodec codec;

    Calibration calibration = Calibration.IDENTITY;

    List<Slot> inputs = List.of();

    Term derivation = Term.TRUE;

    /** Null unless it is stored as text. */
    private final @Nullable NumberText spelling;

    public NumberLeaf(Item.Field field, Slot slot, boolean inCommand) {
        super(field, slot, field.meaning());
        NumberCodec number = NumberCodec.of(field.encoding());
        codec = number;
        spelling =
                field.encoding() instanceof Encoding.Spelled text ? new NumberText(field, slot, text, inCommand) : null;
        bitLength = spelling == null ? number.bits() : BitPositions.VARIES;
        if (number.format() == NumberCodec.Format.BOOLEAN) {
            setRawType(ValueType.BOOLEAN);
        } else {
            setRawType(
                    number.isReal() ? ValueType.REAL : number.isUnsigned64() ? ValueType.UNSIGNED : ValueType.INTEGER);
        }
    }

    public NumberLeaf(Item.Derived derived, Slot slot) {
        super(derived, slot, derived.meaning());
        codec = null;
        spelling = null;
        bitLength = 0;
    }

    void setRawType(ValueType raw) {
        rawType = raw;
        if (meaning.curve().unnamed() instanceof Curve.Identity) {
            type = raw;
        } else {
            type = meaning.curve().isLabelled() ? ValueType.LABEL : ValueType.REAL;
        }
    }

    public Calibration calibration() {
        return calibration;
    }

    /** The parameters that it is derived from. */
    public List<Slot> inputs() {
        return inputs;
    }

    @Override
    public @Nullable OctetsLeaf octets() {
        return spelling == null ? null : spelling.text;
    }

    @Override
    public @Nullable NumberCodec storedCodec() {
        return spelling == null ? codec : null;
    }

    /** A pattern as the field stores it. */
    public FieldImage image(long pattern) {
        return spelling == null ? FieldImage.of(Objects.requireNonNull(codec), pattern) : spelling.image(pattern);
    }

    private long pattern(NumberCodec number, Cursor cursor) {
        return spelling == null ? number.pattern(cursor.memory, cursor.bitOffset(slot)) : spelling.read(this, cursor);
    }

    public boolean isUnsigned() {
        return rawType == ValueType.UNSIGNED;
    }

    /** Whether its raw value and a curve alone give its engineering value, from big-endian bits that always are one. */
    public boolean isDirect() {
        return validWhen == null && isDirectWhereValid();
    }

    /** The same, but for its validity condition. */
    public boolean isDirectWhereValid() {
        return codec != null && codec.isBigEndian() && !codec.hasGaps() && calibration.standsAlone();
    }

    /** Whether, beyond that, it is always its own engineering value and always OK. */
    public boolean isBare() {
        return calibration == Calibration.IDENTITY
                && isDirect()
                && notAvailable == null
                && bounds == null
                && (expectation == null || !expectation.lenient);
    }

    public Term.Type termType() {
        return Term.Type.valueOf(rawType.name());
    }

    /** The raw value of an integer or boolean. Throws {@link NoValue} where there is none. */
    public long rawLong(Cursor cursor) {
        if (codec == null) {
            return derivation.bits(cursor);
        }
        long pattern = pattern(codec, cursor);
        if (!codec.isSound(pattern)) {
            throw NoValue.MALFORMED;
        }
        return codec.toLong(pattern);
    }

    /** The raw value of a real number. Throws {@link NoValue} where there is none. */
    public double rawDouble(Cursor cursor) {
        return codec == null ? derivation.asDouble(cursor) : codec.toDouble(pattern(codec, cursor));
    }

    public double widen(long raw) {
        return isUnsigned() ? Bits.unsignedToDouble(raw) : (double) raw;
    }

    /** The index of its label, whether or not the value is valid; -1 where it has none. */
    public int labelIndex(Cursor cursor) {
        boolean real = rawType == ValueType.REAL;
        long raw = real ? 0 : rawLong(cursor);
        double index = calibration.apply(cursor, raw, real ? rawDouble(cursor) : widen(raw));
        if (Double.isNaN(index)) {
            throw cursor.registers.curveLackedState() ? NoValue.UNKNOWN_STATE : NoValue.MALFORMED;
        }
        return (int) index;
    }

    @Override
    public ValueStatus read(Cursor cursor) {
        long raw = 0;
        double x;
        try {
            if (rawType == ValueType.REAL) {
                x = rawDouble(cursor);
            } else {
                raw = rawLong(cursor);
                x = widen(raw);
            }
        } catch (NoValue none) {
            cursor.registers.hasRaw = false;
            return none.status();
        }
        return interpret(cursor, raw, x);
    }

    /** What {@link #read} does once it has the raw value. */
    public ValueStatus interpret(Cursor cursor, long raw, double x) {
        ValueStatus status =
                notAvailable != null && notAvailable.holds(raw, x) ? ValueStatus.NOT_AVAILABLE : validity(cursor);
        double value = Double.NaN;
        if (status == ValueStatus.OK) {
            value = calibration.apply(cursor, raw, x);
            if (type == ValueType.LABEL ? Double.isNaN(value) : Calibration.isOutside(x, value)) {
                status = cursor.registers.curveLackedState() ? ValueStatus.UNKNOWN : ValueStatus.OUTSIDE_CURVE;
                value = Double.NaN;
            } else if (type == ValueType.LABEL && value < 0) {
                status = ValueStatus.NO_LABEL;
            }
        }
        cursor.registers.hasRaw = true;
        cursor.registers.rawLong = raw;
        cursor.registers.rawDouble = x;
        cursor.registers.engLong = type != ValueType.LABEL ? raw : status == ValueStatus.OK ? (long) value : -1;
        cursor.registers.engDouble = value;
        return status;
    }

    @Override
    public @Nullable Object raw(Cursor cursor) {
        try {
            return rawType == ValueType.REAL ? box(rawType, 0, rawDouble(cursor)) : box(rawType, rawLong(cursor), 0);
        } catch (NoValue none) {
            return null;
        }
    }

    @Override
    public Object value(Cursor cursor) {
        if (type != ValueType.LABEL) {
            return box(type, cursor.registers.engLong, cursor.registers.engDouble);
        }
        return cursor.registers.engLong >= 0
                ? slot.labels.get((int) cursor.registers.engLong)
                : box(rawType, cursor.registers.rawLong, cursor.registers.rawDouble);
    }

    /** A number or boolean in the class that its type has in a {@link Packet}. */
    public static Object box(ValueType type, long integer, double real) {
        return switch (type) {
            case REAL -> Double.valueOf(real);
            case UNSIGNED -> Bits.toBig(integer, true);
            case BOOLEAN -> Boolean.valueOf(integer != 0);
            default -> Long.valueOf(integer);
        };
    }

    /** The raw values that have a label in any context. It throws for a label that does not exist. */
    public List<Range> rawValues(String label) {
        if (!slot.labels.contains(label)) {
            throw new IllegalArgumentException(noLabel(slot.name(), label, slot.labels));
        }
        return calibration.rawValues(label);
    }

    /** The raw values of a set, with its labels resolved. */
    public List<Range> rawValues(ValueSet set) {
        List<Range> ranges = new ArrayList<>(set.ranges());
        for (String label : set.labels()) {
            boolean truth = type == ValueType.BOOLEAN && label.matches("true|false");
            ranges.addAll(truth ? List.of(Range.of(label.equals("true") ? 1 : 0)) : rawValues(label));
        }
        return ranges;
    }

    public static String noLabel(String name, String label, List<String> labels) {
        return name + " has no label '" + label + "'"
                + (labels.isEmpty() ? ": it has no labels" : "; its labels are " + Words.list(labels));
    }

    /** A set of raw values. The ends of a narrow real number are the nearest that it can hold. */
    public NumberSet rawSet(List<Range> ranges) {
        if (rawType != ValueType.REAL) {
            return NumberSet.ofIntegers(ranges, isUnsigned());
        }
        DoubleUnaryOperator nearest = codec == null ? end -> end : codec::nearest;
        return NumberSet.ofReals(ranges, nearest, nearest);
    }

    /** Whether ranges and limits look at the raw value, as there is no other number. */
    public boolean comparesRaw() {
        return type == ValueType.LABEL || calibration == Calibration.IDENTITY;
    }

    /** A set of engineering values. An end includes what a curve's rounding errors make of it. */
    public NumberSet engineeringSet(List<Range> ranges) {
        if (comparesRaw()) {
            return rawSet(ranges);
        }
        double offset = Math.abs(calibration.offset());
        DoubleUnaryOperator slack = end -> Double.isFinite(end) ? 4 * Math.ulp(Math.max(Math.abs(end), offset)) : 0;
        return NumberSet.ofReals(ranges, end -> end - slack.applyAsDouble(end), end -> end + slack.applyAsDouble(end));
    }
}

package dev.kiruna.core.internal.validate;

import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.bits.NumberCodec;
import dev.kiruna.core.internal.bits.ValueSpacing;
import dev.kiruna.core.internal.calibrate.Calibrations;
import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Meaning;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.core.internal.plan.Calibration;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.Expectation;
import dev.kiruna.core.internal.plan.Leaf;
import dev.kiruna.core.internal.plan.NumberLeaf;
import dev.kiruna.core.internal.plan.TimeLeaf;
import dev.kiruna.core.internal.plan.ValueBounds;
import dev.kiruna.core.internal.text.GivenValues;
import dev.kiruna.core.internal.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A field's own constraints, in words. The builder and the validator both judge by this. */
public final class FieldViolations {
    private FieldViolations() {}

    /** What is wrong with the field in the current element, or null. */
    public static @Nullable String of(Leaf leaf, Cursor cursor, boolean inCommand) {
        Expectation expectation = leaf.expectation();
        if (expectation != null && !expectation.holds(cursor)) {
            return expectation.describe(cursor);
        }
        ValueBounds bounds = leaf.bounds();
        if (bounds == null && (!inCommand || expectation != null)) {
            return null;
        }
        ValueStatus status = leaf.read(cursor);
        boolean number = leaf instanceof NumberLeaf;
        boolean sound;
        if (status == ValueStatus.MALFORMED
                || status == ValueStatus.OUTSIDE_CURVE
                || status == ValueStatus.OUTSIDE_CLOCK) {
            sound = !inCommand;
        } else if (bounds != null && (!bounds.allowsRaw(cursor) || (status.hasValue() && !bounds.isInRange(cursor)))) {
            sound = status == ValueStatus.NOT_AVAILABLE;
        } else if (status == ValueStatus.NO_LABEL) {
            sound = !inCommand
                    || !leaf.meaning.allowed().isEmpty()
                    || !leaf.meaning.range().isEmpty()
                    || hasNoLabelsHere((NumberLeaf) leaf, cursor);
        } else {
            sound = !inCommand
                    || !number
                    || status == ValueStatus.NOT_AVAILABLE
                    || Double.isFinite(cursor.registers.rawDouble());
        }
        if (sound) {
            return null;
        }
        boolean byRaw = !status.hasValue()
                || (number && bounds != null && leaf.type() == ValueType.REAL && !bounds.allowsRaw(cursor));
        String found = byRaw
                ? (leaf.raw(cursor) == null ? "" : "raw ") + GivenValues.show(leaf.raw(cursor))
                : GivenValues.show(leaf.value(cursor)) + leaf.unitSuffix();
        return cursor.path(leaf.slot) + " is " + found + ", but must be " + allowed(leaf);
    }

    /** Whether the context chooses {@code identity} among curves of labels. */
    private static boolean hasNoLabelsHere(NumberLeaf leaf, Cursor cursor) {
        Calibration curve = leaf.calibration().select(cursor);
        // The context's condition may have read other values into the registers.
        leaf.read(cursor);
        return curve instanceof Calibrations.Labelled chosen
                && chosen.labels.texts().isEmpty();
    }

    /** "; expected ..." where the definition allows fewer values than the bits hold, or else nothing. */
    public static String hint(Leaf leaf) {
        return leaf.meaning.range().isEmpty() && leaf.meaning.allowed().isEmpty() ? "" : "; expected " + allowed(leaf);
    }

    /** The values that a field takes. */
    public static String allowed(Leaf leaf) {
        Meaning meaning = leaf.meaning;
        List<String> parts = new ArrayList<>();
        if (!meaning.range().isEmpty()) {
            parts.add(meaning.range().stream()
                            .map(range -> words(range, leaf, meaning.curve()))
                            .collect(Collectors.joining(" or "))
                    + leaf.unitSuffix());
        }
        if (!meaning.allowed().isEmpty()) {
            List<String> values = Stream.concat(
                            meaning.allowed().ranges().stream().map(range -> labelled(leaf, range)),
                            meaning.allowed().labels().stream())
                    .toList();
            boolean scaled = leaf instanceof NumberLeaf number && !number.comparesRaw();
            parts.add((values.size() > 1 ? "one of " : "")
                    + (scaled ? "raw " : "")
                    + Words.list(values)
                    + (scaled ? engineering((NumberLeaf) leaf) : ""));
        }
        if (!parts.isEmpty()) {
            return String.join(", and ", parts);
        }
        return switch (leaf.type()) {
            case LABEL -> "one of " + Words.list(leaf.slot.labels(), label -> withRaw((NumberLeaf) leaf, label));
            case BOOLEAN -> "true or false";
            case TEXT -> "a text";
            case BYTES -> leaf.bitLength() < 0 ? "bytes in hex" : (leaf.bitLength() + 7) / 8 + " bytes in hex";
            case TIME ->
                ((TimeLeaf) leaf).isCorrelated()
                        ? "a time within the partitions of its clock"
                        : "a time such as 2024-01-31T12:00:00Z";
            default -> numbers((NumberLeaf) leaf);
        };
    }

    /** What one allowed range of raw values is in the units that an operator gives, where the curve is a line. */
    private static String engineering(NumberLeaf leaf) {
        List<Range> ranges = leaf.meaning.allowed().ranges();
        BigDecimal least = ranges.size() == 1 ? ranges.get(0).min() : null;
        BigDecimal most = ranges.size() == 1 ? ranges.get(0).max() : null;
        if (least == null
                || most == null
                || !(leaf.calibration() instanceof Calibrations.Polynomial line)
                || line.coefficients.length != 2) {
            return "";
        }
        return DoubleStream.of(line.at(least.doubleValue()), line.at(most.doubleValue()))
                .sorted()
                .distinct()
                // A product such as 3 * 0.1 ends in noise.
                .mapToObj(end -> Words.number(Double.parseDouble(String.format(Locale.ROOT, "%.14e", end))))
                .collect(Collectors.joining(" to ", " (", leaf.unitSuffix() + ")"));
    }

    private static String withRaw(NumberLeaf leaf, String label) {
        List<Range> raws = leaf.rawValues(label);
        return label + (raws.isEmpty() ? " (not here)" : " (" + raws.get(0) + ")");
    }

    private static String labelled(Leaf leaf, Range range) {
        if (range.isSingle()
                && leaf instanceof NumberLeaf number
                && number.calibration() instanceof Calibrations.Labelled labels) {
            int index = labels.index(Objects.requireNonNull(range.min()).longValue());
            if (index >= 0) {
                return leaf.slot.labels().get(index) + " (" + range + ")";
            }
        }
        return words(range, leaf, Curve.IDENTITY);
    }

    private static String numbers(NumberLeaf leaf) {
        NumberCodec codec = leaf.codec;
        if (codec != null && !codec.isReal() && leaf.comparesRaw()) {
            return codec.min() + " to " + codec.max() + leaf.unitSuffix();
        }
        if (codec != null
                && !codec.isReal()
                && leaf.calibration() instanceof Calibrations.Polynomial line
                && line.coefficients.length == 2) {
            double one = line.at(codec.min().doubleValue());
            double other = line.at(codec.max().doubleValue());
            return Words.number(Math.min(one, other)) + " to " + Words.number(Math.max(one, other)) + leaf.unitSuffix();
        }
        return "a finite number" + (leaf.comparesRaw() ? "" : " on its curve")
                + (leaf.meaning.unit().isEmpty() ? "" : ", in" + leaf.unitSuffix());
    }

    /** A range of the values that this curve gives. */
    private static String words(Range range, Leaf leaf, Curve curve) {
        BigDecimal min = range.min();
        BigDecimal max = range.max();
        if (range.isSingle() || (min == null && max == null)) {
            return range.toString();
        }
        ValueSpacing spacing =
                leaf.item instanceof Item.Field field ? ValueSpacing.of(field.encoding(), curve) : ValueSpacing.WHOLE;
        BigDecimal over = min == null ? null : spacing.excludedBy(min, 1);
        BigDecimal under = max == null ? null : spacing.excludedBy(max, -1);
        String low = over == null ? "at least " + min : "above " + Words.number(over.doubleValue());
        String high = under == null ? "at most " + max : "below " + Words.number(under.doubleValue());
        if (min == null || max == null) {
            return min == null ? high : low;
        }
        return over == null && under == null ? min + " to " + max : low + " and " + high;
    }
}

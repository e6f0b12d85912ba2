package dev.kiruna.conformance;

import dev.kiruna.conformance.CommandComparison.Outcome;
import dev.kiruna.conformance.CommandFamily.Trial;
import dev.kiruna.conformance.PacketComparison.Leaf;
import dev.kiruna.core.ValueStatus;
import java.math.BigInteger;

/**
 * The differences from Yamcs that are meant. Each is a row of docs/xtce.md, and is recognised by its cause and by both
 * results, so that it hides no other difference.
 */
enum Reading {
    RAW_BOOLEAN("Raw values"),
    BOOLEAN_AS_LABEL("A boolean with its own strings"),
    RAW_TIME("Raw values"),
    RAW_OF_TEXT("Raw values"),
    NO_LABEL("A value without a label"),
    NOT_ROUNDED("A type's size and sign"),
    NOT_NARROWED("A type's size and sign"),
    OUTSIDE_CURVE("Outside a curve"),
    NOT_A_NUMBER("Not a number"),
    TRAILING_ZEROS("Zero bytes that end a string"),
    UNKNOWN_ARGUMENT("An unknown argument"),
    ASSIGNED_VALUE_GIVEN("An assigned argument"),
    FOLLOWS_FROM_OTHERS("A missing argument"),
    DEFAULTS_WITHIN("A missing argument"),
    NOT_MASKED("An argument that does not fit");

    /** The first column of its row. */
    final String subject;

    Reading(String subject) {
        this.subject = subject;
    }

    static Reading ofRaw(Shape shape, Object ours, Object theirs) {
        if (shape.kind.equals("Boolean") && ours instanceof Boolean flag && theirs instanceof BigInteger number) {
            return flag == (number.signum() != 0) ? RAW_BOOLEAN : null;
        }
        if (shape.has(shape.kind + " as text") && ours instanceof Number number) {
            String text = theirs.toString().replace("YES", "1").replace("NO", "0");
            return number.doubleValue() == Double.parseDouble(text) ? RAW_OF_TEXT : null;
        }
        if (shape.has("time as a real") && theirs instanceof Double seconds) {
            return ((Number) ours).longValue() == Double.doubleToLongBits(seconds) ? RAW_TIME : null;
        }
        if (shape.has("time") && shape.has("little-endian") && theirs instanceof BigInteger count) {
            int bits = (Integer) shape.encodingAttributes.get("sizeInBits");
            long stored = Long.reverseBytes(count.longValue()) >>> (64 - bits);
            return ((Number) ours).longValue() == stored ? RAW_TIME : null;
        }
        return padded(ours, theirs) ? TRAILING_ZEROS : null;
    }

    static Reading ofValue(Shape shape, Leaf ours, Leaf theirs) {
        if (theirs.value() instanceof Boolean flag && shape.attributes.containsKey("oneStringValue")) {
            return shape.attributes
                            .get(flag ? "oneStringValue" : "zeroStringValue")
                            .equals(ours.value())
                    ? BOOLEAN_AS_LABEL
                    : null;
        }
        if (ours.status() == ValueStatus.NO_LABEL) {
            return "UNDEF".equals(theirs.value()) && ours.value().equals(ours.raw()) ? NO_LABEL : null;
        }
        if (ours.status() == ValueStatus.OUTSIDE_CURVE) {
            double raw = ((Number) ours.raw()).doubleValue();
            boolean beyond =
                    shape.has("spline without extrapolation") && (raw < Curves.SPLINE_START || raw > Curves.SPLINE_END);
            // In an integer type, Yamcs rounds what is not finite to 0 or to an end of the range.
            double value = ((Number) theirs.value()).doubleValue();
            boolean noNumber =
                    shape.kind.equals("Integer") ? value == 0 || Math.abs(value) == 0x1p63 : !Double.isFinite(value);
            return beyond || (noNumber && (shape.kind.equals("Float") || shape.has("math operation")))
                    ? OUTSIDE_CURVE
                    : null;
        }
        if (ours.value() instanceof Double real && real.isNaN() && PacketComparison.same(real, theirs.value())) {
            return theirs.status() == ValueStatus.OK ? NOT_A_NUMBER : null;
        }
        if (shape.kind.equals("Integer") && ours.value() instanceof Double real) {
            return PacketComparison.same(Math.round(real), ((Number) theirs.value()).doubleValue())
                    ? NOT_ROUNDED
                    : null;
        }
        if (theirs.value() instanceof Float rounded
                && ours.value() instanceof Double real
                && real.floatValue() == rounded) {
            // Rounded to 32 bits, the value fell on a bound.
            return real != rounded.doubleValue() && rounded % 0.25 == 0 ? NOT_ROUNDED : null;
        }
        if (shape.has("narrow engineering type") && ours.value() instanceof Number whole) {
            return whole.intValue() != whole.doubleValue() && PacketComparison.same(whole.intValue(), theirs.value())
                    ? NOT_NARROWED
                    : null;
        }
        return padded(ours.value(), theirs.value()) ? TRAILING_ZEROS : null;
    }

    private static boolean padded(Object ours, Object theirs) {
        return theirs instanceof String text && text.replaceFirst("\0+$", "").equals(ours);
    }

    /** {@code asIfMended} says whether Yamcs builds Kiruna's bytes from the trial's mended arguments. */
    static Reading ofCommand(Trial trial, Outcome ours, Outcome theirs, boolean asIfMended) {
        boolean onlyYamcs = !ours.built() && theirs.built();
        return switch (trial.flaw()) {
            case UNKNOWN_ARGUMENT -> onlyYamcs && ours.refusal().contains("nonesuch") ? UNKNOWN_ARGUMENT : null;
            case TOO_WIDE ->
                onlyYamcs && ours.refusal().matches(".*(does not fit|beyond the reach).*") ? NOT_MASKED : null;
            case TOO_LONG, TOO_SHORT, WRONG_COUNT ->
                onlyYamcs
                                && !trial.flawed().kind.equals("String")
                                && ours.refusal().contains(", but needs")
                        ? NOT_MASKED
                        : null;
            case BETWEEN_RAW_VALUES ->
                onlyYamcs
                                && trial.flawed().has("real stored as integer")
                                && ours.refusal().contains("not a whole number")
                        ? NOT_MASKED
                        : null;
            case REPEATS_ASSIGNMENT -> asIfMended ? ASSIGNED_VALUE_GIVEN : null;
            case MISSING ->
                asIfMended
                                || (onlyYamcs
                                        && trial.features().contains("string of dynamic size")
                                        && ours.refusal().endsWith("elements by the other values"))
                        ? FOLLOWS_FROM_OTHERS
                        : ours.built() && !theirs.built() && trial.flawed().isAllDefaults() ? DEFAULTS_WITHIN : null;
            case BEYOND_ENGINEERING_TYPE ->
                ours.built() && !theirs.built() && theirs.refusal().contains("does not fit the bit size")
                        ? NOT_NARROWED
                        : null;
            default -> null;
        };
    }
}

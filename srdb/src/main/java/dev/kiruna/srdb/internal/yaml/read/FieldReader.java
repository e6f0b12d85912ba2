package dev.kiruna.srdb.internal.yaml.read;

import dev.kiruna.core.internal.checksum.Algorithm;
import dev.kiruna.core.internal.model.Alarming;
import dev.kiruna.core.internal.model.Check;
import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Fill;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Limits;
import dev.kiruna.core.internal.model.Meaning;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.srdb.internal.yaml.tree.ConstantEvaluator;
import dev.kiruna.srdb.internal.yaml.tree.MappingKind;
import dev.kiruna.srdb.internal.yaml.tree.YamlValue;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads what a field's value means and where the builder takes it from. */
public record FieldReader(CurveReader curves) {

    Item.Field field(YamlValue field, MappingKind shape) {
        Encoding encoding = EncodingReader.read(field, shape);
        Meaning meaning = meaning(field);
        return new Item.Field(
                field.info(), encoding, meaning, fill(field, shape, meaning.curve()), report(field.get("fault")));
    }

    Item.Derived derived(YamlValue field) {
        YamlValue type = field.get("type");
        if (type.exists() && !type.is("u64")) {
            type.expected("u64 or no type, since the expression gives a derived parameter its type");
        }
        return new Item.Derived(field.info(), field.get("derive").expr(), type.exists(), meaning(field));
    }

    public Meaning meaning(YamlValue field) {
        Curve curve = curves.ofField(field);
        String unit = field.get("unit").text("");
        if (!(field.has("not_available")
                || field.has("valid_when")
                || field.has("limits")
                || field.has("allowed")
                || field.has("range")
                || field.has("range_in"))) {
            return curve instanceof Curve.Identity && unit.isEmpty() ? Meaning.PLAIN : Meaning.of(curve, unit);
        }
        return new Meaning(
                curve,
                unit,
                SetReader.numbers(field.get("not_available")),
                field.get("valid_when").optionalExpr(),
                field.get("limits").list(FieldReader::limits),
                SetReader.values(field.get("allowed")),
                SetReader.bounds(field, "range", "range_in"));
    }

    public static Check.@Nullable Report report(YamlValue fault) {
        if (!fault.exists()) {
            return null;
        }
        return fault.isMapping()
                ? new Check.Report(
                        fault.as(MappingKind.REPORT).get("name").name(),
                        fault.get("params").list(YamlValue::expr))
                : new Check.Report(fault.name(), List.of());
    }

    /** Whether the curve, in any context, has this label. */
    public static boolean hasLabel(Curve curve, String text) {
        for (Curve next : curve.alternatives()) {
            if (next instanceof Curve.Labels labels
                    && labels.entries().stream().anyMatch(entry -> entry.text().equals(text))) {
                return true;
            }
        }
        return false;
    }

    private static Limits limits(YamlValue value) {
        YamlValue limits = value.as(MappingKind.LIMITS);
        Map<Alarming.Step, List<Range>> changes = new EnumMap<>(Alarming.Step.class);
        for (Alarming.Step step : Alarming.Step.values()) {
            changes.put(step, SetReader.bounds(limits, step.key(), step.key() + "_in"));
        }
        Alarming alarming = new Alarming(
                limits.get("repeat").integer(1, Integer.MAX_VALUE, 1),
                changes,
                limits.get("change_when").optionalExpr());
        if (alarming.changes().isEmpty()) {
            limits.refuse("change_when", "a delta or a rate");
        }
        return new Limits(
                limits.get("when").optionalExpr(),
                limits.get("raw").flag(),
                SetReader.bounds(limits, "soft", "soft_in"),
                SetReader.bounds(limits, "hard", "hard_in"),
                limits.get("soft_when").optionalExpr(),
                limits.get("hard_when").optionalExpr(),
                alarming);
    }

    public static Fill fill(YamlValue field, MappingKind shape, Curve curve) {
        String key = field.oneOf("default", "raw_default", "const", "value", "checksum");
        boolean lenient = field.has("on_mismatch") && field.get("on_mismatch").word("damage", "flag") == 1;
        if (key.isEmpty() || key.endsWith("default")) {
            field.refuse("on_mismatch", "const, value or checksum");
        }
        YamlValue value = field.get(key);
        return switch (key) {
            case "default" -> new Fill.Default(defaults(value, field, shape, curve), false);
            case "raw_default" -> new Fill.Default(defaults(value, field, shape, Curve.IDENTITY), true);
            case "const" -> new Fill.Constant(literal(value, shape, Curve.IDENTITY), lenient);
            case "value" -> new Fill.Computed(value.expr(), lenient);
            case "checksum" -> checksum(value, lenient);
            default -> Fill.REQUIRED;
        };
    }

    private static Object defaults(YamlValue value, YamlValue field, MappingKind shape, Curve labels) {
        return value.isList()
                ? List.copyOf(value.list(element -> defaults(element, field, shape, labels)))
                : literal(value, shape, labels);
    }

    /** A number or a truth value where it is one without quotes and the field can take it; else the text. */
    private static Object literal(YamlValue value, MappingKind shape, Curve labels) {
        if (!value.isScalar() || (value.is("") && !value.isQuoted())) {
            value.expected("one value");
            return 0L;
        }
        String text = value.text();
        if (shape == MappingKind.BYTES) {
            return value.hex();
        }
        boolean date = shape == MappingKind.TIME && text.indexOf('-') > 0;
        if (shape == MappingKind.STRING
                || date
                || value.isQuoted()
                || SetReader.hasLeadingZero(text)
                || hasLabel(labels, text)) {
            return text;
        }
        if (shape == MappingKind.BOOL && (text.equals("true") || text.equals("false"))) {
            return Boolean.valueOf(text);
        }
        BigDecimal number = value.constant();
        if (number == null) {
            return text;
        } else if (!ConstantEvaluator.isWhole(number)) {
            return number;
        }
        BigInteger whole = number.toBigInteger();
        return whole.bitLength() < Long.SIZE ? (Object) whole.longValue() : whole;
    }

    private static Fill checksum(YamlValue value, boolean lenient) {
        if (!value.isMapping() || value.has("crc") || value.has("sum") || value.has("xor")) {
            return new Fill.Checksum(algorithm(value), List.of(), null, lenient);
        }
        value.as(MappingKind.CHECKSUM);
        return new Fill.Checksum(
                algorithm(value.get("algorithm")),
                value.get("over").list(FieldReader::span),
                value.get("when").optionalExpr(),
                lenient);
    }

    private static Fill.Span span(YamlValue value) {
        if (value.has("value")) {
            return new Fill.Word(
                    value.as(MappingKind.WORD).get("value").expr(),
                    value.get("bits").integer(8, 64));
        }
        YamlValue span = value.as(MappingKind.SPAN);
        return new Fill.Bytes(span.get("from").expr(), span.get("to").expr());
    }

    private static Algorithm algorithm(YamlValue value) {
        try {
            if (value.has("crc")) {
                value.as(MappingKind.CRC);
                return new Algorithm.Crc(
                        value.get("crc").integer(1, 64),
                        value.get("polynomial").bits64(),
                        value.has("initial") ? value.get("initial").bits64() : 0,
                        value.get("reflect_in").flag(),
                        value.get("reflect_out").flag(),
                        value.has("xor_out") ? value.get("xor_out").bits64() : 0);
            } else if (value.has("sum")) {
                return new Algorithm.Sum(
                        value.as(MappingKind.SUM).get("sum").integer(1, 64),
                        value.get("word").integer(8, 56, 8));
            } else if (value.has("xor")) {
                return new Algorithm.Xor(value.as(MappingKind.XOR).get("xor").integer(8, 56));
            }
            Map<String, Algorithm> named = Algorithm.named();
            Algorithm found = value.isScalar() ? named.get(value.text().toLowerCase(Locale.ROOT)) : null;
            if (found != null) {
                return found;
            }
            value.expected("one of " + String.join(", ", named.keySet()) + ", or a mapping with crc, sum or xor");
        } catch (IllegalArgumentException e) {
            value.error(String.valueOf(e.getMessage()));
        }
        return Algorithm.Crc.CCITT;
    }
}

package dev.kiruna.srdb.internal.yaml.write;

import dev.kiruna.core.internal.checksum.Algorithm;
import dev.kiruna.core.internal.model.Alarming;
import dev.kiruna.core.internal.model.Check;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Fill;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Limits;
import dev.kiruna.core.internal.model.Meaning;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.srdb.internal.yaml.read.FieldReader;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes the keys of a field or a derived parameter, other than its names and its place. */
final class FieldWriter {
    private final Map<String, Algorithm> algorithms = Algorithm.named();
    private final CurveWriter curves;

    FieldWriter(CurveWriter curves) {
        this.curves = curves;
    }

    /** The keys of an item that holds no others; none for a group or an array. */
    YamlMapping keys(Item.Named item) {
        if (item instanceof Item.Field field) {
            return EncodingWriter.keys(field.encoding())
                    .putAll(meaning(field.meaning(), field.info().name()))
                    .putAll(fill(field))
                    .putAll(fault(field.fault()));
        } else if (item instanceof Item.Derived derived) {
            return new YamlMapping()
                    .expr("derive", derived.expr())
                    .putIf(derived.unsigned(), "type", "u64")
                    .putAll(meaning(derived.meaning(), derived.info().name()));
        }
        return item instanceof Item.DerivedTime time ? EncodingWriter.derivedTime(time) : new YamlMapping();
    }

    static YamlMapping fault(Check.@Nullable Report fault) {
        if (fault == null || fault.params().isEmpty()) {
            return new YamlMapping().text("fault", fault == null ? "" : fault.name());
        }
        YamlMapping report = new YamlMapping().text("name", fault.name());
        return new YamlMapping().put("fault", report.exprs("params", fault.params()));
    }

    private YamlMapping meaning(Meaning meaning, String name) {
        List<YamlMapping> limits = new ArrayList<>();
        for (Limits next : meaning.limits()) {
            Alarming alarming = next.alarming();
            YamlMapping changes = new YamlMapping();
            alarming.changes().forEach((step, within) -> changes.putAll(bounds(step.key(), within)));
            limits.add(bounds("soft", next.soft())
                    .putAll(bounds("hard", next.hard()))
                    .expr("soft_when", next.softWhen())
                    .expr("hard_when", next.hardWhen())
                    .putAll(changes)
                    .expr("change_when", alarming.changeWhen())
                    .putIf(alarming.repeat() > 1, "repeat", alarming.repeat())
                    .flag("raw", next.raw())
                    .expr("when", next.when()));
        }
        return curves.keys(meaning.curve(), name)
                .text("unit", meaning.unit())
                .putIf(!meaning.notAvailable().isEmpty(), "not_available", YamlMapping.set(meaning.notAvailable()))
                .expr("valid_when", meaning.validWhen())
                .putIf(!limits.isEmpty(), "limits", YamlMapping.oneOrList(limits))
                .putAll(bounds("range", meaning.range()))
                .putIf(!meaning.allowed().isEmpty(), "allowed", YamlMapping.set(meaning.allowed()));
    }

    private static YamlMapping bounds(String key, List<Range> ranges) {
        if (ranges.size() != 1) {
            return new YamlMapping().putIf(!ranges.isEmpty(), key + "_in", YamlMapping.set(ranges));
        }
        return new YamlMapping()
                .put(key, List.of(end(ranges.get(0).min()), end(ranges.get(0).max())));
    }

    private static String end(@Nullable BigDecimal end) {
        return end == null ? "null" : YamlMapping.number(end);
    }

    private YamlMapping fill(Item.Field field) {
        Fill fill = field.fill();
        YamlMapping out = new YamlMapping();
        boolean lenient = false;
        if (fill instanceof Fill.Default given) {
            out.put(given.raw() ? "raw_default" : "default", literal(given.value(), field, !given.raw()));
        } else if (fill instanceof Fill.Constant constant) {
            out.put("const", literal(constant.value(), field, false));
            lenient = constant.lenient();
        } else if (fill instanceof Fill.Computed computed) {
            out.expr("value", computed.expr());
            lenient = computed.lenient();
        } else if (fill instanceof Fill.Checksum checksum) {
            out.put("checksum", checksum(checksum));
            lenient = checksum.lenient();
        }
        return out.putIf(lenient, "on_mismatch", "flag");
    }

    private static Object literal(Object value, Item.Field field, boolean labelFirst) {
        if (value instanceof List<?> list) {
            return list.stream()
                    .map(element -> literal(element, field, labelFirst))
                    .toList();
        } else if (value instanceof Boolean truth) {
            return field.encoding().logical() instanceof Encoding.Bool ? truth.toString() : truth ? "1" : "0";
        } else if (value instanceof Number number) {
            String text = value instanceof BigDecimal exact
                    ? YamlMapping.number(exact)
                    : value instanceof Double || value instanceof Float
                            ? YamlMapping.number(number.doubleValue())
                            : value.toString();
            return labelFirst && FieldReader.hasLabel(field.meaning().curve(), text) ? "(" + text + ")" : text;
        }
        return field.encoding() instanceof Encoding.Octets
                ? YamlMapping.quoted(value.toString())
                : YamlMapping.text(value.toString());
    }

    private Object checksum(Fill.Checksum checksum) {
        Object algorithm = algorithm(checksum.algorithm());
        if (checksum.over().isEmpty() && checksum.when() == null) {
            return algorithm;
        }
        List<YamlMapping> over = new ArrayList<>();
        for (Fill.Span span : checksum.over()) {
            if (span instanceof Fill.Bytes bytes) {
                over.add(new YamlMapping().expr("from", bytes.from()).expr("to", bytes.to()));
            } else if (span instanceof Fill.Word word) {
                over.add(new YamlMapping().expr("value", word.value()).put("bits", word.bits()));
            }
        }
        return new YamlMapping()
                .put("algorithm", algorithm)
                .putIf(!over.isEmpty(), "over", over)
                .expr("when", checksum.when());
    }

    private Object algorithm(Algorithm algorithm) {
        for (Map.Entry<String, Algorithm> named : algorithms.entrySet()) {
            if (named.getValue().equals(algorithm)) {
                return named.getKey();
            }
        }
        if (algorithm instanceof Algorithm.Crc crc) {
            return new YamlMapping()
                    .put("crc", crc.bits())
                    .put("polynomial", hex(crc.polynomial()))
                    .putIf(crc.initial() != 0, "initial", hex(crc.initial()))
                    .flag("reflect_in", crc.reflectIn())
                    .flag("reflect_out", crc.reflectOut())
                    .putIf(crc.xorOut() != 0, "xor_out", hex(crc.xorOut()));
        }
        return algorithm instanceof Algorithm.Sum sum
                ? new YamlMapping().put("sum", sum.bits()).put("word", sum.wordBits())
                : new YamlMapping().put("xor", ((Algorithm.Xor) algorithm).bits());
    }

    private static String hex(long value) {
        return "0x" + Long.toHexString(value).toUpperCase(Locale.ROOT);
    }
}

package dev.kiruna.srdb.internal.yaml.write;

import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.core.internal.model.ValueSet;
import dev.kiruna.srdb.internal.load.Printable;
import dev.kiruna.srdb.internal.yaml.read.SetReader;
import dev.kiruna.srdb.internal.yaml.read.UnitReader;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A mapping on its way to a file. Its values are scalars as they will stand there, lists and mappings. Jackson's
 * generator cannot mix flow and block style, which a file that reads like an ICD's table needs.
 */
public final class YamlMapping {
    private static final int WIDTH = 100;
    private static final String INDICATORS = "!&*|>%@`\"' ";
    private static final String NEVER_PLAIN = ",[]{}#:?\\";
    private static final Set<String> KEYWORDS = Set.of("null", "~", "true", "false", "<<", "-");

    private final Map<String, Object> values = new LinkedHashMap<>();

    /** A list with a line for each element. */
    record Lines(List<?> elements) {}

    YamlMapping put(String key, Object value) {
        values.put(key, value);
        return this;
    }

    YamlMapping putAll(YamlMapping more) {
        values.putAll(more.values);
        return this;
    }

    YamlMapping putIf(boolean wanted, String key, Object value) {
        return wanted ? put(key, value) : this;
    }

    YamlMapping flag(String key, boolean set) {
        return putIf(set, key, "true");
    }

    /** Puts text unless it is empty. */
    YamlMapping text(String key, String text) {
        return text.isEmpty() ? this : put(key, text(text));
    }

    YamlMapping texts(String key, List<String> texts) {
        return texts.isEmpty()
                ? this
                : put(key, texts.stream().map(YamlMapping::text).toList());
    }

    YamlMapping expr(String key, @Nullable Expr expr) {
        return expr == null ? this : put(key, expr(expr));
    }

    YamlMapping exprs(String key, List<Expr> exprs) {
        return exprs.isEmpty()
                ? this
                : put(key, exprs.stream().map(YamlMapping::expr).toList());
    }

    YamlMapping lines(String key, List<?> elements) {
        return putIf(!elements.isEmpty(), key, new Lines(elements));
    }

    <T> YamlMapping lines(String key, List<T> elements, Function<T, ?> spelling) {
        return lines(key, elements.stream().map(spelling).toList());
    }

    YamlMapping mapping(String key, YamlMapping mapping) {
        return putIf(!mapping.values.isEmpty(), key, mapping);
    }

    YamlMapping notes(Info info) {
        return texts("aliases", info.aliases()).text("doc", info.doc()).text("source", info.source());
    }

    boolean isEmpty() {
        return values.isEmpty();
    }

    boolean has(String key) {
        return values.containsKey(key);
    }

    /** Each value on one line. */
    Map<String, String> flattened() {
        Map<String, String> flat = new LinkedHashMap<>();
        values.forEach((key, value) -> flat.put(key, flow(value)));
        return flat;
    }

    /** Text that no reader takes for anything else. */
    static String text(String text) {
        boolean mayBeNumber = !text.isEmpty() && (!Character.isLetter(text.charAt(0)) || text.contains("("));
        return !isPlain(text) || (mayBeNumber && SetReader.range(text) != null) ? quoted(text) : text;
    }

    static String expr(Expr expr) {
        String text = expr.toString();
        return scalar(text.equals("rest") || text.equals(UnitReader.UNKNOWN) ? "(" + text + ")" : text);
    }

    static String scalar(String text) {
        return isPlain(text) ? text : quoted(text);
    }

    static String quoted(String text) {
        return '"' + Printable.of(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
    }

    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    static String number(BigDecimal value) {
        BigDecimal brief = value.stripTrailingZeros();
        int exponent = brief.precision() - brief.scale();
        return exponent > -6 && exponent <= 20
                ? brief.toPlainString()
                : brief.toString().replace('E', 'e');
    }

    public static String number(double value) {
        return Double.isFinite(value) ? number(BigDecimal.valueOf(value)) : Double.toString(value);
    }

    public static String range(Range range) {
        String min = range.min() == null ? "" : number(range.min());
        return range.isSingle() ? min : min + ".." + (range.max() == null ? "" : number(range.max()));
    }

    static Object set(List<Range> ranges) {
        return set(new ValueSet(ranges, List.of()));
    }

    static Object set(ValueSet set) {
        List<Object> members = new ArrayList<>();
        set.ranges().forEach(range -> members.add(range(range)));
        for (String label : set.labels()) {
            members.add(label.contains("..") ? new YamlMapping().put("label", quoted(label)) : text(label));
        }
        return oneOrList(members);
    }

    static Object oneOrList(List<?> values) {
        return values.size() == 1 ? values.get(0) : values;
    }

    private static boolean isPlain(String text) {
        if (text.isEmpty()
                || INDICATORS.indexOf(text.charAt(0)) >= 0
                || text.endsWith(" ")
                || text.startsWith("- ")
                || text.startsWith("---")
                || text.startsWith("...")
                || KEYWORDS.contains(text.toLowerCase(Locale.ROOT))) {
            return false;
        }
        for (int i = 0; i < text.length(); i++) {
            if (NEVER_PLAIN.indexOf(text.charAt(i)) >= 0 || Printable.isHidden(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    static String flow(Object value) {
        if (value instanceof YamlMapping mapping) {
            StringJoiner text = new StringJoiner(", ", "{", "}");
            mapping.values.forEach((key, member) -> text.add(key + ": " + flow(member)));
            return text.toString();
        } else if (value instanceof List<?> list) {
            return list.stream().map(YamlMapping::flow).collect(Collectors.joining(", ", "[", "]"));
        }
        return value instanceof Lines lines ? flow(lines.elements()) : value.toString();
    }

    private static boolean hasLines(Object value) {
        return (value instanceof Lines lines && !lines.elements().isEmpty())
                || (value instanceof YamlMapping mapping
                        && mapping.values.values().stream().anyMatch(YamlMapping::hasLines));
    }

    /** Writes a line or more for each key; the first line starts with {@code first}, the others with the indent. */
    void write(Writer to, String first, String indent) throws IOException {
        String start = first;
        for (Map.Entry<String, Object> entry : values.entrySet()) {
            Object value = entry.getValue();
            to.write(start + entry.getKey() + ":");
            start = indent;
            String line = hasLines(value) ? null : flow(value);
            if (value instanceof YamlMapping mapping && (line == null || line.length() > WIDTH)) {
                to.write('\n');
                mapping.write(to, indent + "  ", indent + "  ");
            } else if (value instanceof Lines lines && line == null) {
                to.write('\n');
                for (Object element : lines.elements()) {
                    if (element instanceof YamlMapping mapping && hasLines(mapping)) {
                        mapping.write(to, indent + "  - ", indent + "    ");
                    } else {
                        to.write(indent + "  - " + flow(element) + "\n");
                    }
                }
            } else {
                to.write(" " + line + "\n");
            }
        }
    }
}

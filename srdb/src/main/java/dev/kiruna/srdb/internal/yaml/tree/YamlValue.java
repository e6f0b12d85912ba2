package dev.kiruna.srdb.internal.yaml.tree;

import dev.kiruna.core.DatabaseException;
import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Origin;
import dev.kiruna.core.internal.text.Words;
import dev.kiruna.srdb.internal.load.Problems;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A node as the value of a key, or the absence of one. A reading that fails records an error and returns a harmless
 * stand-in, so that one pass finds all errors. Reading an absent value without a fallback is such a failure.
 */
public final class YamlValue {
    private final Reading reading;
    private final String key;
    /** The value; where there is none, the mapping that lacks it. */
    private final YamlNode node;

    private final boolean exists;

    /** What the values of one database share. */
    public static final class Reading {
        private final Problems problems;
        private final Map<String, Expr> expressions = new HashMap<>();
        private final Map<String, @Nullable BigDecimal> constants = new HashMap<>();
        private long budget = 5_000_000;

        public Reading(Problems problems) {
            this.problems = problems;
        }

        /** Types let a value be read many times, but only in proportion to the files' size. */
        public void allowFor(long values) {
            budget += 50 * values;
        }

        public YamlValue root(YamlNode node) {
            return new YamlValue(this, "the file", node, true);
        }
    }

    /** A key of a mapping whose keys are data, and its value. */
    public record Entry(YamlValue key, YamlValue value) {}

    private YamlValue(Reading reading, String key, YamlNode node, boolean exists) {
        this.reading = reading;
        this.key = key;
        this.node = node;
        this.exists = exists;
        if (exists && --reading.budget < 0) {
            throw reading.problems.fatal(
                    node.origin(), "the types expand to more than 50 times the size of the database");
        }
    }

    public YamlNode node() {
        return node;
    }

    /** Another node in this one's role. */
    public YamlValue with(YamlNode other) {
        return new YamlValue(reading, key, other, true);
    }

    public Origin origin() {
        return node.origin();
    }

    public boolean exists() {
        return exists;
    }

    public boolean isNull() {
        return !exists || (node instanceof YamlNode.Scalar scalar && scalar.isNull());
    }

    public boolean isList() {
        return exists && node instanceof YamlNode.Sequence;
    }

    public boolean isMapping() {
        return exists && node instanceof YamlNode.Mapping;
    }

    public boolean isScalar() {
        return exists && node instanceof YamlNode.Scalar;
    }

    public boolean isQuoted() {
        return node instanceof YamlNode.Scalar scalar && scalar.quoted;
    }

    public boolean is(String word) {
        return node instanceof YamlNode.Scalar scalar && exists && scalar.text.equals(word);
    }

    public void error(String message) {
        reading.problems.error(origin(), message);
    }

    public DatabaseException fatal(String message) {
        return reading.problems.fatal(origin(), message);
    }

    public void expected(String what) {
        if (exists) {
            error(key + ": expected " + what + ", but found " + node.shown());
        } else if (node instanceof YamlNode.Mapping) {
            error("the key " + key + " is missing; expected " + what);
        }
    }

    public boolean has(String name) {
        return exists && node instanceof YamlNode.Mapping mapping && mapping.has(name);
    }

    public YamlValue get(String name) {
        YamlNode value = exists && node instanceof YamlNode.Mapping mapping ? mapping.get(name) : null;
        return new YamlValue(reading, name, value == null ? node : value, value != null);
    }

    /** Checks that this is a mapping with no other keys than the shape's. */
    public YamlValue as(MappingKind shape) {
        reading.problems.watchHeap();
        if (!exists || !(node instanceof YamlNode.Mapping mapping)) {
            expected(shape.noun() + ", as a mapping with the keys " + String.join(", ", shape.keys()));
            // A stand-in that is no mapping has no keys to miss.
            return with(new YamlNode.Sequence(origin().file(), origin().line(), new YamlNode[0]));
        }
        for (int i = 0; i < mapping.size(); i++) {
            String name = mapping.key(i).text;
            if (!shape.has(name)) {
                String hint = Words.didYouMean(name, shape.keys());
                if (hint.isEmpty()) {
                    hint = with(mapping.value(i)).is("")
                            ? "; quote text that holds a comma, and put a space after a colon"
                            : "; the keys are " + String.join(", ", shape.keys());
                }
                with(mapping.key(i)).error("unknown key \"" + name + "\" for " + shape.noun() + hint);
            }
        }
        return this;
    }

    /** Which of these keys, that exclude each other, the mapping has; empty for none. */
    public String oneOf(String... names) {
        String found = "";
        for (String name : names) {
            if (has(name) && found.isEmpty()) {
                found = name;
            } else if (has(name)) {
                get(name).error(found + " and " + name + " exclude each other");
            }
        }
        return found;
    }

    /** Refuses a key that has no meaning without another. */
    public void refuse(String name, String needed) {
        if (has(name)) {
            get(name).error(name + " needs " + needed);
        }
    }

    /** The elements of a list. A single value is a list of one, and no value an empty list. */
    public List<YamlValue> list() {
        if (!(node instanceof YamlNode.Sequence sequence) || !exists) {
            return !exists || (is("") && !isQuoted()) ? List.of() : List.of(this);
        }
        List<YamlValue> values = new ArrayList<>(sequence.items.length);
        for (YamlNode item : sequence.items) {
            values.add(with(item));
        }
        return values;
    }

    public <T> List<T> list(Function<YamlValue, T> element) {
        List<T> values = new ArrayList<>();
        for (YamlValue value : list()) {
            values.add(element.apply(value));
        }
        return values;
    }

    /** A list of exactly two; after an error, an empty one. */
    public List<YamlValue> pair(String form) {
        List<YamlValue> values = list();
        if (values.size() != 2) {
            expected(form);
            return List.of();
        }
        return values;
    }

    public List<Entry> entries() {
        List<Entry> entries = new ArrayList<>();
        if (exists && node instanceof YamlNode.Mapping mapping) {
            for (int i = 0; i < mapping.size(); i++) {
                entries.add(new Entry(
                        with(mapping.key(i)), new YamlValue(reading, mapping.key(i).text, mapping.value(i), true)));
            }
        } else if (!isNull()) {
            expected("a mapping");
        }
        return entries;
    }

    public String text() {
        if (exists && node instanceof YamlNode.Scalar scalar) {
            return scalar.text;
        }
        expected(exists ? "text (quote it if it starts with a bracket)" : "text");
        return "";
    }

    public String text(String fallback) {
        return exists ? text() : fallback;
    }

    public String name() {
        if (exists && node instanceof YamlNode.Scalar scalar && !scalar.text.isBlank()) {
            return scalar.text;
        }
        expected("a name");
        return "";
    }

    public List<String> texts() {
        if (!exists) {
            return List.of();
        }
        List<YamlValue> values = list();
        String[] texts = new String[values.size()];
        for (int i = 0; i < texts.length; i++) {
            texts[i] = values.get(i).text();
        }
        return List.of(texts);
    }

    public Info info() {
        YamlValue name = get("name");
        return new Info(
                name.name(),
                get("aliases").texts(),
                get("doc").text(""),
                get("source").text(""),
                name.origin());
    }

    /** False where absent. */
    public boolean flag() {
        return exists && word("false", "true") == 1;
    }

    /** The position of this word among these, in any letter case. */
    public int word(String... words) {
        for (int i = 0; i < words.length; i++) {
            if (isScalar() && words[i].equalsIgnoreCase(text())) {
                return i;
            }
        }
        expected("one of " + String.join(", ", words));
        return 0;
    }

    public <E extends Enum<E>> E word(E[] constants) {
        String[] words = new String[constants.length];
        for (int i = 0; i < words.length; i++) {
            words[i] = constants[i].name().toLowerCase(Locale.ROOT);
        }
        return constants[word(words)];
    }

    /** The number, or null with no error if this is none. */
    public @Nullable BigDecimal constant() {
        if (!exists || !(node instanceof YamlNode.Scalar scalar)) {
            return null;
        }
        BigDecimal value = reading.constants.get(scalar.text);
        if (value == null) {
            value = ConstantEvaluator.parse(scalar.text);
            reading.constants.put(scalar.text, value);
        }
        return value;
    }

    public BigDecimal decimal() {
        BigDecimal value = constant();
        if (value == null) {
            expected("a number or a constant expression");
            return BigDecimal.ONE;
        }
        return value;
    }

    public double real() {
        BigDecimal exact = decimal();
        double value = exact.doubleValue();
        if (Double.isInfinite(value) || (value == 0 && exact.signum() != 0)) {
            expected("a number within the range of a 64-bit float");
            return 1;
        }
        return value;
    }

    public int integer(int min, int max) {
        BigDecimal value = constant();
        if (value == null
                || !ConstantEvaluator.isWhole(value)
                || value.compareTo(BigDecimal.valueOf(min)) < 0
                || value.compareTo(BigDecimal.valueOf(max)) > 0) {
            expected("a whole number from " + min + " to " + max);
            return min;
        }
        return value.intValue();
    }

    public int integer(int min, int max, int fallback) {
        return exists ? integer(min, max) : fallback;
    }

    /** An integer of 64 bits, written with a sign or without. */
    public long bits64() {
        BigDecimal value = constant();
        if (value == null
                || !ConstantEvaluator.isWhole(value)
                || value.toBigInteger().bitLength() > (value.signum() < 0 ? 63 : 64)) {
            expected("a whole number of up to 64 bits");
            return 0;
        }
        return value.longValue();
    }

    /** Bytes as lower-case hex; empty where absent. */
    public String hex() {
        String hex = text("").replace(" ", "").toLowerCase(Locale.ROOT);
        hex = hex.startsWith("0x") ? hex.substring(2) : hex;
        if (hex.length() % 2 != 0 || !hex.chars().allMatch(HexFormat::isHexDigit)) {
            expected("hex, two digits for each byte");
            return "";
        }
        return hex;
    }

    public Expr expr() {
        if (!isScalar() || text().isBlank()) {
            expected("an expression (quote it if it holds a comma or a bracket)");
            return Expr.of(1);
        }
        try {
            return reading.expressions.computeIfAbsent(text(), Expr::parse);
        } catch (IllegalArgumentException e) {
            error(key + ": " + e.getMessage());
            return Expr.of(1);
        }
    }

    public @Nullable Expr optionalExpr() {
        return exists ? expr() : null;
    }
}

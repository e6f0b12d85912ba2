package dev.kiruna.conformance;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;

/** A generated type: its XML in parts, and how to make inputs for it. It knows no expected result. */
final class Shape {
    /** What is wrong or awkward about a command's arguments. */
    enum Flaw {
        NONE,
        MISSING,
        UNKNOWN_ARGUMENT,
        OVERRIDES_ASSIGNMENT,
        REPEATS_ASSIGNMENT,
        OUTSIDE_RANGE,
        ON_EXCLUSIVE_BOUND,
        TOO_WIDE,
        BEYOND_ENGINEERING_TYPE,
        BETWEEN_RAW_VALUES,
        NOT_A_VALUE,
        TOO_LONG,
        TOO_SHORT,
        WRONG_COUNT
    }

    /** As in the tag's name: Integer, Float and so on. */
    final String kind;

    final Set<String> features = new TreeSet<>();
    final Map<String, Object> attributes = new LinkedHashMap<>();
    final Map<String, Object> encodingAttributes = new LinkedHashMap<>();
    final Map<String, Shape> members = new LinkedHashMap<>();
    final Map<Flaw, Function<Draft, Object>> flaws = new EnumMap<>(Flaw.class);

    String name;
    String encoding = "";
    String encodingContent = "";

    /** The elements after the encoding. */
    String content = "";

    Shape element;

    /** Whether an argument of this type may be left out. */
    boolean hasDefault;

    /** Writes telemetry. */
    Consumer<Draft> bits;

    /** Makes an argument: a text, or a list or map of them. */
    Function<Draft, Object> value;

    Shape(String kind) {
        this.kind = kind;
    }

    Shape with(String... more) {
        features.addAll(List.of(more));
        return this;
    }

    boolean has(String feature) {
        return features.contains(feature);
    }

    boolean isScalar() {
        return element == null && members.isEmpty();
    }

    /** Whether each value within it has a default. */
    boolean isAllDefaults() {
        return hasDefault
                || (element != null
                        ? element.isAllDefaults()
                        : !members.isEmpty() && members.values().stream().allMatch(Shape::isAllDefaults));
    }

    @Override
    public String toString() {
        return kind + " " + name + features;
    }

    /** Adds a feature of the surroundings to this type and all within it. */
    void within(String feature) {
        features.add(feature);
        members.values().forEach(member -> member.within(feature));
        if (element != null) {
            element.within(feature);
        }
    }
}

package dev.kiruna.core.internal.plan;

import dev.kiruna.core.Interval;
import dev.kiruna.core.LimitSet;
import dev.kiruna.core.Parameter;
import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.model.Fill;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.core.internal.text.GivenValues;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A leaf's limits, ranges and default in the forms that {@link Parameter} gives them. */
final class StatedValues {
    private record StatedLimits(Optional<String> condition, boolean isRaw, List<Interval> soft, List<Interval> hard)
            implements LimitSet {}

    private StatedValues() {}

    static List<LimitSet> limits(@Nullable Leaf leaf) {
        if (!(leaf instanceof NumberLeaf number)) {
            return List.of();
        }
        return leaf.meaning.limits().stream()
                .<LimitSet>map(given -> new StatedLimits(
                        Optional.ofNullable(given.when()).map(Object::toString),
                        given.raw() || number.comparesRaw(),
                        intervals(given.soft()),
                        intervals(given.hard())))
                .toList();
    }

    static List<Interval> range(@Nullable Leaf leaf, boolean raw) {
        return leaf instanceof NumberLeaf number
                ? intervals(raw ? number.rawValues(leaf.meaning.allowed()) : leaf.meaning.range())
                : List.of();
    }

    private static List<Interval> intervals(List<Range> ranges) {
        return ranges.stream()
                .map(range -> new Interval(Optional.ofNullable(range.min()), Optional.ofNullable(range.max())))
                .toList();
    }

    static Optional<Object> defaultValue(@Nullable Leaf leaf, boolean raw) {
        return leaf != null && leaf.fill() instanceof Fill.Default given && given.raw() == raw
                ? Optional.of(inOneForm(given.value(), raw ? leaf.rawType() : leaf.type()))
                : Optional.empty();
    }

    /** Loaders leave a number in any class, or as text. */
    private static Object inOneForm(Object value, ValueType type) {
        if (value instanceof List<?> elements) {
            return elements.stream().map(element -> inOneForm(element, type)).toList();
        }
        boolean numeric = switch (type) {
            case INTEGER, UNSIGNED, REAL, BOOLEAN -> true;
            default -> value instanceof Number;
        };
        BigDecimal number = numeric ? GivenValues.number(value) : null;
        if (number == null) {
            return value;
        }
        return type == ValueType.BOOLEAN ? (Object) (number.signum() != 0) : number;
    }
}

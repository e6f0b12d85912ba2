package dev.kiruna.srdb.internal.xtce.document;

import dev.kiruna.core.internal.bits.ValueSpacing;
import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.srdb.internal.xtce.xml.Xml;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Sets of numbers as lists of {@link Range}s. Results are sorted, and their ranges do not overlap. */
public final class RangeSets {
    public static final List<Range> ALL = List.of(new Range(null, null));

    private static final Comparator<@Nullable BigDecimal> LOW = Comparator.nullsFirst(Comparator.naturalOrder());
    private static final Comparator<@Nullable BigDecimal> HIGH = Comparator.nullsLast(Comparator.naturalOrder());

    private RangeSets() {}

    public static List<Range> union(List<Range> first, List<Range> second) {
        List<Range> sorted = new ArrayList<>(first);
        sorted.addAll(second);
        sorted.sort((a, b) -> LOW.compare(a.min(), b.min()));
        List<Range> merged = new ArrayList<>();
        for (Range next : sorted) {
            Range last = merged.isEmpty() ? null : merged.get(merged.size() - 1);
            if (last == null || !holdsAny(next.min(), last.max())) {
                merged.add(next);
            } else if (HIGH.compare(next.max(), last.max()) > 0) {
                merged.set(merged.size() - 1, new Range(last.min(), next.max()));
            }
        }
        return merged;
    }

    public static List<Range> intersection(List<Range> first, List<Range> second) {
        List<Range> left = union(first, List.of());
        List<Range> right = union(second, List.of());
        List<Range> common = new ArrayList<>();
        int i = 0;
        int j = 0;
        while (i < left.size() && j < right.size()) {
            Range a = left.get(i);
            Range b = right.get(j);
            boolean leftEnds = HIGH.compare(a.max(), b.max()) < 0;
            BigDecimal min = LOW.compare(a.min(), b.min()) > 0 ? a.min() : b.min();
            BigDecimal max = leftEnds ? a.max() : b.max();
            if (holdsAny(min, max)) {
                common.add(new Range(min, max));
            }
            i += leftEnds ? 1 : 0;
            j += leftEnds ? 0 : 1;
        }
        return common;
    }

    /** The other whole numbers, or the other doubles. */
    public static List<Range> complement(List<Range> set, boolean whole) {
        return complement(set, whole ? ValueSpacing.WHOLE : ValueSpacing.DOUBLE);
    }

    public static List<Range> complement(List<Range> set, ValueSpacing spacing) {
        List<Range> gaps = new ArrayList<>();
        BigDecimal from = null;
        for (Range range : union(set, List.of())) {
            BigDecimal min = range.min();
            BigDecimal max = range.max();
            if (min != null && holdsAny(from, spacing.below(min))) {
                gaps.add(new Range(from, spacing.below(min)));
            }
            if (max == null) {
                return gaps;
            }
            from = spacing.above(max);
        }
        gaps.add(new Range(from, null));
        return gaps;
    }

    /** The raw values that have this label, of which an earlier entry may take some. */
    public static List<Range> labelled(List<Curve.Label> labels, String text) {
        List<Range> values = new ArrayList<>();
        for (int i = 0; i < labels.size(); i++) {
            if (labels.get(i).text().equals(text)) {
                List<Range> earlier =
                        labels.subList(0, i).stream().map(Curve.Label::raw).toList();
                List<Range> own = List.of(labels.get(i).raw());
                values.addAll(
                        intersection(own, earlier).isEmpty() ? own : intersection(own, complement(earlier, true)));
            }
        }
        return values;
    }

    /** The whole numbers for which {@code x operator value} holds. */
    public static List<Range> comparing(String operator, BigDecimal value) {
        return switch (operator) {
            case "<" -> List.of(new Range(null, ValueSpacing.WHOLE.below(value)));
            case ">" -> List.of(new Range(ValueSpacing.WHOLE.above(value), null));
            case "<=" -> complement(comparing(">", value), true);
            case ">=" -> complement(comparing("<", value), true);
            case "==" -> intersection(comparing("<=", value), comparing(">=", value));
            default -> complement(comparing("==", value), true);
        };
    }

    /** The range that an element states in attributes such as {@code minInclusive}. */
    public static Range of(Xml element, ValueSpacing spacing) {
        BigDecimal min = bound(element, "minInclusive", "-INF");
        BigDecimal max = bound(element, "maxInclusive", "INF");
        BigDecimal over = bound(element, "minExclusive", "-INF");
        BigDecimal under = bound(element, "maxExclusive", "INF");
        if (spacing.whole()) {
            min = min == null ? null : min.setScale(0, RoundingMode.CEILING);
            max = max == null ? null : max.setScale(0, RoundingMode.FLOOR);
        }
        Range range = new Range(
                over == null || (min != null && min.compareTo(over) > 0) ? min : spacing.above(over),
                under == null || (max != null && max.compareTo(under) < 0) ? max : spacing.below(under));
        if (!holdsAny(range.min(), range.max())) {
            throw element.malformed(element.tag() + " holds no value: its minimum is above its maximum");
        }
        return range;
    }

    /** The raw values that an integer can have. */
    public static List<Range> domain(Encoding.Int encoding) {
        int bits = encoding.bits();
        BigDecimal half = BigDecimal.valueOf(2).pow(bits - 1);
        BigDecimal top = half.subtract(BigDecimal.ONE);
        return List.of(
                switch (encoding.format()) {
                    case TWOS_COMPLEMENT -> new Range(half.negate(), top);
                    case ONES_COMPLEMENT, SIGN_MAGNITUDE -> new Range(top.negate(), top);
                    case UNSIGNED -> new Range(BigDecimal.ZERO, half.add(top));
                    case PACKED_BCD -> digits((bits + 3) / 4);
                    case UNPACKED_BCD -> digits((bits + 7) / 8);
                });
    }

    private static Range digits(int count) {
        return new Range(BigDecimal.ZERO, BigDecimal.TEN.pow(count).subtract(BigDecimal.ONE));
    }

    private static @Nullable BigDecimal bound(Xml element, String attribute, String infinite) {
        String text = element.get(attribute, infinite).strip();
        return text.toUpperCase(Locale.ROOT)
                        .replace("INITY", "")
                        .replace("+", "")
                        .equals(infinite)
                ? null
                : element.number(attribute);
    }

    private static boolean holdsAny(@Nullable BigDecimal min, @Nullable BigDecimal max) {
        return min == null || max == null || min.compareTo(max) <= 0;
    }
}

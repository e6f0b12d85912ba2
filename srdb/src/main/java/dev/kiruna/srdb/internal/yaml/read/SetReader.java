package dev.kiruna.srdb.internal.yaml.read;

import dev.kiruna.core.internal.model.Range;
import dev.kiruna.core.internal.model.ValueSet;
import dev.kiruna.srdb.internal.yaml.tree.ConstantEvaluator;
import dev.kiruna.srdb.internal.yaml.tree.MappingKind;
import dev.kiruna.srdb.internal.yaml.tree.YamlValue;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads sets of numbers and labels. */
public final class SetReader {
    private static final String FORM = "a number, a range such as 5..9, or a list of those";

    private SetReader() {}

    /** Numbers only; empty where absent. */
    static List<Range> numbers(YamlValue set) {
        List<Range> ranges = new ArrayList<>();
        for (YamlValue value : members(set)) {
            add(value, value.isScalar() ? range(value.text()) : null, ranges);
        }
        return ranges;
    }

    /** Numbers and labels. Quotes make a label of what looks like a number. */
    public static ValueSet values(YamlValue set) {
        if (!set.exists()) {
            return ValueSet.EMPTY;
        }
        List<Range> ranges = new ArrayList<>();
        List<String> labels = new ArrayList<>();
        for (YamlValue value : members(set)) {
            if (value.isMapping()) {
                labels.add(value.as(MappingKind.LABEL).get("label").text());
                continue;
            }
            String text = value.text();
            Range range = isLabel(text, value.isQuoted()) ? null : range(text);
            if (range == null) {
                labels.add(text);
            } else {
                add(value, range, ranges);
            }
        }
        return new ValueSet(ranges, labels);
    }

    /** A mapping's key, which lists its values with commas. */
    static ValueSet key(YamlValue key, boolean labelsToo) {
        List<Range> ranges = new ArrayList<>();
        List<String> labels = new ArrayList<>();
        for (String part : key.text().split(",", -1)) {
            String text = part.strip();
            Range range = labelsToo && hasLeadingZero(text) ? null : range(text);
            if (range == null && labelsToo && !text.isEmpty()) {
                labels.add(text);
            } else {
                add(key, range, ranges);
            }
        }
        return new ValueSet(ranges, labels);
    }

    /** The range in {@code [low, high]} under one key, or the set under the key with {@code _in}. */
    static List<Range> bounds(YamlValue mapping, String pairKey, String setKey) {
        YamlValue pair = mapping.get(pairKey);
        if (!mapping.oneOf(pairKey, setKey).equals(pairKey)) {
            return numbers(mapping.get(setKey));
        }
        if (pair.isScalar() && pair.text().contains("..")) {
            return numbers(pair);
        }
        List<Range> ranges = new ArrayList<>();
        List<YamlValue> ends = pair.pair("[low, high]");
        if (!ends.isEmpty()) {
            add(pair, new Range(end(ends.get(0)), end(ends.get(1))), ranges);
        }
        return ranges;
    }

    /** Digits such as {@code 010} are a label wherever one may stand. */
    static boolean hasLeadingZero(String text) {
        return text.length() > 1 && text.charAt(0) == '0' && text.chars().allMatch(c -> c >= '0' && c <= '9');
    }

    /** The number or range that the text is, or null. */
    public static @Nullable Range range(String text) {
        int dots = text.indexOf("..");
        if (dots < 0) {
            BigDecimal value = ConstantEvaluator.callsLaterFunction(text) ? null : ConstantEvaluator.parse(text);
            return value == null ? null : Range.of(value);
        }
        String low = text.substring(0, dots).strip();
        String high = text.substring(dots + 2).strip();
        BigDecimal min = ConstantEvaluator.parse(low);
        BigDecimal max = ConstantEvaluator.parse(high);
        boolean wrong = (min == null && !low.isEmpty()) || (max == null && !high.isEmpty()) || high.startsWith(".");
        return wrong ? null : new Range(min, max);
    }

    private static boolean isLabel(String text, boolean quoted) {
        return hasLeadingZero(text) || (quoted && !text.contains(".."));
    }

    private static List<YamlValue> members(YamlValue set) {
        List<YamlValue> members = set.list();
        if (set.exists() && members.isEmpty()) {
            set.expected(FORM);
        }
        return members;
    }

    private static @Nullable BigDecimal end(YamlValue end) {
        return end.isNull() ? null : end.decimal();
    }

    private static void add(YamlValue at, @Nullable Range range, List<Range> ranges) {
        if (range == null) {
            at.expected(FORM);
        } else if (range.min() != null && range.max() != null && range.min().compareTo(range.max()) > 0) {
            at.error("the range " + range + " is empty; put the lower end first");
        } else {
            ranges.add(range);
        }
    }
}

package dev.kiruna.core.internal.model;

import dev.kiruna.core.internal.expr.Expr;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The part of a set of limits that needs earlier values, and so only a monitor applies.
 *
 * @param repeat the violations in a row that raise the state
 * @param changes the signed changes that pass each check; an empty list sets no check
 * @param changeWhen a further condition for those checks
 */
public record Alarming(
        int repeat,
        Map<Step, List<Range>> changes,
        @Nullable Expr changeWhen) {
    public static final Alarming AT_ONCE = new Alarming(1, Map.of(), null);

    /** A check of the step from the previous value: as it is, or per second. */
    public enum Step {
        DELTA,
        RATE,
        SOFT_DELTA,
        SOFT_RATE;

        public boolean isHard() {
            return this == DELTA || this == RATE;
        }

        public boolean isPerSecond() {
            return this == RATE || this == SOFT_RATE;
        }

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Alarming {
        Map<Step, List<Range>> set = new EnumMap<>(Step.class);
        for (Map.Entry<Step, List<Range>> check : changes.entrySet()) {
            if (!check.getValue().isEmpty()) {
                set.put(check.getKey(), List.copyOf(check.getValue()));
            }
        }
        changes = Collections.unmodifiableMap(set);
    }

    /** The changes in either direction whose size is in a range that has no negative end. */
    public static List<Range> eitherWay(Range size) {
        Range falling = new Range(size.max() == null ? null : size.max().negate(), size.max());
        if (size.min() == null || size.min().signum() == 0) {
            return List.of(falling);
        }
        return List.of(new Range(falling.min(), size.min().negate()), size);
    }
}

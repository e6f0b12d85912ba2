package dev.kiruna.core.internal.model;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** An exact, inclusive range of numbers; a null end is open. */
public record Range(@Nullable BigDecimal min, @Nullable BigDecimal max) {
    public static Range of(long value) {
        return of(value, value);
    }

    public static Range of(BigDecimal value) {
        return new Range(value, value);
    }

    public static Range of(long min, long max) {
        return new Range(BigDecimal.valueOf(min), BigDecimal.valueOf(max));
    }

    public boolean isSingle() {
        return min != null && max != null && min.compareTo(max) == 0;
    }

    @Override
    public String toString() {
        return isSingle() ? text(min) : text(min) + ".." + text(max);
    }

    private static String text(@Nullable BigDecimal end) {
        return end == null ? "" : end.toString();
    }
}

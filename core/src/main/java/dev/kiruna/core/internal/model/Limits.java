package dev.kiruna.core.internal.model;

import dev.kiruna.core.internal.expr.Expr;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The values within soft and hard limits; an empty list sets no limit. Labelled values are compared raw.
 *
 * @param softWhen a condition under which any value breaks the soft limit
 * @param hardWhen the same for the hard limit
 */
public record Limits(
        @Nullable Expr when,
        boolean raw,
        List<Range> soft,
        List<Range> hard,
        @Nullable Expr softWhen,
        @Nullable Expr hardWhen,
        Alarming alarming) {
    public Limits {
        soft = List.copyOf(soft);
        hard = List.copyOf(hard);
    }

    public Limits(@Nullable Expr when, boolean raw, List<Range> soft, List<Range> hard) {
        this(when, raw, soft, hard, null, null, Alarming.AT_ONCE);
    }

    public Limits with(boolean raw, Alarming alarming) {
        return new Limits(when, raw, soft, hard, softWhen, hardWhen, alarming);
    }

    public boolean hasConditions() {
        return softWhen != null || hardWhen != null;
    }
}

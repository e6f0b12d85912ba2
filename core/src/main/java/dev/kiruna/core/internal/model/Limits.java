package dev.kiruna.core.internal.model;

import dev.kiruna.core.internal.expr.Expr;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The values within soft and hard limits; an empty list sets no limit. Labelled values are compared raw. */
public record Limits(@Nullable Expr when, boolean raw, List<Range> soft, List<Range> hard) {
    public Limits {
        soft = List.copyOf(soft);
        hard = List.copyOf(hard);
    }
}

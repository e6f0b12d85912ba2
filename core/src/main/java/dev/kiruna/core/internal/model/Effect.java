package dev.kiruna.core.internal.model;

import dev.kiruna.core.internal.expr.Expr;
import org.jspecify.annotations.Nullable;

/**
 * A change of a unit's state by an accepted command.
 *
 * @param variable its name; empty to restore the whole initial state
 * @param to the new value, or null for unknown
 * @param each the path of the array for whose elements it applies, or empty
 */
public record Effect(
        String variable,
        @Nullable Expr key,
        @Nullable Expr to,
        @Nullable Expr when,
        String each,
        Origin origin) {}

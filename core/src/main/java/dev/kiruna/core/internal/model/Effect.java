package dev.kiruna.core.internal.model;

import dev.kiruna.core.internal.expr.Expr;
import org.jspecify.annotations.Nullable;

/**
 * A change of a unit's state, which a command makes or a packet shows.
 *
 * @param variable its name; empty to restore the whole initial state
 * @param to the new value, or null for unknown
 * @param each the path of the array for whose elements it applies, or empty
 * @param after the seconds until it happens, or null for at once
 */
public record Effect(
        String variable,
        @Nullable Expr key,
        @Nullable Expr to,
        @Nullable Expr when,
        String each,
        @Nullable Expr after,
        Origin origin) {}

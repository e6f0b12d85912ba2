package dev.kiruna.core.internal.rules;

import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.ElementScope;
import dev.kiruna.core.internal.plan.Term;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * A compiled effect.
 *
 * @param variable its index, or -1 to restore the initial state
 * @param to the new value, or null for unknown
 * @param after the seconds until it happens, or null for at once
 */
public record StateChange(
        int variable,
        ElementScope scope,
        @Nullable Term key,
        @Nullable ToLongFunction<Cursor> to,
        @Nullable Term when,
        @Nullable Term after) {}

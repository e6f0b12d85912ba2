package dev.kiruna.core.internal.validate;

import dev.kiruna.core.internal.model.Unit;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.NoValue;
import dev.kiruna.core.internal.plan.Term;
import dev.kiruna.core.internal.rules.StateChange;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** What the ground knows of one unit's state. A null value is unknown. */
final class UnitState {
    private final List<Unit.Variable> variables;
    private final @Nullable Long[] common;
    private final List<Map<Long, @Nullable Long>> entries = new ArrayList<>();

    /** The power-on state. */
    UnitState(List<Unit.Variable> variables) {
        this.variables = variables;
        common = new Long[variables.size()];
        variables.forEach(variable -> entries.add(new HashMap<>()));
        reset(true);
    }

    private void reset(boolean known) {
        for (int i = 0; i < common.length; i++) {
            set(i, null, known ? variables.get(i).initial() : null);
            entries.get(i).putAll(known ? variables.get(i).entries() : Map.of());
        }
    }

    /** Without a key, it sets the value of all keys. */
    void set(int variable, @Nullable Long key, @Nullable Long value) {
        if (key == null) {
            entries.get(variable).clear();
            common[variable] = value;
        } else {
            entries.get(variable).put(key, value);
        }
    }

    @Nullable
    Long find(int variable, long key) {
        return entries.get(variable).getOrDefault(key, common[variable]);
    }

    /** Applies a command's effects, which all see the state from before it. What may have changed becomes unknown. */
    void apply(List<StateChange> changes, Cursor cursor) {
        List<Runnable> writes = new ArrayList<>();
        for (StateChange change : changes) {
            for (int element = 0; element < cursor.size(change.scope()); element++) {
                cursor.select(change.scope(), element);
                Term when = change.when();
                Long applies = when == null ? Long.valueOf(1) : attempt(c -> when.test(c) ? 1 : 0, cursor);
                if (applies == null || applies != 0) {
                    writes.add(write(change, applies != null, cursor));
                }
            }
        }
        writes.forEach(Runnable::run);
    }

    private Runnable write(StateChange change, boolean certain, Cursor cursor) {
        if (change.variable() < 0) {
            return () -> reset(certain);
        }
        Term keyTerm = change.key();
        Long key = keyTerm == null ? null : attempt(keyTerm::bits, cursor);
        Long value = !certain || change.to() == null || (keyTerm != null && key == null)
                ? null
                : attempt(change.to(), cursor);
        return () -> set(change.variable(), key, value);
    }

    private static @Nullable Long attempt(ToLongFunction<Cursor> value, Cursor cursor) {
        try {
            return value.applyAsLong(cursor);
        } catch (NoValue none) {
            return null;
        }
    }
}

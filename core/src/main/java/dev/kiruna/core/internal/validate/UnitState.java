package dev.kiruna.core.internal.validate;

import dev.kiruna.core.internal.model.Unit;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the ground knows of one unit's state, and the changes that are yet to come. Times count from the start. */
final class UnitState {
    /** The index of a write that restores all initial values, or forgets all if its own value is unknown. */
    static final int ALL = -1;

    /**
     * A variable's value.
     *
     * @param value null where it is unknown
     * @param premise what was taken for granted to arrive at it, or null
     */
    record Cell(@Nullable Long value, @Nullable Premise premise) {
        static final Cell UNKNOWN = new Cell(null, null);
    }

    /** A change of one variable. Without a key, it is for all keys. */
    record Write(int variable, @Nullable Long key, Cell cell, Duration delay) {}

    /** A write that is due later; an expiry ends a value that does not last. */
    private record Timer(Duration due, Write write, boolean isExpiry) {
        boolean changes(int variable, long key) {
            return write.variable() == ALL
                    || (write.variable() == variable && (write.key() == null || write.key() == key));
        }

        boolean concerns(int variable, @Nullable Long key) {
            return write.variable() == variable && (key == null || key.equals(write.key()));
        }
    }

    private final List<Unit.Variable> variables;
    private final Cell[] common;
    private final List<Map<Long, Cell>> entries = new ArrayList<>();
    private final List<Timer> timers = new ArrayList<>();
    private Duration now;

    private UnitState(List<Unit.Variable> variables, Duration now) {
        this.variables = variables;
        this.now = now;
        common = new Cell[variables.size()];
        for (int i = 0; i < common.length; i++) {
            common[i] = Cell.UNKNOWN;
            entries.add(new HashMap<>());
        }
    }

    static UnitState unknown(List<Unit.Variable> variables, Duration now) {
        return new UnitState(variables, now);
    }

    /** The state of a unit that is taken to have its power-on settings. */
    static UnitState atPowerOn(List<Unit.Variable> variables) {
        UnitState state = new UnitState(variables, Duration.ZERO);
        state.restore(Premise.POWER_ON);
        return state;
    }

    UnitState copy() {
        UnitState copy = new UnitState(variables, now);
        for (int i = 0; i < common.length; i++) {
            copy.common[i] = common[i];
            copy.entries.get(i).putAll(entries.get(i));
        }
        copy.timers.addAll(timers);
        return copy;
    }

    Cell find(int variable, long key) {
        return entries.get(variable).getOrDefault(key, common[variable]);
    }

    /** The time until this value next changes by itself. */
    Optional<Duration> changesIn(int variable, long key) {
        return timers.stream()
                .filter(timer -> timer.changes(variable, key))
                .map(timer -> timer.due().minus(now))
                .min(Comparator.naturalOrder());
    }

    /** Makes the changes that are due up to this time, in their order. */
    void advanceTo(Duration time) {
        while (!timers.isEmpty()) {
            Timer next = timers.get(0);
            for (Timer timer : timers) {
                next = timer.due().compareTo(next.due()) < 0 ? timer : next;
            }
            if (next.due().compareTo(time) > 0) {
                break;
            }
            timers.remove(next);
            now = next.due();
            set(next.write());
        }
        now = time;
    }

    /** Takes the writes of one command. They replace what earlier ones have left pending for the same values. */
    void apply(List<Write> writes) {
        for (Write write : writes) {
            timers.removeIf(timer -> !timer.isExpiry() && timer.concerns(write.variable(), write.key()));
        }
        for (Write write : writes) {
            if (write.delay().isZero()) {
                set(write);
            }
        }
        for (Write write : writes) {
            if (!write.delay().isZero()) {
                timers.add(new Timer(now.plus(write.delay()), write, false));
            }
        }
    }

    private void set(Write write) {
        if (write.variable() != ALL) {
            set(write.variable(), write.key(), write.cell());
            return;
        }
        timers.clear();
        if (write.cell().value() != null) {
            restore(null);
            return;
        }
        for (int i = 0; i < common.length; i++) {
            set(i, null, Cell.UNKNOWN);
        }
    }

    private void restore(@Nullable Premise premise) {
        for (int i = 0; i < common.length; i++) {
            Unit.Variable variable = variables.get(i);
            set(i, null, new Cell(variable.initial(), premise));
            for (Map.Entry<Long, Long> entry : variable.entries().entrySet()) {
                set(i, entry.getKey(), new Cell(entry.getValue(), premise));
            }
        }
    }

    private void set(int variable, @Nullable Long key, Cell cell) {
        if (key != null) {
            entries.get(variable).put(key, cell);
            return;
        }
        entries.get(variable).clear();
        common[variable] = cell;
        timers.removeIf(timer -> timer.isExpiry() && timer.concerns(variable, null));
        Unit.Expiry expiry =
                cell.value() == null ? null : variables.get(variable).expiries().get(cell.value());
        if (expiry != null) {
            Write end = new Write(variable, null, new Cell(expiry.to(), null), expiry.after());
            timers.add(new Timer(now.plus(expiry.after()), end, true));
        }
    }
}

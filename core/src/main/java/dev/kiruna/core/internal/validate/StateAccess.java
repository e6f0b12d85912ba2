package dev.kiruna.core.internal.validate;

import dev.kiruna.core.internal.model.Unit;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.ElementScope;
import dev.kiruna.core.internal.plan.Environment;
import dev.kiruna.core.internal.plan.NoValue;
import dev.kiruna.core.internal.plan.Term;
import dev.kiruna.core.internal.rules.CommandRules;
import dev.kiruna.core.internal.rules.StateChange;
import dev.kiruna.core.internal.rules.UnitRules;
import dev.kiruna.core.internal.text.Words;
import dev.kiruna.core.internal.validate.UnitState.Cell;
import dev.kiruna.core.internal.validate.UnitState.Write;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Lets expressions read a unit's state, notes what they read, and works out the writes of effects. */
final class StateAccess implements Environment {
    /** Some 30 million years, so that no sum of times overflows. */
    private static final double LONGEST_SECONDS = 1e15;

    private record Read(int variable, long key, Cell cell) {}

    /** Null where nothing is known of the unit, nor kept. */
    final @Nullable UnitState state;

    private final UnitRules unit;
    private final List<Read> reads = new ArrayList<>();
    private final List<Premise> noted = new ArrayList<>();

    StateAccess(UnitRules unit, @Nullable UnitState state) {
        this.unit = unit;
        this.state = state;
    }

    /** Access to a copy, which a command can change while it is being checked. */
    StateAccess trial() {
        return new StateAccess(
                unit, state == null ? UnitState.unknown(unit.unit().state(), Duration.ZERO) : state.copy());
    }

    @Override
    public long state(int variable, long key) {
        Cell cell = state == null ? Cell.UNKNOWN : state.find(variable, key);
        if (cell.value() == null) {
            throw NoValue.UNKNOWN_STATE;
        }
        reads.add(new Read(variable, key, cell));
        return cell.value();
    }

    /** The label of the mode, where it is known. */
    Optional<String> mode() {
        return state == null
                        || unit.modes() == null
                        || state.find(unit.mode(), 0).value() == null
                ? Optional.empty()
                : Optional.of(unit.shown(unit.mode(), state(unit.mode(), 0)));
    }

    /** Notes that a value from elsewhere has been read. */
    void note(Premise premise) {
        noted.add(premise);
    }

    boolean hasRead() {
        return !reads.isEmpty() || !noted.isEmpty();
    }

    void forgetReads() {
        reads.clear();
        noted.clear();
    }

    /** What the values that have been read rest on. */
    List<Premise> premises() {
        List<Premise> premises = new ArrayList<>(noted);
        for (Read read : reads) {
            Cell cell = read.cell();
            if (Premise.POWER_ON.equals(cell.premise()) && cell.value() != null) {
                String own = unit.unit().state().get(read.variable()).powerOn();
                premises.add(new Premise(
                        !own.isEmpty()
                                ? own
                                : "At the start, " + name(read) + " has its power-on value, "
                                        + unit.shown(read.variable(), cell.value()) + "."));
            } else if (cell.premise() != null) {
                premises.add(cell.premise());
            }
        }
        return premises;
    }

    /** A remark on the first of the values read that will change by itself, or the empty string. */
    String outlook() {
        for (Read read : reads) {
            Optional<Duration> wait = state == null ? Optional.empty() : state.changesIn(read.variable(), read.key());
            if (wait.isPresent()) {
                return " (" + name(read) + " changes by itself in " + Words.seconds(wait.get()) + " s)";
            }
        }
        return "";
    }

    private String name(Read read) {
        Unit.Variable variable = unit.unit().state().get(read.variable());
        return variable.name() + (variable.keyed() ? "[" + read.key() + "]" : "");
    }

    /** Applies effects, which all see the state from before them. */
    void apply(List<StateChange> changes, Cursor cursor) {
        apply(writes(changes, cursor));
    }

    private void apply(List<Write> writes) {
        if (state != null) {
            state.apply(writes);
        }
    }

    /** Applies a command's effects: those of its elements in turn, and then the rest, which see the state from before. */
    void takeEffect(CommandRules command, Cursor cursor) {
        ElementScope turns = command.inTurn();
        List<Write> rest = writes(
                command.changes().stream()
                        .filter(change -> change.scope() != turns)
                        .toList(),
                cursor);
        for (int element = 0; turns != null && element < cursor.size(turns); element++) {
            takeTurn(command, turns, element, cursor);
        }
        apply(rest);
    }

    void takeTurn(CommandRules rules, ElementScope turns, int element, Cursor cursor) {
        List<Write> writes = new ArrayList<>();
        for (StateChange change : rules.changes()) {
            if (change.scope() == turns) {
                cursor.select(turns, element);
                addWrite(change, cursor, writes);
            }
        }
        apply(writes);
    }

    /** The writes of effects, each for all its elements. */
    private List<Write> writes(List<StateChange> changes, Cursor cursor) {
        List<Write> writes = new ArrayList<>();
        for (StateChange change : changes) {
            for (int element = 0; element < cursor.size(change.scope()); element++) {
                cursor.select(change.scope(), element);
                addWrite(change, cursor, writes);
            }
        }
        return writes;
    }

    /** The write of an effect in the cursor's current element, if it applies. What may have changed becomes unknown. */
    private void addWrite(StateChange change, Cursor cursor, List<Write> writes) {
        Term when = change.when();
        Long applies = when == null ? Long.valueOf(1) : attempt(c -> when.test(c) ? 1 : 0, cursor);
        if (applies != null && applies == 0) {
            return;
        }
        Term keyTerm = change.key();
        Long key = keyTerm == null ? null : attempt(keyTerm::bits, cursor);
        Duration delay = delay(change.after(), cursor);
        if (applies == null || delay == null || (keyTerm != null && key == null)) {
            writes.add(new Write(change.variable(), key, Cell.UNKNOWN, Duration.ZERO));
            return;
        }
        forgetReads();
        Long value = change.variable() == UnitState.ALL
                ? Long.valueOf(1)
                : change.to() == null ? null : attempt(change.to(), cursor);
        Premise premise = premises().stream().findFirst().orElse(null);
        writes.add(new Write(change.variable(), key, new Cell(value, premise), delay));
    }

    private static @Nullable Duration delay(@Nullable Term after, Cursor cursor) {
        try {
            double seconds = after == null ? 0 : Math.min(Math.max(after.asDouble(cursor), 0), LONGEST_SECONDS);
            // Rounding to microseconds makes 0.1 * 3 the same time as a wait of 0.3.
            return Double.isNaN(seconds)
                    ? null
                    : Duration.ofSeconds((long) seconds, 1000 * Math.round(seconds % 1 * 1e6));
        } catch (NoValue none) {
            return null;
        }
    }

    private static @Nullable Long attempt(ToLongFunction<Cursor> value, Cursor cursor) {
        try {
            return value.applyAsLong(cursor);
        } catch (NoValue none) {
            return null;
        }
    }
}

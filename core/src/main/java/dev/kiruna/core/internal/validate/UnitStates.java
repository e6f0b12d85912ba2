package dev.kiruna.core.internal.validate;

import dev.kiruna.core.internal.identify.PlanSet;
import dev.kiruna.core.internal.model.Unit;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.Environment;
import dev.kiruna.core.internal.plan.NoValue;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.core.internal.plan.Term;
import dev.kiruna.core.internal.rules.Rulebook;
import dev.kiruna.core.internal.rules.UnitRules;
import dev.kiruna.core.internal.text.Words;
import dev.kiruna.core.internal.validate.UnitNames.Target;
import dev.kiruna.core.internal.validate.UnitState.Cell;
import dev.kiruna.core.internal.validate.UnitState.Write;
import java.time.Duration;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The state of each unit that a validator follows. A unit is followed once something has been said or seen of it. */
final class UnitStates {
    private static final Pattern VARIABLE = Pattern.compile("(?:(.+)\\.)?([^.\\[\\]]+)(?:\\[(.*)])?");

    private final PlanSet plans;

    /** By instance. The null key holds the state of every instance that has none of its own yet. */
    private final Map<UnitRules, Map<@Nullable Long, UnitState>> states = new IdentityHashMap<>();

    UnitStates(PlanSet plans) {
        this.plans = plans;
    }

    UnitStates copy() {
        UnitStates copy = new UnitStates(plans);
        states.forEach((unit, instances) ->
                instances.forEach((instance, state) -> copy.instances(unit).put(instance, state.copy())));
        return copy;
    }

    boolean followsAny() {
        return states.values().stream().anyMatch(instances -> !instances.isEmpty());
    }

    private Map<@Nullable Long, UnitState> instances(UnitRules unit) {
        return states.computeIfAbsent(unit, key -> new HashMap<>());
    }

    /** The state, at this time, of the unit that a header addresses; null if it is not followed. */
    @Nullable
    UnitState addressed(UnitRules unit, Cursor header, Duration now) {
        Long instance = instance(unit.instance(), header);
        Map<@Nullable Long, UnitState> known = instances(unit);
        return instance != null && (known.containsKey(instance) || known.containsKey(null))
                ? followed(new Target(unit, instance), now)
                : null;
    }

    private static @Nullable Long instance(@Nullable Term term, Cursor cursor) {
        try {
            return term == null ? 0 : term.bits(cursor);
        } catch (NoValue none) {
            return null;
        }
    }

    private UnitState followed(Target target, Duration now) {
        Map<@Nullable Long, UnitState> known = instances(target.unit());
        UnitState rest = known.get(null);
        UnitState state = known.computeIfAbsent(
                target.instance(),
                key -> rest != null
                        ? rest.copy()
                        : UnitState.unknown(target.unit().unit().state(), now));
        state.advanceTo(now);
        return state;
    }

    /** Starts units with their power-on settings. Each entry is {@code MODE} or {@code UNIT=MODE}. */
    void start(List<String> modes) {
        for (StartModes.Choice choice : StartModes.read(plans, modes)) {
            UnitRules unit = choice.target().unit();
            instances(unit)
                    .put(
                            choice.target().instance(),
                            UnitState.atPowerOn(unit.unit().state()));
        }
        setModes(modes, Duration.ZERO);
    }

    /** Sets only the modes. */
    void setModes(List<String> modes, Duration now) {
        for (StartModes.Choice choice : StartModes.read(plans, modes)) {
            if (choice.mode() != null) {
                Target target = choice.target();
                write(target, new Write(target.unit().mode(), null, new Cell(choice.mode(), null), Duration.ZERO), now);
            }
        }
    }

    private void write(Target target, Write write, Duration now) {
        followed(target, now);
        instances(target.unit()).forEach((instance, state) -> {
            if (target.instance() == null || target.instance().equals(instance)) {
                state.advanceTo(now);
                state.apply(List.of(write));
            }
        });
    }

    /** The names of all variables. */
    Set<String> variables() {
        Set<String> names = new LinkedHashSet<>();
        UnitNames.resolve(plans, "")
                .forEach(target -> target.unit().unit().state().forEach(variable -> names.add(variable.name())));
        return names;
    }

    /** Whether some unit has the variable that {@code [UNIT.]VARIABLE[KEY]} names. */
    boolean declares(String name) {
        Matcher parts = VARIABLE.matcher(name);
        return parts.matches() && variables().contains(parts.group(2));
    }

    /** Sets a variable that is {@linkplain #declares declared}, in each unit meant that has it and can take the value. */
    void assume(String name, String value, Duration now) {
        Matcher parts = VARIABLE.matcher(name);
        String owner = parts.matches() && parts.group(1) != null ? parts.group(1) : "";
        Long key =
                parts.group(3) == null ? null : UnitNames.integer(parts.group(3).strip());
        Set<String> labels = new LinkedHashSet<>();
        boolean exists = false;
        boolean taken = false;
        for (Target target : UnitNames.resolve(plans, owner)) {
            UnitRules unit = target.unit();
            int index = unit.unit().state().stream()
                    .map(Unit.Variable::name)
                    .toList()
                    .indexOf(parts.group(2));
            if (index < 0) {
                continue;
            }
            if (parts.group(3) != null
                    && (key == null || !unit.unit().state().get(index).keyed())) {
                throw new IllegalArgumentException(
                        name + (key == null ? ": the key must be an integer" : ": this state takes no key"));
            }
            exists = true;
            List<String> own = unit.labelsOf(index);
            labels.addAll(own);
            Long raw = own.isEmpty() ? UnitNames.integer(value) : unit.valueOf(index, value);
            if (raw != null || value.equals("unknown")) {
                Premise premise = Premise.assumed(name, value);
                write(target, new Write(index, key, new Cell(raw, premise), Duration.ZERO), now);
                taken = true;
            }
        }
        if (!taken) {
            throw new IllegalArgumentException(
                    !exists
                            ? owner + " has no state " + parts.group(2)
                            : name + " cannot be " + value + "; expected "
                                    + (labels.isEmpty() ? "an integer" : "one of " + Words.list(labels))
                                    + Words.didYouMean(value, labels));
        }
    }

    /** Takes what an intact packet shows of the units' state, and returns whether it shows any. */
    boolean observe(Plan plan, Cursor packet, Duration now) {
        boolean shown = false;
        for (Rulebook book : plans.rulebooks()) {
            for (UnitRules unit : book.units) {
                for (UnitRules.Observation observation : unit.observations()) {
                    Long instance = observation.packet() == plan ? instance(observation.instance(), packet) : null;
                    if (instance != null) {
                        StateAccess access = new StateAccess(unit, followed(new Target(unit, instance), now));
                        Environment before = packet.environment();
                        packet.use(access);
                        access.apply(observation.changes(), packet);
                        packet.use(before);
                        shown = true;
                    }
                }
            }
        }
        return shown;
    }
}

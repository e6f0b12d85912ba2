package dev.kiruna.core.internal.validate;

import dev.kiruna.core.internal.identify.PlanSet;
import dev.kiruna.core.internal.rules.UnitRules;
import dev.kiruna.core.internal.text.Words;
import dev.kiruna.core.internal.validate.UnitNames.Target;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the modes in which units start, each given as {@code MODE} or {@code UNIT=MODE}. */
final class StartModes {
    /**
     * What one entry says of one unit.
     *
     * @param mode null for a unit that has no modes
     * @param rank 0 if the entry names no unit, 1 for a unit and 2 for an instance
     */
    record Choice(Target target, @Nullable Long mode, String entry, int rank) {}

    private StartModes() {}

    /** The choices, the more general first. */
    static List<Choice> read(PlanSet plans, List<String> entries) {
        List<Choice> choices = new ArrayList<>();
        for (String entry : entries) {
            int equals = entry.indexOf('=');
            boolean named = equals > 0 && !anyHas(UnitNames.resolve(plans, ""), entry);
            String name = named ? entry.substring(0, equals).strip() : "";
            String mode = named ? entry.substring(equals + 1).strip() : entry;
            List<Target> targets = UnitNames.resolve(plans, name);
            if (!anyHas(targets, mode)) {
                throw noSuchMode(named ? name : plans.name(), mode, targets);
            }
            for (Target target : targets) {
                UnitRules unit = target.unit();
                Long raw = unit.modes() == null ? null : unit.valueOf(unit.mode(), mode);
                if (raw != null || unit.modes() == null) {
                    add(new Choice(target, raw, entry, !named ? 0 : target.instance() == null ? 1 : 2), choices);
                }
            }
        }
        choices.sort(Comparator.comparingInt(Choice::rank));
        return choices;
    }

    private static void add(Choice choice, List<Choice> choices) {
        for (Choice other : choices) {
            if (other.rank() == choice.rank()
                    && other.target().equals(choice.target())
                    && !Objects.equals(other.mode(), choice.mode())) {
                throw new IllegalArgumentException(other.entry() + " and " + choice.entry() + " both give the mode of "
                        + choice.target().unit().unit().info().name() + "; give each unit one, as UNIT=MODE");
            }
        }
        choices.add(choice);
    }

    private static boolean anyHas(List<Target> targets, String mode) {
        return targets.stream()
                .map(Target::unit)
                .anyMatch(unit -> unit.modes() != null && unit.valueOf(unit.mode(), mode) != null);
    }

    private static IllegalArgumentException noSuchMode(String owner, String mode, List<Target> targets) {
        Set<String> modes = new LinkedHashSet<>();
        for (Target target : targets) {
            if (target.unit().modes() != null) {
                modes.addAll(target.unit().labelsOf(target.unit().mode()));
            }
        }
        return new IllegalArgumentException(
                modes.isEmpty()
                        ? owner + " declares no modes"
                        : owner + " has no mode " + mode + "; its modes are " + Words.list(modes)
                                + Words.didYouMean(mode, modes));
    }
}

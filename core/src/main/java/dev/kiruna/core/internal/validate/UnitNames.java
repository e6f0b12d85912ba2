package dev.kiruna.core.internal.validate;

import dev.kiruna.core.internal.identify.PlanSet;
import dev.kiruna.core.internal.rules.UnitRules;
import dev.kiruna.core.internal.text.Words;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the units that a user's word means: a database's name, a unit's, or an instance's name or number. */
final class UnitNames {
    /** One instance of a unit, or all of them. */
    record Target(UnitRules unit, @Nullable Long instance) {}

    private UnitNames() {}

    /** The empty name means all units. */
    static List<Target> resolve(PlanSet plans, String name) {
        List<Target> targets = new ArrayList<>();
        Set<String> known = new LinkedHashSet<>();
        Long number = integer(name);
        for (int part = 0; part < plans.schemas().size(); part++) {
            String database = plans.schemas().get(part).name();
            for (UnitRules rules : plans.rulebooks().get(part).units) {
                String own = rules.unit().info().name();
                known.add(own);
                if (name.isEmpty() || name.equalsIgnoreCase(own) || name.equalsIgnoreCase(database)) {
                    targets.add(new Target(rules, null));
                }
                rules.unit().instances().forEach((instance, label) -> {
                    known.add(label);
                    if (name.equalsIgnoreCase(label) || instance.equals(number)) {
                        targets.add(new Target(rules, instance));
                    }
                });
                if (number != null
                        && rules.instance() != null
                        && rules.unit().instances().isEmpty()) {
                    targets.add(new Target(rules, number));
                }
            }
        }
        if (targets.isEmpty() && !name.isEmpty()) {
            throw new IllegalArgumentException(
                    known.isEmpty()
                            ? plans.name() + " declares no units"
                            : plans.name() + " has no unit " + name + "; its units are " + Words.list(known)
                                    + Words.didYouMean(name, known));
        }
        return targets;
    }

    /** A decimal or hexadecimal integer, or null. */
    static @Nullable Long integer(String text) {
        try {
            return text.matches("(?i)0x[0-9a-f]+")
                    ? Long.parseUnsignedLong(text.substring(2), 16)
                    : Long.parseLong(text);
        } catch (NumberFormatException e) {
            return null;
        }
    }
}

package dev.kiruna.core.internal.validate;

import dev.kiruna.core.Explanation;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.internal.plan.Catalog;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.core.internal.plan.Trace;
import dev.kiruna.core.internal.plan.View;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the definitions and the unit of a command's bytes. It belongs to one thread. */
final class Recognizer {
    /** A unit, and the definition if there is one; else why there is none. */
    record Reading(
            UnitRules unit, @Nullable Plan plan, @Nullable CommandRules rules, String problem) {}

    private final Catalog catalog;
    private final View view;

    Recognizer(Catalog catalog) {
        this.catalog = catalog;
        view = catalog.newView(PacketType.Kind.COMMAND);
    }

    static Reading as(Plan plan) {
        CommandRules rules = Objects.requireNonNull(
                plan.catalog().rulebooks().get(0).commands.get(plan));
        return new Reading(rules.unit(), plan, rules, "");
    }

    /** One reading, or several where definitions without a unit fit equally well. */
    List<Reading> read(byte[] bytes) {
        PacketView.Result result = view.wrap(bytes, 0, bytes.length);
        Plan plan = view.plan();
        if (plan != null) {
            return List.of(as(plan));
        }
        List<Plan> commands = catalog.plans().stream()
                .filter(one -> one.kind() == PacketType.Kind.COMMAND)
                .toList();
        String problem = view.problem();
        int shortest = commands.stream()
                .mapToInt(one -> Math.max(1, one.identity.keyBytes()))
                .min()
                .orElse(0);
        List<Explanation.Candidate> nearest =
                Trace.nearest(commands, view.cursor, result == PacketView.Result.AMBIGUOUS ? commands.size() : 1);
        if (result == PacketView.Result.AMBIGUOUS) {
            List<Plan> matching = nearest.stream()
                    .filter(near -> near.differences().isEmpty())
                    .map(near -> (Plan) near.type())
                    .toList();
            int most = matching.stream()
                    .mapToInt(one -> one.identity.specificity)
                    .max()
                    .orElse(0);
            List<Reading> tied = matching.stream()
                    .filter(one -> one.identity.specificity == most)
                    .map(Recognizer::as)
                    .toList();
            if (!tied.isEmpty()
                    && tied.stream().allMatch(reading -> reading.unit().header() == null)) {
                return tied;
            }
        } else if (bytes.length < shortest) {
            problem = bytes.length == 0
                    ? "the command is empty"
                    : "the command is cut off after " + bytes.length + (bytes.length == 1 ? " byte" : " bytes")
                            + "; it takes at least " + shortest + " to tell which one it is";
        } else {
            problem = nearest.isEmpty()
                    ? "the database defines no commands"
                    : "the database defines no such command; the nearest is "
                            + nearest.get(0).type() + ", but "
                            + String.join(
                                    " and ",
                                    nearest.get(0).differences().stream()
                                            .limit(3)
                                            .toList());
        }
        return List.of(new Reading(nearestUnit(bytes), null, null, problem));
    }

    /** The unit whose header differs in the fewest keys. */
    private UnitRules nearestUnit(byte[] bytes) {
        UnitRules best = catalog.rulebooks().get(0).noUnit;
        boolean unitless = catalog.rulebooks().stream()
                .flatMap(book -> book.commands.values().stream())
                .anyMatch(rules -> rules.unit().header() == null);
        int fewest = unitless ? 1 : Integer.MAX_VALUE;
        for (Rulebook book : catalog.rulebooks()) {
            for (UnitRules unit : book.units) {
                int differences = Objects.requireNonNull(unit.header())
                        .identity
                        .differences(unit.read(bytes))
                        .size();
                if (differences < fewest) {
                    fewest = differences;
                    best = unit;
                }
            }
        }
        return best;
    }
}

package dev.kiruna.core.internal.validate;

import dev.kiruna.core.Explanation;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.internal.identify.PlanSet;
import dev.kiruna.core.internal.identify.PlannedType;
import dev.kiruna.core.internal.read.Trace;
import dev.kiruna.core.internal.read.View;
import dev.kiruna.core.internal.rules.CommandRules;
import dev.kiruna.core.internal.rules.Rulebook;
import dev.kiruna.core.internal.rules.UnitRules;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the definitions and the unit of a command's bytes. It belongs to one thread. */
public final class Recognizer {
    /** A unit, and the definition if there is one; else why there is none. */
    public record Reading(
            UnitRules unit,
            @Nullable PlannedType type,
            @Nullable CommandRules rules,
            String problem) {}

    private final PlanSet database;
    private final View view;

    /** Made when the first command is not recognised. */
    private @Nullable Survey survey;

    /**
     * What is looked up to explain unknown bytes.
     *
     * @param shortest the fewest bytes that identify a command
     * @param unitless whether any command belongs to no unit
     */
    private record Survey(
            CommandShortlist shortlist, int shortest, List<UnitRules> units, UnitRules noUnit, boolean unitless) {
        static Survey of(PlanSet database) {
            List<PlannedType> commands = database.types().stream()
                    .filter(one -> one.kind() == PacketType.Kind.COMMAND)
                    .toList();
            List<Rulebook> books = database.rulebooks();
            return new Survey(
                    new CommandShortlist(commands),
                    commands.stream()
                            .mapToInt(one -> Math.max(1, one.plan.identity.keyBytes()))
                            .min()
                            .orElse(0),
                    books.stream().flatMap(book -> book.units.stream()).toList(),
                    books.get(0).noUnit,
                    books.stream()
                            .flatMap(book -> book.commands.values().stream())
                            .anyMatch(rules -> rules.unit().header() == null));
        }
    }

    public Recognizer(PlanSet database) {
        this.database = database;
        view = new View(database, PacketType.Kind.COMMAND);
    }

    static Reading as(PlannedType type) {
        CommandRules rules =
                Objects.requireNonNull(type.database.rulebooks().get(0).commands.get(type.plan));
        return new Reading(rules.unit(), type, rules, "");
    }

    /** One reading, or several where definitions without a unit fit equally well. */
    public List<Reading> read(byte[] bytes) {
        PacketView.Result result = view.wrap(bytes, 0, bytes.length);
        PlannedType type = view.matched();
        if (type != null) {
            return List.of(as(type));
        }
        survey = survey == null ? Survey.of(database) : survey;
        String problem = view.problem();
        int shortest = survey.shortest();
        List<PlannedType> commands = survey.shortlist().candidates(view.memory());
        List<Explanation.Candidate> nearest =
                Trace.nearest(commands, view.cursor(), result == PacketView.Result.AMBIGUOUS ? commands.size() : 1);
        if (result == PacketView.Result.AMBIGUOUS) {
            List<PlannedType> matching = nearest.stream()
                    .filter(near -> near.differences().isEmpty())
                    .map(near -> (PlannedType) near.type())
                    .toList();
            int most = matching.stream()
                    .mapToInt(one -> one.plan.identity.specificity)
                    .max()
                    .orElse(0);
            List<Reading> tied = matching.stream()
                    .filter(one -> one.plan.identity.specificity == most)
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
        return List.of(new Reading(nearestUnit(survey, bytes), null, null, problem));
    }

    /** The unit whose header differs in the fewest keys. */
    private static UnitRules nearestUnit(Survey survey, byte[] bytes) {
        if (survey.units().size() == 1 && !survey.unitless()) {
            return survey.units().get(0);
        }
        UnitRules best = survey.noUnit();
        int fewest = survey.unitless() ? 1 : Integer.MAX_VALUE;
        for (UnitRules unit : survey.units()) {
            int differences = Objects.requireNonNull(unit.header())
                    .identity
                    .differences(unit.read(bytes))
                    .size();
            if (differences < fewest) {
                fewest = differences;
                best = unit;
            }
        }
        return best;
    }
}

package dev.kiruna.core.internal.answer;

import dev.kiruna.core.PacketType;
import dev.kiruna.core.command.Exchange.Stage;
import dev.kiruna.core.command.Finding;
import dev.kiruna.core.internal.identify.PlannedType;
import dev.kiruna.core.internal.model.Unit;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.NoValue;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.core.internal.plan.Term;
import dev.kiruna.core.internal.read.View;
import dev.kiruna.core.internal.rules.UnitRules;
import dev.kiruna.core.internal.validate.CommandFinding;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Applies the answers that units declare to reports and to commands, without knowing which commands were sent. */
public final class AnswerReader {
    /** A report's outcome, with the faults that it names. */
    public record Reading(Unit.Outcome outcome, List<Finding> faults) {}

    private final List<UnitRules> units;

    /** A reader for the packets of one type. */
    public AnswerReader(PacketType type) {
        PlannedType packet = PlannedType.of(type);
        units = packet.database.rulebooks().stream()
                .flatMap(book -> book.units.stream())
                .filter(unit -> unit.answers().stream().anyMatch(answer -> answer.packet() == packet.plan))
                .toList();
    }

    /** What the view's packet says of any command; null if no unit declares it an answer. */
    public @Nullable Reading read(View view) {
        for (int i = 0; i < units.size(); i++) {
            List<UnitRules.Answer> answers = applying(units.get(i), view);
            if (!answers.isEmpty()) {
                UnitRules.Answer general = answers.get(answers.size() - 1);
                return new Reading(
                        general.source().outcome(), faults(units.get(i).unit(), general, view.cursor()));
            }
        }
        return null;
    }

    /** The answers that a report is, in order, up to the first that is meant for every command. */
    static List<UnitRules.Answer> applying(UnitRules unit, View report) {
        List<UnitRules.Answer> answers = new ArrayList<>();
        for (UnitRules.Answer answer : unit.answers()) {
            if (answer.packet() == report.plan()
                    && (answer.when() == null || answer.when().holds(report.cursor()))) {
                answers.add(answer);
                if (answer.commandWhen() == null) {
                    break;
                }
            }
        }
        return answers;
    }

    static boolean isMeantFor(UnitRules unit, UnitRules.Answer answer, byte[] command) {
        return answer.commandWhen() == null || answer.commandWhen().holds(unit.read(command));
    }

    /** Null for a failure. */
    static @Nullable Stage stage(UnitRules.Answer answer) {
        Unit.Outcome outcome = answer.source().outcome();
        return outcome == Unit.Outcome.FAILED ? null : Stage.valueOf(outcome.name());
    }

    static Dialogue.Terms terms(UnitRules unit, byte[] command) {
        Cursor header = unit.read(command);
        Set<Stage> asked = EnumSet.noneOf(Stage.class);
        List<Dialogue.Key> looseKeys = new ArrayList<>();
        boolean endsAtAcceptance = true;
        Dialogue.Key key = null;
        for (UnitRules.Answer answer : unit.answers()) {
            if (answer.commandWhen() != null && !answer.commandWhen().holds(header)) {
                continue;
            }
            Stage stage = stage(answer);
            endsAtAcceptance &= stage == null || stage == Stage.ACCEPTED;
            if (stage != null && (answer.asked() == null || answer.asked().holds(header))) {
                asked.add(stage);
            }
            if (answer.commandKey().isEmpty()) {
                key = key != null ? key : key(unit, answer, unit.key(), header);
            } else {
                Dialogue.Key loose = key(unit, answer, answer.commandKey(), header);
                if (loose != null) {
                    looseKeys.add(loose);
                }
            }
        }
        List<Long> instance = values(unit.instance() == null ? List.of() : List.of(unit.instance()), header);
        Dialogue.Key receiver = new Dialogue.Key(unit, List.of(), instance == null ? List.of() : instance);
        return new Dialogue.Terms(receiver, key, List.copyOf(looseKeys), asked, endsAtAcceptance);
    }

    /** The key that an answer goes by, as these terms give it for a command or a report; null if one has no value. */
    static Dialogue.@Nullable Key key(UnitRules unit, UnitRules.Answer answer, List<Term> terms, Cursor cursor) {
        List<Long> values = values(terms, cursor);
        return values == null ? null : new Dialogue.Key(unit, answer.source().commandKey(), values);
    }

    private static @Nullable List<Long> values(List<Term> terms, Cursor cursor) {
        try {
            return terms.stream().map(term -> term.bits(cursor)).toList();
        } catch (NoValue none) {
            return null;
        }
    }

    static List<Finding> faults(Unit unit, UnitRules.Answer answer, Cursor report) {
        List<Long> word = answer.code() == null ? null : values(List.of(answer.code()), report);
        if (word == null) {
            return List.of();
        }
        long code = word.get(0);
        LongStream codes = answer.source().codeIsBits()
                ? LongStream.range(0, 64).filter(bit -> ((code >>> bit) & 1) != 0)
                : LongStream.of(code);
        return codes.mapToObj(one -> fault(unit, one, answer.packet())).toList();
    }

    /** Reports may number their faults each on its own, so one that some faults name has none of another answer's. */
    private static Finding fault(Unit unit, long code, Plan report) {
        boolean named = unit.faults().stream().anyMatch(fault -> fault.report().equals(report.name()));
        return unit.faults().stream()
                .filter(fault -> fault.code() == code)
                .filter(fault -> !named
                        || fault.report().equals(report.name())
                        || unit.answers().stream()
                                .noneMatch(answer -> answer.packets().contains(fault.report())))
                .findFirst()
                .map(fault -> CommandFinding.of(
                        fault, List.of(), fault.doc().isEmpty() ? report + " reports " + fault.name() : fault.doc()))
                .orElse(new CommandFinding(
                        OptionalLong.of(code),
                        "",
                        "",
                        List.of(),
                        report + " reports the code " + code + ", which the database does not name"));
    }
}

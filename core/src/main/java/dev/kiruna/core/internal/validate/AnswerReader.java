package dev.kiruna.core.internal.validate;

import dev.kiruna.core.PacketType;
import dev.kiruna.core.command.Finding;
import dev.kiruna.core.internal.identify.PlannedType;
import dev.kiruna.core.internal.model.Unit;
import dev.kiruna.core.internal.read.View;
import dev.kiruna.core.internal.rules.Rulebook;
import dev.kiruna.core.internal.rules.UnitRules;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads what one type of packet says about a command, without knowing the commands that were sent. */
public final class AnswerReader {
    /** A report's outcome, with the faults that it names. */
    public record Reading(Unit.Outcome outcome, List<Finding> faults) {}

    private record Declared(Unit unit, UnitRules.Answer answer) {}

    private final List<Declared> declared = new ArrayList<>();

    public AnswerReader(PacketType type) {
        PlannedType packet = PlannedType.of(type);
        for (Rulebook book : packet.database.rulebooks()) {
            for (UnitRules rules : book.units) {
                rules.answers().stream()
                        .filter(answer -> answer.packet() == packet.plan)
                        .forEach(answer -> declared.add(new Declared(rules.unit(), answer)));
            }
        }
    }

    /** What the view's packet, which is of this reader's type, answers; null if no unit declares it an answer. */
    public @Nullable Reading read(View view) {
        for (int i = 0; i < declared.size(); i++) {
            Unit unit = declared.get(i).unit();
            UnitRules.Answer answer = declared.get(i).answer();
            if (answer.when() == null || answer.when().holds(view.cursor())) {
                return new Reading(
                        answer.source().outcome(),
                        AnswerTracker.codes(answer, view.cursor())
                                .mapToObj(code -> AnswerTracker.fault(unit, code, answer.packet()))
                                .toList());
            }
        }
        return null;
    }
}

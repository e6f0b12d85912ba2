package dev.kiruna.srdb.internal.mib;

import dev.kiruna.core.internal.model.Unit;
import dev.kiruna.srdb.internal.mib.table.MibFolder;
import dev.kiruna.srdb.internal.mib.table.MibNotes;
import dev.kiruna.srdb.internal.mib.table.MibRow;
import dev.kiruna.srdb.internal.mib.table.MibTable;
import java.time.Duration;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;

/** The time-outs of commands: the stages of cvs, as cvp assigns them. A faulty row costs only its time-out. */
final class VerificationStages {
    private final Map<String, Map<Unit.Outcome, Duration>> timeouts = new HashMap<>();

    VerificationStages(MibFolder folder, MibNotes notes) {
        Map<String, MibRow> stages = folder.index(MibTable.CVS, "ID");
        for (MibRow use : folder.rows(MibTable.CVP)) {
            if (!use.isSound() || !use.is("TYPE", "C")) {
                continue;
            }
            MibRow stage = stages.get(use.key("CVSID"));
            if (stage == null) {
                notes.gather(folder.origin(), "these stages of cvp are not in cvs", use.text("CVSID"));
            } else if (stage.isSound() && stage.is("SOURCE", "R")) {
                add(use.text("TASK"), stage);
            }
        }
    }

    private void add(String command, MibRow stage) {
        Unit.Outcome outcome = switch (stage.text("TYPE")) {
            case "A" -> Unit.Outcome.ACCEPTED;
            case "S" -> Unit.Outcome.STARTED;
            case "C" -> Unit.Outcome.COMPLETED;
            default -> Unit.Outcome.PROGRESS;
        };
        Duration end = Duration.ofSeconds(stage.number("START") + stage.number("INTERVAL"));
        if (!end.isZero()) {
            timeouts.computeIfAbsent(command, any -> new EnumMap<>(Unit.Outcome.class))
                    .merge(outcome, end, (one, other) -> one.compareTo(other) > 0 ? one : other);
        }
    }

    Map<Unit.Outcome, Duration> of(String command) {
        return timeouts.getOrDefault(command, Map.of());
    }
}

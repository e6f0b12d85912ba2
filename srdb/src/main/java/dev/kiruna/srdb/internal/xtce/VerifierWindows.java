package dev.kiruna.srdb.internal.xtce;

import dev.kiruna.core.internal.model.Commanding;
import dev.kiruna.core.internal.model.Unit;
import dev.kiruna.srdb.internal.xtce.document.XtceDocument;
import dev.kiruna.srdb.internal.xtce.xml.Refusal;
import dev.kiruna.srdb.internal.xtce.xml.Xml;
import java.time.DateTimeException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A command's time-outs, from the check windows of its verifiers. A window that opens when the last verifier passed is
 * taken to open as late as it can, so that a command never times out early.
 */
final class VerifierWindows {
    private static final List<String> IN_ORDER =
            List.of("TransferredToRange", "SentFromRange", "Received", "Accepted", "Queued", "Execution", "Complete");

    private VerifierWindows() {}

    static Map<Unit.Outcome, Duration> of(XtceDocument document, Xml command) {
        List<Xml> lineage;
        try {
            lineage = document.commandLineage(command);
        } catch (Refusal reportedWithItsLayout) {
            return Map.of();
        }
        Map<Unit.Outcome, Duration> timeouts = new EnumMap<>(Unit.Outcome.class);
        Duration latest = Duration.ZERO;
        for (String kind : IN_ORDER) {
            List<Xml> verifiers = verifiers(lineage, kind);
            for (int i = 0; i < verifiers.size(); i++) {
                Duration end = end(verifiers.get(i).child("CheckWindow"), latest);
                if (end == null) {
                    // What follows may count from it, so no later end is known either.
                    document.warn(
                            verifiers.get(i),
                            "this verifier has no CheckWindow with a time in days to seconds, so neither it nor a later"
                                    + " one gives a time-out");
                    return timeouts;
                }
                latest = end.compareTo(latest) > 0 ? end : latest;
                Unit.Outcome stage = stage(kind, i);
                if (stage != null && !end.isZero()) {
                    timeouts.merge(stage, end, (one, other) -> one.compareTo(other) > 0 ? one : other);
                }
            }
        }
        return timeouts;
    }

    /** Those of execution and completion add to the base's; the others replace it. */
    private static List<Xml> verifiers(List<Xml> lineage, String kind) {
        List<Xml> verifiers = new ArrayList<>();
        for (Xml level : lineage) {
            Xml set = level.child("VerifierSet");
            List<Xml> own = set == null ? List.of() : set.children(kind + "Verifier");
            if (!own.isEmpty() && !kind.equals("Execution") && !kind.equals("Complete")) {
                verifiers.clear();
            }
            verifiers.addAll(own);
        }
        return verifiers;
    }

    private static Unit.@Nullable Outcome stage(String kind, int index) {
        return switch (kind) {
            case "Received", "Accepted" -> Unit.Outcome.ACCEPTED;
            case "Execution" -> index == 0 ? Unit.Outcome.STARTED : Unit.Outcome.PROGRESS;
            case "Complete" -> Unit.Outcome.COMPLETED;
            default -> null;
        };
    }

    private static @Nullable Duration end(@Nullable Xml window, Duration latest) {
        if (window == null) {
            return null;
        }
        try {
            Duration stop =
                    Duration.parse(window.get("timeToStopChecking", "").strip().replaceFirst("P(0+Y)?(0+M)?", "P"));
            Duration end = "commandRelease".equals(window.get("timeWindowIsRelativeTo")) ? stop : stop.plus(latest);
            return stop.isNegative() || end.compareTo(Commanding.LONGEST_TIMEOUT) > 0 ? null : end;
        } catch (DateTimeException | ArithmeticException noDuration) {
            return null;
        }
    }
}

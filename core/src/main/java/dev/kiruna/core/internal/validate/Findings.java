package dev.kiruna.core.internal.validate;

import dev.kiruna.core.PacketType;
import dev.kiruna.core.command.Finding;
import dev.kiruna.core.command.Verdict;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the checks of one command have found. A fault that a rule's {@code when} set aside, or a rule that could not be
 * evaluated, is held in reserve: it is usually the echo of another fault, and counts only where there is no other.
 */
final class Findings {
    private static final int MOST = 1000;

    private final Set<Finding> faults = new LinkedHashSet<>();
    private final Set<Finding> reserve = new LinkedHashSet<>();
    private final Set<Finding> warnings = new LinkedHashSet<>();
    private final Set<String> assumptions = new LinkedHashSet<>();

    /** The assumptions on which a fault rests. */
    private final Set<String> grounds = new LinkedHashSet<>();

    boolean critical;

    private record Outcome(
            Optional<PacketType> type,
            List<Finding> findings,
            List<Finding> warnings,
            List<String> assumptions,
            Optional<String> mode,
            boolean isCritical,
            List<String> grounds)
            implements Verdict {
        @Override
        public boolean isValid() {
            return findings.isEmpty();
        }
    }

    void add(CommandFinding note, boolean warning) {
        add(warning ? warnings : faults, note);
    }

    void reserve(CommandFinding note, boolean warning) {
        if (!warning) {
            add(reserve, note);
        }
    }

    private static void add(Set<Finding> list, CommandFinding note) {
        if (list.size() < MOST) {
            list.add(note);
        }
    }

    void assume(String sentence) {
        assumptions.add(sentence);
    }

    void ground(String sentence) {
        grounds.add(sentence);
    }

    static Verdict warned(Verdict verdict, List<String> messages) {
        if (messages.isEmpty()) {
            return verdict;
        }
        Outcome old = (Outcome) verdict;
        List<Finding> all = new ArrayList<>(old.warnings());
        messages.forEach(message -> all.add(CommandFinding.plain(message)));
        return new Outcome(
                old.type(),
                old.findings(),
                List.copyOf(all),
                old.assumptions(),
                old.mode(),
                old.isCritical(),
                old.grounds());
    }

    static List<String> groundsOf(Verdict verdict) {
        return ((Outcome) verdict).grounds();
    }

    List<Finding> faults() {
        return List.copyOf(faults.isEmpty() ? reserve : faults);
    }

    Verdict verdict(@Nullable PacketType type, Optional<String> mode) {
        return new Outcome(
                Optional.ofNullable(type),
                faults(),
                List.copyOf(warnings),
                List.copyOf(assumptions),
                mode,
                critical,
                List.copyOf(grounds));
    }
}

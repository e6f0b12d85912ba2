package dev.kiruna.core.internal.validate;

import dev.kiruna.core.PacketType;
import dev.kiruna.core.command.Finding;
import dev.kiruna.core.command.Verdict;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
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

    /** Where the first fault lies: in the command itself, in the bytes of one within it, or at the release of that. */
    enum Blame {
        OWN,
        CONTENT,
        RELEASE
    }

    /** While commands are {@code pending}, it lacks what is found at their release. */
    private record Outcome(
            Optional<PacketType> type,
            List<Finding> findings,
            List<Finding> warnings,
            List<String> assumptions,
            Optional<String> mode,
            boolean isCritical,
            List<String> grounds,
            Blame blame,
            List<Activity> pending)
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
                old.grounds(),
                old.blame(),
                old.pending());
    }

    /** The same verdict, to be completed when these commands have been released. */
    static Verdict pending(Verdict verdict, List<Activity> held) {
        Outcome old = (Outcome) verdict;
        return new Outcome(
                old.type(),
                old.findings(),
                old.warnings(),
                old.assumptions(),
                old.mode(),
                old.isCritical(),
                old.grounds(),
                old.blame(),
                held);
    }

    static List<Activity> pendingOf(Verdict verdict) {
        return ((Outcome) verdict).pending();
    }

    static Blame blameOf(Verdict verdict) {
        return ((Outcome) verdict).blame();
    }

    /** A verdict joined by those of the commands within it, and by further assumptions. */
    static Verdict holding(
            Verdict own, List<Activity> held, Function<Activity, Verdict> verdicts, Blame blame, List<String> assumed) {
        Findings all = new Findings();
        all.faults.addAll(own.findings());
        all.warnings.addAll(own.warnings());
        all.assumptions.addAll(own.assumptions());
        all.assumptions.addAll(assumed);
        all.grounds.addAll(groundsOf(own));
        all.critical = own.isCritical();
        for (Activity activity : held) {
            Verdict inner = verdicts.apply(activity);
            inner.findings().forEach(fault -> all.add(((CommandFinding) fault).within(activity), false));
            inner.warnings().forEach(warning -> all.add(((CommandFinding) warning).within(activity), true));
            if (!activity.release.assumption().isEmpty()) {
                all.assume(activity.release.assumption());
            }
            String when = "When " + activity.name() + " runs: ";
            inner.assumptions()
                    .forEach(sentence -> all.assume(assumed.contains(sentence) ? sentence : when + sentence));
            groundsOf(inner).forEach(sentence -> all.ground(when + sentence));
            if (!inner.isValid()) {
                assumed.forEach(all::ground);
            }
            all.critical |= inner.isCritical();
        }
        return all.verdict(own.type().orElse(null), own.mode(), own.isValid() ? blame : Blame.OWN);
    }

    static List<String> groundsOf(Verdict verdict) {
        return ((Outcome) verdict).grounds();
    }

    List<Finding> faults() {
        return List.copyOf(faults.isEmpty() ? reserve : faults);
    }

    Verdict verdict(@Nullable PacketType type, Optional<String> mode) {
        return verdict(type, mode, Blame.OWN);
    }

    private Verdict verdict(@Nullable PacketType type, Optional<String> mode, Blame blame) {
        return new Outcome(
                Optional.ofNullable(type),
                faults(),
                List.copyOf(warnings),
                List.copyOf(assumptions),
                mode,
                critical,
                List.copyOf(grounds),
                blame,
                List.of());
    }
}

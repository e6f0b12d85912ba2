package dev.kiruna.srdb.internal.mib.table;

import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Origin;
import dev.kiruna.core.internal.text.Words;
import dev.kiruna.srdb.internal.load.Printable;
import dev.kiruna.srdb.internal.load.Problems;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a load leaves out or repairs, and which definitions that concerns. What a large MIB has by the thousand makes one
 * warning with a list of names.
 */
public final class MibNotes {
    /** What a warning is tied to where it concerns no command, or each definition has a shorter one of its own. */
    private static final String NO_DEFINITION = "";

    private record Kind(Origin first, Set<String> names) {}

    private final Problems problems;
    private final Map<String, Kind> kinds = new LinkedHashMap<>();
    private final List<UnusableRow> faults = new ArrayList<>();
    private final Set<String> told = new HashSet<>();
    private @Nullable Collection<String> inHand;

    public MibNotes(Problems problems) {
        this.problems = problems;
    }

    public void watchHeap() {
        problems.watchHeap();
    }

    /** Runs a step whose warnings concern this definition. */
    public <T> T about(String definition, Supplier<T> step) {
        Set<String> given = new LinkedHashSet<>();
        try {
            return collecting(given, step);
        } finally {
            problems.tie(definition, given);
        }
    }

    /** Runs a step whose result is kept, and keeps its warnings for {@link #concern}. */
    public <T> T collecting(Collection<String> into, Supplier<T> step) {
        Collection<String> outer = inHand;
        inHand = into;
        try {
            return step.get();
        } finally {
            inHand = outer;
        }
    }

    public void tie(String definition, Collection<String> warnings) {
        problems.tie(definition, warnings);
    }

    /** Ties a warning to the definition in hand. */
    public void concern(String warning) {
        if (inHand != null) {
            inHand.add(warning);
        }
    }

    /** Records a bad row, which gets a warning even if no definition uses it. */
    public void fault(UnusableRow cause) {
        faults.add(cause);
    }

    public void warn(UnusableRow cause, String consequence) {
        told.add(cause.origin().say(cause.reason()));
        String warning = problems.warn(cause.origin(), cause.reason() + "; " + consequence);
        problems.tie(NO_DEFINITION, List.of(warning));
        concern(warning);
    }

    /** A warning that does not bear on commands at large. */
    public void aside(Origin origin, String message) {
        problems.tie(NO_DEFINITION, List.of(problems.warn(origin, message)));
    }

    /** Says that a definition is missing, and why. */
    public void leaveOut(Info info, PacketType.Kind kind, UnusableRow cause, @Nullable Definition remains) {
        warn(cause, info.name() + " is left undefined");
        problems.leaveOut(info, kind, cause.origin(), cause.reason(), remains);
    }

    /** The same for one of many, with a warning that is {@linkplain #gather gathered}. */
    public void leaveOutAmong(Info info, PacketType.Kind kind, String message) {
        gather(info.origin(), message, info.name());
        problems.leaveOut(info, kind, info.origin(), message, null);
    }

    /** Adds a name to the one warning with this message. */
    public void gather(Origin origin, String message, String name) {
        kinds.computeIfAbsent(message, key -> new Kind(origin, new LinkedHashSet<>()))
                .names()
                .add(name);
        if (inHand != null) {
            inHand.add(Printable.of(origin.say(message + ": " + name)));
        }
    }

    /** Warns of the bad rows that cost nothing. */
    public void tellOfUnusedFaults() {
        for (UnusableRow fault : faults) {
            if (!told.contains(fault.origin().say(fault.reason()))) {
                warn(fault, "the row is not used");
            }
        }
    }

    public List<String> gathered() {
        List<String> warnings = new ArrayList<>();
        kinds.forEach((message, kind) ->
                warnings.add(Printable.of(kind.first().say(message + ": " + Words.list(kind.names())))));
        problems.tie(NO_DEFINITION, warnings);
        return warnings;
    }
}

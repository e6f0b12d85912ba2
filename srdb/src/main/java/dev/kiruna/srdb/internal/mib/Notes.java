package dev.kiruna.srdb.internal.mib;

import dev.kiruna.core.internal.model.Origin;
import dev.kiruna.core.internal.plan.Words;
import dev.kiruna.srdb.internal.Printable;
import dev.kiruna.srdb.internal.Problems;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a load leaves out or repairs. What a large MIB has by the thousand makes one warning with a list of names. */
final class Notes {
    private record Kind(Origin first, Set<String> names) {}

    private final Problems problems;
    private final Map<String, Kind> kinds = new LinkedHashMap<>();

    Notes(Problems problems) {
        this.problems = problems;
    }

    void error(Unusable cause) {
        problems.error(cause.origin(), cause.reason());
    }

    void warn(Unusable cause, String consequence) {
        problems.warn(cause.origin(), cause.reason() + "; " + consequence);
    }

    /** Adds a name to the one warning with this message. */
    void gather(Origin origin, String message, String name) {
        kinds.computeIfAbsent(message, key -> new Kind(origin, new LinkedHashSet<>()))
                .names()
                .add(name);
    }

    List<String> gathered() {
        List<String> warnings = new ArrayList<>();
        kinds.forEach((message, kind) ->
                warnings.add(Printable.of(kind.first().say(message + ": " + Words.list(kind.names())))));
        return warnings;
    }
}

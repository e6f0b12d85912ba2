package dev.kiruna.core.internal.model;

import dev.kiruna.core.PacketType.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which definitions the warnings of a load concern, and which definitions were left out.
 *
 * @param warnings by the name of a definition, which may be a base
 */
public record Caveats(Map<String, List<String>> warnings, List<Omission> omissions) {
    public static final Caveats NONE = new Caveats(Map.of(), List.of());

    /**
     * A definition that was left out.
     *
     * @param reasons each with its file and line
     * @param remains its keys and as many of its first items as are known, by which the validator tells its bytes from
     *     those of other commands; it need not compile
     */
    public record Omission(
            Info info,
            Kind kind,
            List<String> reasons,
            @Nullable Definition remains) {
        public Omission {
            reasons = List.copyOf(reasons);
        }

        /** Its name, and why it is missing. */
        public String explanation() {
            return info.name() + " was left out of the database: " + String.join("; ", reasons);
        }
    }

    public Caveats {
        warnings = Map.copyOf(warnings);
        omissions = List.copyOf(omissions);
    }

    /** These and the other's. */
    public Caveats and(Caveats other) {
        Map<String, List<String>> tied = new HashMap<>(warnings);
        for (Map.Entry<String, List<String>> entry : other.warnings.entrySet()) {
            List<String> both = new ArrayList<>(tied.getOrDefault(entry.getKey(), List.of()));
            both.addAll(entry.getValue());
            tied.put(entry.getKey(), List.copyOf(both));
        }
        List<Omission> missing = new ArrayList<>(omissions);
        missing.addAll(other.omissions);
        return new Caveats(tied, missing);
    }

    /** The warnings about a definition and its bases. */
    public List<String> about(Definition definition) {
        if (warnings.isEmpty()) {
            return List.of();
        }
        Set<String> all = new LinkedHashSet<>();
        for (Definition level : definition.lineage()) {
            all.addAll(warnings.getOrDefault(level.name(), List.of()));
        }
        return List.copyOf(all);
    }

    /** Those of these warnings that concern no definition in particular. */
    public List<String> general(List<String> all) {
        Set<String> tied = new HashSet<>();
        for (List<String> some : warnings.values()) {
            tied.addAll(some);
        }
        List<String> general = new ArrayList<>(all);
        general.removeAll(tied);
        return general;
    }

    /** The definition with this name or alias, if it was left out. */
    public @Nullable Omission omission(String name) {
        for (Omission omission : omissions) {
            if (omission.info().name().equals(name) || omission.info().aliases().contains(name)) {
                return omission;
            }
        }
        return null;
    }
}

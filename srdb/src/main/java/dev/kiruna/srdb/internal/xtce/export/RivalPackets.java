package dev.kiruna.srdb.internal.xtce.export;

import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.ValueSet;
import dev.kiruna.srdb.internal.xtce.document.RangeSets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The packets whose keys match the same bytes. Kiruna picks one by length or by its further keys; XTCE has no such rule. */
final class RivalPackets {
    private final Map<Map<String, ValueSet>, Set<Integer>> lengths = new HashMap<>();

    RivalPackets(List<Definition> definitions) {
        for (Definition definition : definitions) {
            if (definition.kind() == PacketType.Kind.TELEMETRY) {
                Map<String, ValueSet> keys = definition.allMatches();
                lengths.computeIfAbsent(keys, unused -> new HashSet<>()).add(definition.statedLength());
            }
        }
    }

    /** Whether it states a length, and another packet has the same keys and another length. */
    boolean differsOnlyInLength(Definition definition) {
        return definition.statedLength() > 0
                && lengths.getOrDefault(definition.allMatches(), Set.of()).size() > 1;
    }

    /** Whether another packet has all its keys, with values in common, and a further one. */
    boolean yieldsToAnother(Definition definition) {
        Map<String, ValueSet> own = definition.allMatches();
        return definition.kind() == PacketType.Kind.TELEMETRY
                && lengths.keySet().stream()
                        .anyMatch(other -> other.size() > own.size()
                                && own.entrySet().stream()
                                        .allMatch(key -> overlap(key.getValue(), other.get(key.getKey()))));
    }

    private static boolean overlap(ValueSet own, @Nullable ValueSet other) {
        return other != null
                && (own.labels().stream().anyMatch(other.labels()::contains)
                        || !RangeSets.intersection(own.ranges(), other.ranges()).isEmpty());
    }
}

package dev.kiruna.srdb.internal.xtce.document;

import dev.kiruna.core.internal.model.Info;
import dev.kiruna.srdb.internal.xtce.xml.Refusal;
import dev.kiruna.srdb.internal.xtce.xml.Xml;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which parameters come in packets, so that another packet can use their latest values, and what they are called there. */
public final class SentParameters {
    private static final Set<String> ENTRIES = Set.of("ParameterRefEntry", "ArrayParameterRefEntry");

    private final XtceDocument document;

    /** The containers with an entry for each parameter that a calibrator, an alarm, a validity, an algorithm or a
     * transmission constraint reads. */
    private final Map<Xml, Set<Xml>> holders = new HashMap<>();

    private final Set<Xml> repeated = new HashSet<>();
    private final Map<Xml, Map<Xml, Integer>> counts = new HashMap<>();
    private final Map<String, Integer> nameUses = new HashMap<>();

    SentParameters(XtceDocument document) {
        this.document = document;
        NameIndex names = document.names;
        names.all(NameIndex.Space.PARAMETER_TYPE).forEach(type -> findRead(type, false));
        names.all(NameIndex.Space.PARAMETER).forEach(parameter -> findRead(parameter, false));
        names.all(NameIndex.Space.ALGORITHM).forEach(algorithm -> findRead(algorithm, false));
        for (Xml command : names.all(NameIndex.Space.COMMAND)) {
            command.within("TransmissionConstraintList").forEach(constraint -> findRead(constraint, true));
        }
        if (holders.isEmpty()) {
            return;
        }
        for (Xml container : names.all(NameIndex.Space.CONTAINER)) {
            nameUses.merge(container.name(), document.isIncluded(container) ? 1 : 0, Integer::sum);
            if (container.is("SequenceContainer")) {
                count(container, 0);
            }
        }
        names.all(NameIndex.Space.PARAMETER).forEach(parameter -> nameUses.merge(shown(parameter), 1, Integer::sum));
        for (Xml type : names.all(NameIndex.Space.PARAMETER_TYPE)) {
            type.within("MemberList").forEach(member -> nameUses.merge(shown(member), 1, Integer::sum));
        }
    }

    private static String shown(Xml element) {
        try {
            return NameIndex.shown(element);
        } catch (Refusal reportedWhereItIsUsed) {
            return "";
        }
    }

    private void findRead(Xml element, boolean inMeaning) {
        boolean meaning = inMeaning
                || element.tag().endsWith("Calibrator")
                || element.tag().endsWith("Alarm")
                || element.is("ValidityCondition")
                || element.is("MathOperation");
        Xml parameter = meaning && element.get("parameterRef") != null ? parameter(element) : null;
        if (parameter != null) {
            holders.putIfAbsent(parameter, new HashSet<>());
        }
        element.children().forEach(child -> findRead(child, meaning));
    }

    private @Nullable Xml parameter(Xml reference) {
        try {
            return document.names.parameter(reference).element();
        } catch (Refusal reportedWhereItIsUsed) {
            return null;
        }
    }

    /** How often a container holds each of those parameters, with its bases and parts; 2 stands for any more. */
    private Map<Xml, Integer> count(Xml container, int depth) {
        Map<Xml, Integer> own = counts.get(container);
        if (own != null || depth > 2 * XtceDocument.MAX_NESTING) {
            return own == null ? Map.of() : own;
        }
        own = new HashMap<>();
        counts.put(container, Map.of());
        try {
            Xml base = document.base(container);
            own.putAll(base == null ? Map.of() : count(base, depth + 1));
            for (Xml entry : container.within("EntryList")) {
                Xml parameter = ENTRIES.contains(entry.tag()) ? parameter(entry) : null;
                Map<Xml, Integer> held = Map.of();
                if (parameter != null && holders.containsKey(parameter)) {
                    holders.get(parameter).add(container);
                    held = Map.of(parameter, 1);
                } else if (entry.is("ContainerRefEntry")) {
                    held = count(document.names.resolve(entry, "containerRef", NameIndex.Space.CONTAINER), depth + 1);
                }
                for (Map.Entry<Xml, Integer> one : held.entrySet()) {
                    int times = entry.child("RepeatEntry") == null ? one.getValue() : 2;
                    if (own.merge(one.getKey(), times, (a, b) -> 2) > 1) {
                        repeated.add(one.getKey());
                    }
                }
            }
        } catch (Refusal reportedWithItsLayout) {
            // The container is left undefined, and gives no values.
            own.clear();
        }
        counts.put(container, own);
        return own;
    }

    /** In how many places packets hold a parameter that is read, or an algorithm puts it. */
    public int placesOf(Xml parameter) {
        Xml operation = document.producer(parameter);
        boolean derived =
                operation != null && Objects.requireNonNull(operation.parent()).ancillary(ExportMarks.PART) == null;
        return !holders.containsKey(parameter) ? 0 : holders.get(parameter).size() + (derived ? 1 : 0);
    }

    /** Whether some packet holds it more than once. */
    public boolean isRepeated(Xml parameter) {
        return repeated.contains(parameter);
    }

    /** The name or alias that it, and nothing else, has in every packet. */
    public String nameOf(Xml parameter) {
        return needsPath(parameter) ? NameIndex.path(parameter) : NameIndex.shown(parameter);
    }

    private boolean needsPath(Xml parameter) {
        return holders.containsKey(parameter)
                && (isRepeated(parameter) || nameUses.getOrDefault(shown(parameter), 0) > 1);
    }

    /** Its names and descriptions in a packet, with {@link #nameOf} among them. */
    public Info info(Xml parameter, String name) {
        Info info = document.names.info(parameter, name);
        if (!needsPath(parameter) || info.aliases().contains(nameOf(parameter))) {
            return info;
        }
        List<String> aliases = new ArrayList<>(info.aliases());
        aliases.add(nameOf(parameter));
        return new Info(name, aliases, info.doc(), info.source(), info.origin());
    }
}

package dev.kiruna.srdb.internal.xtce.document;

import dev.kiruna.srdb.internal.load.Problems;
import dev.kiruna.srdb.internal.xtce.xml.Refusal;
import dev.kiruna.srdb.internal.xtce.xml.Xml;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/** Counts the values that containers and types expand to, before any is made, so that too many cost no memory. */
public final class ExpansionLimit {
    static final int MAX_IN_PACKET = 200_000;
    static final int MAX_IN_DOCUMENT = 2_000_000;

    private final XtceDocument document;
    private final Problems problems;
    private final Map<Xml, Long> counts = new HashMap<>();

    private ExpansionLimit(XtceDocument document, Problems problems) {
        this.document = document;
        this.problems = problems;
    }

    /** Refuses a document that passes the limits. */
    public static void check(XtceDocument document, Problems problems) {
        ExpansionLimit expansion = new ExpansionLimit(document, problems);
        long total = 0;
        List<Xml> all = new ArrayList<>(document.names.all(NameIndex.Space.CONTAINER));
        all.removeIf(container -> !container.is("SequenceContainer"));
        all.addAll(document.names.all(NameIndex.Space.COMMAND));
        for (Xml packet : all) {
            total += expansion.count(packet, 0);
            if (total > MAX_IN_DOCUMENT) {
                throw problems.fatal(
                        packet.origin(),
                        "the packets hold more than the limit of " + MAX_IN_DOCUMENT + " values in all");
            }
        }
    }

    private long count(Xml element, int depth) {
        Long known = counts.putIfAbsent(element, 0L);
        if (known != null) {
            return known;
        }
        if (depth > 8 * XtceDocument.MAX_NESTING) {
            throw problems.fatal(
                    element.origin(), "definitions nest deeper than the limit of " + XtceDocument.MAX_NESTING);
        }
        long count = 0;
        for (Supplier<Xml> part : parts(element)) {
            try {
                count += Math.max(1, count(part.get(), depth + 1));
            } catch (Refusal e) {
                // Laying the packet out reports it.
                count++;
            }
            if (count > MAX_IN_PACKET) {
                throw problems.fatal(
                        element.origin(),
                        element.name() + " holds more than the limit of " + MAX_IN_PACKET + " values");
            }
        }
        counts.put(element, count);
        return count;
    }

    private List<Supplier<Xml>> parts(Xml element) {
        List<Supplier<Xml>> parts = new ArrayList<>();
        for (Xml entry : element.within("EntryList")) {
            parts.add(() -> entry.get("containerRef") != null
                    ? document.names.resolve(entry, "containerRef", NameIndex.Space.CONTAINER)
                    : entry.get("parameterRef") == null
                            ? entry
                            : document.typeOf(document.names.parameter(entry).element()));
        }
        for (String list : List.of("MemberList", "ArgumentList")) {
            element.within(list).forEach(user -> parts.add(() -> document.typeOf(user)));
        }
        if (element.get("arrayTypeRef") != null) {
            parts.add(() -> document.typeOf(element));
        }
        element.children("CommandContainer").forEach(container -> parts.add(() -> container));
        if (element.child("BaseContainer") != null) {
            parts.add(() -> Objects.requireNonNull(document.base(element)));
        }
        return parts;
    }
}

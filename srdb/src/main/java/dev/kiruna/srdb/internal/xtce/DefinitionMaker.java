package dev.kiruna.srdb.internal.xtce;

import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketType.Kind;
import dev.kiruna.core.internal.catalog.Catalog;
import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.expr.Operator;
import dev.kiruna.core.internal.model.Commanding;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.core.internal.model.Schema;
import dev.kiruna.core.internal.model.ValueSet;
import dev.kiruna.srdb.internal.load.Problems;
import dev.kiruna.srdb.internal.xtce.document.BitSizes;
import dev.kiruna.srdb.internal.xtce.document.ExportMarks;
import dev.kiruna.srdb.internal.xtce.document.NameIndex;
import dev.kiruna.srdb.internal.xtce.document.XtceDocument;
import dev.kiruna.srdb.internal.xtce.expression.Criteria;
import dev.kiruna.srdb.internal.xtce.expression.PacketScope;
import dev.kiruna.srdb.internal.xtce.layout.ContainerLayout;
import dev.kiruna.srdb.internal.xtce.xml.Refusal;
import dev.kiruna.srdb.internal.xtce.xml.Xml;
import dev.kiruna.srdb.internal.xtce.xml.XmlLiterals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Decides which containers are packets, and makes a definition of each packet and command. A definition holds all that
 * it inherits, since XTCE lets a derived container change what its base's entries mean and where they lie.
 */
final class DefinitionMaker {
    private final XtceDocument document;
    private final Problems problems;
    private final Map<Xml, ContainerLayout> layouts = new LinkedHashMap<>();
    private final Map<Xml, Definition> defined = new LinkedHashMap<>();
    private final Map<Xml, Set<String>> warnings = new HashMap<>();
    private final Set<Xml> roots = new HashSet<>();
    private final Map<String, Integer> nameUses = new HashMap<>();

    DefinitionMaker(XtceDocument document, Problems problems) {
        this.document = document;
        this.problems = problems;
    }

    /** {@code root} names the container from which all packets derive, or is null. */
    List<Definition> read(@Nullable Xml root) {
        List<Xml> subjects = new ArrayList<>(document.names.all(NameIndex.Space.CONTAINER));
        subjects.removeIf(container -> !container.is("SequenceContainer"));
        document.names.all(NameIndex.Space.COMMAND).stream()
                .filter(command -> command.is("MetaCommand"))
                .forEach(subjects::add);
        for (Xml subject : subjects) {
            if (!isAbstract(subject) && subject.ancillary(ExportMarks.PART) == null) {
                layouts.put(
                        subject, problems.collecting(warnings(subject), () -> ContainerLayout.of(document, subject)));
                nameUses.merge(subject.name(), 1, Integer::sum);
            }
        }
        if (root == null) {
            findRoots();
        } else {
            roots.add(root);
        }
        layouts.forEach((subject, layout) -> {
            if (layout.refusals.isEmpty()) {
                define(subject, layout);
            }
        });
        keepBasesFromDerived();
        report();
        layouts.forEach(this::tie);
        return List.copyOf(defined.values());
    }

    private Set<String> warnings(Xml subject) {
        return warnings.computeIfAbsent(subject, key -> new LinkedHashSet<>());
    }

    /** Gives a definition its warnings, and one that is left out its reason. */
    private void tie(Xml subject, ContainerLayout layout) {
        Definition definition = defined.get(subject);
        if (definition == null && !layout.refusals.isEmpty()) {
            Refusal cause = layout.refusals.get(0);
            Definition whole = definition(subject, layout, kind(subject), layout.identity());
            definition = Definition.of(whole.info(), whole.kind(), whole.items(), whole.match());
            Definition remains = whole.match().isEmpty() ? null : definition;
            problems.leaveOut(whole.info(), whole.kind(), cause.origin(), cause.reason(), remains);
        }
        problems.tie(definition == null ? NameIndex.path(subject) : definition.name(), warnings(subject));
    }

    private static boolean isAbstract(Xml subject) {
        return Boolean.TRUE.equals(XmlLiterals.flag(subject.get("abstract", "false")));
    }

    /**
     * The roots are those of the families that start with a space packet's header; failing that, of those that are told
     * apart by restrictions; failing that, all that no other container holds.
     */
    private void findRoots() {
        Set<Xml> headed = new HashSet<>();
        Set<Xml> restricted = new HashSet<>();
        Set<Xml> others = new HashSet<>();
        layouts.forEach((subject, layout) -> {
            List<Xml> lineage = subject.is("MetaCommand") ? List.of() : lineage(subject);
            if (lineage.isEmpty() || isPart(subject) || subject.ancillary(ExportMarks.STRUCTURE) != null) {
                return;
            }
            boolean keyed = !layout.identity().equals(Criteria.TRUE);
            if (layout.header.hasApid()
                    || subject.ancillary(ExportMarks.PACKET) != null
                    || (keyed && layout.header.hasLength())) {
                headed.add(lineage.get(0));
            }
            (keyed ? restricted : others).add(lineage.get(0));
        });
        roots.addAll(!headed.isEmpty() ? headed : !restricted.isEmpty() ? restricted : others);
    }

    private boolean isPart(Xml container) {
        return container.child("BaseContainer") == null && document.isIncluded(container);
    }

    private List<Xml> lineage(Xml container) {
        try {
            return document.lineage(container);
        } catch (Refusal e) {
            return List.of();
        }
    }

    private Kind kind(Xml subject) {
        if (subject.is("MetaCommand")) {
            return Kind.COMMAND;
        }
        boolean packet = lineage(subject).stream().anyMatch(roots::contains)
                && !isPart(subject)
                && subject.ancillary(ExportMarks.STRUCTURE) == null;
        return packet ? Kind.TELEMETRY : Kind.STRUCTURE;
    }

    private void define(Xml subject, ContainerLayout layout) {
        Kind kind = kind(subject);
        Criteria identity = layout.identity();
        List<Xml> derived = document.derived(subject);
        if (identity.equals(Criteria.FALSE)) {
            document.warn(subject, subject.name() + " is left out: no packet can meet its restrictions");
            return;
        }
        // A space packet has at least one byte after its header, so a header alone is only a base.
        boolean headerOnly = layout.header.hasApid() && BitSizes.of(layout.items) == 48 && !derived.isEmpty();
        if (!headerOnly && !layout.items.isEmpty()) {
            defined.put(subject, definition(subject, layout, kind, identity));
        }
    }

    private Definition definition(Xml subject, ContainerLayout layout, Kind kind, Criteria identity) {
        Map<String, ValueSet> match = new LinkedHashMap<>();
        Map<Expr, List<Range>> elements = new LinkedHashMap<>();
        identity.sets().forEach((key, values) -> {
            if (key instanceof Expr.Index) {
                elements.put(key, values);
            } else {
                match.put(String.join(".", PacketScope.path(key)), new ValueSet(values, List.of()));
            }
        });
        Criteria rest = new Criteria(elements, identity.others());
        boolean command = kind == Kind.COMMAND;
        String length = subject.ancillary(ExportMarks.LENGTH);
        BigDecimal bytes = length == null ? null : XmlLiterals.tryNumber(length);
        String time = subject.ancillary(ExportMarks.TIME);
        boolean exact = length == null ? command : length.equals("exact");
        return new Definition(
                info(subject, layout.significance),
                kind,
                false,
                null,
                layout.items,
                match,
                rest.condition(),
                bytes != null ? bytes.intValue() : exact ? Definition.EXACT : Definition.OPEN,
                time != null ? time : command ? "" : layout.fields.time(),
                command
                        ? new Commanding(List.of(), layout.rules, List.of(), layout.assumptions, layout.critical)
                                .withTimeouts(VerifierWindows.of(document, subject))
                        : Commanding.NONE);
    }

    /** A name that several space systems use is preceded by the system's; the whole path is an alias. */
    private Info info(Xml subject, String significance) {
        String path = NameIndex.path(subject);
        String name = subject.name().isEmpty() ? "unnamed" : NameIndex.shown(subject);
        boolean ownsPath = true;
        if (nameUses.getOrDefault(subject.name(), 0) > 1) {
            name = document.names.qualified(subject);
            if (nameUses.merge("/" + name, 1, Integer::sum) > 1) {
                name += "_" + nameUses.get("/" + name);
                ownsPath = false;
            }
        }
        Info info = document.names.info(subject, name);
        List<String> aliases = new ArrayList<>(info.aliases());
        if (ownsPath && !aliases.contains(path)) {
            aliases.add(path);
        }
        // An exported description has the sentence already.
        String doc = info.doc().contains(significance.strip()) ? info.doc() : info.doc() + "\n" + significance;
        return new Info(name, aliases, doc.strip(), "", info.origin());
    }

    /**
     * A packet that meets a derived container's restrictions is not its base's. Where the derived one has more keys,
     * identification sees to that; where it has not, or is undefined, the base must exclude it.
     */
    private void keepBasesFromDerived() {
        List<Xml> bases = defined.keySet().stream()
                .filter(subject -> kind(subject) == Kind.TELEMETRY
                        && !document.derived(subject).isEmpty())
                .toList();
        if (bases.isEmpty()) {
            return;
        }
        Set<String> compiled =
                Catalog.compileWhatLoads(Schema.of("trial", List.copyOf(defined.values()), List.of()))
                        .packetTypes()
                        .stream()
                        .map(PacketType::name)
                        .collect(Collectors.toSet());
        Map<Xml, Set<Xml>> exposed = new HashMap<>();
        layouts.forEach((subject, layout) -> {
            Definition own = defined.get(subject);
            List<Xml> lineage = subject.is("MetaCommand") ? List.of() : lineage(subject);
            for (int i = 0; i < lineage.size() - 1; i++) {
                Definition base = defined.get(lineage.get(i));
                boolean safe = own != null
                        && base != null
                        && compiled.contains(own.name())
                        && own.match().size() > base.match().size();
                if (base != null && !safe) {
                    exposed.computeIfAbsent(lineage.get(i), key -> new HashSet<>())
                            .add(subject);
                }
            }
        });
        bases.stream().filter(exposed::containsKey).forEach(this::exclude);
    }

    /** A further condition could tie the base with its other derived containers, so it excludes them all. */
    private void exclude(Xml base) {
        ContainerLayout layout = Objects.requireNonNull(layouts.get(base));
        Definition before = Objects.requireNonNull(defined.get(base));
        try {
            Criteria taken = Criteria.any(
                    document.derived(base).stream().map(layout::restriction).toList());
            if (taken.equals(Criteria.TRUE)) {
                defined.remove(base);
                return;
            }
            Expr free = new Expr.Unary(Operator.Prefix.NOT, taken.expr());
            Expr when = before.when() == null ? free : new Expr.Binary(Operator.AND, before.when(), free);
            defined.put(base, before.with(when, before.commanding()));
        } catch (Refusal e) {
            defined.remove(base);
            document.warn(e, base.name() + " is left undefined, since it cannot be told from what derives from it");
        }
    }

    /** Mistakes are errors where nothing loads, and else warnings that name what they cost. */
    private void report() {
        boolean nothing = defined.values().stream().allMatch(definition -> definition.kind() == Kind.STRUCTURE);
        Map<String, Set<Xml>> victims = new LinkedHashMap<>();
        Map<String, Refusal> causes = new HashMap<>();
        layouts.forEach((subject, layout) -> {
            // A part that is laid out alone may lack values that the packets around it have.
            boolean alone = kind(subject) == Kind.STRUCTURE && isPart(subject);
            if (!alone && layout.refusals.isEmpty()) {
                problems.collecting(warnings(subject), layout::reportNotes);
            }
            for (Refusal refusal : layout.refusals) {
                String key = refusal.origin().say(refusal.reason());
                if (!alone || refusal.isMalformed()) {
                    causes.put(key, refusal);
                    victims.computeIfAbsent(key, unused -> new LinkedHashSet<>())
                            .add(subject);
                }
            }
        });
        victims.forEach((key, subjects) -> {
            List<String> names = subjects.stream().map(Xml::name).distinct().toList();
            Refusal cause = Objects.requireNonNull(causes.get(key));
            if (nothing && cause.isMalformed()) {
                problems.error(cause.origin(), cause.reason());
            } else {
                String some = names.stream().limit(10).collect(Collectors.joining(", "));
                String more = names.size() > 10 ? " and " + (names.size() - 10) + " more" : "";
                String warning = problems.warn(
                        cause.origin(),
                        cause.reason() + "; " + some + more + (names.size() == 1 ? " is" : " are") + " left undefined");
                subjects.forEach(subject -> warnings(subject).add(warning));
            }
        });
    }
}

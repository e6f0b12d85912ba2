package dev.kiruna.srdb.internal.xtce.export;

import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.expr.Operator;
import dev.kiruna.core.internal.model.Check;
import dev.kiruna.core.internal.model.Commanding;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Fill;
import dev.kiruna.core.internal.model.Framing;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.core.internal.model.Schema;
import dev.kiruna.core.internal.model.Unit;
import dev.kiruna.core.internal.model.ValueSet;
import dev.kiruna.core.time.LeapSeconds;
import dev.kiruna.srdb.internal.xtce.document.ExportMarks;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes a database as one XTCE 1.2 space system. */
public final class XtceWriter {
    private final RivalPackets rivals;
    private final Definition definition;
    private final ExportedSets out;
    private final ParameterSetWriter values;
    private final ExportedDefinition subject;

    private XtceWriter(Schema schema, Definition definition, RivalPackets rivals, ExportedSets out) {
        this.rivals = rivals;
        this.definition = definition;
        this.out = out;
        this.values = new ParameterSetWriter(schema, definition, out);
        this.subject = values.subject;
    }

    /** Writes the document as UTF-8 text, and returns what it does not carry, which its header lists too. */
    public static List<Loss> write(Schema schema, Writer to) throws IOException {
        ExportedSets out = new ExportedSets();
        List<Definition> concrete =
                schema.definitions().stream().filter(one -> !one.isAbstract()).toList();
        RivalPackets rivals = new RivalPackets(concrete);
        for (Definition definition : concrete) {
            try {
                // A trial keeps the parts of a definition that fails half-way out of the document.
                new XtceWriter(schema, definition, rivals, new ExportedSets()).add();
                new XtceWriter(schema, definition, rivals, out).add();
            } catch (Inexpressible e) {
                out.lose(e.what(), Loss.Effect.LEFT_OUT, definition.name());
            }
        }
        if (!schema.framings().equals(List.of(Framing.SPACE_PACKET))) {
            out.lose("the framing: a reader will look for space packets", Loss.Effect.SAME_VALUES, "");
        }
        for (Unit unit : schema.units()) {
            String name = unit.info().name();
            out.lose("a unit's checks, fault codes, state and answers", Loss.Effect.SAME_VALUES, name);
        }
        schema.products().stream()
                .map(entry -> entry.info().name())
                .distinct()
                .forEach(name -> out.lose("a product", Loss.Effect.SAME_VALUES, name));
        if (!schema.leapSeconds().equals(LeapSeconds.builtIn())) {
            out.lose("the table of leap seconds", Loss.Effect.OTHER_VALUES, "");
        }
        List<Loss> losses = out.losses();
        to.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        system(schema, out, losses).write(to, 0);
        return losses;
    }

    private static XmlTag system(Schema schema, ExportedSets out, List<Loss> losses) {
        String name = new ExportedSets.Named().reserve(schema.name().isEmpty() ? "database" : schema.name());
        XmlTag system = new XmlTag("SpaceSystem", "xmlns:xtce", "http://www.omg.org/spec/XTCE/20180204", "name", name);
        List<XmlTag> notes = losses.stream()
                .map(loss -> XmlTag.text("Note", "Not carried: " + loss))
                .toList();
        XmlTag telemetry = new XmlTag("TelemetryMetaData")
                .add(XmlTag.list("ParameterTypeSet", out.parameterTypes.tags))
                .add(XmlTag.list("ParameterSet", out.parameters.tags))
                .add(XmlTag.list("ContainerSet", out.containers.tags))
                .add(XmlTag.list("AlgorithmSet", out.algorithms.tags));
        XmlTag commands = new XmlTag("CommandMetaData")
                .add(XmlTag.list("ArgumentTypeSet", out.argumentTypes.tags))
                .add(XmlTag.list("MetaCommandSet", out.commands.tags));
        return system.add(schema.doc().isBlank() ? null : XmlTag.text("LongDescription", schema.doc()))
                .add(out.commands.tags.isEmpty() ? null : ExportedSets.marks(ExportMarks.TO_ENGINEERING, ""))
                .add(new XmlTag("Header", "validationStatus", "Unknown").add(XmlTag.list("NoteSet", notes)))
                .add(telemetry)
                .add(out.commands.tags.isEmpty() ? null : commands);
    }

    private void add() {
        List<String> marks = new ArrayList<>();
        int length = definition.statedLength();
        if (length > 0 || (length == Definition.EXACT) != subject.command) {
            marks.addAll(List.of(
                    ExportMarks.LENGTH, length > 0 ? String.valueOf(length) : subject.command ? "open" : "exact"));
        }
        if (subject.command) {
            command(marks);
        } else {
            packet(marks);
        }
    }

    /**
     * The primary header is a root, which packets share, and a further base ends with each later key. Yamcs reads every
     * container whose restrictions hold, so a key must stop it before any entry that the packet may not have.
     */
    private void packet(List<String> marks) {
        String name = out.containers.reserve(definition.name());
        EntryListWriter list = new EntryListWriter(values, name);
        ConditionWriter tests = new ConditionWriter(subject, subject.symbols);
        NavigableMap<Integer, List<XmlTag>> restrictions = new TreeMap<>();
        BiConsumer<Integer, Expr> restrict = (reach, test) -> restrictions
                .computeIfAbsent(Math.max(reach, list.header), key -> new ArrayList<>())
                .add(tests.of(test, true));
        definition.allMatches().forEach((path, set) -> {
            Expr key = subject.symbols.key(path);
            restrict.accept(list.reach(key), ConditionWriter.within(key, set));
        });
        definition.conditions().forEach(when -> restrict.accept(list.entries.size(), when));
        if (rivals.differsOnlyInLength(definition) && subject.hasLength()) {
            Expr.Binary length = subject.length() instanceof Expr.Binary sum
                    ? sum
                    : new Expr.Binary(Operator.PLUS, subject.length(), Expr.of(0));
            Expr stated = new Expr.Binary(Operator.MINUS, Expr.of(definition.statedLength()), length.right());
            restrict.accept(list.reach(length.left()), new Expr.Binary(Operator.EQUAL, length.left(), stated));
        }
        if (definition.statedStaleAfter() != null) {
            subject.lose("the time after which a packet is stale");
        }
        if (rivals.yieldsToAnother(definition)) {
            subject.lose("Yamcs also reads a packet by this definition where a more specific one matches");
        }
        if (!restrictions.isEmpty() && list.header > 0) {
            restrictions.putIfAbsent(list.header, List.of());
        }
        XmlTag base = null;
        int keysEnd = 0;
        for (Map.Entry<Integer, List<XmlTag>> step : restrictions.entrySet()) {
            List<XmlTag> entries = list.entries.subList(keysEnd, step.getKey());
            base = base(entries, base, step.getValue(), step.getKey() == list.header ? "Header" : name + "-keys");
            keysEnd = step.getKey();
        }
        boolean structure = definition.kind() == PacketType.Kind.STRUCTURE;
        marks.addAll(List.of(structure ? ExportMarks.STRUCTURE : ExportMarks.PACKET, "", ExportMarks.TIME, time()));
        out.containers.tags.add(ExportedSets.describe(
                        new XmlTag("SequenceContainer"), name, definition.info(), marks.toArray(new String[0]))
                .add(new XmlTag("EntryList").addAll(list.entries.subList(keysEnd, list.entries.size())))
                .add(base));
    }

    /** The name of the value that dates the packet, if the export keeps it as a time. */
    private String time() {
        String time = definition.statedTime();
        return time.isEmpty() || subject.isChanged(subject.symbols.find(subject.symbols.key(time))) ? "" : time;
    }

    /** Makes an abstract container, and returns the BaseContainer of one that derives from it. */
    private XmlTag base(List<XmlTag> entries, @Nullable XmlTag itsBase, List<XmlTag> restrictions, String wish) {
        XmlTag container = new XmlTag("SequenceContainer", "abstract", true)
                .add(new XmlTag("EntryList").addAll(entries))
                .add(itsBase);
        return new XmlTag("BaseContainer", "containerRef", out.containers.share(container, wish))
                .add(ConditionWriter.match("RestrictionCriteria", restrictions));
    }

    /** An abstract command has the arguments and the layout; the command itself assigns the keys and constants. */
    private void command(List<String> marks) {
        String name = out.commands.reserve(definition.name());
        String baseName = out.commands.reserve(name + "-layout");
        String container = out.containers.reserve(name + "-container");
        EntryListWriter list = new EntryListWriter(values, container);
        Map<String, XmlTag> assignments = new LinkedHashMap<>();
        List<Expr> conditions = new ArrayList<>();
        definition.allMatches().forEach((path, set) -> {
            Expr key = subject.symbols.key(path);
            ItemSymbols.Symbol symbol = subject.symbols.find(key);
            Object sole = sole(set);
            if (sole == null || !assign(symbol, sole, assignments)) {
                conditions.add(ConditionWriter.within(key, set));
            }
        });
        assignConstants(subject.layout, assignments);
        conditions.addAll(definition.conditions());
        for (Definition one : definition.lineage()) {
            boolean critical = one.commanding().critical();
            if (!one.commanding().timeouts().isEmpty()) {
                subject.lose("a command's time-outs");
            }
            List<Check> bans = one.commanding().rules().stream()
                    .filter(XtceWriter::forbids)
                    .toList();
            Commanding bare = new Commanding(List.of(), bans, List.of(), List.of(), critical);
            if (!one.commanding().equals(bare.withTimeouts(one.commanding().timeouts()))) {
                subject.lose("a command's modes, rules, effects and assumptions");
            }
        }
        if (!conditions.isEmpty()) {
            subject.lose(
                    "a command's condition, or key of several values, is ancillary data, which other tools ignore");
            marks.addAll(List.of(
                    ExportMarks.WHEN,
                    conditions.stream().map(one -> "(" + one + ")").collect(Collectors.joining(" && "))));
        }
        out.commands.tags.add(new XmlTag("MetaCommand", "name", baseName, "abstract", true)
                .add(XmlTag.list("ArgumentList", subject.arguments.tags))
                .add(new XmlTag("CommandContainer", "name", container)
                        .add(new XmlTag("EntryList").addAll(list.entries))));
        out.commands.tags.add(
                ExportedSets.describe(new XmlTag("MetaCommand"), name, definition.info(), marks.toArray(new String[0]))
                        .add(new XmlTag("BaseMetaCommand", "metaCommandRef", baseName)
                                .add(XmlTag.list("ArgumentAssignmentList", assignments.values())))
                        .add(new XmlTag("CommandContainer", "name", out.containers.reserve(name + "-assigned"))
                                .add(new XmlTag("EntryList"))
                                .add(new XmlTag("BaseContainer", "containerRef", container)))
                        .add(significance()));
    }

    private @Nullable XmlTag significance() {
        List<Commanding> levels =
                definition.lineage().stream().map(Definition::commanding).toList();
        String level = levels.stream().flatMap(one -> one.rules().stream()).anyMatch(XtceWriter::forbids)
                ? "forbidden"
                : levels.stream().anyMatch(Commanding::critical) ? "critical" : null;
        return level == null ? null : new XmlTag("DefaultSignificance", "consequenceLevel", level);
    }

    private static boolean forbids(Check rule) {
        return rule.subject().equals(new Check.Condition(new Expr.Bool(false)))
                && rule.when() == null
                && rule.each().isEmpty()
                && rule.fault() == null
                && !rule.warning();
    }

    /** The one value of a set, or null if it has more or none. */
    private static @Nullable Object sole(ValueSet set) {
        if (set.ranges().size() + set.labels().size() != 1) {
            return null;
        }
        Range range = set.ranges().isEmpty() ? null : set.ranges().get(0);
        return range == null ? set.labels().get(0) : range.isSingle() ? range.min() : null;
    }

    /** Commands with the same keys may differ only in a constant. */
    private void assignConstants(Item.Block block, Map<String, XmlTag> assignments) {
        for (Item item : block.items()) {
            if (item instanceof Item.Block inner) {
                assignConstants(inner, assignments);
            } else if (item instanceof Item.Field field
                    && field.fill() instanceof Fill.Constant constant
                    && !constant.lenient()) {
                assign(subject.symbols.place(field), constant.value(), assignments);
            }
        }
    }

    private boolean assign(ItemSymbols.Symbol symbol, Object raw, Map<String, XmlTag> assignments) {
        try {
            if (symbol.item instanceof Item.Field field && !subject.isChanged(symbol)) {
                String value = ConstraintWriter.engineering(field, raw, true);
                assignments.put(
                        symbol.reference(),
                        new XmlTag("ArgumentAssignment", "argumentName", symbol.reference(), "argumentValue", value));
                return true;
            }
            return false;
        } catch (Inexpressible e) {
            return false;
        }
    }
}

package dev.kiruna.srdb.internal.xtce.export;

import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.expr.Operator;
import dev.kiruna.core.internal.model.Commanding;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Fill;
import dev.kiruna.core.internal.model.Framing;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Schema;
import dev.kiruna.core.time.LeapSeconds;
import dev.kiruna.srdb.internal.xtce.Marks;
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
    private final Rivals rivals;
    private final Definition definition;
    private final Output out;
    private final Values values;
    private final Subject subject;

    private XtceWriter(Schema schema, Definition definition, Rivals rivals, Output out) {
        this.rivals = rivals;
        this.definition = definition;
        this.out = out;
        this.values = new Values(schema, definition, out);
        this.subject = values.subject;
    }

    /** Writes the document as UTF-8 text, and returns what it does not carry, which its header lists too. */
    public static List<Loss> write(Schema schema, Writer to) throws IOException {
        Output out = new Output();
        List<Definition> concrete =
                schema.definitions().stream().filter(one -> !one.isAbstract()).toList();
        Rivals rivals = new Rivals(concrete);
        for (Definition definition : concrete) {
            try {
                // A trial keeps the parts of a definition that fails half-way out of the document.
                new XtceWriter(schema, definition, rivals, new Output()).add();
                new XtceWriter(schema, definition, rivals, out).add();
            } catch (Inexpressible e) {
                out.lose(e.what(), Loss.Effect.LEFT_OUT, definition.name());
            }
        }
        if (!schema.framings().equals(List.of(Framing.SPACE_PACKET))) {
            out.lose("the framing: a reader will look for space packets", Loss.Effect.SAME_VALUES, "");
        }
        schema.units()
                .forEach(unit -> out.lose(
                        "a unit's checks, fault codes, state and answers",
                        Loss.Effect.SAME_VALUES,
                        unit.info().name()));
        if (!schema.leapSeconds().equals(LeapSeconds.builtIn())) {
            out.lose("the table of leap seconds", Loss.Effect.OTHER_VALUES, "");
        }
        List<Loss> losses = out.losses();
        to.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        system(schema, out, losses).write(to, 0);
        return losses;
    }

    private static Tag system(Schema schema, Output out, List<Loss> losses) {
        Tag system = new Tag(
                "SpaceSystem",
                "xmlns:xtce",
                "http://www.omg.org/spec/XTCE/20180204",
                "name",
                new Output.Named().reserve(schema.name().isEmpty() ? "database" : schema.name()));
        List<Tag> notes = losses.stream()
                .map(loss -> Tag.text("Note", "Not carried: " + loss))
                .toList();
        Tag telemetry = new Tag("TelemetryMetaData")
                .add(Tag.list("ParameterTypeSet", out.parameterTypes.tags))
                .add(Tag.list("ParameterSet", out.parameters.tags))
                .add(Tag.list("ContainerSet", out.containers.tags))
                .add(Tag.list("AlgorithmSet", out.algorithms.tags));
        Tag commands = new Tag("CommandMetaData")
                .add(Tag.list("ArgumentTypeSet", out.argumentTypes.tags))
                .add(Tag.list("MetaCommandSet", out.commands.tags));
        return system.add(schema.doc().isBlank() ? null : Tag.text("LongDescription", schema.doc()))
                .add(out.commands.tags.isEmpty() ? null : Output.marks(Marks.TO_ENGINEERING, ""))
                .add(new Tag("Header", "validationStatus", "Unknown").add(Tag.list("NoteSet", notes)))
                .add(telemetry)
                .add(out.commands.tags.isEmpty() ? null : commands);
    }

    private void add() {
        List<String> marks = new ArrayList<>();
        int length = definition.statedLength();
        if (length > 0 || (length == Definition.EXACT) != subject.command) {
            marks.addAll(
                    List.of(Marks.LENGTH, length > 0 ? String.valueOf(length) : subject.command ? "open" : "exact"));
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
        EntryList list = new EntryList(values, name);
        Tests tests = new Tests(subject, subject.symbols);
        NavigableMap<Integer, List<Tag>> restrictions = new TreeMap<>();
        BiConsumer<Integer, Expr> restrict = (reach, test) -> restrictions
                .computeIfAbsent(Math.max(reach, list.header), key -> new ArrayList<>())
                .add(tests.of(test, true));
        definition.allMatches().forEach((path, set) -> {
            Expr key = subject.symbols.key(path);
            restrict.accept(list.reach(key), Tests.within(key, set));
        });
        for (Definition one : definition.lineage()) {
            if (one.when() != null) {
                restrict.accept(list.entries.size(), one.when());
            }
        }
        if (rivals.differsOnlyInLength(definition) && subject.hasLength()) {
            Expr.Binary length = subject.length() instanceof Expr.Binary sum
                    ? sum
                    : new Expr.Binary(Operator.PLUS, subject.length(), Expr.of(0));
            Expr stated = new Expr.Binary(Operator.MINUS, Expr.of(definition.statedLength()), length.right());
            restrict.accept(list.reach(length.left()), new Expr.Binary(Operator.EQUAL, length.left(), stated));
        }
        if (rivals.yieldsToAnother(definition)) {
            subject.lose("Yamcs also reads a packet by this definition where a more specific one matches");
        }
        if (!restrictions.isEmpty() && list.header > 0) {
            restrictions.putIfAbsent(list.header, List.of());
        }
        Tag base = null;
        int keysEnd = 0;
        for (Map.Entry<Integer, List<Tag>> step : restrictions.entrySet()) {
            List<Tag> entries = list.entries.subList(keysEnd, step.getKey());
            base = base(entries, base, step.getValue(), step.getKey() == list.header ? "Header" : name + "-keys");
            keysEnd = step.getKey();
        }
        boolean structure = definition.kind() == PacketType.Kind.STRUCTURE;
        marks.addAll(List.of(structure ? Marks.STRUCTURE : Marks.PACKET, "", Marks.TIME, time()));
        out.containers.tags.add(
                Output.describe(new Tag("SequenceContainer"), name, definition.info(), marks.toArray(new String[0]))
                        .add(new Tag("EntryList").addAll(list.entries.subList(keysEnd, list.entries.size())))
                        .add(base));
    }

    /** The name of the value that dates the packet, if the export keeps it as a time. */
    private String time() {
        String time = definition.statedTime();
        return time.isEmpty()
                        || out.changes(definition.name() + "."
                                + subject.symbols
                                        .find(subject.symbols.key(time))
                                        .path())
                ? ""
                : time;
    }

    /** Makes an abstract container, and returns the BaseContainer of one that derives from it. */
    private Tag base(List<Tag> entries, @Nullable Tag itsBase, List<Tag> restrictions, String wish) {
        Tag container = new Tag("SequenceContainer", "abstract", true)
                .add(new Tag("EntryList").addAll(entries))
                .add(itsBase);
        return new Tag("BaseContainer", "containerRef", out.containers.share(container, wish))
                .add(Tests.match("RestrictionCriteria", restrictions));
    }

    /** An abstract command has the arguments and the layout; the command itself assigns the keys and constants. */
    private void command(List<String> marks) {
        String name = out.commands.reserve(definition.name());
        String baseName = out.commands.reserve(name + "-layout");
        String container = out.containers.reserve(name + "-container");
        EntryList list = new EntryList(values, container);
        Map<String, Tag> assignments = new LinkedHashMap<>();
        List<Expr> conditions = new ArrayList<>();
        definition.allMatches().forEach((path, set) -> {
            Expr key = subject.symbols.key(path);
            Symbols.Symbol symbol = subject.symbols.find(key);
            Object sole = set.ranges().size() + set.labels().size() != 1
                    ? null
                    : set.ranges().isEmpty()
                            ? set.labels().get(0)
                            : set.ranges().get(0).isSingle()
                                    ? set.ranges().get(0).min()
                                    : null;
            if (sole == null || !assign(symbol, sole, assignments)) {
                conditions.add(Tests.within(key, set));
            }
        });
        assignConstants(subject.layout, assignments);
        for (Definition one : definition.lineage()) {
            if (one.when() != null) {
                conditions.add(one.when());
            }
            if (!one.commanding().equals(Commanding.NONE)) {
                subject.lose("a command's modes, rules, effects and assumptions");
            }
        }
        if (!conditions.isEmpty()) {
            subject.lose(
                    "a command's condition, or key of several values, is ancillary data, which other tools ignore");
            marks.addAll(List.of(
                    Marks.WHEN, conditions.stream().map(one -> "(" + one + ")").collect(Collectors.joining(" && "))));
        }
        out.commands.tags.add(new Tag("MetaCommand", "name", baseName, "abstract", true)
                .add(Tag.list("ArgumentList", subject.arguments.tags))
                .add(new Tag("CommandContainer", "name", container).add(new Tag("EntryList").addAll(list.entries))));
        out.commands.tags.add(
                Output.describe(new Tag("MetaCommand"), name, definition.info(), marks.toArray(new String[0]))
                        .add(new Tag("BaseMetaCommand", "metaCommandRef", baseName)
                                .add(Tag.list("ArgumentAssignmentList", assignments.values())))
                        .add(new Tag("CommandContainer", "name", out.containers.reserve(name + "-assigned"))
                                .add(new Tag("EntryList"))
                                .add(new Tag("BaseContainer", "containerRef", container))));
    }

    /** Commands with the same keys may differ only in a constant. */
    private void assignConstants(Item.Block block, Map<String, Tag> assignments) {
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

    private boolean assign(Symbols.Symbol symbol, Object raw, Map<String, Tag> assignments) {
        try {
            if (symbol.item instanceof Item.Field field && !out.changes(definition.name() + "." + symbol.path())) {
                String value = Constraints.engineering(field, raw, true);
                assignments.put(
                        symbol.reference(),
                        new Tag("ArgumentAssignment", "argumentName", symbol.reference(), "argumentValue", value));
                return true;
            }
            return false;
        } catch (Inexpressible e) {
            return false;
        }
    }
}

package dev.kiruna.srdb.internal.yaml;

import dev.kiruna.core.PacketType.Kind;
import dev.kiruna.core.internal.model.Caveats;
import dev.kiruna.core.internal.model.Commanding;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Framing;
import dev.kiruna.core.internal.model.ProductEntry;
import dev.kiruna.core.internal.model.Schema;
import dev.kiruna.core.internal.model.Table;
import dev.kiruna.core.internal.model.Unit;
import dev.kiruna.core.internal.model.ValueSet;
import dev.kiruna.core.time.LeapSeconds;
import dev.kiruna.srdb.internal.load.Problems;
import dev.kiruna.srdb.internal.load.TextFile;
import dev.kiruna.srdb.internal.load.ValuesOption;
import dev.kiruna.srdb.internal.yaml.amend.Amendments;
import dev.kiruna.srdb.internal.yaml.read.CurveReader;
import dev.kiruna.srdb.internal.yaml.read.Declarations;
import dev.kiruna.srdb.internal.yaml.read.EncodingReader;
import dev.kiruna.srdb.internal.yaml.read.FieldReader;
import dev.kiruna.srdb.internal.yaml.read.ItemReader;
import dev.kiruna.srdb.internal.yaml.read.ProductEntryReader;
import dev.kiruna.srdb.internal.yaml.read.SetReader;
import dev.kiruna.srdb.internal.yaml.read.UnitReader;
import dev.kiruna.srdb.internal.yaml.tree.MappingKind;
import dev.kiruna.srdb.internal.yaml.tree.YamlValue;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes one schema of a database's files. */
final class SchemaReader {
    /** The days from 1900, where a leap-seconds.list file counts from, to 1970. */
    private static final long NTP_DAYS = 25_567;

    private static final int MAX_PACKET_BYTES = Integer.MAX_VALUE / 8;

    private final Problems problems;
    private final CurveReader curves = new CurveReader();
    private final Declarations<Table> tables = new Declarations<>("table", SchemaReader::table);
    private final Declarations<Unit> units =
            new Declarations<>("unit", (name, value) -> UnitReader.unit(value, curves));
    private final Declarations<Definition> structures =
            new Declarations<>("structure", (name, value) -> definition(value, Kind.STRUCTURE));
    private final Declarations<Definition> packets =
            new Declarations<>("packet", (name, value) -> definition(value, Kind.TELEMETRY));
    private final Declarations<Definition> commands =
            new Declarations<>("command", (name, value) -> definition(value, Kind.COMMAND));
    private final FieldReader fields = new FieldReader(curves);
    private final ItemReader items = new ItemReader(fields, structures);

    /** Null where no file has any. */
    private @Nullable Amendments amendments;

    private final Set<Definition> faulty = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Definition> orphans = Collections.newSetFromMap(new IdentityHashMap<>());

    private record Listed(Kind kind, YamlValue value, boolean declared) {}

    SchemaReader(Problems problems) {
        this.problems = problems;
    }

    /** Reads the files as one database. */
    Schema read(YamlFiles all, String defaultName) {
        List<YamlFiles.Source> sources = all.files();
        List<Listed> listed = new ArrayList<>();
        Set<Framing> framings = new LinkedHashSet<>();
        LeapSeconds leapSeconds = LeapSeconds.builtIn();
        List<ProductEntry> products = new ArrayList<>();
        boolean overlay = !all.imports().isEmpty();
        for (YamlFiles.Source source : sources) {
            YamlValue root = source.root();
            declare(root, listed);
            ProductEntryReader.addAll(root.get("products"), products);
            overlay |= root.has("amend");
            framings.addAll(root.get("framing").list(SchemaReader::framing));
            leapSeconds = root.has("leap_seconds") ? leapSeconds(root.get("leap_seconds"), source.path()) : leapSeconds;
        }
        YamlValue top = sources.get(sources.size() - 1).root();
        List<ForeignIncludes.Imported> imported = List.of();
        List<Definition> definitions;
        Caveats caveats = Caveats.NONE;
        if (overlay) {
            Amendments changes = new Amendments(items, fields);
            sources.forEach(source -> changes.declare(source.root()));
            amendments = changes.isEmpty() ? null : changes;
            imported = all.imports().load(!changes.isEmpty(), changes.supplied());
            ImportedDefinitions others = new ImportedDefinitions(imported, changes, this::names);
            others.declare();
            definitions = others.all();
            definitions.addAll(readAll(listed));
            caveats = others.caveats();
            changes.reportUnused(caveats);
        } else {
            definitions = readAll(listed);
        }
        List<Table> allTables = tables.all();
        List<String> warnings = new ArrayList<>();
        Map<String, String> inherited = new LinkedHashMap<>();
        for (ForeignIncludes.Imported next : imported) {
            inherited.putAll(next.schema().startingValues());
            // A framing that the user states stands in for the one that other formats assume.
            if (sources.stream()
                    .noneMatch(source -> source.path() != null && source.root().has("framing"))) {
                framings.addAll(next.schema().framings());
            }
            next.schema().tables().stream()
                    .filter(table -> !allTables.contains(table))
                    .forEach(allTables::add);
            leapSeconds =
                    leapSeconds.equals(LeapSeconds.builtIn()) ? next.schema().leapSeconds() : leapSeconds;
            warnings.addAll(next.schema().warnings());
        }
        return new Schema(
                        top.get("name").text(defaultName),
                        top.get("doc").text(""),
                        definitions,
                        framings.isEmpty() ? List.of(Framing.SPACE_PACKET) : List.copyOf(framings),
                        allTables,
                        units.all(),
                        leapSeconds,
                        warnings,
                        caveats,
                        List.of(),
                        null,
                        inherited,
                        products)
                .startingWith(startingValues(sources, definitions));
    }

    private static Map<String, String> startingValues(List<YamlFiles.Source> sources, List<Definition> definitions) {
        Map<String, String> values = new LinkedHashMap<>();
        for (YamlFiles.Source source : sources) {
            for (YamlValue.Entry entry : source.root().get("values").entries()) {
                if (ValuesOption.namesAParameter(entry.key().text(), definitions)) {
                    values.put(entry.key().text(), entry.value().text());
                } else {
                    entry.key()
                            .error("values: there is no parameter "
                                    + entry.key().text() + "; expected PACKET.NAME or NAME");
                }
            }
        }
        return values;
    }

    private List<Definition> readAll(List<Listed> listed) {
        curves.named().all();
        items.checkTypes();
        List<Definition> definitions = new ArrayList<>();
        for (Listed next : listed) {
            if (next.declared()) {
                definitions.add(read(next));
            } else {
                definition(next.value(), next.kind());
            }
        }
        return definitions;
    }

    private Definition read(Listed listed) {
        return Objects.requireNonNull(names(listed.kind()).get(listed.value().get("name")));
    }

    private void declare(YamlValue root, List<Listed> listed) {
        curves.named().declareAll(root.get("curves"));
        items.types().declareAll(root.get("types"));
        tables.declareAll(root.get("tables"));
        for (YamlValue unit : root.get("units").list()) {
            units.declare(unit.as(MappingKind.UNIT).get("name"), unit);
        }
        for (YamlValue.Entry section : root.entries()) {
            Kind kind = switch (section.key().text()) {
                case "structures" -> Kind.STRUCTURE;
                case "packets" -> Kind.TELEMETRY;
                case "commands" -> Kind.COMMAND;
                default -> null;
            };
            if (kind == null || section.value().isNull()) {
                continue;
            }
            if (!section.value().isList()) {
                section.value().expected("a list of definitions, each starting with \"- name:\"");
                continue;
            }
            for (YamlValue written : section.value().list()) {
                YamlValue value = written.as(kind == Kind.COMMAND ? MappingKind.COMMAND : MappingKind.PACKET);
                listed.add(new Listed(kind, value, names(kind).declare(value.get("name"), value)));
            }
        }
    }

    private Declarations<Definition> names(Kind kind) {
        return kind == Kind.STRUCTURE ? structures : kind == Kind.COMMAND ? commands : packets;
    }

    private Definition definition(YamlValue value, Kind kind) {
        int errorsBefore = problems.errorCount();
        Definition base = value.has("extends") ? base(value.get("extends"), kind) : null;
        Map<String, ValueSet> match = new LinkedHashMap<>();
        for (YamlValue.Entry entry : value.get("match").entries()) {
            match.put(entry.key().name(), SetReader.values(entry.value()));
        }
        YamlValue length = value.get("length");
        Definition definition = new Definition(
                value.info(),
                kind,
                value.get("abstract").flag(),
                base,
                items.definitionItems(value.get("fields")),
                match,
                value.get("when").optionalExpr(),
                length.is("exact") ? Definition.EXACT : length.integer(1, MAX_PACKET_BYTES, Definition.OPEN),
                value.get("time").text(""),
                kind == Kind.COMMAND ? UnitReader.commanding(value) : Commanding.NONE,
                UnitReader.staleAfter(value));
        if (amendments != null) {
            definition = amendments.apply(definition, List.of(definition.info()));
        }
        boolean orphan = value.has("extends") && (base == null || orphans.contains(base));
        if (!orphan && problems.errorCount() == errorsBefore && (base == null || !faulty.contains(base))) {
            return definition;
        }
        // The compiler looks for further errors. It must not see what would fail only because of a stand-in.
        Definition rest = Definition.of(
                definition.info(), kind, definition.base(), definition.items(), Map.of(), Definition.OPEN);
        rest = orphan || definition.isAbstract() ? rest.asAbstract("") : rest;
        (orphan ? orphans : faulty).add(rest);
        return rest;
    }

    /** A base of the same kind, or else of any: a header can serve packets and commands. */
    private @Nullable Definition base(YamlValue name, Kind kind) {
        for (Declarations<Definition> names : List.of(names(kind), structures, packets, commands)) {
            if (names.names().contains(name.name())) {
                return names.get(name);
            }
        }
        if (name.is("SpacePacket") || name.is("SpaceCommand")) {
            name.error(name.text() + " is not defined; add \"include: [kiruna:space-packet]\"");
            return null;
        }
        return names(kind).get(name);
    }

    private static Table table(String name, YamlValue value) {
        YamlValue table = value.as(MappingKind.TABLE);
        List<String> columns = table.get("columns").texts();
        if (Set.copyOf(columns).size() < columns.size()) {
            table.get("columns").error("the table " + name + " has a duplicate column");
        }
        Map<Long, List<Long>> rows = new HashMap<>();
        for (YamlValue.Entry row : table.get("rows").entries()) {
            List<Long> cells = row.value().list(YamlValue::bits64);
            if (cells.size() != columns.size()) {
                row.value().expected(columns.size() + " cells, one for each column");
            } else if (rows.put(row.key().bits64(), List.copyOf(cells)) != null) {
                row.key()
                        .error("the table " + name + " has a duplicate row "
                                + row.key().text());
            }
        }
        return new Table(name, columns, rows);
    }

    private static Framing framing(YamlValue value) {
        if (value.is(Framing.SPACE_PACKET.name())) {
            return Framing.SPACE_PACKET;
        }
        YamlValue framing = value.as(MappingKind.FRAMING);
        YamlValue length = framing.get("length").as(MappingKind.LENGTH);
        int bitOffset = 8 * length.get("byte").integer(0, 1 << 16, 0)
                + length.get("bit").integer(0, 1 << 19, 0);
        int bits = length.get("bits").integer(1, 64);
        int header = (bitOffset + bits + 7) / 8;
        Map<Integer, String> markers = new HashMap<>();
        for (YamlValue.Entry marker : framing.get("markers").entries()) {
            int offset = marker.key().integer(0, 1 << 16);
            String hex = marker.value().hex();
            if (markers.put(offset, hex) != null || marker.value().is("")) {
                marker.key().error("expected one marker of at least a byte at offset " + offset);
            }
            header = Math.max(header, offset + hex.length() / 2);
        }
        int min = framing.get("min").integer(header, MAX_PACKET_BYTES, header);
        return new Framing(
                framing.get("name").name(),
                markers,
                bitOffset,
                EncodingReader.unsigned(length, bits),
                length.get("unit").integer(0, 1 << 16, 1),
                length.get("plus").integer(-MAX_PACKET_BYTES, MAX_PACKET_BYTES, 0),
                min,
                framing.get("max").integer(min, MAX_PACKET_BYTES, Math.max(min, Framing.SPACE_PACKET.maxBytes())),
                !framing.has("kind")
                        ? null
                        : framing.get("kind").word("telemetry", "command") == 0 ? Kind.TELEMETRY : Kind.COMMAND);
    }

    private LeapSeconds leapSeconds(YamlValue value, @Nullable Path from) {
        try {
            if (!value.isMapping()) {
                return TextFile.leapSeconds(
                        from == null ? Path.of(value.name()) : from.resolveSibling(value.name()),
                        value.origin(),
                        problems);
            }
            StringBuilder list = new StringBuilder();
            for (YamlValue.Entry entry : value.entries()) {
                long day = LocalDate.parse(entry.key().text()).toEpochDay() + NTP_DAYS;
                list.append(day * 86_400)
                        .append(' ')
                        .append(entry.value().integer(0, 9_999))
                        .append('\n');
            }
            return LeapSeconds.parse(list.toString());
        } catch (InvalidPathException e) {
            value.expected("the path of a file");
        } catch (DateTimeException | IllegalArgumentException e) {
            value.error("leap_seconds: expected each date from 1972-01-01 on with its TAI - UTC; " + e.getMessage());
        }
        return LeapSeconds.builtIn();
    }
}

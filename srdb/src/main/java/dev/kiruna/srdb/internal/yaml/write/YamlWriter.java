package dev.kiruna.srdb.internal.yaml.write;

import dev.kiruna.core.PacketType.Kind;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Framing;
import dev.kiruna.core.internal.model.ProductEntry;
import dev.kiruna.core.internal.model.Schema;
import dev.kiruna.core.internal.model.Table;
import dev.kiruna.core.internal.text.Words;
import dev.kiruna.core.time.LeapSeconds;
import dev.kiruna.srdb.internal.yaml.YamlFiles;
import dev.kiruna.srdb.internal.yaml.tree.MappingKind;
import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Writes any database as one YAML file, which reads back to the same values. */
public final class YamlWriter {
    private static final long DAY = 86_400;

    private final Schema schema;
    private final Map<Kind, List<Definition>> definitions = new EnumMap<>(Kind.class);
    private final CurveWriter curves = CurveWriter.sharing();
    private final ItemWriter items;

    private YamlWriter(Schema schema) {
        this.schema = schema;
        Set<Definition> listed = Collections.newSetFromMap(new IdentityHashMap<>());
        listed.addAll(schema.definitions());
        Set<String> names = new HashSet<>();
        schema.definitions().forEach(definition -> names.add(definition.kind() + definition.name()));
        for (Definition definition : schema.definitions()) {
            for (Definition base : definition.lineage()) {
                // A loader need not list a base, but a file must.
                if (listed.add(base) && names.add(base.kind() + base.name())) {
                    of(base.kind()).add(base.with(base.info(), true, base.base(), base.items(), base.time()));
                }
            }
            of(definition.kind()).add(definition);
        }
        items = new ItemWriter(new FieldWriter(curves), of(Kind.STRUCTURE));
    }

    /** Writes the database, and neither flushes nor closes the writer. */
    public static void write(Schema schema, Writer to) throws IOException {
        new YamlWriter(schema).write(to);
    }

    private List<Definition> of(Kind kind) {
        return definitions.computeIfAbsent(kind, key -> new ArrayList<>());
    }

    private void write(Writer to) throws IOException {
        definitions.values().forEach(list -> list.forEach(this::definition));
        schema.units().forEach(unit -> UnitWriter.unit(unit, curves));
        YamlMapping shared = curves.share();

        new YamlMapping()
                .put("kiruna", YamlFiles.VERSION)
                .put("name", YamlMapping.text(schema.name()))
                .text("doc", schema.doc())
                .putAll(settings(schema))
                .write(to, "", "");
        section("tables", tables(schema), to);
        section("curves", shared, to);
        section("structures", of(Kind.STRUCTURE), this::definition, to);
        section("packets", of(Kind.TELEMETRY), this::definition, to);
        section("commands", of(Kind.COMMAND), this::definition, to);
        section("products", schema.products(), YamlWriter::product, to);
        section("units", schema.units(), unit -> UnitWriter.unit(unit, curves), to);
    }

    private static void section(String key, YamlMapping mapping, Writer to) throws IOException {
        if (!mapping.isEmpty()) {
            to.write("\n" + key + ":\n");
            mapping.write(to, "  ", "  ");
        }
    }

    private static <T> void section(String key, List<T> list, Function<T, YamlMapping> keys, Writer to)
            throws IOException {
        String before = "\n" + key + ":\n";
        for (T element : list) {
            to.write(before);
            keys.apply(element).write(to, "  - ", "    ");
            before = "\n";
        }
    }

    private YamlMapping definition(Definition definition) {
        YamlMapping match = new YamlMapping();
        definition.match().forEach((name, values) -> match.put(YamlMapping.text(name), YamlMapping.set(values)));
        int length = definition.byteLength();
        Duration staleAfter = definition.staleAfter();
        return new YamlMapping()
                .put("name", YamlMapping.text(definition.name()))
                .notes(definition.info())
                .flag("abstract", definition.isAbstract())
                .text(
                        "extends",
                        definition.base() == null ? "" : definition.base().name())
                .mapping("match", match)
                .expr("when", definition.when())
                .putIf(length != Definition.OPEN, "length", length == Definition.EXACT ? "exact" : length)
                .text("time", definition.time())
                .putIf(staleAfter != null, "stale_after", staleAfter == null ? "" : Words.seconds(staleAfter))
                .lines("fields", items.items(definition.items()))
                .putAll(UnitWriter.commanding(definition.commanding()));
    }

    static YamlMapping product(ProductEntry entry) {
        YamlMapping out = new YamlMapping()
                .put("name", YamlMapping.text(entry.info().name()))
                .notes(entry.info())
                .put("kind", YamlMapping.word(entry.kind()))
                .texts("packet", entry.packets())
                .exprs("per", entry.per());
        for (String key : MappingKind.PRODUCT.keys()) {
            List<String> names = entry.parameters().getOrDefault(key, List.of());
            (names.size() == 1 ? out.text(key, names.get(0)) : out.texts(key, names))
                    .expr(key, entry.expressions().get(key))
                    .text(key, entry.texts().getOrDefault(key, ""));
        }
        return out;
    }

    /** The framings, starting values and leap seconds, where they are not the default. */
    static YamlMapping settings(Schema schema) {
        YamlMapping out = new YamlMapping();
        if (!schema.framings().equals(List.of(Framing.SPACE_PACKET))) {
            out.lines("framing", schema.framings(), YamlWriter::framing);
        }
        YamlMapping values = new YamlMapping();
        schema.startingValues().forEach((name, value) -> values.put(YamlMapping.text(name), YamlMapping.quoted(value)));
        out.mapping("values", values);
        return schema.leapSeconds().equals(LeapSeconds.builtIn())
                ? out
                : out.put("leap_seconds", leapSeconds(schema.leapSeconds()));
    }

    static YamlMapping tables(Schema schema) {
        YamlMapping tables = new YamlMapping();
        for (Table table : schema.tables()) {
            YamlMapping rows = new YamlMapping();
            table.rows().forEach((key, cells) -> rows.put(key.toString(), cells));
            tables.put(
                    YamlMapping.text(table.name()),
                    new YamlMapping().texts("columns", table.columns()).put("rows", rows));
        }
        return tables;
    }

    private static Object framing(Framing framing) {
        if (framing.isSpacePacket()) {
            return framing.name();
        }
        YamlMapping markers = new YamlMapping();
        framing.markers().forEach((offset, hex) -> markers.put(offset.toString(), YamlMapping.quoted(hex)));
        Encoding.Int field = framing.lengthField();
        YamlMapping length = new YamlMapping()
                .put("byte", framing.lengthBitOffset() / 8)
                .putIf(framing.lengthBitOffset() % 8 != 0, "bit", framing.lengthBitOffset() % 8)
                .put("bits", field.bits())
                .putIf(framing.unit() != 1, "unit", framing.unit())
                .putIf(framing.plus() != 0, "plus", framing.plus())
                .putAll(EncodingWriter.order(field.order(), field.bits()));
        return new YamlMapping()
                .text("name", framing.name())
                .mapping("markers", markers)
                .put("length", length)
                .put("min", framing.minBytes())
                .put("max", framing.maxBytes())
                .text("kind", framing.kind() == null ? "" : YamlMapping.word(framing.kind()));
    }

    /** A table has no list of its entries to give, so this asks it for each day that its file format can name. */
    private static YamlMapping leapSeconds(LeapSeconds table) {
        YamlMapping entries = new YamlMapping();
        long offset = 0;
        for (long day = 0, end = LocalDate.of(5100, 1, 1).toEpochDay(); day < end; day++) {
            long next = table.taiSeconds(day * DAY) - day * DAY;
            if (next != offset) {
                entries.put(LocalDate.ofEpochDay(day).toString(), next);
            }
            offset = next;
        }
        return entries;
    }
}

package dev.kiruna.report.internal.html;

import dev.kiruna.core.Database;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.model.Check;
import dev.kiruna.core.internal.model.Commanding;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Schema;
import dev.kiruna.core.internal.model.Table;
import dev.kiruna.core.internal.model.Unit;
import dev.kiruna.core.internal.model.ValueSet;
import dev.kiruna.core.internal.spi.DatabaseFacts;
import dev.kiruna.core.internal.spi.TypeFacts;
import dev.kiruna.report.internal.events.TransportFields;
import dev.kiruna.srdb.internal.review.Inherited;
import dev.kiruna.srdb.internal.review.Placement;
import dev.kiruna.srdb.internal.yaml.write.YamlKeys;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the manual of a database. The page draws one packet at a time, so a large database opens quickly. */
public final class ManualPage {
    /** The keys that have a column or a page of their own. */
    private static final Set<String> SHOWN_ELSEWHERE =
            Set.of("type", "unit", "count", "curve", "labels", "scale", "offset", "fault");

    private static final int MOST_SERVICES = 256;

    private final Schema schema;
    private final YamlKeys keys = new YamlKeys();
    private final CurvePages curves = new CurvePages();

    /** Headers repeat in every packet, and stand in the page once. */
    private final SharedEntries<Map<String, Object>> fields = new SharedEntries<>();

    private ManualPage(Schema schema) {
        this.schema = schema;
    }

    /** Writes the page. */
    public static void write(Database database, OutputStream out) throws IOException {
        if (DatabaseFacts.schemas(database).size() > 1) {
            throw new IllegalArgumentException(database.name() + " joins several databases; write a manual for each");
        }
        Schema schema = DatabaseFacts.schemas(database).get(0);
        ManualPage manual = new ManualPage(schema);
        List<Map<String, Object>> packets =
                database.packetTypes().stream().map(manual::packet).toList();
        Map<String, Object> data = new PageObject()
                .with("name", database.name())
                .with("doc", schema.doc().strip())
                .with("settings", pairs(manual.keys.settings(schema)))
                .with("warnings", database.warnings())
                .with("packets", packets)
                .with("fields", manual.fields.values())
                .with("curves", manual.curves.all())
                .with("units", schema.units().stream().map(UnitPages::unit).toList())
                .with("tables", schema.tables().stream().map(ManualPage::table).toList());
        HtmlPage.write(data, List.of("layout.js", "manual.js"), out);
    }

    /** The names and documentation of something, with further keys and values. */
    static PageObject describe(Info info) {
        return new PageObject()
                .with("name", info.name())
                .with("aliases", info.aliases())
                .with("doc", info.doc().strip())
                .with("source", info.source());
    }

    static List<List<String>> pairs(Map<String, String> map) {
        return map.entrySet().stream()
                .map(entry -> List.of(entry.getKey(), entry.getValue()))
                .toList();
    }

    private Map<String, Object> packet(PacketType type) {
        Definition definition = TypeFacts.definition(type);
        Map<String, String> inherited = Inherited.keys(definition);
        Map<String, String> match = new LinkedHashMap<>();
        definition.allMatches().forEach((key, values) -> match.put(key, YamlKeys.set(values)));
        Integer unit = unitOf(definition);
        Commanding commanding = Inherited.commanding(definition);
        return describe(definition.info())
                .with("kind", type.kind().name().toLowerCase(Locale.ROOT))
                .with("bytes", type.byteLength().isPresent() ? type.byteLength().getAsInt() : null)
                .with("match", pairs(match))
                .with("when", inherited.get("when"))
                .with("time", inherited.get("time"))
                .with("staleAfter", inherited.get("stale_after"))
                .with("fields", fields(type))
                .with("unit", unit)
                .with("services", services(type))
                .with(
                        "faults",
                        unit == null
                                ? null
                                : FaultSources.of(definition, schema.units().get(unit)))
                .with("modes", commanding.modes())
                .with("rules", commanding.rules().stream().map(UnitPages::check).toList())
                .with(
                        "effects",
                        commanding.effects().stream().map(UnitPages::effect).toList())
                .with("assumes", commanding.assumes());
    }

    /** The pairs of PUS service and subservice that identify it, such as {@code 3,25}. */
    private static List<String> services(PacketType type) {
        List<ValueSet> keys = TypeFacts.serviceKeys(type);
        return keys.isEmpty() || !TypeFacts.isSpacePacket(type)
                ? List.of()
                : bytes(keys.get(0))
                        .flatMap(service -> bytes(keys.get(1)).map(subservice -> service + "," + subservice))
                        .limit(MOST_SERVICES)
                        .toList();
    }

    private static Stream<Integer> bytes(ValueSet set) {
        return set.ranges().stream()
                .flatMap(range -> IntStream.rangeClosed(
                                range.min() == null ? 0 : range.min().intValue(),
                                range.max() == null
                                        ? 255
                                        : Math.min(255, range.max().intValue()))
                        .boxed());
    }

    private @Nullable Integer unitOf(Definition definition) {
        List<String> headers = schema.units().stream().map(Unit::header).toList();
        Integer nearest = null;
        for (Definition base : definition.lineage()) {
            if (headers.contains(base.name())) {
                nearest = headers.indexOf(base.name());
            }
        }
        return nearest;
    }

    private List<Integer> fields(PacketType type) {
        Set<String> header = TransportFields.inherited(type, unitHeader(TypeFacts.definition(type)));
        List<Integer> indexes = new ArrayList<>();
        Deque<Placement> groups = new ArrayDeque<>();
        for (Placement placement : Placement.of(type)) {
            while (!groups.isEmpty()
                    && !placement.path().startsWith(groups.getLast().path() + ".")) {
                groups.removeLast();
            }
            String array = groups.stream()
                    .filter(group -> group.item() instanceof Item.Array)
                    .map(Placement::path)
                    .reduce("", (outer, inner) -> inner);
            String top = groups.isEmpty() ? placement.path() : groups.getFirst().path();
            indexes.add(fields.indexOf(field(placement, header.contains(top), array)));
            if (placement.element() instanceof Item.Group) {
                groups.addLast(placement);
            }
        }
        return indexes;
    }

    private String unitHeader(Definition definition) {
        Integer unit = unitOf(definition);
        return unit == null ? "" : schema.units().get(unit).header();
    }

    private Map<String, Object> field(Placement placement, boolean inherited, String array) {
        Map<String, String> own = keys.of(placement.item());
        String type = own.getOrDefault("type", placement.isDerived() ? "derived" : "group");
        String count = own.get("count");
        own.keySet().removeAll(SHOWN_ELSEWHERE);
        Item.Field stored = placement.element() instanceof Item.Field field ? field : null;
        Check.Report fault = stored == null ? null : stored.fault();
        return describe(placement.item().info())
                .with("name", placement.path())
                .with("at", placement.bitOffset() < 0 ? null : placement.bitOffset())
                .with("bits", placement.bitLength() < 0 ? null : placement.bitLength())
                .with("type", type)
                .with("count", count)
                .with("unit", placement.meaning().unit())
                .with("keys", pairs(own))
                .with("when", placement.condition())
                .with("curve", curves.indexOf(placement, stored == null ? null : stored.encoding()))
                .with("fault", fault == null ? null : fault.name())
                .with("derived", placement.isDerived() ? 1 : null)
                .with("inherited", inherited ? 1 : null)
                .with("element", array)
                .with("lsb", "lsb".equals(own.get("bit_order")) ? 1 : null);
    }

    /** Cells are text, because a script's numbers are not exact beyond 53 bits. */
    private static Map<String, Object> table(Table table) {
        List<List<String>> rows = table.rows().entrySet().stream()
                .map(row -> Stream.concat(Stream.of(row.getKey()), row.getValue().stream())
                        .map(cell -> cell < 16 ? cell.toString() : cell + " (0x" + Long.toHexString(cell) + ")")
                        .toList())
                .toList();
        return HtmlPage.object("name", table.name(), "columns", table.columns(), "rows", rows);
    }
}

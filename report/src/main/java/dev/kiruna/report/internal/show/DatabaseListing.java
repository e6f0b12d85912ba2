package dev.kiruna.report.internal.show;

import dev.kiruna.core.Database;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Schema;
import dev.kiruna.core.internal.model.Unit;
import dev.kiruna.core.internal.spi.DatabaseFacts;
import dev.kiruna.core.internal.spi.Phrases;
import dev.kiruna.core.internal.spi.ProductReader;
import dev.kiruna.core.internal.spi.TypeFacts;
import dev.kiruna.srdb.Databases;
import dev.kiruna.srdb.internal.Loaders;
import dev.kiruna.srdb.internal.review.Inherited;
import dev.kiruna.srdb.internal.review.Placement;
import dev.kiruna.srdb.internal.yaml.write.YamlKeys;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Lists a database's definitions, or shows the packet, command, parameter, curve or unit that has some name. */
public final class DatabaseListing {
    private static final int MOST_IN_TABLE = 200;

    private final Database database;
    private final String name;
    private final Sheet sheet;
    private final YamlKeys keys = new YamlKeys();

    private record Found(PacketType type, Placement placement) {}

    /** A listing of what has this name or alias, or of the whole database if the name is empty. */
    public DatabaseListing(Database database, String name, Sheet sheet) {
        this.database = database;
        this.name = name;
        this.sheet = sheet;
    }

    /** Lists the bundled databases, without compiling them. */
    public static void bundled(Sheet sheet) {
        List<List<Object>> table = new ArrayList<>();
        for (String name : Databases.bundledNames()) {
            Schema schema = Loaders.read(name, Map.of());
            table.add(List.of(
                    name,
                    count(schema, PacketType.Kind.TELEMETRY),
                    count(schema, PacketType.Kind.COMMAND),
                    count(schema, PacketType.Kind.STRUCTURE),
                    firstSentence(schema.doc())));
        }
        sheet.table(table, "NAME", "PACKETS", "COMMANDS", "STRUCTURES", "DESCRIPTION");
    }

    /** Fills the sheet, or throws an {@link IllegalArgumentException} if nothing has the name. */
    public void show() {
        if (name.isEmpty()) {
            overview();
        } else if (!show(name::equals) && !show(name::equalsIgnoreCase)) {
            Set<String> names = new LinkedHashSet<>();
            show(candidate -> {
                names.add(candidate);
                return false;
            });
            throw new IllegalArgumentException(
                    database.name() + " has no packet, command, parameter, curve or unit called '" + name + "'"
                            + Phrases.didYouMean(name, names));
        }
    }

    private void overview() {
        Schema schema = DatabaseFacts.schemas(database).get(0);
        sheet.title(
                database.name(),
                ": " + counted(schema, PacketType.Kind.TELEMETRY, "packet") + ", "
                        + counted(schema, PacketType.Kind.COMMAND, "command") + ", "
                        + counted(schema, PacketType.Kind.STRUCTURE, "structure"));
        sheet.property("", schema.doc());
        sheet.property(
                "units", schema.units().stream().map(unit -> unit.info().name()).collect(Collectors.joining(", ")));
        sheet.property(
                "products",
                ProductReader.kinds(database).entrySet().stream()
                        .map(product ->
                                product.getKey() + " (" + product.getValue().toLowerCase(Locale.ROOT) + ")")
                        .collect(Collectors.joining(", ")));
        sheet.blankLine();
        List<List<Object>> table = new ArrayList<>();
        for (PacketType type : database.packetTypes()) {
            StringJoiner match = new StringJoiner(" ");
            Definition definition = TypeFacts.definition(type);
            definition
                    .allMatches()
                    .forEach((key, values) ->
                            match.add(key + "=" + YamlKeys.set(values).replace(", ", ",")));
            String doc = firstSentence(definition.info().doc());
            table.add(List.of(
                    type.name(), kind(type), bytes(type), type.parameters().size(), match, doc));
        }
        sheet.table(table, "NAME", "KIND", "BYTES", "PARAMETERS", "MATCH", "DESCRIPTION");
    }

    /** Shows what has such a name, and returns whether there is any. */
    private boolean show(Predicate<String> wanted) {
        List<PacketType> types = database.packetTypes().stream()
                .filter(type -> isCalled(TypeFacts.definition(type).info(), wanted))
                .toList();
        types.forEach(type -> packet(type));
        if (!types.isEmpty()) {
            return true;
        }
        Map<String, List<Found>> parameters = new LinkedHashMap<>();
        Map<Curve.Named, Set<String>> curves = new LinkedHashMap<>();
        for (PacketType type : database.packetTypes()) {
            for (Placement placement : Placement.of(type)) {
                Info info = placement.item().info();
                if (isCalled(info, wanted)
                        || wanted.test(placement.path())
                        || (name.contains(".") && isCalled(info, own -> wanted.test(type.name() + "." + own)))) {
                    parameters
                            .computeIfAbsent(
                                    info.name() + info.doc() + keys.of(placement.item()), key -> new ArrayList<>())
                            .add(new Found(type, placement));
                }
                if (placement.meaning().curve() instanceof Curve.Named curve && wanted.test(curve.name())) {
                    curves.computeIfAbsent(curve, key -> new LinkedHashSet<>()).add(placement.path());
                }
            }
        }
        parameters.values().forEach(places -> parameter(places));
        curves.forEach((curve, users) -> {
            heading(Info.of(curve.name()), "curve");
            properties(keys.of(curve));
            sheet.property("used by", String.join(", ", users));
        });
        List<Unit> units = DatabaseFacts.schemas(database).get(0).units().stream()
                .filter(unit -> isCalled(unit.info(), wanted))
                .toList();
        for (Unit unit : units) {
            heading(unit.info(), "unit");
            Map<String, String> own = keys.of(unit);
            own.keySet().removeAll(Set.of("name", "aliases", "doc", "source"));
            properties(own);
        }
        return !parameters.isEmpty() || !curves.isEmpty() || !units.isEmpty();
    }

    private static boolean isCalled(Info info, Predicate<String> wanted) {
        return wanted.test(info.name()) || info.aliases().stream().anyMatch(wanted);
    }

    private void packet(PacketType packet) {
        heading(TypeFacts.definition(packet).info(), kind(packet));
        sheet.property("bytes", bytes(packet));
        properties(Inherited.keys(TypeFacts.definition(packet)));
        properties(keys.of(Inherited.commanding(TypeFacts.definition(packet))));
        sheet.blankLine();
        List<List<Object>> table = new ArrayList<>();
        for (Placement placement : Placement.of(packet)) {
            Map<String, String> own = keys.of(placement.item());
            String type = own.getOrDefault("type", placement.isDerived() ? "derived" : "group");
            own.keySet().removeAll(Set.of("type", "unit"));
            String curveName = placement.meaning().curve() instanceof Curve.Named curve ? curve.name() : "...";
            for (String key : List.of("labels", "curve")) {
                own.computeIfPresent(
                        key,
                        (same, text) -> text.length() > MOST_IN_TABLE ? curveName + " (see this parameter)" : text);
            }
            if (!placement.condition().isEmpty()) {
                own.put("when", placement.condition());
            }
            Info info = placement.item().info();
            String details = YamlKeys.line(own)
                    + (own.isEmpty() || info.doc().isEmpty() ? "" : "  ")
                    + (info.doc().isEmpty() ? "" : "# " + info.doc().strip());
            String aliases = String.join(", ", info.aliases());
            String unit = placement.meaning().unit();
            table.add(List.of(offset(placement), bits(placement), placement.path(), aliases, type, unit, details));
        }
        sheet.table(table, "BYTE", "BITS", "NAME", "ALIASES", "TYPE", "UNIT", "DETAILS");
    }

    private void parameter(List<Found> places) {
        Placement first = places.get(0).placement();
        heading(first.item().info(), "parameter");
        sheet.property("curve name", first.meaning().curve() instanceof Curve.Named curve ? curve.name() : "");
        properties(keys.of(first.item()));
        sheet.blankLine();
        List<List<Object>> table = new ArrayList<>();
        for (Found found : places) {
            Placement placement = found.placement();
            table.add(List.of(
                    found.type().name(), offset(placement), bits(placement), placement.path(), placement.condition()));
        }
        sheet.table(table, "IN", "BYTE", "BITS", "AS", "WHEN");
        sheet.blankLine();
    }

    private void heading(Info info, String kind) {
        sheet.title(info.name(), " (" + kind + ")");
        sheet.property("", info.doc());
        sheet.property("aliases", String.join(", ", info.aliases()));
        sheet.property("source", info.source());
        sheet.property("defined at", info.origin().toString());
    }

    private void properties(Map<String, String> properties) {
        properties.forEach((key, value) -> {
            List<String> entries = value.length() > 100 ? YamlKeys.entries(value) : List.of();
            if (entries.size() < 2) {
                sheet.property(key, value);
            } else {
                sheet.list(key, entries);
            }
        });
    }

    private static long count(Schema schema, PacketType.Kind kind) {
        return schema.definitions().stream()
                .filter(definition -> definition.kind() == kind && !definition.isAbstract())
                .count();
    }

    private static String counted(Schema schema, PacketType.Kind kind, String noun) {
        long count = count(schema, kind);
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static String offset(Placement placement) {
        int bit = placement.bitOffset();
        return placement.isDerived() ? "" : bit < 0 ? "var" : bit / 8 + (bit % 8 == 0 ? "" : "." + bit % 8);
    }

    private static String bits(Placement placement) {
        return placement.isDerived() ? "" : placement.bitLength() < 0 ? "var" : Integer.toString(placement.bitLength());
    }

    private static String bytes(PacketType type) {
        return type.byteLength().isPresent()
                ? Integer.toString(type.byteLength().getAsInt())
                : "variable";
    }

    private static String kind(PacketType type) {
        return type.kind().name().toLowerCase(Locale.ROOT);
    }

    private static String firstSentence(String text) {
        return text.strip().split("(?<=\\.)\\s+(?=\\p{Lu})", 2)[0];
    }
}

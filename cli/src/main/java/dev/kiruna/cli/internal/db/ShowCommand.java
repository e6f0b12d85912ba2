package dev.kiruna.cli.internal.db;

import dev.kiruna.cli.internal.Columns;
import dev.kiruna.cli.internal.Console;
import dev.kiruna.cli.internal.SafeText;
import dev.kiruna.cli.internal.Style;
import dev.kiruna.cli.internal.Subcommand;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.catalog.Catalog;
import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Schema;
import dev.kiruna.core.internal.model.Unit;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.core.internal.text.Words;
import dev.kiruna.srdb.internal.review.Inherited;
import dev.kiruna.srdb.internal.review.Placement;
import dev.kiruna.srdb.internal.yaml.YamlKeys;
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
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "show",
        description = "Show a database's packets, or one packet, command, parameter, curve or unit.",
        footer = {
            "  kiruna db show sentinel2-sad",
            "  kiruna db show sentinel2-sad SSY_HK_35501",
            "  kiruna db show sentinel2-sad qv1_1"
        })
final class ShowCommand extends Subcommand {
    private static final int MOST_IN_TABLE = 200;

    @Mixin
    DatabaseArgument database = new DatabaseArgument();

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "NAME",
            description = "A name or an alias; PACKET.NAME for a parameter of one packet.")
    String name = "";

    private final YamlKeys keys = new YamlKeys();

    private record Found(Plan plan, Placement placement) {}

    @Override
    protected int run(Console console) {
        Catalog catalog = database.load(console);
        if (name.isEmpty()) {
            overview(catalog, console);
        } else if (!show(catalog, name::equals, console) && !show(catalog, name::equalsIgnoreCase, console)) {
            Set<String> names = new LinkedHashSet<>();
            show(
                    catalog,
                    candidate -> {
                        names.add(candidate);
                        return false;
                    },
                    console);
            throw new IllegalArgumentException(
                    catalog.name() + " has no packet, command, parameter, curve or unit called '" + name + "'"
                            + Words.didYouMean(name, names));
        }
        return CLEAN;
    }

    private static void overview(Catalog catalog, Console console) {
        Schema schema = catalog.schemas().get(0);
        console.print(Style.BOLD, SafeText.line(catalog.name()))
                .println(": "
                        + Columns.count(ListCommand.count(schema, PacketType.Kind.TELEMETRY), "packet") + ", "
                        + Columns.count(ListCommand.count(schema, PacketType.Kind.COMMAND), "command") + ", "
                        + Columns.count(ListCommand.count(schema, PacketType.Kind.STRUCTURE), "structure"));
        property("", schema.doc(), console);
        property(
                "units",
                schema.units().stream().map(unit -> unit.info().name()).collect(Collectors.joining(", ")),
                console);
        console.println("");
        Columns table = new Columns("NAME", "KIND", "BYTES", "PARAMETERS", "MATCH", "DESCRIPTION");
        for (Plan plan : catalog.plans()) {
            StringJoiner match = new StringJoiner(" ");
            plan.definition()
                    .allMatches()
                    .forEach((key, values) ->
                            match.add(key + "=" + YamlKeys.set(values).replace(", ", ",")));
            table.add(
                    plan.name(),
                    kind(plan),
                    bytes(plan),
                    plan.root.members().size(),
                    match,
                    firstSentence(plan.definition().info().doc()));
        }
        table.print(console);
    }

    /** Shows what has such a name, and returns whether there is any. */
    private boolean show(Catalog catalog, Predicate<String> wanted, Console console) {
        List<Plan> plans = catalog.plans().stream()
                .filter(plan -> isCalled(plan.definition().info(), wanted))
                .toList();
        plans.forEach(plan -> packet(plan, console));
        if (!plans.isEmpty()) {
            return true;
        }
        Map<String, List<Found>> parameters = new LinkedHashMap<>();
        Map<Curve.Named, Set<String>> curves = new LinkedHashMap<>();
        for (Plan plan : catalog.plans()) {
            for (Placement placement : Placement.of(plan)) {
                Info info = placement.item().info();
                if (isCalled(info, wanted)
                        || wanted.test(placement.path())
                        || (name.contains(".") && isCalled(info, own -> wanted.test(plan.name() + "." + own)))) {
                    parameters
                            .computeIfAbsent(
                                    info.name() + info.doc() + keys.of(placement.item()), key -> new ArrayList<>())
                            .add(new Found(plan, placement));
                }
                if (placement.meaning().curve() instanceof Curve.Named curve && wanted.test(curve.name())) {
                    curves.computeIfAbsent(curve, key -> new LinkedHashSet<>()).add(placement.path());
                }
            }
        }
        parameters.values().forEach(places -> parameter(places, console));
        curves.forEach((curve, users) -> {
            heading(Info.of(curve.name()), "curve", console);
            properties(keys.of(curve), console);
            property("used by", String.join(", ", users), console);
        });
        List<Unit> units = catalog.schemas().get(0).units().stream()
                .filter(unit -> isCalled(unit.info(), wanted))
                .toList();
        for (Unit unit : units) {
            heading(unit.info(), "unit", console);
            Map<String, String> own = keys.of(unit);
            own.keySet().removeAll(Set.of("name", "aliases", "doc", "source"));
            properties(own, console);
        }
        return !parameters.isEmpty() || !curves.isEmpty() || !units.isEmpty();
    }

    private static boolean isCalled(Info info, Predicate<String> wanted) {
        return wanted.test(info.name()) || info.aliases().stream().anyMatch(wanted);
    }

    private void packet(Plan plan, Console console) {
        heading(plan.definition().info(), kind(plan), console);
        property("bytes", bytes(plan), console);
        properties(Inherited.keys(plan), console);
        properties(keys.of(Inherited.commanding(plan.definition())), console);
        console.println("");
        Columns table = new Columns("BYTE", "BITS", "NAME", "ALIASES", "TYPE", "UNIT", "DETAILS");
        for (Placement placement : Placement.of(plan)) {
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
            table.add(
                    offset(placement),
                    bits(placement),
                    placement.path(),
                    String.join(", ", info.aliases()),
                    type,
                    placement.meaning().unit(),
                    details);
        }
        table.print(console);
    }

    private void parameter(List<Found> places, Console console) {
        Placement first = places.get(0).placement();
        heading(first.item().info(), "parameter", console);
        property("curve name", first.meaning().curve() instanceof Curve.Named curve ? curve.name() : "", console);
        properties(keys.of(first.item()), console);
        console.println("");
        Columns table = new Columns("IN", "BYTE", "BITS", "AS", "WHEN");
        for (Found found : places) {
            Placement placement = found.placement();
            table.add(found.plan().name(), offset(placement), bits(placement), placement.path(), placement.condition());
        }
        table.print(console);
        console.println("");
    }

    private static void heading(Info info, String kind, Console console) {
        console.print(Style.BOLD, SafeText.line(info.name())).println(" (" + kind + ")");
        property("", info.doc(), console);
        property("aliases", String.join(", ", info.aliases()), console);
        property("source", info.source(), console);
        property("defined at", info.origin().toString(), console);
    }

    private static void properties(Map<String, String> properties, Console console) {
        properties.forEach((key, value) -> {
            List<String> entries = value.length() > 100 ? YamlKeys.entries(value) : List.of();
            if (entries.size() < 2) {
                property(key, value, console);
            } else {
                console.print(Style.DIM, SafeText.line("  " + key + ":")).println("");
                entries.forEach(entry -> console.println("    " + SafeText.line(entry)));
            }
        });
    }

    private static void property(String key, String value, Console console) {
        if (!value.isEmpty()) {
            console.print(Style.DIM, key.isEmpty() ? "  " : SafeText.line("  " + key + ": "))
                    .println(value.strip().replace("\n", "\n  "));
        }
    }

    private static String offset(Placement placement) {
        int bit = placement.bitOffset();
        return placement.isDerived() ? "" : bit < 0 ? "var" : bit / 8 + (bit % 8 == 0 ? "" : "." + bit % 8);
    }

    private static String bits(Placement placement) {
        return placement.isDerived() ? "" : placement.bitLength() < 0 ? "var" : Integer.toString(placement.bitLength());
    }

    private static String bytes(Plan plan) {
        return plan.byteLength().isPresent()
                ? Integer.toString(plan.byteLength().getAsInt())
                : "variable";
    }

    private static String kind(Plan plan) {
        return plan.kind().name().toLowerCase(Locale.ROOT);
    }

    static String firstSentence(String text) {
        return text.strip().split("(?<=\\.)\\s+(?=\\p{Lu})", 2)[0];
    }
}

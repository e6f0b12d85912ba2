package dev.kiruna.core.internal.plan;

import dev.kiruna.core.Database;
import dev.kiruna.core.DatabaseException;
import dev.kiruna.core.Explanation;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Schema;
import dev.kiruna.core.internal.validate.Rulebook;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A compiled database, or several that are tried in turn. */
public final class Catalog implements Database {

    /** One database; its indices are those of all packets, of telemetry and of commands. */
    private record Part(
            Schema schema,
            List<Plan> plans,
            Map<String, Plan> byName,
            List<Index> indices,
            Rulebook rules,
            List<String> warnings) {}

    private final List<Part> parts;
    private final List<Plan> plans;

    private Catalog(List<Part> parts) {
        this.parts = parts;
        this.plans = parts.stream().flatMap(part -> part.plans().stream()).toList();
    }

    /**
     * Checks and compiles a database.
     *
     * @throws DatabaseException with all its errors
     */
    public static Catalog compile(Schema schema) {
        return compile(schema, false);
    }

    /** The same, but a definition with an error is left out, and named in the warnings. */
    public static Catalog compileWhatLoads(Schema schema) {
        return compile(schema, true);
    }

    private static Catalog compile(Schema schema, boolean lenient) {
        Compilation compilation = new Compilation(schema);
        compilation.requireBoundedSize();
        List<Plan> plans = new ArrayList<>();
        Map<String, Plan> byName = new HashMap<>();
        List<String> dropped = new ArrayList<>();
        for (Definition definition : schema.definitions()) {
            Plan plan = definition.isAbstract() ? null : compilation.compile(definition, plans.size());
            if (plan != null && byName.putIfAbsent(plan.name(), plan) == null) {
                plans.add(plan);
            } else if (plan != null) {
                compilation.error(definition.info().origin(), plan.name(), "another definition has this name");
            } else if (!definition.isAbstract()) {
                dropped.add(definition.info().origin().say(definition.name() + " is left undefined"));
            }
        }
        Map<String, List<Plan>> byAlias = new HashMap<>();
        plans.forEach(plan -> plan.definition().info().aliases().stream()
                .distinct()
                .forEach(alias ->
                        byAlias.computeIfAbsent(alias, key -> new ArrayList<>()).add(plan)));
        byAlias.forEach(
                (alias, named) -> byName.computeIfAbsent(alias, key -> named.size() == 1 ? named.get(0) : null));
        Rulebook rules = Rulebook.compile(schema, plans, compilation);
        if (!lenient && !compilation.errors().isEmpty()) {
            throw new DatabaseException(compilation.errors());
        }
        List<String> warnings = Stream.of(schema.warnings(), compilation.errors(), dropped)
                .flatMap(List::stream)
                .toList();
        Schema loaded = dropped.isEmpty()
                ? schema
                : new Schema(
                        schema.name(),
                        schema.doc(),
                        schema.definitions().stream()
                                .filter(kept -> kept.isAbstract() || byName.containsKey(kept.name()))
                                .toList(),
                        schema.framings(),
                        schema.tables(),
                        schema.units(),
                        schema.leapSeconds(),
                        warnings);
        Catalog catalog =
                new Catalog(List.of(new Part(loaded, List.copyOf(plans), byName, indices(plans), rules, warnings)));
        plans.forEach(plan -> plan.join(catalog));
        return catalog;
    }

    private static List<Index> indices(List<Plan> plans) {
        List<Plan> packets = plans.stream()
                .filter(plan -> plan.kind() != PacketType.Kind.STRUCTURE)
                .toList();
        Index all = Index.of(packets);
        List<Index> indices = new ArrayList<>(List.of(all));
        for (PacketType.Kind kind : List.of(PacketType.Kind.TELEMETRY, PacketType.Kind.COMMAND)) {
            List<Plan> ofKind =
                    packets.stream().filter(plan -> plan.kind() == kind).toList();
            indices.add(ofKind.size() == packets.size() ? all : Index.of(ofKind));
        }
        return indices;
    }

    public static Catalog of(Database database) {
        if (database instanceof Catalog catalog) {
            return catalog;
        }
        throw new IllegalArgumentException("expected a database that Kiruna loaded");
    }

    /** One, or several after {@link #orElse}. */
    public List<Schema> schemas() {
        return parts.stream().map(Part::schema).toList();
    }

    /** The rules of each of its databases. */
    public List<Rulebook> rulebooks() {
        return parts.stream().map(Part::rules).toList();
    }

    /** All definitions that are not abstract. */
    public List<Plan> plans() {
        return plans;
    }

    /** The APIDs that some definition can match; all of them where one has no key there. */
    public BitSet apids() {
        BitSet apids = new BitSet();
        plans.stream()
                .filter(plan -> plan.kind() != PacketType.Kind.STRUCTURE)
                .forEach(plan -> apids.or(plan.identity.apids()));
        return apids;
    }

    @Override
    public String name() {
        return parts.stream().map(part -> part.schema().name()).collect(Collectors.joining(", "));
    }

    @Override
    public List<String> warnings() {
        return parts.stream().flatMap(part -> part.warnings().stream()).toList();
    }

    @Override
    public List<PacketType> packetTypes() {
        return Collections.unmodifiableList(plans);
    }

    @Override
    public Plan packetType(String name) {
        for (Part part : parts) {
            Plan plan = part.byName().get(name);
            if (plan != null) {
                return plan;
            }
        }
        throw new IllegalArgumentException(name() + " has no packet, command or structure " + name
                + Words.didYouMean(name, plans.stream().map(Plan::name).toList()));
    }

    @Override
    public View newView() {
        return view(0);
    }

    /** A view that identifies only among telemetry, or only among commands. */
    public View newView(PacketType.Kind kind) {
        return view(kind == PacketType.Kind.COMMAND ? 2 : 1);
    }

    private View view(int index) {
        return new View(parts.stream().map(part -> part.indices().get(index)).toArray(Index[]::new));
    }

    @Override
    public Explanation explain(byte[] packet) {
        return Trace.of(newView(), plans, packet);
    }

    @Override
    public Database orElse(Database other) {
        return new Catalog(
                Stream.concat(parts.stream(), of(other).parts.stream()).toList());
    }

    @Override
    public String toString() {
        return name();
    }
}

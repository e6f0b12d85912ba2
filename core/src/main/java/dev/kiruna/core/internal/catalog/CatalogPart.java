package dev.kiruna.core.internal.catalog;

import dev.kiruna.core.DatabaseException;
import dev.kiruna.core.PacketType.Kind;
import dev.kiruna.core.internal.compile.Compilation;
import dev.kiruna.core.internal.eval.ReferenceWiring;
import dev.kiruna.core.internal.identify.PlanIndex;
import dev.kiruna.core.internal.identify.PlannedType;
import dev.kiruna.core.internal.model.Caveats;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.ProductEntry;
import dev.kiruna.core.internal.model.Schema;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.core.internal.product.ProductSource;
import dev.kiruna.core.internal.rules.Rulebook;
import dev.kiruna.core.internal.text.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One database of a catalog, with all its plans and rules. */
final class CatalogPart {
    final List<PlannedType> types;
    final Rulebook rules;
    final ReferenceWiring wiring;

    final Schema schema;
    private final Map<String, PlannedType> byName = new HashMap<>();
    private final PlanIndex all;
    private final PlanIndex telemetry;
    private final PlanIndex commands;

    /**
     * Compiles a database.
     *
     * @param lenient whether a definition with an error is left out, and named in the schema's warnings
     * @param derivedLater parameters that a reference may name although no packet holds them yet
     * @throws DatabaseException with all errors, unless lenient
     */
    CatalogPart(Schema source, boolean lenient, Set<String> derivedLater, Catalog owner) {
        Compilation compilation = new Compilation(source);
        compilation.requireBoundedSize();
        List<PlannedType> made = new ArrayList<>();
        List<Definition> dropped = new ArrayList<>();
        for (Definition definition : source.definitions()) {
            if (definition.isAbstract()) {
                continue;
            }
            Plan compiled = compilation.compile(definition, made.size());
            PlannedType type = compiled == null ? null : new CatalogType(compiled, owner);
            if (type == null) {
                dropped.add(definition);
            } else if (byName.putIfAbsent(type.name(), type) == null) {
                made.add(type);
            } else {
                compilation.error(definition.info().origin(), type.name(), "another definition has this name");
            }
        }
        types = List.copyOf(made);
        addAliases();
        List<Plan> plans = types.stream().map(type -> type.plan).toList();
        rules = Rulebook.compile(source, plans, compilation);
        for (ProductEntry entry : source.products()) {
            // An overlay that spoils a bundled product still loads; the error comes when the product is asked for.
            if (!entry.info().origin().file().startsWith("kiruna:")) {
                ProductSource.compile(List.of(entry), this::plan, compilation);
            }
        }
        wiring = compilation.wire(plans, derivedLater);
        if (compilation.errors().isEmpty()) {
            schema = source;
        } else if (lenient) {
            schema = whatLoaded(source, compilation, dropped);
        } else {
            throw new DatabaseException(compilation.errors());
        }
        List<PlannedType> reports = ofKind(Kind.TELEMETRY);
        List<PlannedType> orders = ofKind(Kind.COMMAND);
        all = PlanIndex.of(ofKind(null));
        telemetry = orders.isEmpty() ? all : PlanIndex.of(reports);
        commands = reports.isEmpty() ? all : PlanIndex.of(orders);
    }

    /** An alias counts where it is no name, and only one plan has it. */
    private void addAliases() {
        Map<String, @Nullable PlannedType> byAlias = new HashMap<>();
        for (PlannedType type : types) {
            for (String alias : new HashSet<>(type.plan.definition().info().aliases())) {
                byAlias.put(alias, byAlias.containsKey(alias) ? null : type);
            }
        }
        for (Map.Entry<String, @Nullable PlannedType> alias : byAlias.entrySet()) {
            if (alias.getValue() != null) {
                byName.putIfAbsent(alias.getKey(), alias.getValue());
            }
        }
    }

    private Schema whatLoaded(Schema source, Compilation compilation, List<Definition> dropped) {
        List<String> warnings = new ArrayList<>(source.warnings());
        warnings.addAll(compilation.errors());
        Map<String, List<String>> tied = new HashMap<>(compilation.errorsOf);
        List<Caveats.Omission> omissions = new ArrayList<>();
        for (Definition definition : dropped) {
            List<String> reasons = new ArrayList<>(tied.getOrDefault(definition.name(), List.of()));
            omissions.add(new Caveats.Omission(definition.info(), definition.kind(), reasons, definition));
            String warning = definition.info().origin().say(definition.name() + " is left undefined");
            warnings.add(warning);
            reasons.add(warning);
            tied.put(definition.name(), reasons);
        }
        Set<Definition> loaded = Collections.newSetFromMap(new IdentityHashMap<>());
        types.forEach(type -> loaded.add(type.plan.definition()));
        List<Definition> kept = source.definitions().stream()
                .filter(next -> next.isAbstract() || loaded.contains(next))
                .toList();
        return source.reducedTo(kept, warnings.stream().distinct().toList(), new Caveats(tied, omissions));
    }

    private List<PlannedType> ofKind(@Nullable Kind kind) {
        List<PlannedType> packets = new ArrayList<>();
        for (PlannedType type : types) {
            if (kind == null ? type.kind() != Kind.STRUCTURE : type.kind() == kind) {
                packets.add(type);
            }
        }
        return packets;
    }

    private Plan plan(String name) {
        PlannedType type = byName.get(name);
        if (type == null) {
            throw new IllegalArgumentException("there is no packet " + name + Words.didYouMean(name, names()));
        }
        return type.plan;
    }

    /** The sources of a product; none if this database has no such product. */
    List<ProductSource> product(String name) {
        Compilation compilation = new Compilation(schema);
        List<ProductSource> sources = ProductSource.compile(
                schema.products().stream()
                        .filter(entry -> entry.info().name().equals(name))
                        .toList(),
                this::plan,
                compilation);
        if (!compilation.errors().isEmpty()) {
            throw new DatabaseException(compilation.errors());
        }
        return sources;
    }

    boolean defines(PlannedType type) {
        return Catalog.of(type.database).holds(this);
    }

    List<String> names() {
        return types.stream().map(PlannedType::name).toList();
    }

    /** The plan with this name or alias. */
    @Nullable
    PlannedType named(String name) {
        return byName.get(name);
    }

    BitSet apids() {
        BitSet apids = new BitSet();
        for (PlannedType type : ofKind(null)) {
            apids.or(type.plan.identity.apids());
        }
        return apids;
    }

    /** Identifies among the packets of a kind, or among all for null. */
    PlanIndex index(@Nullable Kind kind) {
        return kind == null ? all : kind == Kind.COMMAND ? commands : telemetry;
    }
}

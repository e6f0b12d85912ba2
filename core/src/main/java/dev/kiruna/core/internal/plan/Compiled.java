package dev.kiruna.core.internal.plan;

import dev.kiruna.core.DatabaseException;
import dev.kiruna.core.PacketType.Kind;
import dev.kiruna.core.internal.model.Caveats;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Schema;
import dev.kiruna.core.internal.validate.Rulebook;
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

/** A database with all its plans and rules. */
final class Compiled implements Part {
    final List<Plan> plans;
    final Rulebook rules;

    private final Schema schema;
    private final Map<String, Plan> byName = new HashMap<>();
    private final Index all;
    private final Index telemetry;
    private final Index commands;

    /**
     * Compiles what is left of a database.
     *
     * @param ready the plans that there are already, by their index
     * @param lenient whether a definition with an error is left out, and named in the schema's warnings
     * @throws DatabaseException with all errors, unless lenient
     */
    Compiled(Compilation compilation, Map<Integer, Plan> ready, boolean lenient) {
        Schema source = compilation.schema;
        compilation.requireBoundedSize();
        List<Plan> made = new ArrayList<>();
        List<Definition> dropped = new ArrayList<>();
        for (Definition definition : source.definitions()) {
            if (definition.isAbstract()) {
                continue;
            }
            Plan plan = ready.get(made.size());
            plan = plan != null ? plan : compilation.compile(definition, made.size());
            if (plan == null) {
                dropped.add(definition);
            } else if (byName.putIfAbsent(plan.name(), plan) == null) {
                made.add(plan);
            } else {
                compilation.error(definition.info().origin(), plan.name(), "another definition has this name");
            }
        }
        plans = List.copyOf(made);
        addAliases();
        rules = Rulebook.compile(source, plans, compilation);
        if (compilation.errors().isEmpty()) {
            schema = source;
        } else if (lenient) {
            schema = whatLoaded(source, compilation, dropped);
        } else {
            throw new DatabaseException(compilation.errors());
        }
        List<Plan> reports = ofKind(Kind.TELEMETRY);
        List<Plan> orders = ofKind(Kind.COMMAND);
        all = Index.of(ofKind(null));
        telemetry = orders.isEmpty() ? all : Index.of(reports);
        commands = reports.isEmpty() ? all : Index.of(orders);
    }

    /** An alias counts where it is no name, and only one plan has it. */
    private void addAliases() {
        Map<String, @Nullable Plan> byAlias = new HashMap<>();
        for (Plan plan : plans) {
            for (String alias : new HashSet<>(plan.definition().info().aliases())) {
                byAlias.put(alias, byAlias.containsKey(alias) ? null : plan);
            }
        }
        for (Map.Entry<String, @Nullable Plan> alias : byAlias.entrySet()) {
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
        plans.forEach(plan -> loaded.add(plan.definition()));
        List<Definition> kept = source.definitions().stream()
                .filter(next -> next.isAbstract() || loaded.contains(next))
                .toList();
        return source.reducedTo(kept, warnings.stream().distinct().toList(), new Caveats(tied, omissions));
    }

    private List<Plan> ofKind(@Nullable Kind kind) {
        List<Plan> packets = new ArrayList<>();
        for (Plan plan : plans) {
            if (kind == null ? plan.kind() != Kind.STRUCTURE : plan.kind() == kind) {
                packets.add(plan);
            }
        }
        return packets;
    }

    @Override
    public Schema schema() {
        return schema;
    }

    @Override
    public Compiled whole() {
        return this;
    }

    @Override
    public List<String> names() {
        return plans.stream().map(Plan::name).toList();
    }

    @Override
    public @Nullable Plan named(String name) {
        return byName.get(name);
    }

    @Override
    public BitSet apids() {
        BitSet apids = new BitSet();
        for (Plan plan : ofKind(null)) {
            apids.or(plan.identity.apids());
        }
        return apids;
    }

    @Override
    public Index index(@Nullable Kind kind) {
        return kind == null ? all : kind == Kind.COMMAND ? commands : telemetry;
    }
}

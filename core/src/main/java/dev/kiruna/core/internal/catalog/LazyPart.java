package dev.kiruna.core.internal.catalog;

import dev.kiruna.core.DatabaseException;
import dev.kiruna.core.PacketType.Kind;
import dev.kiruna.core.internal.compile.Compilation;
import dev.kiruna.core.internal.identify.PlanIndex;
import dev.kiruna.core.internal.identify.PlannedType;
import dev.kiruna.core.internal.model.LazyDefinitions;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.core.internal.model.Schema;
import dev.kiruna.core.internal.plan.Plan;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A database that is known to have no errors, compiled as far as it is used: a plan when its name is asked for, or a
 * packet of its APID comes. A definition never has two plans.
 */
final class LazyPart implements CatalogPart {
    /** A definition that is not abstract. */
    private record Entry(int position, String name, Kind kind, BitSet apids) {}

    private final LazyDefinitions definitions;
    private final Catalog owner;
    private final List<Entry> entries = new ArrayList<>();

    // These are guarded by this.
    private final Compilation compilation;
    private final Map<Integer, PlannedType> types = new HashMap<>();
    private final Map<@Nullable Kind, PlanIndex> indices = new HashMap<>();
    private @Nullable CompiledPart whole;

    LazyPart(Schema schema, LazyDefinitions definitions, Catalog owner) {
        this.definitions = definitions;
        this.owner = owner;
        compilation = new Compilation(schema);
        for (int position = 0; position < definitions.size(); position++) {
            LazyDefinitions.Heading heading = definitions.headings().get(position);
            if (!heading.isAbstract()) {
                entries.add(new Entry(position, heading.name(), heading.kind(), bits(heading.apids())));
            }
        }
    }

    private static BitSet bits(List<Range> ranges) {
        BitSet bits = new BitSet();
        for (Range range : ranges) {
            bits.set(
                    Objects.requireNonNull(range.min()).intValueExact(),
                    Objects.requireNonNull(range.max()).intValueExact() + 1);
        }
        return bits;
    }

    private synchronized PlannedType type(int index) {
        PlannedType type = whole != null ? whole.types.get(index) : types.get(index);
        if (type == null) {
            Plan compiled =
                    compilation.compile(definitions.get(entries.get(index).position()), index);
            if (compiled == null) {
                throw new DatabaseException(compilation.errors());
            }
            type = new CatalogType(compiled, owner);
            types.put(index, type);
        }
        return type;
    }

    @Override
    public Schema schema() {
        return compilation.schema;
    }

    @Override
    public synchronized CompiledPart whole() {
        if (whole == null) {
            whole = new CompiledPart(compilation, types, false, owner);
        }
        return whole;
    }

    @Override
    public List<String> names() {
        return entries.stream().map(Entry::name).toList();
    }

    @Override
    public @Nullable PlannedType named(String name) {
        for (int i = 0; i < entries.size(); i++) {
            if (entries.get(i).name().equals(name)) {
                return type(i);
            }
        }
        return whole().named(name);
    }

    @Override
    public BitSet apids() {
        BitSet apids = new BitSet();
        for (Entry entry : entries) {
            apids.or(entry.apids());
        }
        return apids;
    }

    @Override
    public synchronized PlanIndex index(@Nullable Kind kind) {
        PlanIndex index = whole != null ? whole.index(kind) : indices.get(kind);
        if (index == null) {
            index = PlanIndex.byApid(apids(), apid -> typesOf(apid, kind));
            indices.put(kind, index);
        }
        return index;
    }

    private List<PlannedType> typesOf(int apid, @Nullable Kind kind) {
        List<PlannedType> candidates = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            if (entry.apids().get(apid) && (kind == null || entry.kind() == kind)) {
                candidates.add(type(i));
            }
        }
        return candidates;
    }
}

package dev.kiruna.core.internal.plan;

import dev.kiruna.core.Database;
import dev.kiruna.core.DatabaseException;
import dev.kiruna.core.Explanation;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.model.Schema;
import dev.kiruna.core.internal.model.Shelf;
import dev.kiruna.core.internal.validate.Rulebook;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A compiled database, or several that are tried in turn. */
public final class Catalog implements Database {
    private final List<Part> parts;

    /** Made when first needed. Threads may race for it, and any one will do. */
    private volatile @Nullable Namesakes namesakes;

    private Catalog(List<Part> parts) {
        this.parts = parts;
    }

    private Catalog(Schema schema, Shelf shelf) {
        parts = List.of(new Deferred(schema, shelf, this));
    }

    /**
     * Checks and compiles a database. Definitions on a {@link Shelf} need no check, and are compiled as they are used.
     *
     * @throws DatabaseException with all its errors
     */
    public static Catalog compile(Schema schema) {
        return schema.definitions() instanceof Shelf shelf ? new Catalog(schema, shelf) : compile(schema, false);
    }

    /** The same, but a definition with an error is left out, and named in the warnings. */
    public static Catalog compileWhatLoads(Schema schema) {
        return compile(schema, true);
    }

    private static Catalog compile(Schema schema, boolean lenient) {
        Compiled compiled = new Compiled(new Compilation(schema), Map.of(), lenient);
        Catalog catalog = new Catalog(List.of(compiled));
        for (Plan plan : compiled.plans) {
            plan.join(catalog);
        }
        return catalog;
    }

    public static Catalog of(Database database) {
        if (database instanceof Catalog catalog) {
            return catalog;
        }
        throw new IllegalArgumentException("expected a database that Kiruna loaded");
    }

    /** One, or several after {@link #orElse}. */
    public List<Schema> schemas() {
        List<Schema> schemas = new ArrayList<>();
        for (Part part : parts) {
            schemas.add(part.schema());
        }
        return schemas;
    }

    /** The rules of each of its databases. */
    public List<Rulebook> rulebooks() {
        return parts.stream().map(part -> part.whole().rules).toList();
    }

    /** All definitions that are not abstract. This compiles those that were left for later. */
    public List<Plan> plans() {
        return parts.size() == 1
                ? parts.get(0).whole().plans
                : parts.stream().flatMap(part -> part.whole().plans.stream()).toList();
    }

    /** The names of {@link #plans}, for which nothing is compiled. */
    public List<String> planNames() {
        return parts.stream().flatMap(part -> part.names().stream()).toList();
    }

    /** Where one of its plans first stands in {@link #plans}. */
    public int position(Plan plan) {
        int before = 0;
        for (Part part : parts) {
            if (plan.catalog().holds(part)) {
                return before + plan.index();
            }
            before += part.names().size();
        }
        throw new IllegalArgumentException(plan + " is not of " + name());
    }

    boolean holds(Part part) {
        return parts.contains(part);
    }

    public Namesakes namesakes() {
        Namesakes made = namesakes;
        if (made == null) {
            made = new Namesakes(parts);
            namesakes = made;
        }
        return made;
    }

    /** The APIDs that some definition can match; all of them where one has no key there. */
    public BitSet apids() {
        BitSet apids = new BitSet();
        for (Part part : parts) {
            apids.or(part.apids());
        }
        return apids;
    }

    @Override
    public String name() {
        return parts.stream().map(part -> part.schema().name()).collect(Collectors.joining(", "));
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (Part part : parts) {
            warnings.addAll(part.schema().warnings());
        }
        return Collections.unmodifiableList(warnings);
    }

    @Override
    public List<PacketType> packetTypes() {
        return Collections.unmodifiableList(plans());
    }

    @Override
    public Plan packetType(String name) {
        for (Part part : parts) {
            Plan plan = Namesakes.named(part, name);
            if (plan != null) {
                return plan;
            }
        }
        Plan plan = namesakes().qualified(name);
        if (plan != null) {
            return plan;
        }
        throw new IllegalArgumentException(
                name() + " has no packet, command or structure " + name + Words.didYouMean(name, planNames()));
    }

    @Override
    public View newView() {
        return view(null);
    }

    /** A view that identifies only among telemetry, or only among commands. */
    public View newView(PacketType.Kind kind) {
        return view(kind == PacketType.Kind.COMMAND ? kind : PacketType.Kind.TELEMETRY);
    }

    private View view(PacketType.@Nullable Kind kind) {
        Index[] indices = new Index[parts.size()];
        for (int i = 0; i < indices.length; i++) {
            indices[i] = parts.get(i).index(kind);
        }
        return new View(indices);
    }

    @Override
    public Explanation explain(byte[] packet) {
        List<Plan> plans = plans();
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

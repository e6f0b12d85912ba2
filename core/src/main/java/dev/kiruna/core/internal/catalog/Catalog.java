package dev.kiruna.core.internal.catalog;

import dev.kiruna.core.Database;
import dev.kiruna.core.DatabaseException;
import dev.kiruna.core.Explanation;
import dev.kiruna.core.LatestValues;
import dev.kiruna.core.Monitor;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.command.AnswerMatcher;
import dev.kiruna.core.command.Validator;
import dev.kiruna.core.internal.CommandTools;
import dev.kiruna.core.internal.answer.AnswerTracker;
import dev.kiruna.core.internal.eval.ReferenceWiring;
import dev.kiruna.core.internal.identify.PlanIndex;
import dev.kiruna.core.internal.identify.PlanSet;
import dev.kiruna.core.internal.identify.PlannedType;
import dev.kiruna.core.internal.model.Schema;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.core.internal.product.ProductSource;
import dev.kiruna.core.internal.read.Trace;
import dev.kiruna.core.internal.read.View;
import dev.kiruna.core.internal.rules.Rulebook;
import dev.kiruna.core.internal.state.StateMonitor;
import dev.kiruna.core.internal.state.ValueStore;
import dev.kiruna.core.internal.text.Words;
import dev.kiruna.core.internal.time.ClockPairs;
import dev.kiruna.core.internal.validate.CommandValidator;
import dev.kiruna.core.time.LeapSeconds;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A compiled database, or several that are tried in turn. */
public final class Catalog implements PlanSet, CommandTools {
    private final List<CatalogPart> parts;

    /** Made when first needed. Threads may race for it, and any one will do. */
    private volatile @Nullable Namesakes namesakes;

    private Catalog(List<CatalogPart> parts) {
        this.parts = parts;
    }

    private Catalog(Schema schema, boolean lenient, Set<String> derivedLater) {
        parts = List.of(new CatalogPart(schema, lenient, derivedLater, this));
    }

    /**
     * Checks and compiles a database.
     *
     * @throws DatabaseException with all its errors
     */
    public static Catalog compile(Schema schema) {
        return new Catalog(schema, false, Set.of());
    }

    /** The same, but a definition with an error is left out, and named in the warnings. */
    public static Catalog compileWhatLoads(Schema schema) {
        return compileWhatLoads(schema, Set.of());
    }

    /** The same for a database to which an overlay will add parameters of these names, which it may refer to. */
    public static Catalog compileWhatLoads(Schema schema, Set<String> derivedLater) {
        return new Catalog(schema, true, derivedLater);
    }

    public static Catalog of(Database database) {
        return (Catalog) PlanSet.of(database);
    }

    @Override
    public List<Schema> schemas() {
        List<Schema> schemas = new ArrayList<>();
        for (CatalogPart part : parts) {
            schemas.add(part.schema);
        }
        return schemas;
    }

    @Override
    public List<ReferenceWiring> wirings() {
        List<ReferenceWiring> wirings = new ArrayList<>();
        for (CatalogPart part : parts) {
            wirings.add(part.wiring);
        }
        return wirings;
    }

    @Override
    public List<Rulebook> rulebooks() {
        return parts.stream().map(part -> part.rules).toList();
    }

    @Override
    public List<PlannedType> types() {
        return parts.size() == 1
                ? parts.get(0).types
                : parts.stream().flatMap(part -> part.types.stream()).toList();
    }

    /** The plans of its {@link #types}. */
    public List<Plan> plans() {
        return types().stream().map(type -> type.plan).toList();
    }

    /** The names of {@link #plans}. */
    public List<String> planNames() {
        return parts.stream().flatMap(part -> part.names().stream()).toList();
    }

    @Override
    public int position(PacketType given) {
        PlannedType type = PlannedType.of(given);
        int before = 0;
        for (CatalogPart part : parts) {
            if (part.defines(type)) {
                return before + type.plan.index();
            }
            before += part.names().size();
        }
        throw new IllegalArgumentException(type + " is not of " + name());
    }

    /** The sources of the first product with this name. */
    public List<ProductSource> product(String name) {
        return parts.stream()
                .map(part -> part.product(name))
                .filter(sources -> !sources.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    boolean holds(CatalogPart part) {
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
        for (CatalogPart part : parts) {
            apids.or(part.apids());
        }
        return apids;
    }

    @Override
    public String name() {
        return parts.stream().map(part -> part.schema.name()).collect(Collectors.joining(", "));
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (CatalogPart part : parts) {
            warnings.addAll(part.schema.warnings());
        }
        return Collections.unmodifiableList(warnings);
    }

    @Override
    public List<PacketType> packetTypes() {
        return Collections.unmodifiableList(types());
    }

    @Override
    public PlannedType packetType(String name) {
        for (CatalogPart part : parts) {
            PlannedType type = Namesakes.named(part, name);
            if (type != null) {
                return type;
            }
        }
        PlannedType type = namesakes().qualified(name);
        if (type != null) {
            return type;
        }
        throw new IllegalArgumentException(
                name() + " has no packet, command or structure " + name + Words.didYouMean(name, planNames()));
    }

    @Override
    public LatestValues newLatestValues() {
        return new ValueStore(this, true);
    }

    @Override
    public Monitor newMonitor(Consumer<? super Monitor.Change> listener) {
        return new StateMonitor(this, null, listener);
    }

    @Override
    public Monitor newMonitor(InstantSource clock, Consumer<? super Monitor.Change> listener) {
        return new StateMonitor(this, Objects.requireNonNull(clock), listener);
    }

    @Override
    public View newView() {
        return new View(this, null);
    }

    @Override
    public PlanIndex[] indices(PacketType.@Nullable Kind kind) {
        PlanIndex[] indices = new PlanIndex[parts.size()];
        for (int i = 0; i < indices.length; i++) {
            indices[i] = parts.get(i).index(kind == PacketType.Kind.STRUCTURE ? PacketType.Kind.TELEMETRY : kind);
        }
        return indices;
    }

    @Override
    public Explanation explain(byte[] packet) {
        List<PlannedType> types = types();
        return Trace.of(this, newView(), types, packet);
    }

    @Override
    public Database orElse(Database other) {
        return new Catalog(
                Stream.concat(parts.stream(), of(other).parts.stream()).toList());
    }

    /** The same definitions, compiled anew with the clock that the function gives for each table of leap seconds. */
    public Catalog withClock(Function<LeapSeconds, ClockPairs> clock) {
        List<CatalogPart> correlated = new ArrayList<>();
        for (Schema schema : schemas()) {
            correlated.addAll(compileWhatLoads(schema.withClock(clock.apply(schema.leapSeconds()))).parts);
        }
        return new Catalog(List.copyOf(correlated));
    }

    @Override
    public Validator statelessValidator() {
        return CommandValidator.stateless(this);
    }

    @Override
    public Validator validatorStartingIn(List<String> modes) {
        return CommandValidator.startingIn(this, modes);
    }

    @Override
    public AnswerMatcher answerMatcher(@Nullable InstantSource clock) {
        return AnswerTracker.of(this, clock);
    }

    @Override
    public String toString() {
        return name();
    }
}

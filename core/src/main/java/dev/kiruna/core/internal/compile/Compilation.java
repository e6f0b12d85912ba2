package dev.kiruna.core.internal.compile;

import dev.kiruna.core.DatabaseException;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.calibrate.LabelTable;
import dev.kiruna.core.internal.checksum.Algorithm;
import dev.kiruna.core.internal.checksum.Checksum;
import dev.kiruna.core.internal.eval.Reference;
import dev.kiruna.core.internal.eval.ReferenceWiring;
import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Origin;
import dev.kiruna.core.internal.model.Schema;
import dev.kiruna.core.internal.model.Table;
import dev.kiruna.core.internal.model.Unit;
import dev.kiruna.core.internal.plan.Leaf;
import dev.kiruna.core.internal.plan.Node;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.core.internal.plan.Slot;
import dev.kiruna.core.internal.time.ClockCurve;
import dev.kiruna.core.internal.time.ClockPairs;
import dev.kiruna.core.internal.time.Tick;
import dev.kiruna.core.internal.time.TimeBases;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the plans of one database share while they are compiled, and the errors found. */
public final class Compilation {
    /** Items over all definitions, with every structure and base written out. A large MIB has about a million. */
    private static final long MAX_ITEMS = 4_000_000;

    private static final int MAX_NESTING = 200;

    /** Less than a compiled item takes on average, so that only what cannot fit is refused before the heap fills. */
    private static final long LEAST_BYTES_PER_ITEM = 128;

    public final Schema schema;

    /** What the rules of commands read of telemetry. */
    public final TelemetryInputCompiler telemetryInputs = new TelemetryInputCompiler(this);

    final CurveCompiler curves = new CurveCompiler();
    final TimeBases timeBases;
    final Map<String, Table> tables = new HashMap<>();
    final Map<Algorithm, Checksum> checksums = new HashMap<>();
    private final Map<BigDecimal, ClockCurve> clockCurves = new HashMap<>();

    /** By place and cause: a fault in a base or a structure is reported for the first packet only. */
    private final Map<String, String> errors = new LinkedHashMap<>();

    /** By the name of each definition that has them. */
    public final Map<String, List<String>> errorsOf = new HashMap<>();

    /** Those of each plan that has any, by their index. */
    final Map<Plan, List<Reference>> references = new HashMap<>();

    final HeapWatch heap = new HeapWatch();
    private int failures;
    private @Nullable Set<String> commandStructures;
    private @Nullable SourceLookup sources;
    private final boolean isSketch;

    public Compilation(Schema schema) {
        this(schema, null);
    }

    /** One for the sketches of a lookup, if that is given. */
    Compilation(Schema schema, @Nullable SourceLookup sketchedFor) {
        this.sources = sketchedFor;
        this.isSketch = sketchedFor != null;
        this.schema = schema;
        timeBases = new TimeBases(schema.leapSeconds());
        for (Table table : schema.tables()) {
            tables.put(table.name(), table);
        }
    }

    /** The database's correlation for a time of these ticks; null where it has none. */
    @Nullable
    ClockCurve clockCurve(List<Tick> ticks) {
        ClockPairs pairs = schema.clock();
        return pairs == null
                ? null
                : clockCurves.computeIfAbsent(ClockCurve.unit(pairs, ticks), unit -> new ClockCurve(pairs, unit));
    }

    /** Runs a step, and records the {@link IllegalArgumentException} that it may throw. */
    public void attempt(Origin origin, String definition, String subject, Runnable step) {
        heap.step();
        try {
            step.run();
        } catch (IllegalArgumentException e) {
            refuse(origin, definition, subject, e);
        }
    }

    void refuse(Origin origin, String definition, String subject, IllegalArgumentException cause) {
        error(origin, definition, (subject.isEmpty() ? "" : subject + ": ") + cause.getMessage());
    }

    public void error(Origin origin, String definition, String message) {
        failures++;
        String whole = origin.say(definition + ": " + message);
        String first = errors.putIfAbsent(origin.line() > 0 ? origin.say(message) : whole, whole);
        errorsOf.computeIfAbsent(definition, name -> new ArrayList<>()).add(first == null ? whole : first);
    }

    /** How many errors there have been, the repeated ones included. */
    public int failures() {
        return failures;
    }

    public List<String> errors() {
        return List.copyOf(errors.values());
    }

    /** Compiles a definition, also an abstract one; null where it has errors. */
    public @Nullable Plan compile(Definition definition, int index) {
        PlanCompiler compiler = new PlanCompiler(this, definition);
        Plan plan = compiler.compile(index);
        if (plan != null && !compiler.references().isEmpty()) {
            references.put(plan, compiler.references());
        }
        return plan;
    }

    /** Compiles the expressions of a unit's rules, in the elements of a group or array of a compiled plan. */
    public TermCompiler terms(Slot container, List<Unit.Variable> variables) {
        return new TermCompiler(new LeafCompiler(this, null), container, Integer.MAX_VALUE, variables);
    }

    /** Joins the references of the database's plans, which are given by their index. Those that are derived later need no source. */
    public ReferenceWiring wire(List<Plan> plans, Set<String> derivedLater) {
        return references.isEmpty() ? ReferenceWiring.NONE : new WiringCompiler(this, plans, derivedLater).wire();
    }

    SourceLookup sources() {
        if (sources == null) {
            sources = new SourceLookup(schema);
        }
        return sources;
    }

    boolean isSketch() {
        return isSketch;
    }

    /** The labels of a curve, or null where it is of another kind. */
    public @Nullable LabelTable labels(Curve curve) {
        return curve.unnamed() instanceof Curve.Labels labels ? curves.labels(labels, false) : null;
    }

    /** Whether the leaf stands in a structure that some command uses. */
    boolean isSharedWithCommands(Leaf leaf) {
        if (commandStructures == null) {
            Set<String> names = new HashSet<>();
            schema.definitions().stream()
                    .filter(definition -> definition.kind() == PacketType.Kind.COMMAND)
                    .forEach(command -> command.items().forEach(item -> collectStructures(item, names)));
            commandStructures = names;
        }
        for (Node node = leaf; node != null; node = node.parent()) {
            if (node.item instanceof Item.Block block && commandStructures.contains(block.structure())) {
                return true;
            }
        }
        return false;
    }

    private static void collectStructures(Item item, Set<String> names) {
        if (!(item instanceof Item.Block block) || block.structure().isEmpty() || names.add(block.structure())) {
            item.children().forEach(child -> collectStructures(child, names));
        }
    }

    /** What to say of a database that is within the limits but not within the memory. */
    public static String tooLargeForHeap() {
        return "the database is too large for a Java heap of "
                + (Runtime.getRuntime().maxMemory() >> 20)
                + " MiB; allow more with -Xmx (for the command, in JAVA_OPTS)";
    }

    /** Refuses a database whose structures multiply beyond all use, before any of it is written out. */
    public void requireBoundedSize() {
        Map<Item, long[]> known = new IdentityHashMap<>();
        long total = 0;
        for (Definition definition : schema.definitions()) {
            long[] size = definition.isAbstract() ? new long[2] : measure(definition.layout(), 0, known);
            total += size[0];
            if (total > MAX_ITEMS || size[1] > MAX_NESTING) {
                Origin origin = definition.info().origin();
                throw new DatabaseException(List.of(origin.say(
                        definition.name() + ": with structures and bases written out, a database can have at most "
                                + MAX_ITEMS + " items, nested " + MAX_NESTING + " deep")));
            }
        }
        if (total * LEAST_BYTES_PER_ITEM > Runtime.getRuntime().maxMemory()) {
            throw new DatabaseException(
                    List.of(schema.name() + ": with its " + total + " items, " + tooLargeForHeap()));
        }
    }

    /** An item's count of items, and their depth. */
    private static long[] measure(Item item, int depth, Map<Item, long[]> known) {
        List<? extends Item> children = item.children();
        long[] size = children.isEmpty() ? null : known.get(item);
        if (size == null) {
            size = new long[] {1, depth > MAX_NESTING ? depth : 1};
            for (int i = 0; i < children.size() && size[1] <= MAX_NESTING; i++) {
                long[] inner = measure(children.get(i), depth + 1, known);
                size[0] = Math.min(size[0] + inner[0], MAX_ITEMS + 1);
                size[1] = Math.max(size[1], inner[1] + 1);
            }
            if (!children.isEmpty()) {
                known.put(item, size);
            }
        }
        return size;
    }
}

package dev.kiruna.core.internal.read;

import dev.kiruna.core.Explanation;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.Parameter;
import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.internal.identify.PlanSet;
import dev.kiruna.core.internal.identify.PlannedType;
import dev.kiruna.core.internal.identify.Selector;
import dev.kiruna.core.internal.layout.Visit;
import dev.kiruna.core.internal.layout.Walker;
import dev.kiruna.core.internal.model.Content;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.Leaf;
import dev.kiruna.core.internal.plan.OctetsLeaf;
import dev.kiruna.core.internal.plan.Plan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An explanation. */
public record Trace(
        PacketView.Result result,
        String problem,
        Optional<PacketType> type,
        List<Field> fields,
        List<Candidate> nearest)
        implements Explanation {
    private static final int MOST_CANDIDATES = 5;

    private record Line(
            String path,
            Optional<Parameter> parameter,
            int bitOffset,
            int bitLength,
            @Nullable Object raw,
            @Nullable Object value,
            ValueStatus status)
            implements Field {}

    private record Near(PacketType type, List<String> differences) implements Candidate {}

    /** A definition is the nearer, the fewer of its keys differ and the later the first of those stands. */
    private record Distance(Near near, int firstDifference, int specificity, boolean sound) {}

    public static Trace of(PlanSet database, View view, List<PlannedType> candidates, byte[] bytes) {
        return of(database, view, candidates, view.wrap(bytes, 0, bytes.length));
    }

    /** Traces the packet that a view has just been wrapped around. The database identifies the commands in it. */
    public static Trace of(PlanSet database, View view, List<PlannedType> candidates, PacketView.Result result) {
        String problem = view.problem();
        PlannedType type = view.matched();
        return type == null
                ? new Trace(
                        result,
                        problem,
                        Optional.empty(),
                        List.of(),
                        nearest(candidates, view.cursor(), MOST_CANDIDATES))
                : new Trace(
                        result, problem, Optional.of(type), fields(database, type.plan, view.cursor(), 1), List.of());
    }

    private static List<Field> fields(PlanSet database, Plan plan, Cursor cursor, int depth) {
        List<Visit> visits = new ArrayList<>();
        Visit.walk(plan, cursor, new Walker(cursor), visits);
        List<Field> fields = new ArrayList<>();
        for (Visit at : visits) {
            at.select(plan, cursor);
            if (at.node() instanceof Leaf leaf) {
                boolean differs =
                        leaf.expectation() != null && !leaf.expectation().holds(cursor);
                ValueStatus status = leaf.status(cursor);
                Object value = status.hasValue() ? leaf.value(cursor) : null;
                fields.add(new Line(
                        cursor.path(leaf.slot),
                        Optional.of(leaf.slot),
                        at.bitOffset(),
                        at.bits(),
                        leaf.raw(cursor),
                        value,
                        differs && status.hasValue() ? ValueStatus.MISMATCH : status));
                if (value instanceof byte[] command
                        && InnerPackets.isShown(leaf.slot)
                        && depth <= Content.Command.MAX_DEPTH) {
                    int start = at.bitOffset() + ((OctetsLeaf) leaf).encoding.prefixBits();
                    addInner(database, command, cursor.path(leaf.slot), start, depth, fields);
                }
            } else if (at.bits() > 0) {
                Object raw = at.bits() < 64
                        ? (Object) cursor.memory.bits(at.bitOffset(), at.bits())
                        : cursor.memory.copy(at.bitOffset(), at.bits());
                fields.add(new Line("", Optional.empty(), at.bitOffset(), at.bits(), raw, raw, ValueStatus.OK));
            }
        }
        return List.copyOf(fields);
    }

    /** A command's fields follow the field that holds it, whose path they continue with the command's name. */
    private static void addInner(
            PlanSet database, byte[] command, String path, int start, int depth, List<Field> fields) {
        View view = new View(database, PacketType.Kind.COMMAND);
        view.wrap(command, 0, command.length);
        PlannedType type = view.matched();
        for (Field inner : type == null ? List.<Field>of() : fields(database, type.plan, view.cursor(), depth + 1)) {
            fields.add(new Line(
                    inner.path().isEmpty() ? "" : path + "." + type + "." + inner.path(),
                    inner.parameter(),
                    start + inner.bitOffset(),
                    inner.bitLength(),
                    inner.raw(),
                    inner.value(),
                    inner.status()));
        }
    }

    /** The packets among these that the cursor's comes closest to. */
    public static List<Candidate> nearest(List<PlannedType> candidates, Cursor cursor, int most) {
        Selector selector = new Selector(cursor);
        List<Distance> distances = new ArrayList<>();
        for (PlannedType type : candidates) {
            Plan plan = type.plan;
            if (plan.kind() != PacketType.Kind.STRUCTURE) {
                boolean sound = selector.check(type) == Selector.Fit.SOUND;
                int first = plan.identity.matches.stream()
                        .filter(match -> !match.test().holds(cursor))
                        .mapToInt(match -> match.slot().rank)
                        .min()
                        .orElse(Integer.MAX_VALUE);
                distances.add(new Distance(
                        new Near(type, plan.identity.differences(cursor)), first, plan.identity.specificity, sound));
            }
        }
        return distances.stream()
                .sorted(Comparator.comparingInt((Distance distance) ->
                                distance.near().differences().size())
                        .thenComparing(distance -> !distance.sound())
                        .thenComparingInt(distance -> -distance.firstDifference())
                        .thenComparingInt(distance -> -distance.specificity()))
                .limit(most)
                .<Candidate>map(Distance::near)
                .toList();
    }
}

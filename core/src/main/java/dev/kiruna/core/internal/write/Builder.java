package dev.kiruna.core.internal.write;

import dev.kiruna.core.PacketBuilder;
import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.identify.PlanSet;
import dev.kiruna.core.internal.identify.PlannedType;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.HeaderFields.Role;
import dev.kiruna.core.internal.plan.Leaf;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.core.internal.plan.Slot;
import dev.kiruna.core.internal.state.ValueStore;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The builder. Each build starts from nothing but the values that are set. */
public final class Builder implements PacketBuilder {
    private static final int MOST_PROBLEMS = 40;

    private final PlannedType type;
    private final PlanSet database;
    private final int depth;
    private final Plan plan;
    private final FieldDefaults defaults;
    private final Consumer<Cursor> recall;
    private final Map<Slot, ValueSource.Given> values = new LinkedHashMap<>();
    private List<String> warnings = List.of();

    public Builder(PlannedType type) {
        this(type, null, type.database, 0);
    }

    /**
     * A builder of the packet that comes after those of a store.
     *
     * @param database defines the commands that the packet may hold
     * @param depth how many packets stand around it
     */
    public Builder(PlannedType type, @Nullable ValueStore latest, PlanSet database, int depth) {
        this.database = database;
        this.depth = depth;
        this.recall = recall(type, latest);
        this.type = type;
        this.plan = type.plan;
        this.defaults = new FieldDefaults(plan);
    }

    @Override
    public PacketBuilder set(String name, Object value) {
        return put(name, value, false);
    }

    @Override
    public PacketBuilder setRaw(String name, Object value) {
        return put(name, value, true);
    }

    PacketBuilder put(String name, Object value, boolean raw) {
        Objects.requireNonNull(value, name);
        Slot slot = slot(name);
        if (!slot.scope().isRoot()) {
            throw new IllegalArgumentException(name + " is within an array; set the whole array");
        }
        Map<Slot, ValueSource.Given> added = new LinkedHashMap<>();
        Arguments.spread(slot, value, raw, added);
        values.keySet().removeIf(earlier -> slot.type() == ValueType.GROUP && isWithin(earlier, slot));
        values.putAll(added);
        return this;
    }

    private static boolean isWithin(@Nullable Slot slot, Slot group) {
        return slot != null && (slot == group || isWithin(slot.parent(), group));
    }

    Slot slot(String name) {
        Role role = name.equals("apid") ? Role.APID : name.equals("seq") ? Role.SEQUENCE_COUNT : null;
        Leaf field = role == null || plan.root.find(name) != null ? null : plan.header.ofSpacePacket(role);
        return field != null ? field.slot : plan.parameter(name);
    }

    @Override
    public byte[] build() {
        return build(true);
    }

    @Override
    public byte[] buildUnchecked() {
        return build(false);
    }

    private byte[] build(boolean checked) {
        Map<Slot, ValueSource.Given> given = new LinkedHashMap<>(values);
        try {
            TimeParts.resolve(given);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(plan + ": " + e.getMessage(), e);
        }
        InnerBuilder commands = new InnerBuilder(database, checked, depth + 1);
        Assembly assembly = new Assembly(plan, defaults, new Arguments(given, commands), checked, new byte[0]);
        byte[] bytes = bytes(plan, assembly, recall);
        if (checked) {
            refuse(plan, ReadBack.problems(plan, assembly, bytes, recall));
            refuse(plan, ReadBack.findings(type, bytes, database));
        } else {
            refuse(
                    plan,
                    assembly.claims.stream()
                            .map(claim -> claim.leaf().slot + " is derived from other fields; set those")
                            .toList());
        }
        commands.warnings.addAll(0, ArgumentWarnings.of(plan, given, bytes));
        warnings = List.copyOf(commands.warnings);
        return bytes;
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }

    static Consumer<Cursor> recall(PlannedType type, @Nullable ValueStore latest) {
        return cursor -> {
            if (latest != null) {
                latest.lend(type, cursor);
            }
        };
    }

    static byte[] bytes(Plan plan, Assembly assembly, Consumer<Cursor> recall) {
        byte[] bytes = assembly.build(recall);
        refuse(plan, assembly.problems);
        return Objects.requireNonNull(bytes);
    }

    static void refuse(Plan plan, Collection<String> problems) {
        if (!problems.isEmpty()) {
            throw new IllegalArgumentException(problems.stream()
                            .limit(MOST_PROBLEMS)
                            .map(problem -> plan + ": " + problem)
                            .collect(Collectors.joining("\n"))
                    + (problems.size() > MOST_PROBLEMS ? "\nand " + (problems.size() - MOST_PROBLEMS) + " more" : ""));
        }
    }
}

package dev.kiruna.srdb.internal.mib.parameter;

import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Extent;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Origin;
import dev.kiruna.srdb.internal.mib.table.MibRow;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names of one packet or group, and the numbers that a condition in it can read. */
public final class NameScope {
    static final int MAX_DEPTH = 32;

    private final @Nullable NameScope outer;
    private final int depth;
    private boolean inCommand;
    private final UniqueNames names = new UniqueNames();

    /** The field's name, by the MIB's name of its parameter. */
    private final Map<String, String> readable = new HashMap<>();

    /** The names of the fields that start at a fixed bit and could be a key, by {@link #place}. */
    private final Map<Long, String> keys = new HashMap<>();

    public NameScope() {
        outer = null;
        depth = 0;
    }

    /** The level of the group that a counter opens. */
    public NameScope(NameScope outer, MibRow counter) {
        this.outer = outer;
        depth = outer.depth + 1;
        if (depth > MAX_DEPTH) {
            throw counter.unusable("groups are nested deeper than the limit of " + MAX_DEPTH);
        }
    }

    /** The level of one case of a choice, whose names stand beside this level's but not beside another case's. */
    public NameScope branch(MibRow choice) {
        NameScope branch = new NameScope(this, choice);
        branch.names.takeAll(names);
        return branch;
    }

    /** The level of a value in a command, whose conditions cannot read telemetry. */
    static NameScope ofCommand() {
        NameScope level = new NameScope();
        level.inCommand = true;
        return level;
    }

    boolean isInCommand() {
        return inCommand;
    }

    public String take(String wanted) {
        return names.take(wanted);
    }

    /** Lets conditions read a parameter from a field; {@code latest} replaces an earlier occurrence. */
    public void offer(String parameter, String field, boolean latest) {
        if (latest || !readable.containsKey(parameter)) {
            readable.put(parameter, field);
        }
    }

    /** The field that holds a parameter, here or further out. */
    public @Nullable String field(String parameter) {
        String field = readable.get(parameter);
        return field != null || outer == null ? field : outer.field(parameter);
    }

    public void offerKey(Item.Field field, long bitOffset) {
        if (field.encoding() instanceof Encoding.Int integer
                && integer.equals(Encoding.unsigned(integer.bits()))
                && !(field.meaning().curve() instanceof Curve.Contexts)) {
            keys.putIfAbsent(place(bitOffset, integer.bits()), field.info().name());
        }
    }

    /** The plain unsigned field that has just these bits. */
    public @Nullable String key(long bitOffset, int bits) {
        return keys.get(place(bitOffset, bits));
    }

    private static long place(long bitOffset, int bits) {
        return (bitOffset << 8) | bits;
    }

    /** The rows that the counter at an index repeats. */
    public static List<MibRow> repeated(List<MibRow> rows, int counter) {
        MibRow row = rows.get(counter);
        int left = rows.size() - counter - 1;
        if (row.integer("GRPSIZE") > left) {
            throw row.clash("GRPSIZE", "only " + left + " rows follow in its packet or group");
        }
        return rows.subList(counter + 1, counter + 1 + row.integer("GRPSIZE"));
    }

    /** The array that a counter gives: of a sole field under its own name, or else of groups named after the counter. */
    public Item.Array array(String counter, Expr count, List<Item> items, int strideBits, Origin origin) {
        Item.Named element = items.size() == 1 && items.get(0) instanceof Item.Field sole
                ? renamed(sole, take(sole.info().name()))
                : new Item.Group(Info.of(take(counter + "_group"), origin), Item.Block.of(items));
        return new Item.Array(element, new Extent.Given(count), strideBits);
    }

    static Item.Field renamed(Item.Field field, String name) {
        Info info = field.info();
        if (info.name().equals(name)) {
            return field;
        }
        Info other = new Info(name, List.of(), info.doc(), "", info.origin());
        return new Item.Field(other, field.encoding(), field.meaning(), field.fill(), null);
    }
}

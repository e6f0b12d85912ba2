package dev.kiruna.srdb.internal.mib;

import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Item;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lays out the rows of vpd for one packet. */
final class VariableLayout {
    private static final long VARIES = Long.MIN_VALUE;

    /**
     * The items of a packet or group.
     *
     * @param advance the bits from its start to the end of its last field, or {@link #VARIES}
     * @param overhang the bits by which an earlier field ends after the last one
     */
    private record Laid(List<Item> items, long advance, long overhang) {}

    private final Parameters parameters;
    private final Deduced deduced;
    private final Notes notes;

    VariableLayout(Parameters parameters, Deduced deduced, Notes notes) {
        this.parameters = parameters;
        this.deduced = deduced;
        this.notes = notes;
    }

    /** The items of a packet whose rows start at a bit. */
    List<Item> items(List<Row> rows, Level level, long start) {
        return lay(rows, level, start, null).items();
    }

    private Laid lay(List<Row> rows, Level level, long start, @Nullable String outerId) {
        List<String> names = declare(rows, level);
        List<Item> items = new ArrayList<>();
        String id = outerId;
        long advance = 0;
        long overhang = 0;
        for (int i = 0; i < rows.size(); i += 1 + rows.get(i).integer("GRPSIZE")) {
            Row row = rows.get(i);
            int offset = row.integer("OFFSET");
            if (offset != 0) {
                items.add(new Item.Seek(Item.Anchor.HERE, Expr.of(offset), row.origin()));
                advance = plus(advance, offset);
                overhang = Math.max(0, overhang - offset);
            }
            String name = names.get(i);
            if (!isFixedCount(row)) {
                long bits = field(row, name, level, id, items);
                advance = plus(advance, bits);
                overhang = bits == VARIES ? 0 : Math.max(0, overhang - bits);
                id = row.is("PIDREF", "Y") ? name : id;
                if (plus(start, advance) != VARIES && items.get(items.size() - 1) instanceof Item.Field field) {
                    level.offerKey(field, start + advance - Types.bits(field.encoding()));
                }
            }
            if (row.integer("GRPSIZE") > 0) {
                Laid group = lay(Level.repeated(rows, i), new Level(level, row), VARIES, id);
                repeat(row, name, group, level, items);
                boolean fixed = isFixedCount(row) && group.advance() != VARIES;
                long bits = fixed ? Math.min(row.integer("FIXREP") * group.advance(), Integer.MAX_VALUE) : VARIES;
                advance = plus(advance, bits);
                overhang = fixed ? Math.max(group.overhang(), overhang - bits) : group.overhang();
            }
        }
        return new Laid(items, advance, overhang);
    }

    private static long plus(long one, long other) {
        return one == VARIES || other == VARIES ? VARIES : one + other;
    }

    private static boolean isFixedCount(Row row) {
        return row.integer("FIXREP") > 0 && row.integer("GRPSIZE") > 0;
    }

    /** Names the level's own rows first, as a condition may read a field that comes later. */
    private List<String> declare(List<Row> rows, Level level) {
        List<String> names = new ArrayList<>(Collections.nCopies(rows.size(), ""));
        for (int i = 0; i < rows.size(); i += 1 + rows.get(i).integer("GRPSIZE")) {
            Row row = rows.get(i);
            if (row.is("CHOICE", "Y") || row.integer("FIXREP") < 0) {
                throw row.unusable(
                        row.quote(row.is("CHOICE", "Y") ? "CHOICE" : "FIXREP") + ", which Kiruna does not read");
            }
            names.set(i, isFixedCount(row) ? row.text("NAME") : level.take(row.text("NAME")));
            if (!isFixedCount(row) && Parameters.isComparable(parameters.placedBy(row))) {
                level.offer(row.text("NAME"), names.get(i), false);
            }
        }
        return names;
    }

    /** Adds a row's field after its padding, and returns the bits of both. */
    private long field(Row row, String name, Level level, @Nullable String id, List<Item> items) {
        Row parameter = parameters.placedBy(row);
        int slot = parameter.has("WIDTH") ? parameter.integer("WIDTH") : 0;
        if (row.integer("GRPSIZE") > 0 && !Parameters.isComparable(parameter)) {
            throw row.unusable(name + " counts a group, but is no number");
        }
        if (row.integer("FIXREP") > 0) {
            notes.gather(row.origin(), "VPD_FIXREP is ignored where VPD_GRPSIZE is 0", name);
        }
        if (parameter.integer("PTC") == Types.DEDUCED) {
            String related = level.field(parameter.text("RELATED"));
            String key = related == null ? id : related;
            if (key == null) {
                throw row.unusable(
                        name + " is deduced, but neither PCF_RELATED nor VPD_PIDREF marks a field before it");
            }
            Info info = new Info(name, List.of(), parameter.text("DESCR"), "", parameter.origin());
            items.add(deduced.group(info, key, slot, MibTable.VPD));
            return slot > 0 ? slot : VARIES;
        }
        Item.Field field = parameters.field(parameter, name, level);
        int bits = Types.bits(field.encoding());
        if (bits >= 0 && slot > bits) {
            items.add(new Item.Spare(slot - bits, false, null));
        } else if (slot > 0 && slot < bits) {
            notes.gather(parameter.origin(), "PCF_WIDTH is ignored where it is less than the type's bits", name);
        }
        items.add(field);
        if (Parameters.isComparable(parameter)) {
            level.offer(row.text("NAME"), name, true);
        }
        return bits < 0 ? VARIES : Math.max(bits, slot);
    }

    /** In a MIB the next field follows a group's last field, and in the model the one that ends furthest. */
    private static void repeat(Row row, String counter, Laid group, Level level, List<Item> items) {
        Expr count = isFixedCount(row) ? Expr.of(row.integer("FIXREP")) : new Expr.Name(counter);
        if (group.overhang() == 0) {
            items.add(level.array(counter, count, group.items(), 0, row.origin()));
            return;
        }
        if (group.advance() <= 0 || group.advance() > Integer.MAX_VALUE) {
            throw row.unusable("the group of " + counter + " ends inside one of its fields, and has no fixed size");
        }
        items.add(level.array(counter, count, group.items(), (int) group.advance(), row.origin()));
        Expr back = Expr.parse(count + " > 0 ? -" + group.overhang() + " : 0");
        items.add(new Item.Seek(Item.Anchor.HERE, back, row.origin()));
    }
}

package dev.kiruna.srdb.internal.mib;

import dev.kiruna.core.internal.bits.NumberCodec;
import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.ValueSet;
import dev.kiruna.srdb.internal.mib.parameter.DeducedParameters;
import dev.kiruna.srdb.internal.mib.parameter.NameScope;
import dev.kiruna.srdb.internal.mib.parameter.TelemetryParameters;
import dev.kiruna.srdb.internal.mib.parameter.TypeCodes;
import dev.kiruna.srdb.internal.mib.table.MibNotes;
import dev.kiruna.srdb.internal.mib.table.MibRow;
import dev.kiruna.srdb.internal.mib.table.MibTable;
import dev.kiruna.srdb.internal.mib.table.UnusableRow;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lays out the rows of vpd for one packet. */
final class VariableLayout {
    private static final long VARIES = Long.MIN_VALUE;
    private static final long MAX_CHOSEN_ROWS = 500_000;

    /** In a larger vpd, a choice leaves out the structures that are whole packets. */
    private static final long MAX_ROWS_ALL_CHOOSABLE = 2_000;

    /**
     * The items of a packet or group.
     *
     * @param advance the bits from its start to the end of its last field, or {@link #VARIES}
     * @param overhang the bits by which an earlier field ends after the last one
     */
    private record Laid(List<Item> items, long advance, long overhang) {}

    private final TelemetryParameters parameters;
    private final DeducedParameters deduced;
    private final MibNotes notes;

    /** The structures that a VPD_CHOICE can name, by their TPSD. */
    private final Map<String, List<MibRow>> choosable = new LinkedHashMap<>();

    /** The structures that are being laid out, one within the other. */
    private final Set<String> open = new HashSet<>();

    private long chosenRows;

    /** {@code ofPackets} holds each TPSD that pid names. */
    VariableLayout(MibLoader.Shared shared, Map<String, List<MibRow>> vpd, Set<String> ofPackets) {
        parameters = shared.parameters();
        deduced = shared.deduced();
        notes = shared.notes();
        boolean small = vpd.values().stream().mapToLong(List::size).sum() <= MAX_ROWS_ALL_CHOOSABLE;
        vpd.forEach((id, rows) -> {
            if (!ofPackets.contains(id)
                    || (small
                            && rows.stream().noneMatch(row -> row.key("CHOICE").equals("Y")))) {
                choosable.put(id, rows);
            }
        });
    }

    /** The items of a packet whose rows start at a bit. */
    List<Item> items(List<MibRow> rows, NameScope level, long start) {
        return lay(rows, level, start, null).items();
    }

    /** The structure whose TPSD a field holds. Any other value is damage. */
    private Item.Choice choice(MibRow row, String name, NameScope level, @Nullable String id) {
        if (!(parameters.encoding(parameters.placedBy(row)) instanceof Encoding.Int key)
                || row.integer("GRPSIZE") > 0) {
            throw row.clash("CHOICE", name + " is no integer, or counts a group");
        }
        List<Item.Case> cases = new ArrayList<>();
        Map<String, Object> shapes = new HashMap<>();
        for (Map.Entry<String, List<MibRow>> structure : choosable.entrySet()) {
            String tpsd = structure.getKey();
            if (!NumberCodec.of(key).fits(new BigInteger(tpsd)) || !open.add(tpsd)) {
                continue;
            }
            try {
                chosenRows += structure.getValue().size();
                if (chosenRows <= MAX_CHOSEN_ROWS) {
                    Item.Block block = Item.Block.of(lay(structure.getValue(), level.branch(row), VARIES, id)
                            .items());
                    cases.add(new Item.Case(ValueSet.of(Long.parseLong(tpsd)), apart(block, tpsd, row, shapes)));
                }
            } catch (UnusableRow e) {
                notes.warn(e, "TPSD " + tpsd + " cannot be chosen");
            } finally {
                open.remove(tpsd);
            }
            if (chosenRows > MAX_CHOSEN_ROWS) {
                throw row.unusable("the choices of vpd stand for more than the limit of " + MAX_CHOSEN_ROWS + " rows");
            }
        }
        if (cases.isEmpty()) {
            throw row.clash("CHOICE", "vpd has no structure whose TPSD " + name + " can hold");
        }
        return new Item.Choice(new Expr.Name(name), cases, null, row.origin());
    }

    /** A name has one shape in all cases, so a case that gives it another becomes a group. */
    private static Item.Block apart(Item.Block block, String tpsd, MibRow row, Map<String, Object> shapes) {
        Map<String, Object> own = new HashMap<>();
        addShapes(block, own);
        if (own.entrySet().stream()
                .allMatch(entry -> entry.getValue().equals(shapes.getOrDefault(entry.getKey(), entry.getValue())))) {
            shapes.putAll(own);
            return block;
        }
        return Item.Block.of(List.of(new Item.Group(Info.of("TPSD_" + tpsd, row.origin()), block)));
    }

    private static void addShapes(Item.Block block, Map<String, Object> shapes) {
        for (Item item : block.items()) {
            if (item instanceof Item.Named named) {
                shapes.put(named.info().name(), item instanceof Item.Field field ? field.info() : item);
            } else if (item instanceof Item.Choice choice) {
                choice.cases().forEach(inner -> addShapes(inner.block(), shapes));
            }
        }
    }

    private Laid lay(List<MibRow> rows, NameScope level, long start, @Nullable String outerId) {
        List<String> names = declare(rows, level);
        List<Item> items = new ArrayList<>();
        String id = outerId;
        long advance = 0;
        long overhang = 0;
        for (int i = 0; i < rows.size(); i += 1 + rows.get(i).integer("GRPSIZE")) {
            MibRow row = rows.get(i);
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
                    level.offerKey(field, start + advance - field.encoding().fixedBits());
                }
            }
            if (row.is("CHOICE", "Y")) {
                items.add(choice(row, name, level, id));
                advance = VARIES;
                overhang = 0;
            } else if (row.integer("GRPSIZE") > 0) {
                Laid group = lay(NameScope.repeated(rows, i), new NameScope(level, row), VARIES, id);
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

    private static boolean isFixedCount(MibRow row) {
        return row.integer("FIXREP") > 0 && row.integer("GRPSIZE") > 0;
    }

    /** Names the level's own rows first, as a condition may read a field that comes later. */
    private List<String> declare(List<MibRow> rows, NameScope level) {
        List<String> names = new ArrayList<>(Collections.nCopies(rows.size(), ""));
        for (int i = 0; i < rows.size(); i += 1 + rows.get(i).integer("GRPSIZE")) {
            MibRow row = rows.get(i);
            if (row.integer("FIXREP") < 0) {
                throw row.unusable(row.quote("FIXREP") + ", which Kiruna does not read");
            }
            if (row.is("CHOICE", "Y") && i < rows.size() - 1) {
                throw row.clash("CHOICE", "the row is not the last of its structure");
            }
            names.set(i, isFixedCount(row) ? row.text("NAME") : level.take(row.text("NAME")));
            if (!isFixedCount(row) && TelemetryParameters.isComparable(parameters.placedBy(row))) {
                level.offer(row.text("NAME"), names.get(i), false);
            }
        }
        return names;
    }

    /** Adds a row's field after its padding, and returns the bits of both. */
    private long field(MibRow row, String name, NameScope level, @Nullable String id, List<Item> items) {
        MibRow parameter = parameters.placedBy(row);
        int slot = parameter.has("WIDTH") ? parameter.integer("WIDTH") : 0;
        if (row.integer("GRPSIZE") > 0 && !TelemetryParameters.isComparable(parameter)) {
            throw row.unusable(name + " counts a group, but is no number");
        }
        if (row.integer("FIXREP") > 0) {
            row.note("VPD_FIXREP is ignored where VPD_GRPSIZE is 0", name);
        }
        if (parameter.integer("PTC") == TypeCodes.DEDUCED) {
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
        int bits = field.encoding().fixedBits();
        if (bits >= 0 && slot > bits) {
            items.add(new Item.Spare(slot - bits, false, null));
        } else if (slot > 0 && slot < bits) {
            parameter.note("PCF_WIDTH is ignored where it is less than the type's bits", name);
        }
        items.add(field);
        if (TelemetryParameters.isComparable(parameter)) {
            level.offer(row.text("NAME"), name, true);
        }
        return bits < 0 ? VARIES : Math.max(bits, slot);
    }

    /** In a MIB the next field follows a group's last field, and in the model the one that ends furthest. */
    private static void repeat(MibRow row, String counter, Laid group, NameScope level, List<Item> items) {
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

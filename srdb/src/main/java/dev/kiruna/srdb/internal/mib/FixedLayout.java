package dev.kiruna.srdb.internal.mib;

import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.Extent;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.srdb.internal.mib.parameter.DeducedParameters;
import dev.kiruna.srdb.internal.mib.parameter.NameScope;
import dev.kiruna.srdb.internal.mib.parameter.TelemetryParameters;
import dev.kiruna.srdb.internal.mib.parameter.TypeCodes;
import dev.kiruna.srdb.internal.mib.table.MibNotes;
import dev.kiruna.srdb.internal.mib.table.MibRow;
import dev.kiruna.srdb.internal.mib.table.MibTable;
import dev.kiruna.srdb.internal.mib.table.UnusableRow;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Lays out the rows of plf for one packet. */
record FixedLayout(TelemetryParameters parameters, DeducedParameters deduced, MibNotes notes) {
    private record Placed(MibRow row, MibRow parameter, long bitOffset) {}

    /**
     * Adds the fields, by position. A row that cannot be read moves no other, so only it is left out.
     *
     * @param start the bit at which the items so far end
     * @return the bit at which the furthest field ends, or -1 where that varies
     */
    long add(List<MibRow> rows, NameScope level, long start, List<Item> items) {
        List<Placed> placed = new ArrayList<>();
        for (MibRow row : rows) {
            try {
                placed.add(new Placed(row, parameters.placedBy(row), bitOffset(row)));
            } catch (UnusableRow e) {
                notes.warn(e, "it is left out");
            }
        }
        placed.sort(Comparator.comparingLong(Placed::bitOffset));
        placed.removeIf(next -> !isReadable(next.parameter()));
        List<String> names = new ArrayList<>();
        for (Placed next : placed) {
            String name = level.take(next.row().text("NAME"));
            names.add(name);
            if (next.row().integer("NBOCC") <= 1 && TelemetryParameters.isComparable(next.parameter())) {
                level.offer(next.row().text("NAME"), name, false);
            }
        }
        long at = start;
        long furthest = start;
        for (int i = 0; i < placed.size(); i++) {
            Placed next = placed.get(i);
            try {
                Item.Named item = item(next, names.get(i), level);
                if (next.bitOffset() != at) {
                    items.add(new Item.Seek(Item.Anchor.PACKET, Expr.of(next.bitOffset), next.row.origin()));
                }
                long bits = occurrences(next, item, level, items);
                at = bits < 0 ? -1 : next.bitOffset() + bits;
                furthest = at < 0 || furthest < 0 ? -1 : Math.max(furthest, at);
            } catch (UnusableRow e) {
                notes.warn(e, "it is left out");
            }
        }
        return furthest;
    }

    static long bitOffset(MibRow row) {
        return 8L * row.integer("OFFBY") + row.integer("OFFBI");
    }

    private boolean isReadable(MibRow parameter) {
        try {
            // A saved synthetic value is named with the other synthetic ones.
            return !parameter.is("NATUR", "S")
                    && (parameter.integer("PTC") == TypeCodes.DEDUCED || parameters.encoding(parameter) != null);
        } catch (UnusableRow e) {
            notes.warn(e, "it is left out");
            return false;
        }
    }

    private Item.Named item(Placed placed, String name, NameScope level) {
        MibRow parameter = placed.parameter();
        if (parameter.integer("PTC") != TypeCodes.DEDUCED) {
            return parameters.field(parameter, name, level);
        }
        String id = level.field(parameter.text("RELATED"));
        if (id == null) {
            throw placed.row().unusable(name + " is deduced, but its packet lacks the parameter in PCF_RELATED");
        }
        return deduced.group(
                new Info(name, List.of(), parameter.text("DESCR"), "", parameter.origin()), id, 0, MibTable.PLF);
    }

    /** Adds the item or its array, and returns their bits, or -1. */
    private long occurrences(Placed placed, Item.Named item, NameScope level, List<Item> items) {
        MibRow row = placed.row();
        int bits = item instanceof Item.Field field ? field.encoding().fixedBits() : -1;
        int count = row.integer("NBOCC");
        if (count > 1 || row.number("TIME") != 0) {
            row.note("samples carry their packet's time, without PLF_TIME and PLF_TDOCC", row.text("NAME"));
        }
        if (count <= 1) {
            items.add(item);
            if (item instanceof Item.Field field) {
                level.offerKey(field, placed.bitOffset());
            }
            return bits;
        }
        int stride = row.integer("LGOCC");
        if (stride == 0) {
            row.note("occurrences with a PLF_LGOCC of 0 are taken to abut", row.text("NAME"));
        }
        items.add(new Item.Array(item, Extent.of(count), stride == bits ? 0 : stride));
        return bits < 0 ? -1 : (count - 1L) * (stride == 0 ? bits : stride) + bits;
    }
}

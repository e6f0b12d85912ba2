package dev.kiruna.core.internal.column;

import dev.kiruna.core.Column;
import dev.kiruna.core.ColumnBatch;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.Parameter;
import dev.kiruna.core.internal.bits.Memory;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.NumberLeaf;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.core.internal.plan.Slot;
import dev.kiruna.core.internal.plan.View;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A batch of columns. Adding a packet only copies 8-byte windows of it into one array for each window; a number at a
 * fixed place is decoded from its window later, for all rows in one tight loop. Other values are read as packets come.
 */
public final class Batch implements ColumnBatch {
    private final Plan plan;
    private final int capacity;
    private final List<Column> columns;
    private final Map<Parameter, Column> byParameter = new IdentityHashMap<>();
    private final int[] offsets;
    private final long[][] windows;
    private final RowColumn[] byRow;
    private int rows;

    /** Counts the clearings, which tells a window's column that it is out of date. */
    long generation;

    public Batch(Plan plan, int capacity, List<Parameter> parameters) {
        if (capacity < 1) {
            throw new IllegalArgumentException("a capacity of " + capacity + "; expected at least 1");
        }
        this.plan = plan;
        this.capacity = capacity;
        List<NumberLeaf> fixed = new ArrayList<>();
        for (Parameter parameter : parameters) {
            if (!(parameter instanceof Slot slot) || slot.parent() != plan.root) {
                throw new IllegalArgumentException(parameter.name() + " is not a top-level parameter of " + plan);
            }
            if (slot.fixed() instanceof NumberLeaf leaf && WindowColumn.suits(leaf)) {
                fixed.add(leaf);
            }
        }
        fixed.sort(Comparator.comparingInt(leaf -> leaf.bitOffset));
        TreeMap<Integer, long[]> byOffset = new TreeMap<>();
        // The last window is moved back to end with the last field, and so within the packet.
        int last = 0;
        for (NumberLeaf leaf : fixed) {
            last = Math.max(last, (leaf.bitOffset + leaf.bitLength + 7) / 8 - 8);
        }
        for (NumberLeaf leaf : fixed) {
            if (byOffset.isEmpty() || leaf.bitOffset + leaf.bitLength > 8 * byOffset.lastKey() + 64) {
                byOffset.put(Math.min(leaf.bitOffset / 8, last), new long[capacity]);
            }
            Map.Entry<Integer, long[]> window = byOffset.lastEntry();
            byParameter.put(
                    leaf.slot, new WindowColumn(this, leaf, window.getValue(), leaf.bitOffset - 8 * window.getKey()));
        }
        offsets = new int[byOffset.size()];
        int at = 0;
        for (int offset : byOffset.keySet()) {
            offsets[at++] = offset;
        }
        windows = byOffset.values().toArray(new long[0][]);
        List<Column> chosen = new ArrayList<>();
        List<RowColumn> others = new ArrayList<>();
        for (Parameter parameter : parameters) {
            if (!byParameter.containsKey(parameter)) {
                RowColumn column = RowColumn.of((Slot) parameter);
                others.add(column);
                register(column);
            }
            chosen.add(byParameter.get(parameter));
        }
        columns = List.copyOf(chosen);
        byRow = others.toArray(new RowColumn[0]);
    }

    private void register(Column column) {
        byParameter.put(column.parameter(), column);
        for (Column child : column.children()) {
            register(child);
        }
    }

    @Override
    public PacketType type() {
        return plan;
    }

    @Override
    public void add(PacketView view) {
        int row = rows;
        if (!(view instanceof View own) || own.type() != plan || row == capacity) {
            throw refusal(view);
        }
        Cursor cursor = own.cursor;
        cursor.memory.scatter(offsets, windows, row);
        for (RowColumn column : byRow) {
            column.append(cursor, true);
        }
        rows = row + 1;
    }

    /** How many more packets {@link #addAlike} can take: none where a column reads row by row. */
    public int roomForAlike() {
        return byRow.length == 0 ? capacity - rows : 0;
    }

    /** Adds packets that {@link View#countAlike} has found to be like the last one added. */
    public void addAlike(byte[] bytes, int first, int stride, int count) {
        for (int i = 0; i < offsets.length; i++) {
            Memory.gather(bytes, first + offsets[i], stride, windows[i], rows, count);
        }
        rows += count;
    }

    private RuntimeException refusal(PacketView view) {
        return view.type() == plan && rows == capacity
                ? new IllegalStateException("the batch is full with " + capacity + " packets; read and clear it")
                : new IllegalArgumentException("the packet is a " + view.type() + ", but the batch holds " + plan);
    }

    @Override
    public int rowCount() {
        return rows;
    }

    @Override
    public boolean isFull() {
        return rows == capacity;
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public Column column(String path) {
        Column column = byParameter.get(plan.parameter(path));
        if (column == null) {
            throw new IllegalArgumentException("the batch has no column for " + path);
        }
        return column;
    }

    @Override
    public void clear() {
        rows = 0;
        generation++;
        for (RowColumn column : byRow) {
            column.clear();
        }
    }
}

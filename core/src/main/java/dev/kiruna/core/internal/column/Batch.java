package dev.kiruna.core.internal.column;

import dev.kiruna.core.Column;
import dev.kiruna.core.ColumnBatch;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.Parameter;
import dev.kiruna.core.internal.identify.PlannedType;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.FixedTime;
import dev.kiruna.core.internal.plan.NumberLeaf;
import dev.kiruna.core.internal.plan.Slot;
import dev.kiruna.core.internal.read.View;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A batch of columns. Adding a packet only copies 8-byte windows of it into one array for each window; a number at a
 * fixed place is decoded from its window later, for all rows in one tight loop. Other values are read as packets come.
 */
public final class Batch implements ColumnBatch {
    private final PlannedType type;
    private final int capacity;
    private final List<Column> columns;
    private final Map<Parameter, Column> byParameter = new IdentityHashMap<>();
    private final Windows windows;
    private final RowColumn[] byRow;
    private int rows;
    private long clearings;

    public Batch(PlannedType type, int capacity, List<Parameter> parameters) {
        if (capacity < 1) {
            throw new IllegalArgumentException("a capacity of " + capacity + "; expected at least 1");
        }
        this.type = type;
        this.capacity = capacity;
        TreeMap<Integer, Integer> ends = new TreeMap<>();
        for (Parameter parameter : parameters) {
            if (!(parameter instanceof Slot slot) || slot.parent() != type.plan.root) {
                throw new IllegalArgumentException(parameter.name() + " is not a top-level parameter of " + type);
            }
            FixedTime time = slot.fixedTime();
            if (time != null) {
                for (FixedTime.Run run : time.runs) {
                    cover(ends, run.bitOffset(), run.bits());
                }
            } else if (slot.fixed() instanceof NumberLeaf leaf && WindowColumn.suits(leaf)) {
                cover(ends, leaf.bitOffset(), leaf.bitLength());
            }
        }
        windows = new Windows(ends, capacity);
        List<Column> chosen = new ArrayList<>();
        List<RowColumn> others = new ArrayList<>();
        for (Parameter parameter : parameters) {
            if (!byParameter.containsKey(parameter)) {
                Column column = column((Slot) parameter);
                register(column);
                if (column instanceof RowColumn rowColumn) {
                    others.add(rowColumn);
                }
            }
            chosen.add(byParameter.get(parameter));
        }
        columns = List.copyOf(chosen);
        byRow = others.toArray(new RowColumn[0]);
    }

    private static void cover(Map<Integer, Integer> ends, int bitOffset, int bits) {
        ends.put(bitOffset, Math.max(bitOffset + bits, ends.getOrDefault(bitOffset, 0)));
    }

    private Column column(Slot slot) {
        FixedTime time = slot.fixedTime();
        if (time != null) {
            return new WindowTimeColumn(this, time, windows, capacity);
        }
        if (slot.fixed() instanceof NumberLeaf leaf && WindowColumn.suits(leaf)) {
            Windows.Place place = windows.place(leaf.bitOffset());
            return new WindowColumn(this, leaf, place.rows(), place.left());
        }
        return RowColumn.of(slot);
    }

    /** Differs whenever the rows do, which tells a window's column that it is out of date. */
    long stamp() {
        return (clearings << 32) | rows;
    }

    private void register(Column column) {
        byParameter.put(column.parameter(), column);
        for (Column child : column.children()) {
            register(child);
        }
    }

    @Override
    public PacketType type() {
        return type;
    }

    @Override
    public void add(PacketView view) {
        int row = rows;
        if (!(view instanceof View own) || own.type() != type || row == capacity) {
            throw refusal(view);
        }
        Cursor cursor = own.cursor;
        windows.add(cursor.memory, row);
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
        windows.add(bytes, first, stride, rows, count);
        rows += count;
    }

    private RuntimeException refusal(PacketView view) {
        return view.type() == type && rows == capacity
                ? new IllegalStateException("the batch is full with " + capacity + " packets; read and clear it")
                : new IllegalArgumentException("the packet is a " + view.type() + ", but the batch holds " + type);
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
        Column column = byParameter.get(type.parameter(path));
        if (column == null) {
            throw new IllegalArgumentException("the batch has no column for " + path);
        }
        return column;
    }

    @Override
    public void clear() {
        rows = 0;
        clearings++;
        for (RowColumn column : byRow) {
            column.clear();
        }
    }
}

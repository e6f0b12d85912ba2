package dev.kiruna.core.internal.column;

import dev.kiruna.core.Column;
import dev.kiruna.core.ColumnBatch;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.Parameter;
import dev.kiruna.core.internal.identify.PlannedType;
import dev.kiruna.core.internal.plan.Leaf;
import dev.kiruna.core.internal.plan.NumberLeaf;
import dev.kiruna.core.internal.plan.Slot;
import dev.kiruna.core.internal.plan.TimeLeaf;
import dev.kiruna.core.internal.read.View;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A batch of columns. Adding a packet mostly copies 8-byte windows of it and of its arrays' elements, into one array for
 * each window. A column is decoded from those later, for all rows in one tight loop. What needs more of the packet is
 * read as the packet comes. An empty batch holds no rows' arrays, whatever its capacity.
 */
public final class Batch implements ColumnBatch {
    private final PlannedType type;
    private final int capacity;
    private final List<Column> columns;
    private final Map<Parameter, Column> byParameter;
    private final ScopeRows rows;
    private final @Nullable PacketQueue queue;
    private int rowCount;

    public Batch(PlannedType type, int capacity, List<Parameter> parameters) {
        if (capacity < 1) {
            throw new IllegalArgumentException("a capacity of " + capacity + "; expected at least 1");
        }
        this.type = type;
        this.capacity = capacity;
        byParameter = new IdentityHashMap<>(parameters.size());
        // Made first, it lies beside the batch in memory, and each packet touches both.
        PacketQueue offered = new PacketQueue(type.plan);
        rows = new ScopeRows(type.plan.root, capacity);
        ColumnTerms terms = new ColumnTerms(rows, null);
        List<Column> chosen = new ArrayList<>();
        for (Parameter parameter : parameters) {
            if (!(parameter instanceof Slot slot) || slot.parent() != type.plan.root) {
                throw new IllegalArgumentException(parameter.name() + " is not a top-level parameter of " + type);
            }
            if (!byParameter.containsKey(parameter)) {
                register(column(slot, rows, terms));
            }
            chosen.add(byParameter.get(parameter));
        }
        columns = List.copyOf(chosen);
        rows.seal();
        queue = rows.openQueue(type.plan, offered);
    }

    private static Column column(Slot slot, ScopeRows rows, ColumnTerms terms) {
        if (slot.shape != Slot.Shape.LEAF) {
            boolean array = slot.shape == Slot.Shape.ARRAY;
            ScopeRows childRows = array ? rows.elementsOf(slot) : rows;
            ColumnTerms childTerms = array ? new ColumnTerms(childRows, terms) : terms;
            List<Column> children = new ArrayList<>();
            for (Slot member : slot.members()) {
                children.add(column(member, childRows, childTerms));
            }
            return new ContainerColumn(slot, rows, terms, childRows, children);
        }
        Leaf only = slot.leaves().size() == 1 && !slot.leaves().get(0).assumesValidity()
                ? slot.leaves().get(0)
                : null;
        Column lazy = only instanceof NumberLeaf number
                ? WindowColumn.of(number, rows, terms)
                : only instanceof TimeLeaf time ? WindowTimeColumn.of(time, rows, terms) : null;
        return lazy != null ? lazy : rows.readByRow(RowColumn.of(slot));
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
        if (!(view instanceof View own) || own.type() != type || isFull()) {
            throw refusal(view);
        }
        if (queue != null && own.isRegular() && own.byteLength() <= PacketQueue.LONGEST_PACKET) {
            if (queue.isFull()) {
                rows.settle();
            }
            queue.add(own.memory());
        } else {
            rows.addPacket(own.cursor());
        }
        rowCount++;
    }

    /** How many more packets {@link #addAlike} can take: none unless fixed windows are all that its columns need. */
    public int roomForAlike() {
        return rows.isOnlyDirect() ? capacity - rowCount : 0;
    }

    /** Adds packets that {@link View#countAlike} has found to be like the last one added. */
    public void addAlike(byte[] bytes, int first, int stride, int count) {
        rows.addPackets(bytes, first, stride, count);
        rowCount += count;
    }

    private RuntimeException refusal(PacketView view) {
        return view.type() == type && isFull()
                ? new IllegalStateException("the batch is full with " + capacity + " packets; read and clear it")
                : new IllegalArgumentException("the packet is a " + view.type() + ", but the batch holds " + type);
    }

    @Override
    public int rowCount() {
        return rowCount;
    }

    @Override
    public boolean isFull() {
        return rowCount == capacity;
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
        rows.clear();
        rowCount = 0;
    }
}

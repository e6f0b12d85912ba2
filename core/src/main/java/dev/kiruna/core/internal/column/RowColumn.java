package dev.kiruna.core.internal.column;

import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.Slot;
import java.util.Arrays;
import java.util.Objects;

/** A column that reads each packet's value as the packet is added. Its arrays grow to fit. */
abstract class RowColumn extends TypedColumn {
    private byte[] statuses = {};
    private boolean allOk = true;
    private int count;

    RowColumn(Slot slot) {
        super(slot);
    }

    static RowColumn of(Slot slot) {
        return switch (slot.type()) {
            case GROUP, ARRAY -> new NestedColumn(slot);
            case TIME -> new TimeColumn(slot);
            case TEXT, BYTES -> new OctetsColumn(slot);
            default -> new NumberColumn(slot);
        };
    }

    /** Adds the value of the cursor's current element, or an absent one where the group around it is absent. */
    final void append(Cursor cursor, boolean reachable) {
        reserve(1);
        ValueStatus status = store(cursor, reachable && cursor.isPresent(slot), count);
        statuses[count++] = (byte) status.ordinal();
        allOk &= status == ValueStatus.OK;
    }

    /** Adds the values of an array's elements. */
    void appendElements(Cursor cursor, int first, int elements) {
        for (int i = 0; i < elements; i++) {
            cursor.select(slot.scope(), first + i);
            append(cursor, true);
        }
    }

    /** Adds so many values that are OK, for the caller to store, and returns the first one's index. */
    final int appendOk(int values) {
        reserve(values);
        Arrays.fill(statuses, count, count + values, (byte) ValueStatus.OK.ordinal());
        count += values;
        return count - values;
    }

    private void reserve(int more) {
        if (count + more > statuses.length) {
            statuses = Arrays.copyOf(statuses, Math.max(16, 2 * (count + more)));
            grow(statuses.length);
        }
    }

    abstract void grow(int capacity);

    abstract ValueStatus store(Cursor cursor, boolean present, int index);

    void clear() {
        count = 0;
        allOk = true;
    }

    @Override
    public final int valueCount() {
        return count;
    }

    @Override
    public final boolean allOk() {
        return allOk;
    }

    @Override
    public final ValueStatus status(int index) {
        return STATUSES[statuses[Objects.checkIndex(index, count)]];
    }
}

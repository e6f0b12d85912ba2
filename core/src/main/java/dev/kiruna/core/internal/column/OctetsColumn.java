package dev.kiruna.core.internal.column;

import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.Leaf;
import dev.kiruna.core.internal.plan.Slot;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Strings or blocks of bytes, each an object of its own. */
final class OctetsColumn extends RowColumn {
    private @Nullable Object[] raws = {};

    OctetsColumn(Slot slot) {
        super(slot);
    }

    @Override
    void grow(int capacity) {
        raws = Arrays.copyOf(raws, capacity);
    }

    @Override
    ValueStatus store(Cursor cursor, boolean present, int index) {
        Leaf leaf = present ? cursor.leaf(slot) : null;
        raws[index] = leaf == null ? null : leaf.raw(cursor);
        return leaf == null ? ValueStatus.ABSENT : leaf.status(cursor);
    }

    @Override
    void clear() {
        Arrays.fill(raws, 0, valueCount(), null);
        super.clear();
    }

    @Override
    public @Nullable Object value(int index) {
        return status(index).hasValue() ? raws[index] : null;
    }

    @Override
    public @Nullable Object rawValue(int index) {
        return raws[Objects.checkIndex(index, valueCount())];
    }
}

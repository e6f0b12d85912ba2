package dev.kiruna.core.internal.column;

import dev.kiruna.core.Column;
import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.Slot;
import java.util.Arrays;
import java.util.List;

/** A group or an array of a {@link CursorBatch}, which fills its own children. */
final class NestedColumn extends RowColumn {
    private final RowColumn[] members;
    private final List<Column> children;
    private int[] offsets = {0};

    NestedColumn(Slot slot) {
        super(slot);
        members = slot.members().stream().map(RowColumn::of).toArray(RowColumn[]::new);
        children = List.of(members);
    }

    @Override
    void grow(int capacity) {
        offsets = Arrays.copyOf(offsets, type == ValueType.ARRAY ? capacity + 1 : 1);
    }

    @Override
    ValueStatus store(Cursor cursor, boolean present, int index) {
        if (type == ValueType.GROUP) {
            for (RowColumn member : members) {
                member.append(cursor, present);
            }
        } else {
            RowColumn element = members[0];
            if (present) {
                element.appendElements(cursor, cursor.first(slot), cursor.count(slot));
            }
            offsets[index + 1] = element.valueCount();
        }
        return present ? ValueStatus.OK : ValueStatus.ABSENT;
    }

    @Override
    void clear() {
        super.clear();
        for (RowColumn member : members) {
            member.clear();
        }
    }

    @Override
    public int[] offsets() {
        require(type == ValueType.ARRAY, "offsets");
        return offsets;
    }

    @Override
    public List<Column> children() {
        return children;
    }
}

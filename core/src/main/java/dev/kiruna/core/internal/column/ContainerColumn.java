package dev.kiruna.core.internal.column;

import dev.kiruna.core.Column;
import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.plan.Slot;
import java.util.List;

/** A group or an array of a {@link Batch}, whose rows fill its children. */
final class ContainerColumn extends LazyColumn {
    private final ScopeRows childRows;
    private final List<Column> children;

    ContainerColumn(Slot slot, ScopeRows rows, ColumnTerms terms, ScopeRows childRows, List<Column> children) {
        super(slot, rows, terms);
        this.childRows = childRows;
        this.children = List.copyOf(children);
    }

    @Override
    void decode(int count) {
        flagUnless(presence, ValueStatus.ABSENT);
    }

    @Override
    public int[] offsets() {
        require(type == ValueType.ARRAY, "offsets");
        return childRows.offsets();
    }

    @Override
    public List<Column> children() {
        return children;
    }
}

package dev.kiruna.core.internal.column;

import dev.kiruna.core.Column;
import dev.kiruna.core.Parameter;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.Slot;
import java.util.List;

/**
 * Columns whose rows are whatever a cursor stands at. Slower than a {@link Batch}, it takes parameters inside arrays,
 * from the current element, and packets that are laid out only in part. For one thread.
 */
public final class CursorBatch {
    private final List<RowColumn> columns;

    public CursorBatch(List<Parameter> parameters) {
        columns = parameters.stream().map(one -> RowColumn.of((Slot) one)).toList();
    }

    /** In the order of the parameters. */
    public List<Column> columns() {
        return List.copyOf(columns);
    }

    public void add(Cursor cursor) {
        for (RowColumn column : columns) {
            column.append(cursor, true);
        }
    }

    public void clear() {
        columns.forEach(RowColumn::clear);
    }
}

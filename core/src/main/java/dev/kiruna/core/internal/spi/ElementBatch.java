package dev.kiruna.core.internal.spi;

import dev.kiruna.core.Column;
import dev.kiruna.core.ColumnBatch;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.Parameter;
import dev.kiruna.core.internal.column.CursorBatch;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.ElementScope;
import dev.kiruna.core.internal.plan.Slot;
import dev.kiruna.core.internal.read.View;
import java.util.List;

/**
 * Columns whose rows are the elements of an array, or packets that may be {@linkplain PartialPacket partial}. It is
 * slower than a {@link ColumnBatch}. For one thread.
 */
public final class ElementBatch {
    private final CursorBatch batch;
    private final ElementScope[] scopes;

    /**
     * An empty batch.
     *
     * @param parameters those that get a column, within the arrays or around them
     * @param arrays those around a row, from the outermost in; none where a row is a packet
     */
    public ElementBatch(List<Parameter> parameters, List<Parameter> arrays) {
        batch = new CursorBatch(parameters);
        scopes = arrays.stream().map(array -> ((Slot) array).element().scope()).toArray(ElementScope[]::new);
    }

    /** In the order of the parameters. */
    public List<Column> columns() {
        return batch.columns();
    }

    /** How many rows a packet gives. */
    public int countIn(PacketView view) {
        return scopes.length == 0 ? 1 : ((View) view).cursor().size(scopes[scopes.length - 1]);
    }

    /** Adds one of a packet's rows, and puts its position in each of the arrays into {@code indexes[level][row]}. */
    public void add(PacketView view, int element, long[][] indexes, int row) {
        Cursor cursor = ((View) view).cursor();
        if (scopes.length > 0) {
            cursor.select(scopes[scopes.length - 1], element);
        }
        for (int level = 0; level < scopes.length; level++) {
            indexes[level][row] = cursor.index(scopes[level]);
        }
        batch.add(cursor);
    }

    public void clear() {
        batch.clear();
    }
}

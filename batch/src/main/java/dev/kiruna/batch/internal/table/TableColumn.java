package dev.kiruna.batch.internal.table;

import org.jspecify.annotations.Nullable;

/**
 * A top-level column of a packet type's table.
 *
 * @param field where the values come from, for {@link Source#VALUE} and {@link Source#RAW}
 */
public record TableColumn(
        String name, Source source, @Nullable SelectedField field) {
    /** What a column holds. */
    public enum Source {
        FILE,
        OFFSET,
        APID,
        SEQ,
        TIME,
        /** The position of the row's element in its array: one column for each array, from the outermost in. */
        INDEX,
        VALUE,
        RAW,
        FLAGS
    }
}

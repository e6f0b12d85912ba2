package dev.kiruna.core.internal.spi;

import dev.kiruna.core.Column;
import dev.kiruna.core.internal.column.WindowColumn;
import org.jspecify.annotations.Nullable;

/** A column's floats as its packets hold them, for a writer that would only narrow its doubles again. */
public final class StoredFloats {
    private final WindowColumn column;

    private StoredFloats(WindowColumn column) {
        this.column = column;
    }

    /** Null unless the raw or engineering values are plain big-endian floats. */
    public static @Nullable StoredFloats of(Column column, boolean raw) {
        return column instanceof WindowColumn own && own.holdsFloats(raw) ? new StoredFloats(own) : null;
    }

    /** One for each entry, until the batch changes. */
    public long[] words() {
        return column.window();
    }

    /** How far above a word's lowest bit the float ends. */
    public int shift() {
        return column.floatShift();
    }
}

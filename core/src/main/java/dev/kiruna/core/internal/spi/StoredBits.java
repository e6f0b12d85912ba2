package dev.kiruna.core.internal.spi;

import dev.kiruna.core.Column;
import dev.kiruna.core.internal.column.WindowColumn;
import org.jspecify.annotations.Nullable;

/**
 * A column's values as its packets hold them: some bits of a word, which neighbouring columns share. They are integers,
 * the raw values of labels, or 32-bit floats, as the column's type says. They count only where the status is OK.
 */
public final class StoredBits {
    private final WindowColumn column;

    private StoredBits(WindowColumn column) {
        this.column = column;
    }

    /** Null unless two shifts give each raw or engineering value. A label's raw value is unsigned, and of 8 bits at most. */
    public static @Nullable StoredBits of(Column column, boolean raw) {
        return column instanceof WindowColumn own && own.isStoredPlainly(raw) ? new StoredBits(own) : null;
    }

    /** One for each entry, until the batch changes. */
    public long[] words() {
        return column.window();
    }

    public boolean sharesWordsWith(StoredBits other) {
        return column.sharesWindowWith(other.column);
    }

    /** How far above a word's lowest bit the value ends. */
    public int shift() {
        return column.shift();
    }

    public int bitLength() {
        return column.bitLength();
    }

    /** Whether an integer is in two's complement. */
    public boolean isSigned() {
        return column.isSigned();
    }

    /** The index of a raw value's label, or -1. */
    public int labelOf(long raw) {
        return column.labelOf(raw);
    }
}

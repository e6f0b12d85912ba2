package dev.kiruna.core.internal.spi;

import dev.kiruna.core.Column;
import dev.kiruna.core.internal.column.WindowColumn;

/**
 * Lets a batch's columns take turns with the same few arrays, for a writer that is done with one column before it asks
 * for the next. Those arrays stay in the processor's cache.
 */
public final class SharedArrays {
    private SharedArrays() {}

    /** Whether the column has no arrays yet. Only then may those that the caller now asks for be passed on. */
    public static boolean canBorrow(Column column) {
        return column instanceof WindowColumn own && own.holdsNoArrays();
    }

    /** Gives a borrower's arrays to the next column. It keeps its statuses, and makes its values again if asked. */
    public static void passOn(Column column) {
        ((WindowColumn) column).passArraysOn();
    }
}

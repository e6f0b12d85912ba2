package dev.kiruna.srdb.internal.mib;

import dev.kiruna.core.internal.model.Origin;
import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One record of a table. A column is named without the table's prefix. Reading any cell of a spoiled row throws {@link
 * Unusable}, so such a row costs just what uses it.
 */
final class Row {
    private final MibTable table;
    private final Origin origin;
    private final String[] cells;
    private @Nullable Unusable fault;
    private @Nullable Runnable doubt;

    Row(MibTable table, Origin origin, String[] cells) {
        this.table = table;
        this.origin = origin;
        this.cells = cells;
    }

    Origin origin() {
        return origin;
    }

    /** Makes the row unusable, and returns the reason. */
    Unusable spoil(Unusable reason) {
        fault = fault == null ? reason : fault;
        return reason;
    }

    /** Gives the row a warning for each definition that reads it. */
    void whenRead(Runnable warning) {
        doubt = warning;
    }

    boolean isSound() {
        return fault == null;
    }

    /** The row with its bad cells empty, to tell what it was about; never to make a value of. */
    Row asFarAsItGoes() {
        return new Row(table, origin, cells);
    }

    void requireSound() {
        if (fault != null) {
            throw fault;
        }
    }

    String text(String column) {
        requireSound();
        if (doubt != null) {
            doubt.run();
        }
        return key(column);
    }

    /** A cell that tells whose row this is, spoiled or not; empty where it is bad itself. */
    String key(String column) {
        return cells[table.position(column)];
    }

    boolean has(String column) {
        return !text(column).isEmpty();
    }

    boolean is(String column, String value) {
        return text(column).equals(value);
    }

    long number(String column) {
        return Long.parseLong(text(column));
    }

    /** For a column whose range an int holds. */
    int integer(String column) {
        return Integer.parseInt(text(column));
    }

    /** The base that the row's RADIX names. */
    int radix() {
        return is("RADIX", "H") ? 16 : is("RADIX", "O") ? 8 : 10;
    }

    BigDecimal decimal(String column, int radix) {
        String kind = radix == 16 ? "a number in hex" : radix == 8 ? "a number in octal" : "a number";
        return require(column, ValueText.number(text(column), radix), kind);
    }

    /** What a cell was parsed to, unless that is null. */
    <T> T require(String column, @Nullable T parsed, String expected) {
        if (parsed == null) {
            throw unusable(quote(column) + "; expected " + expected);
        }
        return parsed;
    }

    /** The column and its cell, for a message. */
    String quote(String column) {
        return table + "_" + column + " is " + (has(column) ? '"' + text(column) + '"' : "empty");
    }

    Unusable unusable(String reason) {
        return new Unusable(origin, reason);
    }

    /** For a name that leads to no row. */
    Unusable dangling(String column, String where) {
        return new Unusable(origin, quote(column) + ", which is not in " + where, true);
    }

    boolean saysTheSameAs(Row other) {
        return isSound() && other.isSound() && Arrays.equals(cells, other.cells);
    }
}

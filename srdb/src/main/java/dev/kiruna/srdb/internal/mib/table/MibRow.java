package dev.kiruna.srdb.internal.mib.table;

import dev.kiruna.core.internal.model.Origin;
import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One record of a table. A column is named without the table's prefix. Reading any cell of a spoiled row throws {@link
 * Unusable}, so such a row costs just what uses it.
 */
public final class MibRow {
    private final MibTable table;
    private final Origin origin;
    private final String[] cells;
    private final MibNotes notes;
    private @Nullable UnusableRow fault;
    private @Nullable Runnable doubt;

    MibRow(MibTable table, Origin origin, String[] cells, MibNotes notes) {
        this.table = table;
        this.origin = origin;
        this.cells = cells;
        this.notes = notes;
    }

    public Origin origin() {
        return origin;
    }

    /** Makes the row unusable, and returns the reason. */
    UnusableRow spoil(UnusableRow reason) {
        fault = fault == null ? reason : fault;
        return reason;
    }

    /** Gives the row a warning for each definition that reads it. */
    void whenRead(Runnable warning) {
        doubt = warning;
    }

    public boolean isSound() {
        return fault == null;
    }

    /** The row with its bad cells empty, to tell what it was about; never to make a value of. */
    public MibRow asFarAsItGoes() {
        return new MibRow(table, origin, cells, notes);
    }

    public void requireSound() {
        if (fault != null) {
            throw fault;
        }
    }

    public String text(String column) {
        requireSound();
        if (doubt != null) {
            doubt.run();
        }
        return key(column);
    }

    /** A cell that tells whose row this is, spoiled or not; empty where it is bad itself. */
    public String key(String column) {
        return cells[table.position(column)];
    }

    public boolean has(String column) {
        return !text(column).isEmpty();
    }

    public boolean is(String column, String value) {
        return text(column).equals(value);
    }

    public long number(String column) {
        return Long.parseLong(text(column));
    }

    /** For a column whose range an int holds. */
    public int integer(String column) {
        return Integer.parseInt(text(column));
    }

    /** The base that the row's RADIX names. */
    public int radix() {
        return is("RADIX", "H") ? 16 : is("RADIX", "O") ? 8 : 10;
    }

    public BigDecimal decimal(String column, int radix) {
        String kind = radix == 16 ? "a number in hex" : radix == 8 ? "a number in octal" : "a number";
        return require(column, ValueText.number(text(column), radix), kind);
    }

    /** What a cell was parsed to, unless that is null. */
    public <T> T require(String column, @Nullable T parsed, String expected) {
        if (parsed == null) {
            throw unusable(quote(column) + "; expected " + expected);
        }
        return parsed;
    }

    /** The column and its cell, for a message. */
    public String quote(String column) {
        return table + "_" + column + " is " + (has(column) ? '"' + text(column) + '"' : "empty");
    }

    public UnusableRow unusable(String reason) {
        return new UnusableRow(origin, reason);
    }

    /** The fault of a cell that clashes with something else. */
    public UnusableRow clash(String column, String but) {
        return unusable(quote(column) + ", but " + but);
    }

    /** Gathers the name under a warning that is given once, at the first row to which it applies. */
    public void note(String message, String name) {
        notes.gather(origin, message, name);
    }

    /** For a name that leads to no row. */
    public UnusableRow dangling(String column, String where) {
        return new UnusableRow(origin, quote(column) + ", which is not in " + where, true);
    }

    boolean saysTheSameAs(MibRow other) {
        return isSound() && other.isSound() && Arrays.equals(cells, other.cells);
    }
}

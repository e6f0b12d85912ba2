package dev.kiruna.batch.internal.table;

/**
 * How the selected values are written.
 *
 * @param raw whether raw values are written too
 * @param partial whether a packet that is too short gives a row of what it holds
 * @param microseconds whether Parquet's times are microseconds, not nanoseconds
 */
public record TableSettings(boolean raw, boolean partial, boolean microseconds) {
    public static final TableSettings DEFAULT = new TableSettings(false, false, false);

    public TableSettings withRaw(boolean wanted) {
        return new TableSettings(wanted, partial, microseconds);
    }

    public TableSettings withPartial(boolean wanted) {
        return new TableSettings(raw, wanted, microseconds);
    }

    public TableSettings withMicroseconds(boolean wanted) {
        return new TableSettings(raw, partial, wanted);
    }
}

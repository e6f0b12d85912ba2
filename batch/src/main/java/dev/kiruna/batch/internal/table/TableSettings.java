package dev.kiruna.batch.internal.table;

import dev.kiruna.core.time.TimeScale;

/**
 * How the selected values are written.
 *
 * @param raw whether raw values are written too
 * @param partial whether a packet that is too short gives a row of what it holds
 * @param microseconds whether Parquet's times are microseconds, not nanoseconds
 * @param timescale that of the times in text
 */
public record TableSettings(boolean raw, boolean partial, boolean microseconds, TimeScale timescale) {
    public static final TableSettings DEFAULT = new TableSettings(false, false, false, TimeScale.UTC);

    public TableSettings withRaw(boolean wanted) {
        return new TableSettings(wanted, partial, microseconds, timescale);
    }

    public TableSettings withPartial(boolean wanted) {
        return new TableSettings(raw, wanted, microseconds, timescale);
    }

    public TableSettings withMicroseconds(boolean wanted) {
        return new TableSettings(raw, partial, wanted, timescale);
    }

    public TableSettings withTimescale(TimeScale wanted) {
        return new TableSettings(raw, partial, microseconds, wanted);
    }
}

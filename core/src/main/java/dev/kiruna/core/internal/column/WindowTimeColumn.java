package dev.kiruna.core.internal.column;

import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.internal.plan.FixedTime;
import dev.kiruna.core.internal.time.TimeBase;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A time at a fixed place, decoded from the batch's windows when it is first asked for. */
final class WindowTimeColumn extends TypedColumn {
    private final Batch batch;
    private final FixedTime time;
    private final long[][] windows;
    private final int[] lefts;
    private final long[] counts;
    private final long[] nanos;
    private final boolean[] malformed;
    private long[] rawLongs = {};
    private boolean allOk;

    /** The batch's stamp when the values and the raw values were last made. */
    private long valuesMade = -1;

    private long rawsMade = -1;

    WindowTimeColumn(Batch batch, FixedTime time, Windows all, int capacity) {
        super(time.leaf.slot);
        this.batch = batch;
        this.time = time;
        windows = new long[time.runs.length][];
        lefts = new int[time.runs.length];
        for (int i = 0; i < windows.length; i++) {
            Windows.Place place = all.place(time.runs[i].bitOffset());
            windows[i] = place.rows();
            lefts[i] = place.left();
        }
        counts = new long[time.counts()];
        nanos = new long[capacity];
        malformed = new boolean[capacity];
    }

    private long bits(int run, int row) {
        return windows[run][row] << lefts[run] >>> (64 - time.runs[run].bits());
    }

    private long[] counts(int row) {
        for (int i = 0; i < counts.length; i++) {
            counts[i] = 0;
        }
        for (int i = 0; i < windows.length; i++) {
            counts[time.runs[i].count()] |= bits(i, row) << time.runs[i].up();
        }
        return counts;
    }

    @Override
    public int valueCount() {
        return batch.rowCount();
    }

    @Override
    public long[] longs() {
        if (valuesMade != batch.stamp()) {
            valuesMade = batch.stamp();
            allOk = true;
            for (int row = 0, rows = batch.rowCount(); row < rows; row++) {
                long value = time.nanos(counts(row));
                malformed[row] = value == TimeBase.INVALID;
                allOk &= value != TimeBase.INVALID;
                nanos[row] = value == TimeBase.INVALID ? 0 : value;
            }
        }
        return nanos;
    }

    @Override
    public long[] rawLongs() {
        require(isInteger(rawType), "raw integers");
        if (rawsMade != batch.stamp()) {
            rawsMade = batch.stamp();
            rawLongs = rawLongs.length == 0 ? new long[nanos.length] : rawLongs;
            for (int row = 0, rows = batch.rowCount(); row < rows; row++) {
                // A stored time's runs are its field, in order.
                long raw = 0;
                for (int i = 0; i < windows.length; i++) {
                    raw = (raw << time.runs[i].bits()) | bits(i, row);
                }
                rawLongs[row] = raw;
            }
        }
        return rawLongs;
    }

    @Override
    public boolean allOk() {
        longs();
        return allOk;
    }

    @Override
    public ValueStatus status(int index) {
        Objects.checkIndex(index, batch.rowCount());
        return allOk() || !malformed[index] ? ValueStatus.OK : ValueStatus.MALFORMED;
    }

    @Override
    public @Nullable Object value(int index) {
        return status(index).hasValue() ? time.leaf.toTime(counts(index)) : null;
    }

    @Override
    public @Nullable Object rawValue(int index) {
        return time.leaf.isStored() ? rawNumber(Objects.checkIndex(index, batch.rowCount())) : value(index);
    }
}

package dev.kiruna.spark.internal;

import dev.kiruna.core.Column;
import dev.kiruna.core.time.LeapSeconds;
import dev.kiruna.core.time.Timestamp;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** A column of times, turned from TAI into UTC as each is read. */
final class TimeVector extends BatchVector {
    private static final long NANOS_PER_MICRO = 1_000;

    private final TimeForm form;
    private final Column column;
    private final LeapSeconds leaps;
    private long[] taiNanos = {};

    TimeVector(TimeForm form, Column column, LeapSeconds leaps) {
        super(form.type);
        this.form = form;
        this.column = column;
        this.leaps = leaps;
    }

    @Override
    void refresh() {
        taiNanos = column.longs();
        findNulls(column, false);
    }

    @Override
    public long getLong(int index) {
        long nanos = leaps.posixNanos(taiNanos[index]);
        return form == TimeForm.TIMESTAMP ? Math.floorDiv(nanos, NANOS_PER_MICRO) : nanos;
    }

    @Override
    public @Nullable UTF8String getUTF8String(int index) {
        return isNullAt(index)
                ? null
                : UTF8String.fromString(
                        Timestamp.ofTaiNanos(taiNanos[index], leaps).toString());
    }
}

package dev.kiruna.batch.internal.text;

import dev.kiruna.batch.internal.io.Bytes;
import dev.kiruna.core.time.LeapSeconds;
import dev.kiruna.core.time.TimeScale;
import dev.kiruna.core.time.Timestamp;
import java.time.LocalDate;

/** Spells times as {@link Timestamp#toString(TimeScale)} does, without a string. */
final class TimeText {
    private static final long GIGA = 1_000_000_000;
    private static final int DAY = 86_400;
    private static final int GPS_BEHIND_TAI = 19;

    private TimeText() {}

    static void write(long taiNanos, LeapSeconds leaps, TimeScale scale, Bytes out) {
        long tai = Math.floorDiv(taiNanos, GIGA);
        long shown = switch (scale) {
            case UTC -> leaps.posixSeconds(tai);
            case TAI -> tai;
            case GPS -> tai - GPS_BEHIND_TAI;
        };
        int leap = scale == TimeScale.UTC ? (int) (tai - leaps.taiSeconds(shown)) : 0;
        LocalDate date = LocalDate.ofEpochDay(Math.floorDiv(shown, DAY));
        int second = Math.floorMod(shown, DAY);
        int nanos = (int) (taiNanos - tai * GIGA);
        DecimalText.padded(date.getYear(), 4, out);
        twoDigits('-', date.getMonthValue(), out);
        twoDigits('-', date.getDayOfMonth(), out);
        twoDigits('T', second / 3600, out);
        twoDigits(':', second / 60 % 60, out);
        twoDigits(':', second % 60 + leap, out);
        twoDigits('.', nanos / 10_000_000, out);
        DecimalText.padded(nanos % 10_000_000, 7, out);
        if (scale == TimeScale.UTC) {
            out.put('Z');
        } else {
            out.put(' ').putUtf8(scale.name());
        }
    }

    private static void twoDigits(char before, int value, Bytes out) {
        out.putLong(before | (('0' + value / 10) << 8) | (('0' + value % 10) << 16), 3);
    }
}

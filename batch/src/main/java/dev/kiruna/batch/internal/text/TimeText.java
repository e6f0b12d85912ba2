package dev.kiruna.batch.internal.text;

import dev.kiruna.batch.internal.io.Bytes;
import dev.kiruna.core.time.LeapSeconds;
import dev.kiruna.core.time.TimeScale;
import dev.kiruna.core.time.Timestamp;

/** Spells times as {@link Timestamp#toString(TimeScale)} does, without a string. */
final class TimeText {
    private static final long GIGA = 1_000_000_000;
    private static final int DAY = 86_400;
    private static final int GPS_BEHIND_TAI = 19;
    private static final int DAYS_TO_1970 = 719_468;
    private static final int DAYS_IN_400_YEARS = 146_097;
    private static final int DAYS_IN_4_YEARS = 1461;
    private static final int DAYS_IN_5_MONTHS = 153;

    private TimeText() {}

    static void write(long taiNanos, LeapSeconds leaps, TimeScale scale, Bytes out) {
        long tai = Math.floorDiv(taiNanos, GIGA);
        long shown = switch (scale) {
            case UTC -> leaps.posixSeconds(tai);
            case TAI -> tai;
            case GPS -> tai - GPS_BEHIND_TAI;
        };
        int leap = scale == TimeScale.UTC ? (int) (tai - leaps.taiSeconds(shown)) : 0;
        int second = Math.floorMod(shown, DAY);
        int nanos = (int) (taiNanos - tai * GIGA);
        // In two groups of eight digits, the first in the lowest byte: yyyymmdd and hhmmss with the hundredths.
        long date = DecimalText.digits(date((int) Math.floorDiv(shown, DAY)));
        long clock = DecimalText.digits(
                (second / 3600 * 10_000 + second / 60 % 60 * 100 + second % 60 + leap) * 100 + nanos / 10_000_000);
        out.putLong((date & 0xFFFF_FFFFL) | (pair('-', date, 2) << 32) | ((long) '-' << 56));
        out.putLong((date >>> 48) | (pair('T', clock, 0) << 16) | (pair(':', clock, 1) << 40));
        out.putLong(pair(':', clock, 2) | (pair('.', clock, 3) << 24), 6);
        out.putLong(DecimalText.digits(nanos % 10_000_000) >>> 8, 7);
        if (scale == TimeScale.UTC) {
            out.put('Z');
        } else {
            out.put(' ').putUtf8(scale.name());
        }
    }

    /** The Gregorian date as yyyymmdd. Years are counted from 1 March of the year 0, so that leap days end them. */
    private static int date(int epochDay) {
        int day = epochDay + DAYS_TO_1970;
        int century = (4 * day + 3) / DAYS_IN_400_YEARS;
        int inCentury = day - century * DAYS_IN_400_YEARS / 4;
        int year = (4 * inCentury + 3) / DAYS_IN_4_YEARS;
        int inYear = inCentury - year * DAYS_IN_4_YEARS / 4;
        int month = (5 * inYear + 2) / DAYS_IN_5_MONTHS;
        int inMonth = inYear - (month * DAYS_IN_5_MONTHS + 2) / 5;
        int monthsSinceZero = 12 * (100 * century + year) + month + 2;
        return monthsSinceZero / 12 * 10_000 + (monthsSinceZero % 12 + 1) * 100 + inMonth + 1;
    }

    /** Three bytes: a mark, and one of the four pairs of digits. */
    private static long pair(char before, long digits, int index) {
        return before | (((digits >>> (16 * index)) & 0xFFFF) << 8);
    }
}

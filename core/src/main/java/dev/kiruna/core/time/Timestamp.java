package dev.kiruna.core.time;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A point in time in the years 1 to 9999, to the attosecond. Unlike an {@link Instant}, it can lie in a leap second.
 * Immutable and thread-safe.
 *
 * <p>It counts on TAI, and converts to UTC by the leap-second table that it was made with. Order and equality ignore
 * that table.
 */
public final class Timestamp implements Comparable<Timestamp> {
    private static final long GIGA = 1_000_000_000;
    private static final long DAY = 86_400;
    private static final int ATTO_DIGITS = 18;

    /** 1980-01-06T00:00:00 UTC, when TAI was 19 seconds ahead (IS-GPS-200, section 3.3.4). */
    private static final long GPS_EPOCH = LocalDate.of(1980, 1, 6).toEpochDay() * DAY + 19;

    private static final long FIRST_POSIX_SECOND = LocalDate.of(1, 1, 1).toEpochDay() * DAY;
    private static final long LAST_POSIX_SECOND = LocalDate.of(10_000, 1, 1).toEpochDay() * DAY - 1;
    private static final Pattern ISO =
            Pattern.compile("(\\d{4})-(?:(\\d\\d)-(\\d\\d)|(\\d{3}))[Tt ](\\d\\d):(\\d\\d):(\\d\\d)(?:[.,](\\d+))?"
                    + "(?:[Zz]|\\+00:?00| (TAI|GPS))?");

    private final long taiSeconds;
    private final long attoseconds;
    private final LeapSeconds leaps;

    private Timestamp(long taiSeconds, long attoseconds, LeapSeconds leaps) {
        this.taiSeconds = taiSeconds;
        this.attoseconds = attoseconds;
        this.leaps = leaps;
    }

    /**
     * Returns the time so many seconds and attoseconds after 1970-01-01T00:00:00 TAI.
     *
     * @throws IllegalArgumentException if the attoseconds are no fraction of a second, or the year is not 1 to 9999
     */
    public static Timestamp ofTai(long seconds, long attoseconds, LeapSeconds leaps) {
        if (attoseconds < 0 || attoseconds >= GIGA * GIGA) {
            throw new IllegalArgumentException(attoseconds + " attoseconds; expected 0 to 10^18 - 1");
        }
        long posix = leaps.posixSeconds(seconds);
        if (posix < FIRST_POSIX_SECOND || posix > LAST_POSIX_SECOND) {
            throw new IllegalArgumentException(seconds + " s from 1970 is outside the years 1 to 9999");
        }
        return new Timestamp(seconds, attoseconds, leaps);
    }

    /**
     * Returns the time so many seconds and attoseconds after the GPS epoch, 1980-01-06T00:00:00 UTC, with the built-in
     * leap seconds. A GPS week has 604,800 seconds.
     *
     * @throws IllegalArgumentException if the attoseconds are no fraction of a second, or the year is not 1 to 9999
     */
    public static Timestamp ofGps(long seconds, long attoseconds) {
        return ofGps(seconds, attoseconds, LeapSeconds.builtIn());
    }

    /** Returns the time as {@link #ofGps(long, long)} does, with another leap-second table. */
    public static Timestamp ofGps(long seconds, long attoseconds, LeapSeconds leaps) {
        return ofTai(GPS_EPOCH + withinReach(seconds), attoseconds, leaps);
    }

    /** Refuses a count that leads beyond every year, before a sum with it can overflow. */
    private static long withinReach(long seconds) {
        if (seconds < 2 * (FIRST_POSIX_SECOND - LAST_POSIX_SECOND)
                || seconds > 2 * (LAST_POSIX_SECOND - FIRST_POSIX_SECOND)) {
            throw new IllegalArgumentException(seconds + " s lead outside the years 1 to 9999");
        }
        return seconds;
    }

    /** Returns the time so many nanoseconds after 1970-01-01T00:00:00 TAI, with the built-in leap seconds. */
    public static Timestamp ofTaiNanos(long nanos) {
        return ofTaiNanos(nanos, LeapSeconds.builtIn());
    }

    /** Returns the time so many nanoseconds after 1970-01-01T00:00:00 TAI. */
    public static Timestamp ofTaiNanos(long nanos, LeapSeconds leaps) {
        return new Timestamp(Math.floorDiv(nanos, GIGA), Math.floorMod(nanos, GIGA) * GIGA, leaps);
    }

    /**
     * Returns the time of an instant, by the built-in leap seconds.
     *
     * @throws IllegalArgumentException if the year is not 1 to 9999
     */
    public static Timestamp of(Instant instant) {
        LeapSeconds leaps = LeapSeconds.builtIn();
        return ofTai(leaps.taiSeconds(instant.getEpochSecond()), instant.getNano() * GIGA, leaps);
    }

    /** Reads UTC as {@link #parse(String, LeapSeconds)} does, by the built-in leap seconds. */
    public static Timestamp parse(String text) {
        return parse(text, LeapSeconds.builtIn());
    }

    /**
     * Reads UTC in ISO 8601 form, by date ({@code 2016-12-31T23:59:60.5Z}) or by day of year
     * ({@code 2016-366T23:59:60.5Z}). The {@code Z} is optional. Decimals after the eighteenth are dropped. In place of
     * the {@code Z}, a space and {@code TAI} or {@code GPS} name that scale.
     *
     * @throws IllegalArgumentException if the text has another form, or names a time that does not exist, such as
     *     second 60 where there is no leap second
     */
    public static Timestamp parse(String text, LeapSeconds leaps) {
        Matcher parts = ISO.matcher(text.strip());
        if (!parts.matches()) {
            throw new IllegalArgumentException(
                    "'" + text + "' is no time; expected UTC such as 2022-10-11T06:39:59.5Z");
        }
        long minute;
        try {
            LocalDate date = parts.group(4) == null
                    ? LocalDate.of(number(parts, 1), number(parts, 2), number(parts, 3))
                    : LocalDate.ofYearDay(number(parts, 1), number(parts, 4));
            minute = date.atTime(number(parts, 5), number(parts, 6)).toEpochSecond(ZoneOffset.UTC);
        } catch (DateTimeException e) {
            throw new IllegalArgumentException("'" + text + "' is no time: " + e.getMessage(), e);
        }
        String scale = parts.group(9);
        long start = scale == null ? leaps.taiSeconds(minute) : minute + behindTai(TimeScale.valueOf(scale));
        long length = scale == null ? leaps.taiSeconds(minute + 60) - start : 60;
        if (number(parts, 7) >= length) {
            throw new IllegalArgumentException("'" + text + "' is no time: by the leap-second table, the last second of"
                    + " that minute is " + (length - 1));
        }
        String decimals = (parts.group(8) == null ? "" : parts.group(8)) + "0".repeat(ATTO_DIGITS);
        return ofTai(start + number(parts, 7), Long.parseLong(decimals, 0, ATTO_DIGITS, 10), leaps);
    }

    private static long behindTai(TimeScale atomic) {
        return atomic == TimeScale.GPS ? 19 : 0;
    }

    private static int number(Matcher parts, int group) {
        return Integer.parseInt(parts.group(group));
    }

    /** Returns the whole seconds since 1970-01-01T00:00:00 TAI, rounded down. */
    public long taiSeconds() {
        return taiSeconds;
    }

    /** Returns the whole seconds since the GPS epoch, rounded down; {@link #attoseconds()} is their fraction. */
    public long gpsSeconds() {
        return taiSeconds - GPS_EPOCH;
    }

    /** Returns the fraction of the second, in units of 10<sup>-18</sup> s. */
    public long attoseconds() {
        return attoseconds;
    }

    /**
     * Returns the nanoseconds since 1970-01-01T00:00:00 TAI, rounded to the nearest.
     *
     * @throws ArithmeticException if they do not fit a {@code long}, which spans the years 1678 to 2261
     */
    public long taiNanos() {
        // A negative time counts back from the next second, lest the product overflow where the sum does not.
        long borrow = taiSeconds < 0 ? 1 : 0;
        return Math.addExact(Math.multiplyExact(taiSeconds + borrow, GIGA), roundedNanos() - borrow * GIGA);
    }

    /** Returns the nearest instant. A leap second, which an instant cannot show, holds at 23:59:59.999999999. */
    public Instant toInstant() {
        long tai = taiSeconds + roundedNanos() / GIGA;
        long posix = leaps.posixSeconds(tai);
        return Instant.ofEpochSecond(posix, leaps.taiSeconds(posix) == tai ? roundedNanos() % GIGA : GIGA - 1);
    }

    /**
     * Returns the time after so much has elapsed. Leap seconds count: a day that ends with one takes 86,401 seconds.
     *
     * @throws IllegalArgumentException if the year would not be 1 to 9999
     */
    public Timestamp plus(Duration elapsed) {
        return shifted(withinReach(elapsed.getSeconds()), elapsed.getNano());
    }

    /** Returns the time so much earlier; see {@link #plus}. */
    public Timestamp minus(Duration elapsed) {
        return shifted(-withinReach(elapsed.getSeconds()), -elapsed.getNano());
    }

    private Timestamp shifted(long seconds, long nanos) {
        long fraction = attoseconds + nanos * GIGA;
        return ofTai(
                taiSeconds + seconds + Math.floorDiv(fraction, GIGA * GIGA),
                Math.floorMod(fraction, GIGA * GIGA),
                leaps);
    }

    /**
     * Returns what elapses from this time to the other, leap seconds included, rounded to the nearest nanosecond. It is
     * negative where the other is earlier.
     */
    public Duration until(Timestamp end) {
        long fraction = end.attoseconds - attoseconds;
        return Duration.ofSeconds(end.taiSeconds - taiSeconds, Math.floorDiv(fraction + GIGA / 2, GIGA));
    }

    /** From 0 to a whole second, inclusive. */
    private long roundedNanos() {
        return (attoseconds + GIGA / 2) / GIGA;
    }

    /** Returns UTC, rounded to the nearest nanosecond: {@code 2016-12-31T23:59:60.500000000Z}. */
    @Override
    public String toString() {
        return toString(TimeScale.UTC);
    }

    /** Returns the time on a scale, rounded to the nearest nanosecond: {@code 2017-01-01T00:00:36.500000000 TAI}. */
    public String toString(TimeScale scale) {
        boolean utc = scale == TimeScale.UTC;
        long tai = taiSeconds + roundedNanos() / GIGA;
        long second = utc ? leaps.posixSeconds(tai) : tai - behindTai(scale);
        LocalDateTime shown = LocalDateTime.ofEpochSecond(second, 0, ZoneOffset.UTC);
        StringBuilder text = new StringBuilder(33).append(shown.toLocalDate());
        pad(text.append('T'), shown.getHour(), 2);
        pad(text.append(':'), shown.getMinute(), 2);
        pad(text.append(':'), shown.getSecond() + (utc ? tai - leaps.taiSeconds(second) : 0), 2);
        pad(text.append('.'), roundedNanos() % GIGA, 9);
        return (utc ? text.append('Z') : text.append(' ').append(scale.name())).toString();
    }

    private static void pad(StringBuilder text, long value, int width) {
        String digits = Long.toString(value);
        text.append("000000000", digits.length(), width).append(digits);
    }

    @Override
    public int compareTo(Timestamp other) {
        int order = Long.compare(taiSeconds, other.taiSeconds);
        return order != 0 ? order : Long.compare(attoseconds, other.attoseconds);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Timestamp that && compareTo(that) == 0;
    }

    @Override
    public int hashCode() {
        return 31 * Long.hashCode(taiSeconds) + Long.hashCode(attoseconds);
    }
}

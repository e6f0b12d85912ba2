package dev.kiruna.core.time;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The difference between TAI and UTC through time. Immutable and thread-safe; no conversion allocates.
 *
 * <p>After the table's last entry the difference stays as it is. Before 1972, when UTC had no leap seconds yet, it is
 * taken as zero, so that a clock that reads zero shows its epoch. The first entry's ten seconds therefore fall into the
 * last minute of 1971.
 */
public final class LeapSeconds {
    private static final long DAY = 86_400;
    private static final long NANOS = 1_000_000_000;
    private static final long NTP_TO_POSIX = -2_208_988_800L;
    private static final long START_OF_1972 = 63_072_000;
    private static final int FIRST_OFFSET = 10;
    private static final Pattern ENTRY = Pattern.compile("(\\d{1,11})\\h+(\\d{1,4})");

    /** The months at whose start TAI - UTC took each of its values, from IERS Bulletin C. */
    private static final LeapSeconds BUILT_IN = rising(new int[] {
        1972_01, 1972_07, 1973_01, 1974_01, 1975_01, 1976_01, 1977_01, 1978_01, 1979_01, 1980_01, 1981_07, 1982_07,
        1983_07, 1985_07, 1988_01, 1990_01, 1991_01, 1992_07, 1993_07, 1994_07, 1996_01, 1997_07, 1999_01, 2006_01,
        2009_01, 2012_07, 2015_07, 2017_01
    });

    /** The POSIX second from which each offset holds. */
    private final long[] starts;

    private final int[] offsets;

    private LeapSeconds(long[] starts, int[] offsets) {
        this.starts = starts;
        this.offsets = offsets;
    }

    private static LeapSeconds rising(int[] months) {
        long[] starts = new long[months.length];
        int[] offsets = new int[months.length];
        for (int i = 0; i < months.length; i++) {
            starts[i] = LocalDate.of(months[i] / 100, months[i] % 100, 1).toEpochDay() * DAY;
            offsets[i] = FIRST_OFFSET + i;
        }
        return new LeapSeconds(starts, offsets);
    }

    /** Returns the table that ships with Kiruna. Its last leap second is 2016-12-31T23:59:60Z. */
    public static LeapSeconds builtIn() {
        return BUILT_IN;
    }

    /**
     * Reads the text of a {@code leap-seconds.list} file, as the IERS and NIST publish it: on each line the seconds
     * since 1900 and the value of TAI - UTC from then on. The comments, with the expiry date and the hash, are ignored.
     *
     * @throws IllegalArgumentException naming the line, if the text is not such a table from 1972 on
     */
    public static LeapSeconds parse(String text) {
        List<String> lines = text.replace("\uFEFF", "").lines().toList();
        long[] starts = new long[lines.size()];
        int[] offsets = new int[lines.size()];
        int count = 0;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).replaceAll("^\\h+|\\h*(#.*)?$", "");
            if (line.isEmpty()) {
                continue;
            }
            Matcher entry = ENTRY.matcher(line);
            if (!entry.matches()) {
                throw badLine(i, line, "the seconds since 1900 and TAI - UTC, such as '3692217600 37'");
            }
            long start = Long.parseLong(entry.group(1)) + NTP_TO_POSIX;
            int offset = Integer.parseInt(entry.group(2));
            if (count == 0) {
                if (start != START_OF_1972 || offset != FIRST_OFFSET) {
                    throw badLine(i, line, "the table to begin in 1972, with '2272060800 10'");
                }
            } else if (start % DAY != 0 || start <= starts[count - 1]) {
                throw badLine(i, line, "a midnight after " + LocalDate.ofEpochDay(starts[count - 1] / DAY));
            } else if (Math.abs(offset - offsets[count - 1]) != 1) {
                throw badLine(i, line, "a step of one second from " + offsets[count - 1]);
            }
            starts[count] = start;
            offsets[count++] = offset;
        }
        if (count == 0) {
            throw new IllegalArgumentException("the leap-second table has no entry; expected a leap-seconds.list file");
        }
        return new LeapSeconds(Arrays.copyOf(starts, count), Arrays.copyOf(offsets, count));
    }

    private static IllegalArgumentException badLine(int index, String line, String expected) {
        return new IllegalArgumentException(
                "line " + (index + 1) + " of the leap-second table is '" + line + "'; expected " + expected);
    }

    /** Converts POSIX seconds to TAI seconds since 1970-01-01T00:00:00 TAI. */
    public long taiSeconds(long posixSeconds) {
        // Most times are recent, so the search starts at the end.
        for (int i = starts.length - 1; i >= 0; i--) {
            if (posixSeconds >= starts[i]) {
                return posixSeconds + offsets[i];
            }
        }
        return posixSeconds;
    }

    /** Converts TAI seconds since 1970-01-01T00:00:00 TAI to POSIX seconds. A leap second holds at 23:59:59. */
    public long posixSeconds(long taiSeconds) {
        long latest = Long.MAX_VALUE;
        for (int i = starts.length - 1; i >= 0; i--) {
            if (taiSeconds >= starts[i] + offsets[i]) {
                return Math.min(taiSeconds - offsets[i], latest);
            }
            latest = starts[i] - 1;
        }
        return Math.min(taiSeconds, latest);
    }

    /**
     * Converts {@link Timestamp#taiNanos()} to POSIX nanoseconds, as Parquet and most databases store time. A leap
     * second holds at 23:59:59.999999999, so the result never runs backwards.
     */
    public long posixNanos(long taiNanos) {
        long tai = Math.floorDiv(taiNanos, NANOS);
        long posix = posixSeconds(tai);
        return posix * NANOS + (taiSeconds(posix) == tai ? taiNanos - tai * NANOS : NANOS - 1);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof LeapSeconds that
                && Arrays.equals(starts, that.starts)
                && Arrays.equals(offsets, that.offsets);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(starts);
    }

    @Override
    public String toString() {
        int last = starts.length - 1;
        return "TAI - UTC = " + offsets[last] + " s since " + LocalDate.ofEpochDay(starts[last] / DAY);
    }
}

package dev.kiruna.srdb;

import dev.kiruna.core.Database;
import dev.kiruna.core.DatabaseException;
import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.internal.catalog.Catalog;
import dev.kiruna.core.internal.time.ClockCurve;
import dev.kiruna.core.internal.time.ClockPairs;
import dev.kiruna.core.internal.time.TimeBase;
import dev.kiruna.core.time.LeapSeconds;
import dev.kiruna.core.time.Timestamp;
import dev.kiruna.srdb.internal.clock.ClockFile;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.Map;

/**
 * The relation between an on-board clock and true time, from a SPICE clock kernel of type 1, or from a CSV table with the
 * columns {@code onboard} and {@code utc}. Immutable and thread-safe.
 *
 * <pre>{@code
 * Database corrected = ClockCorrelation.load(Path.of("mission.tsc")).applyTo(Databases.load("mission.yaml"));
 * }</pre>
 *
 * <p>A count is the clock's reading in seconds, with its fraction. For a kernel it is that of the clock's first field.
 */
public final class ClockCorrelation {
    private final ClockFile file;
    private final LeapSeconds leaps;
    private final ClockPairs pairs;
    private final BigDecimal unit;
    private final ClockCurve curve;

    private ClockCorrelation(ClockFile file) {
        this.file = file;
        leaps = file.leapSeconds();
        pairs = file.pairs(leaps);
        // Any unit gives the same times; one near the length of a count keeps both their reach and their nanoseconds.
        unit = BigDecimal.ONE.scaleByPowerOfTen((int) Math.round(Math.log10(pairs.secondsPerCount())));
        curve = new ClockCurve(pairs, unit);
    }

    /**
     * Reads a kernel or a table; the content tells which.
     *
     * @throws DatabaseException with file, line and cause, if it is missing, wrong or ambiguous
     */
    public static ClockCorrelation load(Path file) {
        return load(file, Map.of());
    }

    /**
     * The same, with options for what the file leaves open.
     *
     * @param options for a kernel, {@code id} and {@code partition}; for a table, {@code dates} ({@code dmy} or {@code mdy})
     *     and {@code decimal} ({@code point} or {@code comma}); for both, {@code leap_seconds}
     */
    public static ClockCorrelation load(Path file, Map<String, String> options) {
        return new ClockCorrelation(ClockFile.read(file, options));
    }

    /**
     * A database like this one, whose on-board times go through this clock, both when they are read and when they are
     * built. They are each packet's time, the times in commands, and the fields marked {@code onboard}. Raw values stay
     * as they are. Take packet types and handles from the result; it replaces any earlier clock.
     */
    public Database applyTo(Database database) {
        return Catalog.of(database)
                .withClock(own -> own.equals(leaps) || own.equals(LeapSeconds.builtIn()) ? pairs : file.pairs(own));
    }

    /**
     * The time of a count, to the nanosecond. {@link #status} says whether it is certain.
     *
     * @throws IllegalArgumentException if the clock never has that count
     */
    public Timestamp toTime(BigDecimal count) {
        long nanos = curve.taiNanos(reading(count));
        if (nanos == TimeBase.INVALID) {
            throw new IllegalArgumentException("by " + file.name() + ", the count " + count + " has no time");
        }
        return Timestamp.ofTaiNanos(nanos, leaps);
    }

    /**
     * The count at a time.
     *
     * @throws IllegalArgumentException if the time is outside the clock's partitions, or the clock jumped over it
     */
    public BigDecimal toCount(Timestamp time) {
        return BigDecimal.valueOf(curve.reading(time), 9).divide(unit, MathContext.DECIMAL128);
    }

    /**
     * {@link ValueStatus#OK} for a count between two pairs; else {@link ValueStatus#EXTRAPOLATED}, {@link
     * ValueStatus#AMBIGUOUS_COUNT} or {@link ValueStatus#OUTSIDE_CLOCK}.
     */
    public ValueStatus status(BigDecimal count) {
        return curve.status(reading(count));
    }

    private long reading(BigDecimal count) {
        return ClockCurve.nanos(count.multiply(unit));
    }

    @Override
    public String toString() {
        return file.name();
    }
}

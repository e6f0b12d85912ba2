package dev.kiruna.core.internal.time;

import static dev.kiruna.core.internal.time.TimeBase.INVALID;

import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.time.Timestamp;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.List;

/**
 * Converts between the readings of an on-board clock, in its own nanoseconds, and TAI nanoseconds since 1970. Immutable and
 * thread-safe; a conversion to TAI allocates nothing.
 */
public final class ClockCurve {
    /** 2000-01-01T12:00:00, in seconds since 1970 on the same calendar. */
    public static final long J2000 = 946_728_000;

    /** Nanoseconds beyond this are no reading and no time. It leaves room in a {@code long} for rounding. */
    private static final long REACH = 9_200_000_000_000_000_000L;

    private static final long TT_MINUS_TAI = 32_184_000_000L;

    /** A kernel's records meet only as well as they were rounded; a smaller step between them is no jump. */
    private static final long SEAM = 1_000_000;

    private final String name;
    private final boolean barycentric;
    private final Run[] runs;

    /** The unit is the clock's own seconds in one count of the pairs. */
    public ClockCurve(ClockPairs pairs, BigDecimal unit) {
        name = String.valueOf(Path.of(pairs.file()).getFileName());
        barycentric = pairs.barycentric();
        runs = new Run[pairs.partitions().size()];
        for (int i = 0; i < runs.length; i++) {
            runs[i] = new Run(pairs.partitions().get(i), unit);
        }
    }

    /** What a count of the pairs is in a time of these ticks: a second or one of them, whichever lasts most nearly as long. */
    public static BigDecimal unit(ClockPairs pairs, List<Tick> ticks) {
        BigDecimal best = BigDecimal.ONE;
        for (Tick tick : ticks) {
            BigDecimal seconds = BigDecimal.valueOf(tick.numerator())
                    .divide(BigDecimal.valueOf(tick.denominator()), MathContext.DECIMAL128);
            best = misfit(pairs, seconds) < misfit(pairs, best) ? seconds : best;
        }
        return best;
    }

    private static double misfit(ClockPairs pairs, BigDecimal seconds) {
        return Math.abs(Math.log(seconds.doubleValue() / pairs.secondsPerCount()));
    }

    /** The nearest nanosecond; beyond about 291 years, a number that no conversion takes. */
    public static long nanos(BigDecimal seconds) {
        BigDecimal reach = BigDecimal.valueOf(REACH);
        BigDecimal nanos = seconds.scaleByPowerOfTen(9).min(reach).max(reach.negate());
        return nanos.precision() < nanos.scale()
                ? 0
                : nanos.setScale(0, RoundingMode.HALF_EVEN).longValue();
    }

    /** The time of a reading in the first partition that has it, or {@link TimeBase#INVALID}. */
    public long taiNanos(long reading) {
        for (Run run : runs) {
            long time = run.time(reading);
            if (time != INVALID) {
                return barycentric ? time - TT_MINUS_TAI - tdbMinusTt(time) : time;
            }
        }
        return INVALID;
    }

    /** How far {@link #taiNanos} can be trusted. */
    public ValueStatus status(long reading) {
        ValueStatus status = ValueStatus.OUTSIDE_CLOCK;
        long found = INVALID;
        for (Run run : runs) {
            long time = run.time(reading);
            if (time != INVALID && found == INVALID) {
                found = time;
                status = reading < run.firstMeasured || reading > run.lastMeasured
                        ? ValueStatus.EXTRAPOLATED
                        : ValueStatus.OK;
            } else if (time != INVALID && Math.abs((double) time - (double) found) > SEAM) {
                return ValueStatus.AMBIGUOUS_COUNT;
            }
        }
        return status;
    }

    /**
     * What the clock reads at a time.
     *
     * @throws IllegalArgumentException if no partition has the time, or the clock jumped over it
     */
    public long reading(Timestamp time) {
        if (Math.abs(time.taiSeconds()) < REACH / 1_000_000_000) {
            long tai = time.taiNanos();
            long own = barycentric ? tai + TT_MINUS_TAI + tdbMinusTt(tai + TT_MINUS_TAI) : tai;
            for (int i = runs.length - 1; i >= 0; i--) {
                long reading = runs[i].reading(own);
                if (reading != INVALID) {
                    return reading;
                }
            }
        }
        throw new IllegalArgumentException("by " + name + ", the on-board clock has no count for " + time
                + ": that is outside its partitions, or in a jump");
    }

    /** SPICE's one-term model, with the constants of NAIF's leap-seconds kernel. Its argument may be TDB or TT. */
    private static long tdbMinusTt(long nanos) {
        double meanAnomaly = 6.239996 + 1.99096871e-7 * ((double) nanos / 1e9 - J2000);
        return Math.round(1.657e6 * StrictMath.sin(meanAnomaly + 1.671e-2 * StrictMath.sin(meanAnomaly)));
    }

    /** One partition. */
    private static final class Run {
        final long first;
        final long last;
        final long firstMeasured;
        final long lastMeasured;
        final long[] readings;
        final long[] times;

        /** Each rate less one, which keeps the nanoseconds of a reading that lies years from its pair. */
        final double[] drifts;

        Run(ClockPairs.Partition partition, BigDecimal unit) {
            first = nanos(partition.counts().first().multiply(unit));
            last = nanos(partition.counts().last().multiply(unit));
            firstMeasured = nanos(partition.measured().first().multiply(unit));
            lastMeasured = nanos(partition.measured().last().multiply(unit));
            readings = new long[partition.pairs().size()];
            times = new long[readings.length];
            drifts = new double[readings.length];
            for (int i = 0; i < readings.length; i++) {
                ClockPairs.Pair pair = partition.pairs().get(i);
                readings[i] = nanos(pair.count().multiply(unit));
                times[i] = nanos(pair.seconds());
                drifts[i] = pair.rate().subtract(unit).doubleValue() / unit.doubleValue();
            }
        }

        long time(long reading) {
            if (reading < first || reading > last) {
                return INVALID;
            }
            int pair = pairOf(readings, reading);
            return along(readings[pair], times[pair], drifts[pair], reading);
        }

        long reading(long time) {
            int pair = pairOf(times, time);
            double drift = drifts[pair];
            long reading =
                    drift == -1 ? readings[pair] : along(times[pair], readings[pair], -drift / (1 + drift), time);
            if (reading == INVALID) {
                return INVALID;
            }
            reading = Math.max(first, Math.min(reading, pair + 1 < readings.length ? readings[pair + 1] : last));
            long back = time(reading);
            return back != INVALID && Math.abs((double) back - (double) time) <= SEAM ? reading : INVALID;
        }

        /** The point at x of the line through (x0, y0) whose slope is 1 + drift. */
        private static long along(long x0, long y0, double drift, long x) {
            double rough = (double) x - (double) x0;
            boolean within = Math.max(Math.abs(x), Math.max(Math.abs(x0), Math.abs(y0))) < REACH
                    && Math.abs(rough) * Math.max(1, Math.abs(drift)) < (double) REACH
                    && Math.abs((double) y0 + rough * (1 + drift)) < (double) REACH;
            return within ? y0 + (x - x0) + Math.round((double) (x - x0) * drift) : INVALID;
        }

        /** The last index whose number is at most this one; or else 0. */
        private static int pairOf(long[] rising, long number) {
            int low = 0;
            int high = rising.length - 1;
            while (low < high) {
                int middle = (low + high + 1) >>> 1;
                if (rising[middle] <= number) {
                    low = middle;
                } else {
                    high = middle - 1;
                }
            }
            return low;
        }
    }
}

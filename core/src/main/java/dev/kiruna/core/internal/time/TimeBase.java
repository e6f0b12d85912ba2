package dev.kiruna.core.internal.time;

import dev.kiruna.core.time.LeapSeconds;
import dev.kiruna.core.time.TimeScale;
import dev.kiruna.core.time.Timestamp;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A clock: time = epoch + the sum of {@code counts[i] * ticks[i]}. Immutable and thread-safe.
 *
 * <p>On UTC the count skips leap seconds, as POSIX time does. But where the first tick is one day and more follow, as
 * in CDS, these are the time of that day: they can reach into its leap second, and not beyond its end.
 */
public final class TimeBase {
    /** What {@link #taiNanos} returns for counts that are no time. */
    public static final long INVALID = Long.MIN_VALUE;

    private static final long DAY = 86_400;
    private static final long GIGA = 1_000_000_000;
    private static final long TAI_MINUS_GPS = 19;
    private static final long YEAR_1 = LocalDate.of(1, 1, 1).toEpochDay() * DAY;
    private static final long YEAR_10000 = LocalDate.of(10_000, 1, 1).toEpochDay() * DAY;
    private static final BigInteger ATTOS = big(GIGA * GIGA);

    /** Far beyond any valid time, and small enough that sums of such terms stay in a long. */
    private static final int TERM_BITS = 48;

    private final TimeScale scale;
    private final LeapSeconds leaps;
    private final List<Tick> ticks;
    private final long epochSecond;
    private final boolean daySegmented;

    // The exact path counts in a unit that divides every tick and the attosecond.
    private final BigInteger unitsPerSecond;
    private final BigInteger epochFractionUnits;
    private final BigInteger[] tickUnits;

    // The fast path counts fractions in a unit that divides every tick; there is none where partsPerSecond is 0.
    private final long partsPerSecond;
    private final double nanosPerPart;
    private final long epochParts;
    private final Term[] terms;

    /** Where it counts seconds and a binary fraction of up to 32 bits from a whole second, as CUC does: those bits; else 0. */
    private final int fractionBits;

    private record Term(long numerator, long denominator, long partsPerRemainder, long maxCount) {}

    /** The epoch is read on the scale's own calendar: 1958-01-01T00:00 on TAI, 1980-01-06T00:00 on GPS. */
    public TimeBase(TimeScale scale, LocalDateTime epoch, List<Tick> ticks, LeapSeconds leaps) {
        if (ticks.isEmpty() || ticks.size() > 64) {
            throw new IllegalArgumentException("a time of " + ticks.size() + " counts; expected 1 to 64");
        }
        this.scale = scale;
        this.leaps = leaps;
        this.ticks = List.copyOf(ticks);
        epochSecond = epoch.toEpochSecond(ZoneOffset.UTC);
        daySegmented = ticks.size() > 1 && ticks.get(0).isDay();

        BigInteger epochNanos = big(epoch.getNano());
        BigInteger parts = big(GIGA).divide(big(GIGA).gcd(epochNanos));
        boolean fast = !(daySegmented && epoch.getNano() != 0);
        for (Tick tick : ticks) {
            parts = lcm(parts, big(tick.denominator()));
            fast &= big(tick.numerator()).multiply(big(tick.denominator())).bitLength() < Long.SIZE;
        }
        BigInteger units = lcm(parts, ATTOS);
        unitsPerSecond = units;
        epochFractionUnits = units.multiply(epochNanos).divide(big(GIGA));
        tickUnits = new BigInteger[ticks.size()];
        for (int i = 0; i < tickUnits.length; i++) {
            tickUnits[i] = units.multiply(big(ticks.get(i).numerator()))
                    .divide(big(ticks.get(i).denominator()));
        }

        fractionBits = epoch.getNano() == 0 ? fractionBits(ticks) : 0;
        partsPerSecond = fast && parts.compareTo(big(1L << 62)) <= 0 ? parts.longValue() : 0;
        nanosPerPart = (double) GIGA / parts.doubleValue();
        epochParts = big(partsPerSecond).multiply(epochNanos).divide(big(GIGA)).longValue();
        terms = new Term[ticks.size()];
        for (int i = 0; i < terms.length; i++) {
            Tick tick = ticks.get(i);
            BigInteger maxCount = big(tick.denominator()).shiftLeft(TERM_BITS).divide(big(tick.numerator()));
            terms[i] = new Term(
                    tick.numerator(),
                    tick.denominator(),
                    partsPerSecond / tick.denominator(),
                    maxCount.min(big(Long.MAX_VALUE)).longValue());
        }
    }

    /** The same ticks from 1970-01-01T00:00:00 TAI, so that its {@link #taiNanos} are the nanoseconds that were counted. */
    public TimeBase withoutEpoch() {
        return new TimeBase(TimeScale.TAI, LocalDate.EPOCH.atStartOfDay(), ticks, leaps);
    }

    private static int fractionBits(List<Tick> ticks) {
        if (ticks.size() != 2
                || ticks.get(0).numerator() != 1
                || ticks.get(0).denominator() != 1
                || ticks.get(1).numerator() != 1) {
            return 0;
        }
        long parts = ticks.get(1).denominator();
        return Long.bitCount(parts) == 1 && parts <= 1L << 32 ? Long.numberOfTrailingZeros(parts) : 0;
    }

    /** Returns the time, cut to the attosecond, or null outside the years 1 to 9999 or beyond the day's end. */
    public @Nullable Timestamp toTime(long[] counts) {
        int bits = fractionBits;
        if (bits > 0 && ((counts[0] >>> TERM_BITS) | (counts[1] >>> bits)) == 0) {
            long high = Math.multiplyHigh(counts[1], GIGA * GIGA);
            long attos = (high << (64 - bits)) | ((counts[1] * GIGA * GIGA) >>> bits);
            return timestamp(toTai(epochSecond + counts[0]), attos);
        }
        long nanos = partsPerSecond > 0 && GIGA % partsPerSecond == 0 ? sumNanos(counts) : INVALID;
        return nanos == INVALID
                ? exactTime(counts)
                : timestamp(Math.floorDiv(nanos, GIGA), Math.floorMod(nanos, GIGA) * GIGA);
    }

    private @Nullable Timestamp exactTime(long[] counts) {
        BigInteger tai = taiUnits(counts);
        if (tai == null) {
            return null;
        }
        long attos =
                tai.mod(unitsPerSecond).multiply(ATTOS).divide(unitsPerSecond).longValue();
        return timestamp(wholeSeconds(tai), attos);
    }

    private @Nullable Timestamp timestamp(long seconds, long attos) {
        long posix = leaps.posixSeconds(seconds);
        return posix < YEAR_1 || posix >= YEAR_10000 ? null : Timestamp.ofTai(seconds, attos, leaps);
    }

    /**
     * Returns {@code toTime(counts).taiNanos()}, or {@link #INVALID} where there is no such number. It allocates only
     * for a count worth millions of years, or for ticks with no common denominator up to 2^62.
     */
    public long taiNanos(long[] counts) {
        int bits = fractionBits;
        return bits > 0 && ((counts[0] >>> TERM_BITS) | (counts[1] >>> bits)) == 0
                ? join(toTai(epochSecond + counts[0]), (counts[1] * GIGA + (1L << (bits - 1))) >>> bits)
                : sumNanos(counts);
    }

    private long sumNanos(long[] counts) {
        if (partsPerSecond == 0) {
            return exactNanos(counts);
        }
        long seconds = 0;
        long parts = epochParts;
        for (int i = 0; i < terms.length; i++) {
            Term term = terms[i];
            long count = counts[i];
            if (count > term.maxCount || count < -term.maxCount) {
                return exactNanos(counts);
            }
            if (term.denominator == 1) {
                seconds += count * term.numerator;
                continue;
            }
            if (count < 0 || count >= term.denominator) {
                long whole = Math.floorDiv(count, term.denominator);
                seconds += whole * term.numerator;
                count -= whole * term.denominator;
            }
            if (term.numerator != 1) {
                count *= term.numerator;
                seconds += count / term.denominator;
                count %= term.denominator;
            }
            parts += count * term.partsPerRemainder;
            if (parts >= partsPerSecond) {
                parts -= partsPerSecond;
                seconds++;
            }
        }
        long tai;
        if (daySegmented) {
            long dayStart = epochSecond + counts[0] * DAY;
            long ofDay = seconds - counts[0] * DAY;
            tai = toTai(dayStart) + ofDay;
            if (ofDay < 0 || (ofDay >= DAY - 1 && tai >= toTai(dayStart + DAY))) {
                return INVALID;
            }
        } else {
            tai = toTai(epochSecond + seconds);
        }
        return join(tai, roundToNanos(parts));
    }

    private long roundToNanos(long parts) {
        // The estimate is off by one at most, so the wrapped remainder is the true one and corrects it.
        long nanos = (long) ((double) parts * nanosPerPart);
        long remainder = parts * GIGA - nanos * partsPerSecond;
        if (remainder < 0) {
            nanos--;
            remainder += partsPerSecond;
        } else if (remainder >= partsPerSecond) {
            nanos++;
            remainder -= partsPerSecond;
        }
        return remainder >= partsPerSecond - remainder ? nanos + 1 : nanos;
    }

    private long exactNanos(long[] counts) {
        Timestamp time = exactTime(counts);
        return time == null ? INVALID : join(time.taiSeconds(), (time.attoseconds() + GIGA / 2) / GIGA);
    }

    private static long join(long seconds, long nanos) {
        if (seconds > Long.MAX_VALUE / GIGA || seconds < Long.MIN_VALUE / GIGA - 1) {
            return INVALID;
        }
        long sum = seconds * GIGA + nanos;
        boolean wrapped = seconds >= 0 ? sum < 0 : sum > 0;
        return wrapped ? INVALID : sum;
    }

    /**
     * Returns the counts nearest to a time, each as large as it can be from the first on. The first is negative before
     * the epoch; whether the counts fit their fields is for the caller to check.
     *
     * @throws IllegalArgumentException for a leap second that this clock skips, or a count beyond 64 bits
     */
    public long[] toCounts(Timestamp time) {
        long second = fromTai(time.taiSeconds());
        if (!daySegmented && toTai(second) != time.taiSeconds()) {
            throw new IllegalArgumentException(time + " is in a leap second, which a count of UTC seconds skips");
        }
        BigInteger fraction = big(time.attoseconds()).multiply(unitsPerSecond).divide(ATTOS);
        BigInteger tai = units(time.taiSeconds()).add(fraction);
        BigInteger sinceEpoch = units(second - epochSecond).add(fraction).subtract(epochFractionUnits);
        BigInteger step = tickUnits[tickUnits.length - 1];
        try {
            long[] below = new long[tickUnits.length];
            long[] above = new long[tickUnits.length];
            if (daySegmented) {
                long day = Math.floorDiv(wholeSeconds(sinceEpoch), DAY);
                below[0] = day;
                split(tai.subtract(dayStart(day)), below, 1);
                BigInteger next = sum(below, 1).add(step);
                boolean sameDay = dayStart(day).add(next).compareTo(dayStart(day + 1)) < 0;
                above[0] = sameDay ? day : day + 1;
                split(sameDay ? next : BigInteger.ZERO, above, 1);
            } else {
                split(sinceEpoch, below, 0);
                split(sum(below, 0).add(step), above, 0);
            }
            BigInteger low = taiUnits(below);
            BigInteger high = taiUnits(above);
            return low != null && high != null && tai.shiftLeft(1).compareTo(low.add(high)) >= 0 ? above : below;
        } catch (ArithmeticException e) {
            throw new IllegalArgumentException(time + " is too far from the epoch for a count of 64 bits", e);
        }
    }

    private void split(BigInteger units, long[] counts, int from) {
        BigInteger rest = units;
        for (int i = from; i < counts.length; i++) {
            BigInteger remainder = rest.mod(tickUnits[i]);
            counts[i] = rest.subtract(remainder).divide(tickUnits[i]).longValueExact();
            rest = remainder;
        }
    }

    private @Nullable BigInteger taiUnits(long[] counts) {
        BigInteger total = sum(counts, 0).add(epochFractionUnits);
        if (total.divide(unitsPerSecond).bitLength() > TERM_BITS) {
            return null;
        }
        if (!daySegmented) {
            return units(toTai(epochSecond + wholeSeconds(total))).add(total.mod(unitsPerSecond));
        }
        BigInteger ofDay = sum(counts, 1);
        if (ofDay.signum() < 0 || ofDay.compareTo(units(2 * DAY)) >= 0) {
            return null;
        }
        BigInteger tai = dayStart(counts[0]).add(ofDay);
        return tai.compareTo(dayStart(counts[0] + 1)) < 0 ? tai : null;
    }

    private BigInteger sum(long[] counts, int from) {
        BigInteger sum = BigInteger.ZERO;
        for (int i = from; i < tickUnits.length; i++) {
            sum = sum.add(tickUnits[i].multiply(big(counts[i])));
        }
        return sum;
    }

    private BigInteger dayStart(long day) {
        return units(toTai(epochSecond + day * DAY)).add(epochFractionUnits);
    }

    private long toTai(long second) {
        if (scale == TimeScale.UTC) {
            return leaps.taiSeconds(second);
        }
        return scale == TimeScale.GPS ? second + TAI_MINUS_GPS : second;
    }

    private long fromTai(long second) {
        return scale == TimeScale.UTC ? leaps.posixSeconds(second) : second - toTai(0);
    }

    private BigInteger units(long seconds) {
        return big(seconds).multiply(unitsPerSecond);
    }

    private long wholeSeconds(BigInteger units) {
        return units.subtract(units.mod(unitsPerSecond)).divide(unitsPerSecond).longValueExact();
    }

    private static BigInteger lcm(BigInteger a, BigInteger b) {
        return a.divide(a.gcd(b)).multiply(b);
    }

    private static BigInteger big(long value) {
        return BigInteger.valueOf(value);
    }
}

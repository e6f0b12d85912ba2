package dev.kiruna.core.internal.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.kiruna.core.time.LeapSeconds;
import dev.kiruna.core.time.TimeScale;
import dev.kiruna.core.time.Timestamp;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TimeBaseTest {
    private static final Tick MILLI = new Tick(1, 1000);
    private static final TimeBase CUC = base(TimeScale.TAI, 1958, Tick.SECOND, new Tick(1, 1 << 16));
    private static final TimeBase CDS = base(TimeScale.UTC, 1958, Tick.DAY, MILLI);
    private static final TimeBase UNIX = base(TimeScale.UTC, 1970, Tick.SECOND, MILLI);

    private static TimeBase base(TimeScale scale, int year, Tick... ticks) {
        return new TimeBase(scale, LocalDateTime.of(year, 1, 1, 0, 0), List.of(ticks), LeapSeconds.builtIn());
    }

    @Test
    void readsAndWritesALeapSecond() {
        Timestamp leap = Timestamp.parse("2016-12-31T23:59:60.5Z");
        assertThat(CUC.toTime(new long[] {0x6EFAA524, 0x8000})).isEqualTo(leap);
        assertThat(CDS.toTime(new long[] {0x542D, 0x05265DF4})).isEqualTo(leap);
        assertThat(CDS.taiNanos(new long[] {0x542D, 0x05265DF4})).isEqualTo(leap.taiNanos());
        assertThat(CUC.toCounts(leap)).containsExactly(0x6EFAA524, 0x8000);
        assertThat(CDS.toCounts(leap)).containsExactly(0x542D, 0x05265DF4);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> UNIX.toCounts(leap))
                .withMessageContaining("leap second");
    }

    @Test
    void showsItsEpochAtZero() {
        assertThat(CUC.toTime(new long[2])).hasToString("1958-01-01T00:00:00.000000000Z");
        assertThat(UNIX.toTime(new long[2])).hasToString("1970-01-01T00:00:00.000000000Z");
    }

    @Test
    void hasNoTimeBeyondTheDayOrTheCalendar() {
        for (long[] counts :
                new long[][] {{0x542C, 86_400_000}, {0x542D, 86_401_000}, {1, -1}, {3_000_000, 0}, {Long.MIN_VALUE, 0}
                }) {
            assertThat(CDS.toTime(counts)).isNull();
            assertThat(CDS.taiNanos(counts)).isEqualTo(Long.MIN_VALUE);
        }
    }

    @Test
    void carriesWhenTheLastCountRoundsUp() {
        assertThat(CDS.toCounts(Timestamp.parse("2016-12-30T23:59:59.9996Z"))).containsExactly(0x542D, 0);
        assertThat(CDS.toCounts(Timestamp.parse("2016-12-31T23:59:59.9996Z"))).containsExactly(0x542D, 86_400_000);
        assertThat(CDS.toCounts(Timestamp.parse("2016-12-31T23:59:60.9996Z"))).containsExactly(0x542E, 0);
        assertThat(UNIX.toCounts(Timestamp.parse("1970-01-01T00:00:00.9995Z"))).containsExactly(1, 0);
        assertThat(UNIX.toCounts(Timestamp.parse("1969-12-31T23:59:59.25Z"))).containsExactly(-1, 250);
    }

    @Test
    void doesNotRoundAcrossASkippedLeapSecond() {
        assertThat(UNIX.toCounts(Timestamp.parse("2016-12-31T23:59:59.9996Z"))).containsExactly(1_483_228_799, 999);
    }

    @Test
    void refusesACountBeyond64Bits() {
        TimeBase picos = base(TimeScale.TAI, 1958, new Tick(1, 1_000_000_000_000L));
        assertThatIllegalArgumentException().isThrownBy(() -> picos.toCounts(Timestamp.parse("2020-01-01T00:00:00Z")));
    }

    @Property(seed = "1", tries = 1500)
    void theFastPathEqualsTheExactOne(@ForAll long seed) {
        Random random = new Random(seed);
        Tick[] choices = {
            Tick.DAY,
            Tick.SECOND,
            MILLI,
            new Tick(604_800, 1),
            new Tick(1, 1 << 24),
            new Tick(1, 1L << 62),
            new Tick(1, 1_000_000_000_000L),
            new Tick(1, 2_000_000_000),
            new Tick(3, 7),
            new Tick(256, 1_000_000),
            new Tick(7, 2)
        };
        List<Tick> ticks = new ArrayList<>();
        for (int n = 1 + random.nextInt(3); n > 0; n--) {
            ticks.add(choices[random.nextInt(choices.length)]);
        }
        LocalDateTime epoch = LocalDateTime.of(
                1950 + random.nextInt(60),
                1,
                1,
                12 * random.nextInt(2),
                0,
                0,
                random.nextInt(4) == 0 ? 816_000_000 : 0);
        TimeBase base = new TimeBase(TimeScale.values()[random.nextInt(3)], epoch, ticks, LeapSeconds.builtIn());
        for (int i = 0; i < 30; i++) {
            long[] counts = random.longs(ticks.size())
                    .map(count -> count >> random.nextInt(64))
                    .toArray();
            assertThat(base.taiNanos(counts)).as("%s", ticks).isEqualTo(nanosOrInvalid(base.toTime(counts)));
        }
    }

    private static long nanosOrInvalid(Timestamp time) {
        try {
            return time == null ? Long.MIN_VALUE : time.taiNanos();
        } catch (ArithmeticException outOfRange) {
            return Long.MIN_VALUE;
        }
    }

    @Property(seed = "2", tries = 500)
    void countsSurviveATripThroughTime(@ForAll long seed) {
        Random random = new Random(seed);
        long fractions = 1L << (1 + random.nextInt(56));
        TimeScale scale = TimeScale.values()[random.nextInt(3)];
        TimeBase cuc = base(scale, 1958, Tick.SECOND, new Tick(1, fractions));
        long[] coarseAndFine = {random.nextLong(1L << 32), random.nextLong(fractions)};
        assertThat(cuc.toCounts(cuc.toTime(coarseAndFine))).isEqualTo(coarseAndFine);
        TimeBase cds = base(scale, 1958, Tick.DAY, MILLI, new Tick(1, 1_000_000));
        long[] segments = {random.nextInt(1 << 16), random.nextInt(86_400_000), random.nextInt(1000)};
        assertThat(cds.toCounts(cds.toTime(segments))).isEqualTo(segments);
    }
}

package dev.kiruna.codecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.kiruna.core.time.Timestamp;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.orekit.time.DateTimeComponents;
import org.orekit.time.OffsetModel;
import org.orekit.time.TimeOffset;
import org.orekit.time.TimeScales;

/** Orekit parses the same bytes, around every leap second and at random times. */
class TimeCodeOrekitTest {
    private static final int[] JULY = {1972, 1981, 1982, 1983, 1985, 1992, 1993, 1994, 1997, 2012, 2015};
    private static final int[] JANUARY = {
        1972, 1973, 1974, 1975, 1976, 1977, 1978, 1979, 1980, 1988, 1990, 1991, 1996, 1999, 2006, 2009, 2017
    };
    private static final List<LocalDate> STEPS = Stream.concat(
                    IntStream.of(JULY).mapToObj(year -> LocalDate.of(year, 7, 1)),
                    IntStream.of(JANUARY).mapToObj(year -> LocalDate.of(year, 1, 1)))
            .sorted()
            .toList();
    private static final TimeScales SCALES = TimeScales.of(
            IntStream.range(0, STEPS.size())
                    .mapToObj(i -> new OffsetModel(
                            new DateComponents(
                                    STEPS.get(i).getYear(), STEPS.get(i).getMonthValue(), 1),
                            10 + i))
                    .toList(),
            (conventions, scales) -> List.of());

    private final Random random = new Random(1);

    @Test
    void agreesOnCucAndGpsTime() {
        for (int i = 1; i < STEPS.size(); i++) {
            long midnight = (STEPS.get(i).toEpochDay() + 4383) * 86_400 + 10 + i;
            for (long second : new long[] {midnight - 2, midnight - 1, midnight, midnight + random.nextInt(1 << 30)}) {
                byte[] field = ByteBuffer.allocate(7)
                        .putInt((int) second)
                        .put((byte) random.nextInt())
                        .putShort((short) random.nextInt())
                        .array();
                check(
                        TimeCode.cuc(4, 3),
                        field,
                        AbsoluteDate.parseCCSDSUnsegmentedTimeCode(
                                (byte) 0x1F, (byte) 0, field, null, SCALES.getCcsdsEpoch()));
                long gps = second - 8040 * 86_400L - 19;
                if (gps >= 0) {
                    ByteBuffer.wrap(field).putInt((int) gps);
                    check(
                            TimeCode.gps(4, 3),
                            field,
                            AbsoluteDate.parseCCSDSUnsegmentedTimeCode(
                                    (byte) 0x2F, (byte) 0, field, SCALES.getGpsEpoch(), null));
                }
            }
        }
    }

    @Test
    void agreesOnCds() {
        for (LocalDate step : STEPS.subList(1, STEPS.size())) {
            int day = (int) step.toEpochDay() + 4383;
            int[][] cases = {
                {day - 1, 86_399_999},
                {day - 1, 86_400_000},
                {day - 1, 86_400_999},
                {day, 0},
                {day + random.nextInt(20_000), random.nextInt(86_400_000)}
            };
            for (int[] time : cases) {
                byte[] field = ByteBuffer.allocate(8)
                        .putShort((short) time[0])
                        .putInt(time[1])
                        .putShort((short) random.nextInt(1000))
                        .array();
                check(
                        TimeCode.cds(2, 2),
                        field,
                        AbsoluteDate.parseCCSDSDaySegmentedTimeCode((byte) 0x41, field, null, SCALES.getUTC()));
            }
        }
    }

    private static void check(TimeCode code, byte[] field, AbsoluteDate expected) {
        Timestamp time = code.read(field, 0).orElseThrow();
        DateTimeComponents utc = expected.getComponents(SCALES.getUTC());
        String minute = "%sT%02d:%02d:"
                .formatted(utc.getDate(), utc.getTime().getHour(), utc.getTime().getMinute());
        assertThat(time.toString()).startsWith(minute);
        assertThat(Double.parseDouble(time.toString().substring(17, 29)))
                .isCloseTo(utc.getTime().getSecond(), within(1e-9));

        byte[] written = new byte[field.length];
        code.write(
                Timestamp.parse(minute
                        + String.format(Locale.ROOT, "%015.12f", utc.getTime().getSecond())),
                written,
                0);
        assertThat(written).isEqualTo(field);
    }

    @Test
    void agreesOnGpsSecondsAndElapsedTimeAcrossEveryLeapSecond() {
        for (LocalDate step : STEPS.subList(1, STEPS.size())) {
            for (int i = 0; i < 20; i++) {
                String text = String.format(
                        Locale.ROOT, "%sT23:59:%d.%09d", step.minusDays(1), 58 + i % 3, random.nextInt(1_000_000_000));
                Timestamp start = Timestamp.parse(text);
                AbsoluteDate theirs = new AbsoluteDate(text, SCALES.getUTC());
                TimeOffset gps = theirs.accurateDurationFrom(SCALES.getGpsEpoch());
                assertThat(start.gpsSeconds()).as(text).isEqualTo(gps.getSeconds());
                assertThat(Timestamp.ofGps(gps.getSeconds(), gps.getAttoSeconds()))
                        .isEqualTo(start);

                long seconds = i < 10 ? i - 5 : random.nextInt(1 << 30);
                Duration elapsed = Duration.ofSeconds(seconds, random.nextInt(1_000_000_000));
                AbsoluteDate later = theirs.shiftedBy(new TimeOffset(seconds, elapsed.getNano() * 1_000_000_000L));
                Timestamp end =
                        Timestamp.parse(later.getComponents(SCALES.getUTC()).toStringWithoutUtcOffset(61, 9));
                assertThat(start.plus(elapsed)).as(text + " + " + elapsed).isEqualTo(end);
                assertThat(end.minus(elapsed)).isEqualTo(start);
                assertThat(start.until(end)).isEqualTo(elapsed);
                assertThat(end.until(start)).isEqualTo(elapsed.negated());
            }
        }
    }
}

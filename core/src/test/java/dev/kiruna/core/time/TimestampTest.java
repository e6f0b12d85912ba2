package dev.kiruna.core.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimestampTest {
    private static final String TABLE_START = "# a comment\n2272060800\t10\t# 1 Jan 1972\n";

    @ParameterizedTest
    @CsvSource({
        "2016-12-31T23:59:60.5Z, 2016-12-31T23:59:60.500000000Z",
        "2016-366T23:59:60, 2016-12-31T23:59:60.000000000Z",
        "2016-12-31T23:59:59.9999999995Z, 2016-12-31T23:59:60.000000000Z",
        "2016-12-31T23:59:60.9999999995Z, 2017-01-01T00:00:00.000000000Z",
        "2022-10-11 06:39:59.0247625714999999999999+00:00, 2022-10-11T06:39:59.024762571Z",
        "1958-01-01T00:00:00.25Z, 1958-01-01T00:00:00.250000000Z",
        "0001-01-01T00:00:00Z, 0001-01-01T00:00:00.000000000Z"
    })
    void showsUtcRoundedToTheNanosecond(String text, String shown) {
        assertThat(Timestamp.parse(text)).hasToString(shown);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2017-12-31T23:59:60Z",
                "2016-12-31T23:58:60Z",
                "2016-12-31T23:59:61Z",
                "2021-02-29T00:00:00Z",
                "2021-366T00:00:00Z",
                "2021-01-01T24:00:00Z",
                "2021-01-01T00:00:00+01:00",
                "0000-12-31T00:00:00Z",
                "2021-01-01",
                ""
            })
    void refusesWhatIsNoUtcTime(String text) {
        assertThatIllegalArgumentException().isThrownBy(() -> Timestamp.parse(text));
    }

    @Test
    void holdsPosixTimeThroughALeapSecond() {
        Timestamp leap = Timestamp.parse("2016-12-31T23:59:60.5Z");
        assertThat(leap.taiNanos()).isEqualTo(1_483_228_836_500_000_000L);
        assertThat(leap.toInstant()).isEqualTo(Instant.parse("2016-12-31T23:59:59.999999999Z"));
        LeapSeconds leaps = LeapSeconds.builtIn();
        assertThat(leaps.posixNanos(1_483_228_835_500_000_000L)).isEqualTo(1_483_228_799_500_000_000L);
        assertThat(leaps.posixNanos(1_483_228_836_000_000_000L)).isEqualTo(1_483_228_799_999_999_999L);
        assertThat(leaps.posixNanos(1_483_228_837_000_000_001L)).isEqualTo(1_483_228_800_000_000_001L);
        assertThat(leap).isGreaterThan(Timestamp.of(leap.toInstant())).isLessThan(Timestamp.parse("2017-001T00:00:00"));
    }

    @ParameterizedTest
    @ValueSource(longs = {Long.MIN_VALUE, -1, 0, 63_072_005_000_000_000L, Long.MAX_VALUE})
    void keepsAnyNanosecondCountThroughText(long nanos) {
        assertThat(Timestamp.parse(Timestamp.ofTaiNanos(nanos).toString()).taiNanos())
                .isEqualTo(nanos);
    }

    @Test
    void refusesNanosecondsBeyondALong() {
        assertThatExceptionOfType(ArithmeticException.class)
                .isThrownBy(Timestamp.parse("2263-01-01T00:00:00Z")::taiNanos);
    }

    @Test
    void usesTheTableThatItWasMadeWith() {
        LeapSeconds leaps = LeapSeconds.parse("\uFEFF" + TABLE_START.replace("\n", "\r\n") + "\r\n 3692217600 11");
        assertThat(Timestamp.ofTaiNanos(1_483_228_810_000_000_000L, leaps))
                .hasToString("2016-12-31T23:59:60.000000000Z");
        assertThatIllegalArgumentException().isThrownBy(() -> Timestamp.parse("2015-06-30T23:59:60Z", leaps));
    }

    @Test
    void dropsTheSecondOfANegativeLeap() {
        LeapSeconds leaps = LeapSeconds.parse(TABLE_START + "3692217600 9");
        Timestamp last = Timestamp.parse("2016-12-31T23:59:58Z", leaps);
        assertThat(Timestamp.ofTai(last.taiSeconds() + 1, 0, leaps)).hasToString("2017-01-01T00:00:00.000000000Z");
        assertThatIllegalArgumentException().isThrownBy(() -> Timestamp.parse("2016-12-31T23:59:59Z", leaps));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2287785600", "2287785600 12", "2287785601 11", "2272060800 11", "1 Jul 1972"})
    void namesTheBadLineOfATable(String line) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LeapSeconds.parse(TABLE_START + line))
                .withMessageContaining("line 3")
                .withMessageContaining(line);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "# only a comment", "3692217600 37"})
    void refusesATableWithoutItsBeginning(String text) {
        assertThatIllegalArgumentException().isThrownBy(() -> LeapSeconds.parse(text));
    }

    @Test
    void arithmeticKeepsAttosecondsAndRefusesToLeaveTheCalendar() {
        Timestamp time = Timestamp.ofGps(0, 1);
        assertThat(time).hasToString("1980-01-06T00:00:00.000000000Z");
        assertThat(time.minus(Duration.ofNanos(1)).attoseconds()).isEqualTo(999_999_999_000_000_001L);
        assertThat(time.minus(Duration.ofNanos(1)).gpsSeconds()).isEqualTo(-1);
        assertThat(time.until(Timestamp.ofGps(0, 600_000_000))).isEqualTo(Duration.ofNanos(1));
        for (long seconds : new long[] {Long.MIN_VALUE, -300_000_000_000L, 300_000_000_000L, Long.MAX_VALUE}) {
            assertThatIllegalArgumentException().isThrownBy(() -> time.plus(Duration.ofSeconds(seconds)));
            assertThatIllegalArgumentException().isThrownBy(() -> time.minus(Duration.ofSeconds(seconds)));
            assertThatIllegalArgumentException().isThrownBy(() -> Timestamp.ofGps(seconds, 0));
        }
    }
}

package dev.kiruna.codecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiruna.core.time.LeapSeconds;
import dev.kiruna.core.time.TimeScale;
import dev.kiruna.core.time.Timestamp;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimeCodeTest {
    private static final Timestamp LEAP = Timestamp.parse("2016-12-31T23:59:60.5Z");

    private static byte[] hex(String text) {
        return HexFormat.of().parseHex(text);
    }

    private static String written(TimeCode code, Timestamp time) {
        byte[] bytes = new byte[code.byteLength()];
        Arrays.fill(bytes, (byte) 0x55);
        code.write(time, bytes, 0);
        return HexFormat.of().formatHex(bytes);
    }

    private static void assertBothWays(TimeCode code, String hex, Timestamp time) {
        assertThat(code.read(hex("ff" + hex), 1)).contains(time);
        assertThat(written(code, time)).isEqualTo(hex);
    }

    @Test
    void holdsALeapSecondInEachCode() {
        assertBothWays(TimeCode.cuc(4, 2), "6efaa5248000", LEAP);
        assertBothWays(TimeCode.cds(2, 0), "542d05265df4", LEAP);
        // GPS week 1930 began at 1,167,264,000 s, 18 s before 2017 did in UTC.
        assertBothWays(TimeCode.gps(4, 3), "%08x800000".formatted(1_167_264_017), LEAP);
    }

    @Test
    void writesAndChecksThePField() {
        assertBothWays(TimeCode.cuc(4, 2).withPField(), "1e6efaa5248000", LEAP);
        assertBothWays(TimeCode.cds(3, 2).withPField(), "4500542d05265df40000", LEAP);
        assertBothWays(TimeCode.cuc(5, 10).withPField(), "9f3c006efaa52480000000000000000000", LEAP);
        assertThat(written(TimeCode.gps(4, 3).withPField(), LEAP)).startsWith("2f");
        assertThat(written(
                        TimeCode.cds(2, 0).withPField().withEpoch(LocalDateTime.of(2000, 1, 1, 0, 0), TimeScale.UTC),
                        LEAP))
                .isEqualTo("48184105265df4");
        assertThat(TimeCode.cuc(4, 2).withPField().read(hex("2e6efaa5248000"), 0))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e6efaa5248000", "9e016efaa5248000", "9d24006efaa5248000", "42542d05265df400000000"})
    void readsATimeThatDescribesItself(String hex) {
        assertBothWays(TimeCode.announcedBy(hex(hex), 0).orElseThrow(), hex, LEAP);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2e", "48", "43", "50", "9e", "9e80", "00"})
    void guessesNoEpochAndNoOtherCode(String preamble) {
        assertThat(TimeCode.announcedBy(hex(preamble), 0)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"542c05265c000000", "542d05265fe80000", "542d0000000003e8"})
    void aSegmentBeyondItsRangeIsNoTime(String hex) {
        assertThat(TimeCode.cds(2, 2).read(hex(hex), 0)).isEmpty();
    }

    @Test
    void roundsToTheNearestTickAndCarries() {
        assertThat(written(TimeCode.cuc(4, 1), Timestamp.parse("2016-12-31T23:59:60.999Z")))
                .isEqualTo("6efaa52500");
        assertThat(written(TimeCode.cds(2, 0), Timestamp.parse("2016-12-31T23:59:60.9996Z")))
                .isEqualTo("542e00000000");
        assertThat(written(TimeCode.cuc(4, 0), Timestamp.parse("2016-12-31T23:59:60.4Z")))
                .isEqualTo("6efaa524");
    }

    @Test
    void refusesATimeOutsideItsRange() {
        assertThatThrownBy(() -> written(TimeCode.gps(4, 0), Timestamp.parse("1980-01-05T23:59:59Z")))
                .hasMessageContainingAll("-1 s", "0 to 4294967295");
        assertThatThrownBy(() -> written(TimeCode.cuc(3, 0), LEAP)).hasMessageContaining("0 to 16777215");
    }

    @Test
    void usesAnotherTableOfLeapSeconds() {
        TimeCode code = TimeCode.cuc(4, 2).withLeapSeconds(LeapSeconds.parse("2272060800 10"));
        assertThat(code.read(hex("6efaa5248000"), 0).orElseThrow()).hasToString("2017-01-01T00:00:26.500000000Z");
    }
}

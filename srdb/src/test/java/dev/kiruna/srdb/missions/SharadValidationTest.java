package dev.kiruna.srdb.missions;

import static dev.kiruna.srdb.missions.SharadBytes.OST_LINE;
import static dev.kiruna.srdb.missions.SharadBytes.SHARAD;
import static dev.kiruna.srdb.missions.SharadBytes.changed;
import static dev.kiruna.srdb.missions.SharadBytes.command;
import static dev.kiruna.srdb.missions.SharadBytes.datagram;
import static dev.kiruna.srdb.missions.SharadBytes.overwritten;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.command.AnswerMatcher;
import dev.kiruna.core.command.Exchange;
import dev.kiruna.core.command.Finding;
import dev.kiruna.core.command.Validator;
import dev.kiruna.core.command.Verdict;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SharadValidationTest {
    private static final byte[] GOOD = command("10 0f 05 0000");
    private static final byte[] TIME = datagram("f0 01 0007 32a78065 0000 0000");
    private static final byte[] LOAD_OST = command("14 00 01" + OST_LINE + "0000");
    private static final byte[] ENABLE_OST = command("11 0000 32a78065 0000");
    private static final byte[] LOAD_REQUEST = command("12 10 00 0000");

    private static Verdict check(byte[] command) {
        return Validator.stateless(SHARAD).validate(command);
    }

    /** Each finding's bit, or its message where it has none. */
    private static List<String> bits(List<Finding> findings) {
        return findings.stream()
                .map(finding -> finding.code().isPresent() ? "" + finding.code().getAsLong() : finding.message())
                .toList();
    }

    private static void assertClean(Verdict verdict) {
        assertThat(bits(verdict.findings())).isEmpty();
        assertThat(bits(verdict.warnings())).isEmpty();
    }

    private static void assertRefused(Verdict verdict, String words) {
        assertThat(verdict.isValid()).isFalse();
        assertThat(bits(verdict.findings()).get(0)).contains(words);
    }

    @ParameterizedTest
    @CsvSource({
        "4, 9, 10",
        "7, 20, 138e",
        "8, 22, 1390",
        "9, 28, f1",
        "9, 29, 03",
        "9, 29, 00",
        "9, 28, f103",
        "10, 2, 002c",
        "10, 2, 0024",
        "10, 24, 0018",
        "11, 32, 7f",
        "12, 38, fe",
        "12, 39, 7f",
        "13, 33, 0f",
        "13, 33, 16",
        "13, 33, 01"
    })
    void aWrongFieldSetsItsBitAlone(String bit, int offset, String bytes) {
        assertClean(check(GOOD));
        Verdict verdict = check(changed(GOOD, offset, bytes));
        assertThat(bits(verdict.findings())).containsExactly(bit);
        assertThat(verdict.findings().get(0).report()).isEqualTo("TLM_ACK");
        assertThat(verdict.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"2, 0, 55", "3, 0, 46", "5, 15, 02", "6, 17, a8"})
    void aWrongConstantOfTheIpHeaderIsOnlyAWarning(String bit, int offset, String bytes) {
        Verdict verdict = check(changed(GOOD, offset, bytes));
        assertThat(verdict.isValid()).isTrue();
        assertThat(bits(verdict.warnings())).containsExactly(bit);
    }

    @Test
    void theFieldsThatTheUnitIgnoresMayHoldAnything() {
        assertClean(check(changed(changed(GOOD, 1, "ff"), 4, "ffff ffff 00")));
    }

    @Test
    void eachChecksumHasItsBit() {
        assertThat(bits(check(overwritten(GOOD, 8, "41")).findings())).containsExactly("1");
        assertThat(bits(check(overwritten(GOOD, 35, "06")).findings())).containsExactly("15");
        assertThat(bits(check(overwritten(GOOD, 26, "0000")).findings())).containsExactly("15");
    }

    @Test
    void aLengthThatIsNoMultipleOfFourSetsBitTen() {
        assertRefused(check(command("10 0f 05 0000 00")), "10");
        assertRefused(check(Arrays.copyOf(GOOD, 36)), "10");
    }

    @Test
    void thereIsAFindingForEachBit() {
        byte[] bad = SharadBytes.hex(
                "5600 002c 0000 4000 4006 0000 c0a80102 c0a80107 0001 0002 0018 0000 f1020007 7f99 0000 0000 ff7f");
        Verdict verdict = Validator.startingIn(SHARAD, "wait").validate(bad);
        assertThat(bits(verdict.findings()))
                .containsExactly("1", "4", "7", "8", "9", "10", "11", "12", "13", "14", "15");
        assertThat(bits(verdict.warnings())).containsExactly("2", "3", "5", "6");
    }

    @Test
    void everyFlippedBitAndEveryCutIsCaught() {
        for (byte[] good : List.of(GOOD, TIME, LOAD_OST)) {
            for (int bit = 0; bit < good.length * 8; bit++) {
                byte[] bad = good.clone();
                bad[bit / 8] ^= (byte) (1 << bit % 8);
                assertThat(check(bad).isValid()).as("bit %d", bit).isFalse();
                assertThat(check(Arrays.copyOf(good, bit / 8)).isValid()).isFalse();
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10 9f ff 0000 | 10 bf ff 0000 | EVT_INVALID_HK_ENABLE_FORMAT
            10 00 00 0000 | 10 40 00 0000 | EVT_INVALID_HK_ENABLE_FORMAT
            10 00 00 0000 | 10 00 00 0001 | unused bits
            10 00 00 0000 | 10 00 00 0000 00000000 | 44 bytes
            30 03 00 0000 | 30 04 00 0000 | EVT_INVALID_CMD
            30 00 01 0000 | 30 00 02 0000 | EVT_INVALID_PARTITION
            30 01 01 0000 | 30 01 02 0000 | EVT_INVALID_PARTITION
            30 02 00 0000 | 30 02 01 0000 | PARAM
            13 04 00 00000000 00000001 0000 | 13 03 00 00000000 00000001 0000 | TARGET_MEM
            13 04 00 00000000 00000001 0000 | 13 04 00 00000000 00000000 0000 | N_LOCATIONS
            13 01 00 0000ffff 00000001 0000 | 13 01 00 00010000 00000001 0000 | START_ADDR
            12 04 01 00000000 0001 01020304 | 12 04 00 0000 | N_BLOCKS
            12 04 01 00000000 0001 01020304 | 12 04 01 00000000 0000 | N_LOCATIONS
            12 04 01 00000000 0001 01020304 | 12 04 01 00000000 0002 01020304 | bytes
            12 02 01 00000000 0001 010203040506 0000 | 12 08 01 00000000 0001 010203040506 0000 | TARGET_MEM
            12 01 01 0000ffff 0001 010203040506 0000 | 12 01 01 00010000 0001 010203040506 0000 | 65535
            12 20 00 0102 | 12 40 00 0102 | TARGET_MEM
            14 00 01 13000001 21000000 00000000 00000000 0000 | 14 00 00 0000 | EVT_OST_INVALID_N_ENTRIES
            14 00 01 13000001 21000000 00000000 00000000 0000 | 14 00 02 13000001 21000000 00000000 00000000 0000 | EVT_OST_INVALID_LENGTH
            14 00 01 13000001 21000000 00000000 00000000 0000 | 14 00 01 03000001 21000000 00000000 00000000 0000 | EVT_OST_INVALID_PRI
            14 00 01 63000001 75000000 00000000 00000000 0000 | 14 00 01 73000001 75000000 00000000 00000000 0000 | EVT_OST_INVALID_PRI
            14 00 01 63000001 35000000 00000000 00000000 0000 | 14 00 01 64000001 35000000 00000000 00000000 0000 | EVT_OST_INVALID_PH
            15 0001 0000 0001 00000000 0000 | 15 0000 0000 | N_BLOCKS
            15 0001 0000 0001 00000000 0000 | 15 0001 0000 0000 0000 | N_LOCATION
            20 00 01 00000000 0000 0001 7f7fffff ff7fffff 00000000 00000000 0000 | 20 00 01 00000000 0000 0000 0000 | EVT_OST_INVALID_N_ENTRIES
            20 00 ff 00000000 0000 0001 00000000 00000000 00000000 00000000 0000 | 20 00 00 00000000 0000 0001 00000000 00000000 00000000 00000000 0000 | DELTA_T
            20 00 ff 00000000 0000 0001 00000000 00000000 00000000 00000000 0000 | 20 00 ff 00000000 0000 0001 00000000 00000000 00000000 7fc00000 0000 | DATA_LINE
            """)
    void refusesACommandBesideAValidOne(String valid, String invalid, String words) {
        assertClean(check(command(valid)));
        assertRefused(check(command(invalid)), words);
    }

    @Test
    void theLargestCommandsHave20000Bytes() {
        IntFunction<byte[]> orbit =
                lines -> command("20 00 02 00000000 0000 %04x".formatted(lines) + "00".repeat(16 * lines) + "0000");
        IntFunction<byte[]> blocks =
                count -> command("15 %04x".formatted(count) + "0000 0001 00000000".repeat(count) + "0000");
        IntFunction<byte[]> words =
                count -> command("15 0001 0000 %04x".formatted(count) + "00000000".repeat(count) + "0000");
        IntFunction<byte[]> reload = count -> command("12 20 00" + "00000000".repeat(count) + "0000");
        Map.of(orbit, 1247, blocks, 2495, words, 4989, reload, 4990).forEach((make, most) -> {
            assertThat(make.apply(most)).hasSize(20_000);
            assertClean(check(make.apply(most)));
            assertRefused(check(make.apply(most + 1)), "at most 20000");
        });
    }

    @Test
    void warnsOfWhatMayOrMayNotBeAFault() {
        assertClean(check(command("14 00 64" + OST_LINE.repeat(100) + "0000")));
        Map.of(
                        "14 00 65" + OST_LINE.repeat(101) + "0000",
                        "100 lines",
                        "14 00 01 00000001 36000000 00000000 00000000 0000",
                        "EVT_OST_INVALID_MODE",
                        "13 01 00 0000ffff 00000002 0000",
                        "go on from 0")
                .forEach((data, words) -> {
                    Verdict verdict = check(command(data));
                    assertThat(verdict.isValid()).isTrue();
                    assertThat(bits(verdict.warnings()))
                            .singleElement()
                            .asString()
                            .contains(words);
                });
        assertThat(bits(Validator.startingIn(SHARAD, "STANDBY")
                        .validate(ENABLE_OST)
                        .warnings()))
                .singleElement()
                .asString()
                .contains("EVT_MISSING_OST");
    }

    @Test
    void afterEnableOstEachCommandSetsBitFourteen() {
        Validator unit = Validator.startingIn(SHARAD, "standby");
        Stream.of(TIME, GOOD, LOAD_OST, ENABLE_OST).map(unit::validate).forEach(SharadValidationTest::assertClean);
        Stream.of(TIME, GOOD, LOAD_REQUEST)
                .forEach(command ->
                        assertThat(bits(unit.validate(command).findings())).containsExactly("14"));
    }

    @Test
    void withoutAModeTheStateIsAnAssumption() {
        assertThat(check(GOOD).assumptions())
                .anyMatch(text -> text.contains("mode"))
                .anyMatch(text -> text.contains("time-out"));
    }

    @Test
    void aReloadNeedsItsRequestAndCountsFromZero() {
        assertRefused(Validator.startingIn(SHARAD, "STANDBY").validate(LOAD_REQUEST), "BOOT");
        Validator unit = Validator.startingIn(SHARAD, "BOOT");
        assertRefused(unit.validate(command("12 20 00 0102")), "RELOAD");
        assertClean(unit.validate(LOAD_REQUEST));
        assertRefused(unit.validate(GOOD), "RELOAD");
        assertRefused(unit.check(command("12 20 01 0102")), "0 is due");
        IntStream.rangeClosed(0, 256)
                .forEach(count -> assertClean(unit.validate(command("12 20 %02x 0102".formatted(count % 256)))));
        assertRefused(unit.check(command("12 60 00 0102")), "1 is due");
        assertClean(unit.validate(command("12 60 01 0102")));
        assertRefused(unit.validate(command("12 20 02 0102")), "RELOAD");
        assertThat(unit.validate(GOOD).mode()).contains("STANDBY");
    }

    @Test
    void aLoadOutOfOrderEndsTheReload() {
        Validator unit = Validator.startingIn(SHARAD, "BOOT");
        assertClean(unit.validate(LOAD_REQUEST));
        assertThat(unit.validate(command("12 20 01 0102")).mode()).contains("SAFE_IDLE");
        assertRefused(unit.validate(command("12 20 00 0102")), "only in RELOAD");
    }

    @Test
    void theTimeForAReloadEndsAfterFifteenSeconds() {
        Validator unit = Validator.startingIn(SHARAD, "BOOT");
        unit.elapse(Duration.ofSeconds(14));
        assertClean(unit.check(LOAD_REQUEST));
        unit.elapse(Duration.ofSeconds(1));
        assertRefused(unit.check(LOAD_REQUEST), "BOOT");
    }

    @Test
    void onlyAFullRestartOpensTheTimeForAReload() {
        Validator unit = Validator.startingIn(SHARAD, "SAFE_IDLE");
        assertClean(unit.validate(command("30 02 00 0000")));
        assertRefused(unit.validate(LOAD_REQUEST), "BOOT");
        assertClean(unit.validate(command("30 00 00 0000")));
        assertThat(unit.validate(LOAD_REQUEST).mode()).contains("RELOAD");
    }

    @Test
    void anAnomalyInTheLogFailsTheLastAcknowledgedCommandOfItsKind() {
        AnswerMatcher matcher = AnswerMatcher.of(SHARAD);
        List<Exchange> sent = List.of(matcher.sent(ENABLE_OST), matcher.sent(GOOD), matcher.sent(ENABLE_OST));
        matcher.received(SharadBytes.housekeeping(0xA, "00000011 0002 0007 00000000 00000000"));
        matcher.received(SharadBytes.housekeeping(0xA, "00000010 0002 0007 00000000 00000000"));
        matcher.received(SharadBytes.housekeeping(0xF, "00000004 00000011 00000004" + "00".repeat(16) + "ffffffff"));

        assertThat(sent)
                .extracting(Exchange::outcome)
                .containsExactly(Exchange.Outcome.FAILED, Exchange.Outcome.ACCEPTED, Exchange.Outcome.UNANSWERED);
        assertThat(sent.get(0).faults()).extracting(Finding::name).containsExactly("EVT_OST_TOO_EARLY");
    }

    @Test
    void matchesAcknowledgementsByTransactionAndNamesTheirBits() {
        AnswerMatcher matcher = AnswerMatcher.of(SHARAD);
        Exchange time = matcher.sent(TIME);
        Exchange accepted = matcher.sent(GOOD);
        Exchange failed = matcher.sent(changed(GOOD, 30, "0008"));
        matcher.received(SharadBytes.housekeeping(0xA, "00000010 0002 0008 10004000 ffffffff"));
        matcher.received(SharadBytes.housekeeping(0xA, "00000010 0002 0007 00000020 00000000"));

        assertThat(time.outcome()).isEqualTo(Exchange.Outcome.UNANSWERED);
        assertThat(accepted.outcome()).isEqualTo(Exchange.Outcome.ACCEPTED);
        assertThat(accepted.faults()).extracting(Finding::name).containsExactly("INVALID_IP_SOURCE");
        assertThat(failed.outcome()).isEqualTo(Exchange.Outcome.FAILED);
        assertThat(failed.faults())
                .extracting(Finding::name)
                .containsExactly("RECEIVED_WHILE_OPERATING", "RECEPTION_TIMEOUT");
    }
}

package dev.kiruna.srdb.missions;

import static dev.kiruna.srdb.missions.StrBytes.STR;
import static dev.kiruna.srdb.missions.StrBytes.command;
import static dev.kiruna.srdb.missions.StrBytes.patched;
import static dev.kiruna.srdb.missions.StrFaultsTest.assertFirstFinding;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.command.AnswerMatcher;
import dev.kiruna.core.command.Exchange;
import dev.kiruna.core.command.Finding;
import dev.kiruna.core.command.Validator;
import dev.kiruna.core.command.Verdict;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Commands that depend on those before them, and the unit's answers. */
class StrSequenceTest {
    private static final String STANDBY = "220,1";
    private static final String ACQUIRE = "220,2 38*00";
    private static final String PHOTO = "220,3 0000 0000 000f 000f 6400";
    private static final String LOAD = "6,2 0021 40000000 00000001 aa";
    private static final String UNLOCK = "223,2 0021 003c";
    private static final String DUMP_ROM = "6,5 0001 00000000 00000001";
    private static final String DUMP_REGISTERS = "6,5 00a3 10000000 00000001";
    private static final String UNLOCK_REGISTERS = "223,1 00a3 003c";
    private static final String COOL = "224,7 ff9c";

    private Validator validator = Validator.startingIn(STR, "STANDBY");

    @Test
    void refusesAPhotoWhileTracking() {
        validator = Validator.startingIn(STR, "nat");
        assertFirstFinding(send(PHOTO), 384, "FID_CMD_NOT_ALLOWED", "TM(1,8)", "0x19dc0300 7");
        assertThat(accept(STANDBY, PHOTO).mode()).hasValue("PHOTO");
        assertFirstFinding(send(ACQUIRE), 384, "FID_CMD_NOT_ALLOWED", "TM(1,8)", "0x19dc0200 3");
        assertThat(accept(STANDBY, ACQUIRE).mode()).hasValue("AAD");
    }

    @Test
    void refusesALoadWithoutItsUnlock() {
        assertLocked(LOAD, 2);
        accept(UNLOCK, LOAD, LOAD, "223,4 0021");
        assertLocked(LOAD, 2);
        accept(UNLOCK, "223,2 0021 0000");
        assertLocked(LOAD, 2);
    }

    @Test
    void aReadLockIsApartFromTheWriteLock() {
        accept("223,2 00a3 003c");
        assertLocked(DUMP_REGISTERS, 3);
        accept(UNLOCK_REGISTERS, DUMP_REGISTERS, "223,3 00a3");
        assertLocked(DUMP_REGISTERS, 3);
        accept(UNLOCK_REGISTERS, "223,1 00a3 0000");
        assertLocked(DUMP_REGISTERS, 3);
    }

    @ParameterizedTest
    @CsvSource({"10, 71, 81", "10, 81, 71", "11, 11, 51", "11, 51, 11"})
    void aCopyNeedsBothOfItsTargetsUnlocked(int subservice, String first, String second) {
        accept("223,2 00" + first + " 003c");
        assertLocked("223," + subservice, 2);
        accept("223,2 00" + second + " 003c", "223," + subservice);
    }

    @Test
    void aRefusedUnlockUnlocksNothing() {
        accept(ACQUIRE);
        assertThat(send(UNLOCK).isValid()).isFalse();
        accept(STANDBY);
        assertLocked(LOAD, 2);
    }

    @ParameterizedTest
    @CsvSource({"01, 5, 6, 130", "6a, 5, 6, 130", "80, 7, 8, 131", "cb, 7, 8, 131"})
    void aPeriodChangesOnlyWhileItsPacketIsOff(String sid, int enable, int disable, int setRate) {
        String slowDown = "3," + setRate + " " + sid + " 0064";
        accept("3," + enable + " " + sid);
        assertFirstFinding(send(slowDown), 777, "FID_HK_ACTIVE", "TM(1,8)", "0x" + sid);
        accept("3," + disable + " " + sid, slowDown);
    }

    @Test
    void theCoolerNeedsItsUnlockUnlessItIsSwitchedOff() {
        accept("224,7 7fff", "224,1 003c", COOL, "224,7 8000", "224,1 0000");
        assertFirstFinding(send(COOL), 41152, "FID_TC_NOT_ENABLED", "TM(1,8)", "224 7");
    }

    @Test
    void aDumpPacketMustHoldOneWord() {
        accept(UNLOCK_REGISTERS, "224,10 000d", DUMP_ROM);
        assertFirstFinding(send(DUMP_REGISTERS), 273, "FID_MTU_TOO_SMALL", "TM(1,8)", "13 14");
        accept("224,10 000e", DUMP_REGISTERS);
    }

    @Test
    void aResetRestoresThePowerOnSettings() {
        assertThat(accept(UNLOCK, "224,1 003c", "3,6 01", "220,4 00").mode()).hasValue("BOOT");
        assertLocked(LOAD, 2);
        assertFirstFinding(send(STANDBY), 384, "FID_CMD_NOT_ALLOWED", "TM(1,8)", "0x19dc0100 0");
        assertThat(accept("220,4 01").mode()).hasValue("AAD");
        assertThat(send(COOL).findings()).extracting(Finding::name).containsExactly("FID_TC_NOT_ENABLED");
        assertThat(send("3,130 01 000a").findings()).extracting(Finding::name).containsExactly("FID_HK_ACTIVE");
    }

    @Test
    void eachUnitHasItsOwnState() {
        accept(UNLOCK);
        assertThat(validator.validate(patched(command(LOAD), 1, "6c")).isValid())
                .isFalse();
        assertThat(validator.validate(patched(command(ACQUIRE), 1, "7c")).isValid())
                .isTrue();
        accept(LOAD);
    }

    @Test
    void warnsThatTheQueueMayBeFull() {
        assertThat(accept(DUMP_ROM, DUMP_ROM, DUMP_ROM, DUMP_ROM, DUMP_ROM).warnings())
                .isEmpty();
        assertWarning(accept(DUMP_ROM), 385, List.of(0x19060500L));
        assertThat(accept("8,220 01 01", DUMP_ROM).warnings()).isEmpty();
    }

    @Test
    void warnsThatACopyToEepromBlocksAModeChange() {
        accept("223,2 0011 003c", "223,2 0051 003c");
        assertWarning(accept("223,11", STANDBY), 386, List.of(223L, 11L));
        assertThat(accept("223,11", "8,220 01 01", STANDBY).warnings()).isEmpty();
    }

    @Test
    void statesWhatTheGroundCannotKnow() {
        assertThat(accept(UNLOCK, LOAD).assumptions()).anyMatch(text -> text.contains("time-out"));
        assertThat(accept("9,135").assumptions()).anyMatch(text -> text.contains("pulse"));
        assertThat(accept(ACQUIRE).assumptions()).anyMatch(text -> text.contains("catalogue"));
    }

    @Test
    void withoutAModeTheLockIsAnAssumption() {
        List<String> knowingTheState = accept(UNLOCK, LOAD).assumptions();
        validator = Validator.stateless(STR);
        assertThat(accept(LOAD).assumptions()).containsAll(knowingTheState).hasSizeGreaterThan(knowingTheState.size());
    }

    @Test
    void matchesReportsByUnitAndSequenceCount() {
        AnswerMatcher matcher = AnswerMatcher.of(STR);
        Exchange completed = matcher.sent(patched(command(STANDBY), 0, "1a5c c001"));
        Exchange accepted = matcher.sent(patched(command(DUMP_ROM), 0, "1a5c ffff"));
        Exchange failed = matcher.sent(patched(command(LOAD), 0, "1a6c c001"));
        Exchange refused = matcher.sent(patched(command("17,2"), 0, "1a7c c001"));
        Exchange unanswered = matcher.sent(patched(command("17,1"), 0, "1a7c c002"));

        matcher.received(report(0x251, 1, "1a5c c001"));
        matcher.received(report(0x261, 1, "1a6c c001"));
        matcher.received(report(0x251, 1, "1a5c ffff"));
        matcher.received(report(0x271, 2, "1a7c c001 010d 19110200 00000002"));
        matcher.received(report(0x261, 8, "1a6c c001 0604 00000002"));
        matcher.received(report(0x251, 7, "1a5c c001"));
        assertThat(matcher.received(report(0x251, 7, "1a5c c002"))).isEmpty();

        assertThat(completed.outcome()).isEqualTo(Exchange.Outcome.COMPLETED);
        assertThat(accepted.outcome()).isEqualTo(Exchange.Outcome.ACCEPTED);
        assertThat(unanswered.outcome()).isEqualTo(Exchange.Outcome.UNANSWERED);
        assertThat(failed.outcome()).isEqualTo(Exchange.Outcome.FAILED);
        assertThat(failed.faults()).extracting(Finding::name).containsExactly("FID_FAILED_MEM_ACCESS");
        assertThat(failed.reports().get(1).get("cause")).isEqualTo("MemoryWriteProtected");
        assertThat(refused.faults()).extracting(Finding::name).containsExactly("FID_UNKNOWN_S_SUBTYPE");
        assertThat(matcher.unmatchedCount()).isEqualTo(1);
    }

    @Test
    void aReportForAnotherSourceIsNoAnswer() {
        AnswerMatcher matcher = AnswerMatcher.of(STR);
        Exchange other = matcher.sent(patched(command(STANDBY), 9, "01"));
        Exchange own = matcher.sent(command(STANDBY));
        matcher.received(report(0x251, 7, "1a5c c000"));

        assertThat(other.outcome()).isEqualTo(Exchange.Outcome.UNANSWERED);
        assertThat(own.outcome()).isEqualTo(Exchange.Outcome.COMPLETED);
    }

    private static byte[] report(int apid, int subservice, String source) {
        return SentinelBytes.packet(apid, 1, subservice, SentinelBytes.hex(source));
    }

    private Verdict send(String command) {
        return validator.validate(command(command));
    }

    /** Sends commands that must all be valid, and returns the last verdict. */
    private Verdict accept(String... commands) {
        List<Verdict> verdicts = Stream.of(commands).map(this::send).toList();
        assertThat(verdicts).flatMap(Verdict::findings).map(Finding::message).isEmpty();
        return verdicts.get(verdicts.size() - 1);
    }

    private void assertLocked(String command, int cause) {
        assertFirstFinding(send(command), 1540, "FID_FAILED_MEM_ACCESS", "TM(1,8)", Integer.toString(cause));
    }

    private static void assertWarning(Verdict verdict, long code, List<Long> params) {
        assertThat(verdict.warnings()).singleElement().satisfies(warning -> {
            assertThat(warning.code()).hasValue(code);
            assertThat(warning.report()).isEqualTo("TM(1,8)");
            assertThat(warning.params()).isEqualTo(params);
        });
    }
}

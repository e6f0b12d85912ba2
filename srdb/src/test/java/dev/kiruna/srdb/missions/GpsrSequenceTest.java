package dev.kiruna.srdb.missions;

import static dev.kiruna.srdb.missions.Gpsr.DB;
import static dev.kiruna.srdb.missions.Gpsr.assertAccepted;
import static dev.kiruna.srdb.missions.Gpsr.assertRefused;
import static dev.kiruna.srdb.missions.Gpsr.in;
import static dev.kiruna.srdb.missions.Gpsr.patched;
import static dev.kiruna.srdb.missions.Gpsr.tc;
import static dev.kiruna.srdb.missions.Gpsr.tm;
import static dev.kiruna.srdb.missions.Gpsr.zeros;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.command.AnswerMatcher;
import dev.kiruna.core.command.Exchange;
import dev.kiruna.core.command.Finding;
import dev.kiruna.core.command.Validator;
import dev.kiruna.core.command.Verdict;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The mode tables, the state that commands leave behind, and the matching of answers. */
class GpsrSequenceTest {
    private static final byte[] HOLD = tc(210, 1, "0000 0000");
    private static final byte[] RESTART = tc(210, 1, "0000 0001");
    private static final byte[] STANDBY = tc(210, 1, "0001 0000");
    private static final byte[] NAVIGATE = tc(210, 1, "0002 0000");
    private static final byte[] DUMP = tc(6, 215, "0015 40000000 00001000");
    private static final byte[] DIAGNOSIS = patched(tc(213, 1, "0000 0001 40000000 00000004"), 2, "c007");
    private static final byte[] SET_TIME = tc(211, 1, "1e 01 506fd251 00000000");

    /** Tables 5-5, 5-14, 5-20 and 5-22: the fault, or 0, in the first 5 s, Startup, Standby and Navigate. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            5 | 210 | 0100 4021 | 5003 5003 0 0
            5 | 211 | 0100 4021 | 5003 5003 0 0
            5 | 212 | '' | 5003 5003 0 0
            6 | 212 | 000b 10000000 00000001 00 | 0 0 0 5219
            6 | 212 | 0015 40000000 00000001 00 | 0 0 0 0
            6 | 212 | 0017 20000000 00000001 00000000 | 0 0 0 0
            6 | 215 | 0001 00000000 00000001 | 0 0 0 5219
            6 | 215 | 000b 10000000 00000001 | 0 0 0 5219
            6 | 215 | 0015 40000000 00000001 | 0 0 0 0
            6 | 215 | 0017 20000000 00000001 | 0 0 0 0
            6 | 219 | 0001 00000000 00000001 | 0 0 0 5219
            6 | 219 | 0015 40000000 00000001 | 0 0 0 5219
            6 | 219 | 0017 20000000 00000001 | 5219 5219 5219 5219
            6 | 210 | 000b 10000000 00000001 0015 40000000 | 0 0 0 5219
            6 | 210 | 0015 40000000 00000001 000b 10000000 | 0 0 0 5219
            6 | 210 | 0015 40000000 00000001 0015 40000010 | 0 0 0 0
            213 | 1 | 0000 0001 40000000 00000004 | 0 0 0 0
            17 | 1 | '' | 0 0 0 0
            210 | 1 | 0000 0001 | 5219 0 0 5219
            210 | 1 | 0001 0000 | 5219 0 0 0
            210 | 1 | 0002 0000 | 5219 5219 0 0
            210 | 1 | 0000 0000 | 0 0 5219 5219
            211 | 2 | 1e ff | 5003 5003 0 0
            """)
    void followsTheModeTables(int service, int subservice, String data, String faults) {
        String[] modes = {"startup_transient", "startup", "standby", "navigate"};
        int[] reported = {1, 1, 2, 3};
        String[] codes = faults.split(" ", -1);
        for (int i = 0; i < modes.length; i++) {
            int code = Integer.parseInt(codes[i]);
            if (code == 0) {
                assertAccepted(in(modes[i]), tc(service, subservice, data));
            } else {
                assertRefused(in(modes[i]), tc(service, subservice, data), code, code == 5003 ? service : reported[i]);
            }
        }
    }

    @Test
    void followsTheReceiverFromResetToNavigateAndBack() {
        Validator validator = in("STARTUP_TRANSIENT");
        assertThat(validator.validate(HOLD).mode()).hasValue("STARTUP");
        assertThat(validator.validate(NAVIGATE).mode()).hasValue("STARTUP");
        assertThat(validator.validate(STANDBY).mode()).hasValue("STANDBY");
        assertAccepted(validator, SET_TIME);
        assertThat(validator.validate(NAVIGATE).mode()).hasValue("NAVIGATE");
        assertRefused(validator, SET_TIME, 5219, 3);
        assertAccepted(validator, STANDBY);
        assertThat(validator.validate(RESTART).mode()).hasValue("STARTUP_TRANSIENT");
    }

    @Test
    void keepsTheTwoReceiversApart() {
        Validator validator = in("STANDBY");
        assertAccepted(validator, NAVIGATE);
        assertAccepted(validator, patched(SET_TIME, 0, "1b1c"));
        assertRefused(validator, SET_TIME, 5219, 3);
    }

    @Test
    void saysWhatItSkipsWithoutAMode() {
        Verdict unknown = Validator.stateless(DB).validate(SET_TIME);
        Verdict known = in("STANDBY").validate(SET_TIME);
        assertThat(unknown.isValid()).isTrue();
        assertThat(known.assumptions()).anyMatch(text -> text.contains("room for the command"));
        assertThat(unknown.assumptions()).hasSizeGreaterThan(known.assumptions().size());
    }

    @Test
    void refusesMemoryCommandsUntilTheDiagnosisIsAborted() {
        Validator validator = in("STANDBY");
        assertAccepted(validator, DIAGNOSIS);
        assertRefused(validator, DUMP, 5221, 213, 1);
        assertRefused(validator, DIAGNOSIS, 5221, 213, 1);
        assertRefused(validator, tc(211, 1, "01 01 1eff 0000"), 5221, 213, 1);
        assertRefused(validator, tc(213, 3, "0030 d501 0008"), 5224);
        assertRefused(validator, tc(213, 3, "0031 d501 0007"), 5224);
        assertRefused(validator, tc(213, 3, "0030 06d7 0007"), 5224);
        assertAccepted(validator, tc(213, 3, "0030 d501 0007"));
        assertRefused(validator, tc(213, 3, "0030 d501 0007"), 5224);
        assertAccepted(validator, DUMP);
    }

    @Test
    void aDumpLastsASecondForEachReport() {
        Validator validator = in("STANDBY");
        byte[] abort = tc(213, 3, "0030 06d7 0000");
        assertRefused(validator, abort, 5224);
        assertAccepted(validator, DUMP);
        assertAccepted(validator.copy(), abort);
        // 4096 bytes take 19 reports of 226.
        validator.elapse(Duration.ofSeconds(18));
        assertRefused(validator, DUMP, 5221, 6, 215);
        validator.elapse(Duration.ofSeconds(1));
        assertRefused(validator, abort, 5224);
        assertAccepted(validator, DUMP);
        assertAccepted(validator, abort);
        assertAccepted(validator, DUMP);
    }

    @Test
    void assumesThatADumpOfOneReportHasEnded() {
        Validator validator = in("STANDBY");
        assertAccepted(validator, tc(6, 215, "0015 40000000 000000e2"));
        Verdict second = validator.validate(DUMP);
        assertThat(second.isValid()).isTrue();
        assertThat(second.assumptions()).anyMatch(text -> text.contains("has finished"));
    }

    @Test
    void startupCanBeHeldOnlyInItsFirstFiveSeconds() {
        Validator validator = in("STANDBY");
        assertAccepted(validator, RESTART);
        validator.elapse(Duration.ofSeconds(4));
        assertAccepted(validator.copy(), HOLD);
        validator.elapse(Duration.ofSeconds(1));
        assertRefused(validator, HOLD, 5219, 3);
    }

    @Test
    void refusesToAbortWhatCanNeverRun() {
        assertRefused(Validator.stateless(DB), tc(213, 3, "0030 0601 0000"), 5224);
        assertRefused(Validator.stateless(DB), tc(213, 3, "0030 1101 0000"), 5224);
    }

    @Test
    void endsTheDiagnosisWithAModeChange() {
        for (byte[] change : List.of(NAVIGATE, RESTART)) {
            Validator validator = in("STANDBY");
            assertAccepted(validator, DIAGNOSIS);
            assertAccepted(validator, change);
            assertRefused(validator, tc(213, 3, "0030 d501 0007"), 5224);
            assertAccepted(validator, DUMP);
        }
    }

    @Test
    void doesNotKnowWhetherTheDiagnosisOutlastsNavigate() {
        Validator validator = in("NAVIGATE");
        assertAccepted(validator, DIAGNOSIS);
        assertAccepted(validator, STANDBY);
        assertThat(validator.validate(DUMP).assumptions())
                .hasSizeGreaterThan(in("STANDBY").validate(DUMP).assumptions().size());
    }

    private static String forced(int channel, int slave, int begin) {
        return "0020 %04x %08x".formatted(channel << 4, begin) + zeros(12) + "%02x".formatted(slave) + zeros(11)
                + "0100 0000 00000000";
    }

    @Test
    void wantsAForcedSlaveBeforeItsMaster() {
        Validator validator = in("STANDBY");
        assertRefused(validator, tc(211, 1, "82 01" + forced(0, 1, 100)), 5218, 0);
        assertAccepted(validator, tc(211, 1, "82 01" + forced(1, 24, 100)));
        assertRefused(validator, tc(211, 1, "82 01" + forced(0, 1, 101)), 5218, 0);
        assertAccepted(validator, tc(211, 1, "82 01" + forced(0, 1, 100)));

        String chain = forced(5, 24, 7) + forced(4, 5, 7) + forced(3, 4, 7);
        assertRefused(validator, tc(211, 1, "82 02" + chain + forced(6, 7, 7)), 5218, 3);
        assertAccepted(validator, tc(211, 1, "82 02" + chain + forced(7, 24, 7)));
        assertAccepted(validator, tc(211, 1, "82 01" + forced(6, 7, 7)));
    }

    @Test
    void fillsTheListOfForcedSignalsUntilStandbyIsEntered() {
        Validator validator = in("STANDBY");
        byte[] one = tc(211, 1, "82 01" + forced(0, 24, 0));
        byte[] four = tc(211, 1, "82 02" + forced(0, 24, 0).repeat(4));
        for (int i = 0; i < 39; i++) {
            assertAccepted(validator, four);
        }
        assertAccepted(validator, one);
        assertRefused(validator, four, 5218, 3);
        for (int i = 0; i < 3; i++) {
            assertAccepted(validator, one);
        }
        assertRefused(validator, one, 5218, 0);
        assertAccepted(validator, NAVIGATE);
        assertAccepted(validator, STANDBY);
        assertAccepted(validator, four);
    }

    @Test
    void matchesAnswersByReceiverAndCount() {
        AnswerMatcher matcher = AnswerMatcher.of(DB);
        Exchange completed = matcher.sent(DUMP);
        Exchange unanswered = matcher.sent(patched(DUMP, 0, "1b1c"));
        Exchange accepted = matcher.sent(DIAGNOSIS);

        matcher.received(tm(0x301, 1, 1, "1b0c c000"));
        matcher.received(tm(0x301, 1, 1, "1b0c c007"));
        matcher.received(tm(0x301, 1, 7, "1b0c c000"));
        assertThat(matcher.received(tm(0x301, 1, 1, "1b0c c009"))).isEmpty();

        assertThat(completed.outcome()).isEqualTo(Exchange.Outcome.COMPLETED);
        assertThat(completed.reports()).hasSize(2);
        assertThat(accepted.outcome()).isEqualTo(Exchange.Outcome.ACCEPTED);
        assertThat(unanswered.outcome()).isEqualTo(Exchange.Outcome.UNANSWERED);
        assertThat(matcher.unmatchedCount()).isEqualTo(1);
    }

    @Test
    void anAbortIsTheNormalEndOfADiagnosis() {
        AnswerMatcher matcher = AnswerMatcher.of(DB);
        Exchange diagnosis = matcher.sent(DIAGNOSIS);
        matcher.received(tm(0x301, 1, 8, "1b0c c007 1466 0000 00000002"));

        assertThat(diagnosis.outcome()).isEqualTo(Exchange.Outcome.COMPLETED);
        assertThat(diagnosis.faults()).isEmpty();
    }

    /** The faults that the ground cannot foresee are still named when they arrive. */
    @ParameterizedTest
    @CsvSource({
        "2, 272, '', INPUT_BUFFER_FULL",
        "8, 5222, 00000002, MEMORY_SERVICE_ABORTED",
        "8, 5223, 1000000000000001, NVM_WRITE_FAILED"
    })
    void namesTheFaultOfAFailedCommand(int subservice, int code, String params, String name) {
        AnswerMatcher matcher = AnswerMatcher.of(DB);
        Exchange exchange = matcher.sent(DUMP);
        matcher.received(tm(0x301, 1, subservice, "1b0c c000 %04x 0000 %s".formatted(code, params)));

        assertThat(exchange.outcome()).isEqualTo(Exchange.Outcome.FAILED);
        assertThat(exchange.faults()).extracting(Finding::name).containsExactly(name);
        assertThat(exchange.faults().get(0).code()).hasValue(code);
    }
}

package dev.kiruna.srdb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.kiruna.core.Database;
import dev.kiruna.core.command.AnswerMatcher;
import dev.kiruna.core.command.Exchange;
import dev.kiruna.core.command.Exchange.Outcome;
import dev.kiruna.core.command.Exchange.Stage;
import dev.kiruna.core.command.Exchange.Status;
import dev.kiruna.srdb.internal.yaml.Yaml;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Stages, time-outs and repeated keys, on the unit of the stored answers.yaml. */
class LiveAnswersTest {
    private static final Database ARM = Databases.load(Yaml.stored().resolve("answers.yaml"));
    private static final int MOVE = 1;
    private static final int SCAN = 2;

    private Instant now = Instant.EPOCH;
    private AnswerMatcher matcher = AnswerMatcher.live(ARM, () -> now);

    private static byte[] command(int op, int seq, int ack) {
        return HexFormat.of().parseHex("1001%04x0001%02x%02x".formatted(0xC000 | seq, ack, op));
    }

    private Exchange send(int op, int seq, int ack) {
        return matcher.sent(command(op, seq, ack));
    }

    private void report(int seq, int... steps) {
        for (int step : steps) {
            matcher.received(HexFormat.of().parseHex("0002c0000001%02x%02x".formatted(step, seq)));
        }
    }

    private void at(double second) {
        now = Instant.ofEpochMilli(Math.round(second * 1000));
        matcher.tick();
    }

    @Test
    void theListenerHearsEachStageAndEachHasItsDeadline() {
        List<String> heard = new ArrayList<>();
        matcher.addListener(exchange -> heard.add(exchange.stage() + " " + exchange.status() + " "
                + matcher.deadline().map(Instant::toEpochMilli).orElse(-1L)));
        Exchange move = send(MOVE, 7, 15);
        assertThat(matcher.deadline()).contains(Instant.ofEpochSecond(2));
        report(7, 1, 1, 3, 5, 5, 7, 7);

        assertThat(heard)
                .containsExactly(
                        "ACCEPTED OPEN 3500",
                        "STARTED OPEN 20000",
                        "PROGRESS OPEN 60000",
                        "PROGRESS OPEN 60000",
                        "COMPLETED FINISHED -1");
        assertThat(matcher.unmatchedCount()).isEqualTo(2);
        assertThat(move.command()).isEqualTo(command(MOVE, 7, 15));
        assertThat(move).hasToString("MOVE (1001c00700010f01): completed");
    }

    @Test
    void onlyAReportThatWasAskedForCanBeOverdue() {
        Exchange all = send(MOVE, 1, 15);
        Exchange atTheEnd = send(SCAN, 2, 8);
        Exchange acceptedOnly = send(SCAN, 3, 1);
        Exchange silent = send(SCAN, 4, 0);
        Exchange distant = matcher.sent(command(SCAN, 5, 1), Duration.ofMinutes(1));
        report(3, 1);
        at(1.999);
        assertThat(all.status()).isEqualTo(Status.OPEN);
        at(2);
        assertThat(all).hasToString("MOVE (1001c00100010f01): unanswered, timed out waiting for 'accepted'");
        at(29);
        assertThat(List.of(atTheEnd, acceptedOnly, silent))
                .extracting(Exchange::status)
                .containsOnly(Status.OPEN);
        at(30);
        assertThat(List.of(atTheEnd, acceptedOnly, silent, distant))
                .extracting(Exchange::status)
                .containsExactly(Status.TIMED_OUT, Status.FINISHED, Status.EXPIRED, Status.OPEN);
    }

    @Test
    void aLateReportCountsUntilTheKeyIsUsedAgain() {
        Exchange late = send(MOVE, 1, 9);
        Exchange lost = send(MOVE, 2, 9);
        at(5);
        report(1, 8);
        Exchange again = send(MOVE, 2, 9);
        report(2, 1, 7);

        assertThat(late.outcome()).isEqualTo(Outcome.FAILED);
        assertThat(again.outcome()).isEqualTo(Outcome.COMPLETED);
        assertThat(lost.outcome()).isEqualTo(Outcome.UNANSWERED);
        assertThat(lost.status()).isEqualTo(Status.TIMED_OUT);
    }

    @Test
    void aCancelledCommandTakesNoReportAndHasNoDeadline() {
        Exchange first = send(MOVE, 1, 9);
        first.cancel();
        assertThat(matcher.deadline()).isEmpty();
        Exchange second = send(MOVE, 1, 9);
        report(1, 7);
        second.cancel();

        assertThat(first).hasToString("MOVE (1001c00100010901): unanswered, cancelled");
        assertThat(second.status()).isEqualTo(Status.FINISHED);
    }

    @Test
    void liveALostCommandGivesWayWhenItsCountComesRound() {
        Exchange lost = send(MOVE, 0, 9);
        send(MOVE, 1, 9);
        Exchange next = send(MOVE, 0, 9);
        report(0, 1, 7);

        assertThat(lost.status()).isEqualTo(Status.EXPIRED);
        assertThat(next.outcome()).isEqualTo(Outcome.COMPLETED);
    }

    @Test
    void inARecordingEachRoundOfTheCountGetsItsOwnReports() {
        matcher = AnswerMatcher.of(ARM);
        List<Exchange> exchanges = new ArrayList<>();
        for (int i = 0; i < 1024; i++) {
            exchanges.add(send(MOVE, i % 256, 9));
        }
        for (int i = 0; i < 1024; i++) {
            report(i % 256, reportsOf(i));
        }
        for (int i = 0; i < 1024; i++) {
            assertThat(exchanges.get(i).reports().stream().mapToInt(report -> ((Number) report.get("step")).intValue()))
                    .as("command " + i)
                    .containsExactlyElementsOf(
                            Arrays.stream(reportsOf(i)).boxed().toList());
        }
        assertThatIllegalStateException()
                .isThrownBy(() -> matcher.setDefaultTimeout(Stage.ACCEPTED, Duration.ofDays(1)));
    }

    /** Lost; its end lost; refused; its acceptance lost; whole. */
    private static int[] reportsOf(int index) {
        return new int[][] {{}, {1}, {8}, {7}, {1, 7}}[index % 5];
    }

    @Test
    void commandsInARowWithOneKeyAreAnsweredInOrder() {
        Exchange first = send(MOVE, 0, 9);
        Exchange second = send(MOVE, 0, 9);
        report(0, 1, 1, 7, 8);

        assertThat(first.outcome()).isEqualTo(Outcome.COMPLETED);
        assertThat(second.outcome()).isEqualTo(Outcome.FAILED);
        assertThat(second.stage()).isEqualTo(Stage.ACCEPTED);
    }

    @Test
    void aReportMayMeanAnotherThingForSomeCommands() {
        Exchange move = send(MOVE, 0, 9);
        Exchange scan = send(SCAN, 1, 9);
        report(0, 8);
        report(1, 8);

        assertThat(List.of(move.outcome(), scan.outcome())).containsExactly(Outcome.FAILED, Outcome.COMPLETED);
    }

    @Test
    void aLooseKeyNamesTheLastAnsweredCommandAndNeverAnEarlierOne() {
        List<Exchange> sent = List.of(send(MOVE, 0, 1), send(MOVE, 1, 1), send(SCAN, 2, 1), send(MOVE, 3, 1));
        report(0, 1);
        report(1, 1);
        report(2, 1);
        matcher.received(HexFormat.of().parseHex("0003c000000001"));
        matcher.received(HexFormat.of().parseHex("0003c001000001"));

        assertThat(sent)
                .extracting(Exchange::outcome)
                .containsExactly(Outcome.ACCEPTED, Outcome.FAILED, Outcome.ACCEPTED, Outcome.UNANSWERED);
    }

    @Test
    void memoryIsBoundedInCommandsAndInReports() {
        Exchange busy = send(MOVE, 1, 4);
        for (int i = 0; i < 1200; i++) {
            report(1, 5);
        }
        assertThat(busy.reports()).hasSize(1000);
        byte[] silent = command(MOVE, 0, 0);
        for (int i = 1; i < 65_536; i++) {
            matcher.sent(silent);
        }
        assertThat(busy.status()).isEqualTo(Status.OPEN);
        matcher.sent(silent);
        assertThat(busy.status()).isEqualTo(Status.FINISHED);
    }

    @Test
    void aListenerMaySendAgainAndOneThatThrowsLosesNoNews() {
        List<Exchange> retries = new ArrayList<>();
        matcher.addListener(exchange -> {
            retries.add(matcher.sent(exchange.command()));
            if (retries.size() == 1) {
                throw new IllegalStateException();
            }
        });
        send(MOVE, 1, 1);
        send(MOVE, 2, 1);
        assertThatIllegalStateException().isThrownBy(() -> at(2));
        matcher.tick();

        assertThat(retries).extracting(Exchange::status).containsExactly(Status.OPEN, Status.OPEN);
    }
}

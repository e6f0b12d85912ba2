package dev.kiruna.srdb.internal.mib;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.Database;
import dev.kiruna.core.command.AnswerMatcher;
import dev.kiruna.core.command.Exchange;
import dev.kiruna.core.command.Finding;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** PUS service 1 without a unit, and the time-outs of cvs and cvp. */
class MibVerificationTest {
    private static final byte[] GO = Mib.checked("1864", "1f0801");

    @TempDir
    Path folder;

    private Mib mib() {
        return new Mib(folder)
                .with("pcdf", Mib.PUS_A_HEADER)
                .with("ccf", "GO|||||H|8|1|100|||||||||||9")
                .with("pid", "1|1|100|0|0|1|||-1|9", "1|7|100|0|0|7|||-1|9", "1|8|100|0|0|8|Too hot||-1|9")
                .with("cvs", "1|A|R|0|20", "2|C|R|5|60", "3|C|R|0|30", "4|S|V|0|1", "5|3|R|0|40")
                .with("cvp", "GO|C|1", "GO|C|2", "GO|C|3", "GO|C|4", "GO|C|5");
    }

    private static byte[] report(int subtype, String data) {
        return Mib.packet("0864", "1001%02x".formatted(subtype) + "00".repeat(8) + data);
    }

    @Test
    void eachStageEndsWithItsLongestWindowAlsoAfterConversion() {
        Database loaded = mib().load();
        for (Database database : List.of(loaded, Mib.asYaml(loaded, folder.resolve("converted.yaml")))) {
            AnswerMatcher matcher = AnswerMatcher.live(database, () -> Instant.EPOCH);
            Exchange go = matcher.sent(GO);
            assertThat(matcher.deadline()).contains(Instant.ofEpochSecond(20));
            matcher.received(report(1, "1864c000"));
            assertThat(matcher.deadline()).contains(Instant.ofEpochSecond(40));
            matcher.received(report(5, "1864c000 01"));
            assertThat(matcher.deadline()).contains(Instant.ofEpochSecond(65));
            matcher.received(report(7, "1864c000"));
            assertThat(go.outcome()).isEqualTo(Exchange.Outcome.COMPLETED);
        }
    }

    @Test
    void aFailureCountsAlsoIfItIsUndefinedButNotIfItOnlyQuotesTheCommand() {
        AnswerMatcher matcher = AnswerMatcher.of(mib().load());
        Exchange first = matcher.sent(GO);
        assertThat(matcher.received(report(2, "1864c005 0001 1864c000"))).isEmpty();
        matcher.received(report(2, "1864c000 0001"));
        Exchange second = matcher.sent(GO);
        matcher.received(report(8, "1864c000 0001"));

        assertThat(first.faults())
                .extracting(Finding::message)
                .containsExactly("TM(1,2), which the database does not define");
        assertThat(second.faults())
                .extracting(Finding::message)
                .singleElement()
                .asString()
                .contains("TM(1,8)", "Too hot");
    }

    @Test
    void inPusCAReportForAnotherSourceIsNoAnswer() {
        AnswerMatcher matcher = AnswerMatcher.of(mib().load());
        Exchange go = matcher.sent(Mib.checked("1864", "290801 0005"));
        assertThat(matcher.received(Mib.packet("0864", "200107 0000 0006 00000000 1864c000")))
                .isEmpty();
        assertThat(matcher.received(Mib.packet("0864", "200107 0000 0005 00000000 1864c000")))
                .containsSame(go);
    }

    @Test
    void aFaultyRowCostsOnlyItsTimeOut() {
        Mib mib = mib().with("cvs", "1|A|R|0|soon", "2|C|R|5|60", "|", "x")
                .with("cvp", "GO|C|1", "GO|C|2", "GO|C|9", "|C|1", "GO");
        AnswerMatcher matcher = AnswerMatcher.live(mib.load(), () -> Instant.EPOCH);

        assertThat(matcher.sent(GO).type()).isPresent();
        assertThat(matcher.deadline()).contains(Instant.ofEpochSecond(65));
        assertThat(String.join("\n", mib.warnings())).contains("soon", "these stages of cvp are not in cvs");
    }
}

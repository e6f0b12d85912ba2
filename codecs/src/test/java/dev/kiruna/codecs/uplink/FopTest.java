package dev.kiruna.codecs.uplink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.kiruna.codecs.frame.Clcw;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The state table of CCSDS 232.1-B, row by row. A frame is logged as its number, or as "BC" and its data. */
class FopTest implements Fop.Listener {
    private static final int LOCKOUT = 0x2000;
    private static final int WAIT = 0x1000;
    private static final int RETRANSMIT = 0x800;

    private final List<String> log = new ArrayList<>();
    private Instant now = Instant.EPOCH;
    private Fop fop = new Fop(TcEncoder.of(27, 1), () -> now, this);
    private boolean loopback;

    @Override
    public void transmit(byte[] frame) {
        log.add(frame[0] == 0 ? "" + (frame[4] & 0xFF) : "BC" + HexFormat.of().formatHex(frame, 5, frame.length));
        if (loopback) {
            fop.clcw(new Clcw(0x01040000 | ((frame[4] + 1) & 0xFF)));
        }
    }

    @Override
    public void alert(Fop.Alert alert, List<byte[]> unconfirmed, List<byte[]> unsent) {
        log.add(alert + names(unconfirmed) + names(unsent));
    }

    @Override
    public void acknowledged(byte[] command) {
        log.add("+" + (char) command[0]);
    }

    private static String names(List<byte[]> commands) {
        return commands.stream().map(command -> "" + (char) command[0]).reduce("/", String::concat);
    }

    private String heard() {
        String text = String.join(" ", log);
        log.clear();
        return text;
    }

    private String send(String commands) {
        commands.chars().forEach(name -> fop.send(new byte[] {(byte) name}));
        return heard();
    }

    private String report(int flags, int next) {
        fop.clcw(new Clcw(0x01040000 | flags | next));
        return heard();
    }

    private String after(int seconds) {
        now = now.plusSeconds(seconds);
        fop.tick();
        return heard();
    }

    @ParameterizedTest
    @CsvSource({
        "0x0000, 254, '', ACTIVE",
        "0x0000, 255, +a 1, ACTIVE",
        "0x0000, 1, +a +b +c 1, ACTIVE",
        "0x0000, 2, NNR/abc/d, INITIAL",
        "0x0000, 253, NNR/abc/d, INITIAL",
        "0x2000, 255, LOCKOUT/abc/d, INITIAL",
        "0x1000, 255, CLCW/abc/d, INITIAL",
        "0x0800, 1, SYNCH/abc/d, INITIAL",
        "0x0800, 254, 254 255 0, RETRANSMITTING",
        "0x0800, 255, +a 255 0 1, RETRANSMITTING",
        "0x1800, 254, '', WAITING",
        "0x1800, 255, +a, WAITING",
        "0x80000, 77, '', ACTIVE",
        "0x2000000, 255, CLCW/abc/d, INITIAL"
    })
    void answersAClcwWhileActive(int flags, int next, String expected, Fop.State state) {
        fop.setWindow(3);
        fop.initiate(254);
        assertThat(send("abcd")).isEqualTo("254 255 0");
        assertThat(report(flags, next)).isEqualTo(expected);
        assertThat(fop.state()).isEqualTo(state);
    }

    @Test
    void retransmitsOnceForARepeatedRequestAndAlertsIfItIsWithdrawn() {
        fop.initiate(0);
        send("ab");
        assertThat(report(RETRANSMIT, 0)).isEqualTo("0 1");
        assertThat(report(RETRANSMIT, 0)).isEmpty();
        assertThat(report(0, 0)).isEqualTo("SYNCH/ab/");
        assertThatIllegalStateException().isThrownBy(() -> send("c"));
    }

    @Test
    void aLimitOfOneAllowsNoRetransmission() {
        fop.setTransmissionLimit(1);
        fop.initiate(0);
        send("ab");
        assertThat(report(RETRANSMIT, 1)).isEqualTo("+a LIMIT/b/");
    }

    @Test
    void countsTransmissionsAnewAfterEachAcknowledgement() {
        fop.initiate(0);
        send("ab");
        assertThat(after(4)).isEmpty();
        assertThat(after(1)).isEqualTo("0 1");
        assertThat(after(5)).isEqualTo("0 1");
        assertThat(report(RETRANSMIT, 0)).isEmpty();
        assertThat(report(0, 1)).isEqualTo("+a");
        assertThat(after(5) + after(5)).isEqualTo("11");
        assertThat(after(5)).isEqualTo("T1/b/");
        assertThat(fop.deadline()).isEmpty();
    }

    @Test
    void sendsNothingWhileTheSpacecraftWaitsAndKeepsItsTimer() {
        fop.initiate(0);
        send("ab");
        report(RETRANSMIT | WAIT, 0);
        assertThat(send("c") + after(5) + after(5) + after(5)).isEmpty();
        assertThat(fop.deadline()).contains(now.plusSeconds(5));
        assertThat(report(RETRANSMIT, 0)).isEqualTo("0 1 2");
        assertThat(report(0, 3)).isEqualTo("+a +b +c");
        assertThat(fop.deadline()).isEmpty();
    }

    @Test
    void suspendsAndResumesWithItsFrames() {
        fop.setTransmissionLimit(1);
        fop.setSuspendOnTimeout(true);
        fop.initiate(0);
        send("ab");
        assertThat(after(5) + report(0, 2)).isEmpty();
        assertThat(fop.state()).isEqualTo(Fop.State.INITIAL);
        assertThatIllegalStateException().isThrownBy(() -> fop.initiate(0));
        fop.resume();
        assertThat(report(0, 1)).isEqualTo("+a");
        after(5);
        fop.terminate();
        assertThat(heard()).isEqualTo("TERMINATED/b/");
    }

    @Test
    void startsByAControlFrameOnlyOnceItHasTakenEffect() {
        fop.initiateWithSetVr(16);
        assertThat(send("a")).isEqualTo("BC820010");
        assertThat(report(0, 3) + report(LOCKOUT, 16) + report(RETRANSMIT, 16)).isEmpty();
        assertThat(after(5)).isEqualTo("BC820010");
        assertThat(report(0, 16)).isEqualTo("16");
        fop.terminate();
        fop.initiateWithUnlock(17);
        assertThat(after(5) + " " + after(5) + " " + after(5)).isEqualTo("TERMINATED/a/ BC00 BC00 BC00 T1//");
    }

    @Test
    void startsByAClcwOnlyIfItAgrees() {
        fop.initiateWithClcwCheck(7);
        assertThat(send("a") + report(0, 8)).isEqualTo("NNR//a");
        fop.initiateWithClcwCheck(8);
        assertThat(after(5)).isEqualTo("T1//");
        fop.initiateWithClcwCheck(8);
        assertThat(send("a") + report(0, 8)).isEqualTo("8");
    }

    @Test
    void aCommandOfWhichOneSegmentLeftIsUnconfirmed() {
        fop = new Fop(TcEncoder.of(27, 1).withMap(0).withMaxFrameByteLength(7), () -> now, this);
        fop.setWindow(1);
        fop.initiate(0);
        fop.send(new byte[] {'a', 0, 0});
        send("b");
        assertThat(report(0, 1)).isEqualTo("1");
        assertThat(report(LOCKOUT, 1)).isEqualTo("LOCKOUT/a/b");
    }

    @Test
    void theListenerMayAnswerFromWithinATransmission() {
        fop.setWindow(2);
        fop.initiateWithClcwCheck(0);
        send("abc");
        loopback = true;
        assertThat(report(0, 0)).isEqualTo("0 1 +a 2 +b +c");
        assertThat(fop.pendingFrames()).isZero();
    }

    @Test
    void refusesSettingsAndCommandsThatDoNotFit() {
        assertThatIllegalArgumentException().isThrownBy(() -> fop.setWindow(128));
        assertThatIllegalArgumentException().isThrownBy(() -> fop.initiate(256));
        fop.initiate(0);
        assertThatIllegalArgumentException().isThrownBy(() -> fop.send(new byte[1020]));
        assertThat(fop.pendingFrames()).isZero();
    }
}

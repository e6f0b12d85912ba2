package dev.kiruna.core.internal.state;

import static dev.kiruna.core.internal.state.Downlinked.packet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiruna.core.DatabaseException;
import dev.kiruna.core.Monitor;
import dev.kiruna.core.ValueStatus;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MonitorTest {
    private static final String TIME = "{name: t, type: time, cuc: [1, 0], epoch: 2024-01-01, timescale: UTC}";

    private final List<Monitor.Change> changes = new ArrayList<>();
    private Downlinked link;
    private Monitor monitor;
    private int sent;

    private void start(String... packets) {
        link = Downlinked.of(packets);
        monitor = link.database.newMonitor(changes::add);
    }

    /** What the packet changes. */
    private List<String> send(int apid, int... data) {
        changes.clear();
        link.accept(apid, data);
        monitor.update(link.view, sent++);
        return changes.stream()
                .map(one -> one.parameter() + " " + one.from() + ">" + one.to() + " " + one.value())
                .toList();
    }

    /** The values come two seconds apart; each letter is the state after one. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            limits: {soft: [0, 10], hard: [0, 20]}                       | 10 11 21 11 0        | O S H S O
            limits: {hard: [0, 20], repeat: 3}                           | 21 21 0 21 21 21 21 0 21 | O O O O O H H O O
            limits: {soft: [0, 10], hard: [0, 20], repeat: 2}            | 21 11 21 11 0        | O S H S O
            not_available: 255, limits: {hard: [0, 20], repeat: 2}       | 21 255 21 255 0      | O O H H O
            range: [0, 12], limits: {soft: [0, 10]}                      | 15 0                 | S O
            limits: {hard_when: x == 7, repeat: 2}                       | 7 7 0                | O H O
            limits: {when: x > 5, hard: [0, 20]}                         | 21 0                 | H O
            curve: {points: [[0, 0], [9, 1]]}, limits: {raw: true, hard: [0, 20]} | 21 15      | H O
            limits: {delta: [-2, 5]}                                     | 100 105 111 109 106 106 | O O H O H O
            limits: {delta: [-2, 2], repeat: 2}                          | 0 9 9 0 9 9          | O O O O H O
            limits: {delta: [-9, 9], soft_delta: [-1, 1], soft: [0, 50]} | 45 47 48 58 58       | O S O H S
            not_available: 255, limits: {delta: [0, 1]}                  | 1 255 2 255 4        | O O O O H
            scale: 0.1, offset: 6, limits: {delta: [-0.1, 0.1]}          | 0 1 2 3 4 3 2 4      | O O O O O O O H
            scale: 10, limits: {raw: true, delta: [0, 1]}                | 0 1 3                | O O H
            limits: {rate: [-1, 2.5], soft_rate: [-1, 1]}                | 0 2 7 13 11 8        | O O S H O H
            limits: {delta: [0, 1], change_when: x < 50}                 | 0 60 0 1             | O O H O
            limits: {delta_in: [-255, 1]}                                | 254 255 0 0          | O O O H
            """)
    void followsTheLimits(String keys, String values, String states) {
        start(packet("HK", "1", TIME, "{name: x, type: u8, " + keys + "}") + "  time: t\n");
        List<String> seen = new ArrayList<>();
        for (String value : values.split(" ", -1)) {
            send(1, 2 * sent, Integer.parseInt(value));
            seen.add(
                    monitor.alarms().isEmpty()
                            ? "O"
                            : monitor.alarms().get(0).to().name().substring(0, 1));
        }
        assertThat(String.join(" ", seen)).isEqualTo(states);
    }

    @Test
    void aRawLimitHoldsWhileTheCurveIsUnknownButNotWhileTheValidityIs() {
        String keys = "type: u8, curve: {formula: $raw * SET.k}, limits: {raw: true, soft: [0, 5], hard: [0, 9]}";
        start(
                packet("SET", "2", "{name: k, type: u8}"),
                packet("HK", "1", "{name: x, " + keys + "}", "{name: y, valid_when: SET.k == 1, " + keys + "}"));
        assertThat(link.accept(1, 10, 10).flags())
                .containsEntry("x", ValueStatus.UNKNOWN_HARD_LIMIT)
                .containsEntry("y", ValueStatus.UNKNOWN);
        assertThat(link.accept(1, 6, 6).flags()).containsEntry("x", ValueStatus.UNKNOWN_SOFT_LIMIT);
        assertThat(link.accept(1, 5, 5).flags()).containsEntry("x", ValueStatus.UNKNOWN);
        assertThat(send(1, 10, 10)).containsExactly("x OK>HARD null");
        assertThat(send(1, 6, 6)).containsExactly("x HARD>SOFT null");
        assertThat(send(1, 5, 5)).containsExactly("x SOFT>OK null");
    }

    @Test
    void aPacketStillFlagsEachViolation() {
        start(packet("HK", "1", "{name: x, type: u8, limits: {hard: [0, 1], repeat: 3}}"));
        assertThat(link.accept(1, 2).flags()).containsEntry("x", ValueStatus.HARD_LIMIT);
    }

    @Test
    void theDeltaOfLargeIntegersIsExact() {
        start(packet("HK", "1", "{name: x, type: u64, limits: {delta: [0, 1]}}"));
        assertThat(send(1, 127, 255, 255, 255, 255, 255, 255, 255)).isEmpty();
        assertThat(send(1, 128, 0, 0, 0, 0, 0, 0, 0)).isEmpty();
        assertThat(send(1, 128, 0, 0, 0, 0, 0, 0, 2)).containsExactly("x OK>HARD 9223372036854775810");
    }

    @Test
    void keepsUnitsAndElementsApart() {
        start(packet(
                "HK",
                "[1, 2]",
                "{name: n, type: u8}",
                "{name: cells, count: n, fields: [{name: v, type: u8, count: 2, limits: {hard: [0, 5], repeat: 2}}]}"));
        assertThat(send(1, 2, 9, 0, 0, 9)).isEmpty();
        assertThat(send(2, 2, 9, 9, 9, 9)).isEmpty();
        assertThat(send(1, 2, 0, 9, 9, 8)).containsExactly("cells[1].v[1] OK>HARD 8");
        assertThat(changes.get(0).apid()).hasValue(1);
        assertThat(changes.get(0).offset()).isEqualTo(2);
        assertThat(send(1, 1, 0, 0)).isEmpty();
        assertThat(monitor.alarms()).hasSize(1);
    }

    @Test
    void aSilentUnitIsStaleFromWhenItWasDue() {
        start(packet(
                        "HK",
                        "[1, 2]",
                        TIME,
                        "{name: x, type: u8, limits: {hard: [0, 5]}}",
                        "{name: a, type: u8, count: 2}")
                + "  time: t\n  stale_after: 10\n");
        assertThat(send(1, 0, 9, 0, 0)).containsExactly("x OK>HARD 9");
        assertThat(send(2, 10, 0, 0, 0)).isEmpty();
        assertThat(send(2, 13, 0, 0, 0)).containsExactly("x HARD>STALE null", "a OK>STALE null");
        assertThat(changes.get(0).time().orElseThrow()).hasToString("2024-01-01T00:00:10.000000000Z");
        assertThat(send(2, 14, 0, 0, 0)).isEmpty();
        assertThat(send(1, 15, 8, 0, 0)).containsExactly("x STALE>HARD 8", "a STALE>OK null");
    }

    @Test
    void aPacketWithoutATimeAgesByTheOthers() {
        start(packet("HK", "1", "{name: x, type: u8}") + "  stale_after: 5\n", packet("T", "2", TIME) + "  time: t\n");
        send(1, 0);
        assertThat(send(2, 100)).isEmpty();
        assertThat(send(2, 106)).containsExactly("x OK>STALE null");
        assertThat(send(1, 7)).containsExactly("x STALE>OK 7");
    }

    @Test
    void aGivenClockDecidesOnALiveLink() {
        AtomicReference<Instant> now = new AtomicReference<>(Instant.parse("2030-01-01T00:00:00Z"));
        link = Downlinked.of(packet("HK", "1", TIME, "{name: x, type: u8}") + "  time: t\n  stale_after: 5\n");
        monitor = link.database.newMonitor(now::get, changes::add);
        send(1, 0, 0);
        assertThat(send(1, 200, 0)).isEmpty();
        now.set(now.get().plusSeconds(5));
        monitor.tick();
        assertThat(changes).isEmpty();
        now.set(now.get().plusMillis(1));
        monitor.tick();
        assertThat(changes).extracting(Monitor.Change::to).containsExactly(Monitor.State.STALE);
        assertThat(changes.get(0).time().orElseThrow()).hasToString("2030-01-01T00:00:05.000000000Z");
    }

    @Test
    void aListenerThatThrowsLosesNoLaterChange() {
        link = Downlinked.of(packet("HK", "1", "{name: x, type: u8, count: 2, limits: {hard: [0, 1]}}"));
        monitor = link.database.newMonitor(change -> {
            if (changes.add(change) && changes.size() == 1) {
                throw new IllegalStateException("once");
            }
        });
        assertThatThrownBy(() -> send(1, 9, 9)).hasMessage("once");
        monitor.tick();
        assertThat(changes).extracting(Monitor.Change::parameter).containsExactly("x[0]", "x[1]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            repeat: 0                        | 0
            delta: [2, 1]                    | 2
            hard: [0, 1], change_when: x > 0 | a delta or a rate
            delta: [0, 1], change_when: y    | y
            """)
    void refusesWhatMakesNoSense(String keys, String named) {
        assertThatThrownBy(() -> start(packet("HK", "1", "{name: x, type: u8, limits: {" + keys + "}}")))
                .isInstanceOf(DatabaseException.class)
                .hasMessageContaining(named);
    }
}

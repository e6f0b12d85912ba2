package dev.kiruna.core.internal.state;

import static dev.kiruna.core.internal.state.Downlinked.packet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiruna.core.LatestValues;
import dev.kiruna.core.Packet;
import dev.kiruna.core.ValueStatus;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class LatestValuesTest {
    private static final String HK = packet(
                    "HK",
                    "[1, 2]",
                    "{name: volts, type: u8, scale: 0.5, limits: {hard: [0, 10]}}",
                    "{name: t, type: time, parts: [{type: u8, tick: 1}], epoch: 2020-01-01, timescale: UTC}")
            + "  time: t\n";

    @Test
    void holdsTheRawAndEngineeringValueWithItsTimeAndStatus() {
        Downlinked link = Downlinked.of(HK);
        assertThat(link.latest.snapshot().get("HK", "volts")).isEmpty();
        link.accept(1, 4, 1);
        LatestValues.Snapshot early = link.latest.snapshot();
        link.accept(1, 30, 2);

        LatestValues.Sample volts = link.latest.snapshot().get("HK", "volts").orElseThrow();
        assertThat(volts.raw()).isEqualTo(30L);
        assertThat(volts.value()).isEqualTo(15.0);
        assertThat(volts.status()).isEqualTo(ValueStatus.HARD_LIMIT);
        assertThat(volts.time().orElseThrow()).hasToString("2020-01-01T00:00:02.000000000Z");
        assertThat(early.get("HK", "volts").orElseThrow().value()).isEqualTo(2.0);
    }

    @Test
    void keepsTheUnitsOfOneDefinitionApart() {
        Downlinked link = Downlinked.of(HK);
        link.accept(1, 1, 0);
        link.accept(2, 2, 0);
        link.accept(1, 3, 0);

        LatestValues.Snapshot now = link.latest.snapshot();
        assertThat(now.get("HK", "volts", 1).orElseThrow().raw()).isEqualTo(3L);
        assertThat(now.get("HK", "volts", 2).orElseThrow().raw()).isEqualTo(2L);
        assertThat(now.get("HK", "volts").orElseThrow().raw()).isEqualTo(3L);
        assertThat(now.get("HK", "volts", 3)).isEmpty();
        assertThat(now.packets())
                .extracting(packet -> packet.apid().orElseThrow())
                .containsExactly(2, 1);
    }

    @Test
    void keepsAParameterThatLaterPacketsLack() {
        Downlinked link = Downlinked.of(packet(
                "MUX",
                "1",
                "{name: k, type: u8}",
                "{when: k & 1 == 1, fields: [{name: a, type: u8}]}",
                "{when: k & 2 == 2, fields: [{name: g, fields: [{name: b, type: u8}]}]}"));
        Random random = new Random(1);
        Map<String, Object> expected = new HashMap<>();
        for (int i = 0; i < 100; i++) {
            int k = random.nextInt(4);
            link.accept(1, k, i, i + 100);
            if ((k & 1) == 1) {
                expected.put("a", (long) i);
            }
            if ((k & 2) == 2) {
                expected.put("g.b", k == 3 ? i + 100L : (long) i);
            }
            LatestValues.Snapshot now = link.latest.snapshot();
            for (String name : List.of("a", "g.b")) {
                assertThat(now.get("MUX", name).map(LatestValues.Sample::value).orElse(null))
                        .isEqualTo(expected.get(name));
            }
            assertThat(now.packets())
                    .singleElement()
                    .extracting(packet -> packet.get("k"))
                    .isEqualTo((long) k);
        }
    }

    @Test
    void keepsTheContextThatAValueCameIn() {
        Downlinked link =
                Downlinked.of(HK, packet("SCI", "3", "{name: x, type: u8}", "{name: y, derive: x + HK.volts}"));
        link.accept(1, 10, 0);
        link.accept(3, 1);
        link.accept(1, 20, 0);
        assertThat(link.latest.snapshot().get("SCI", "y").orElseThrow().value()).isEqualTo(11L);
    }

    @Test
    void refusesAPacketThatIsDamagedOrOfAnotherDatabase() {
        Downlinked link = Downlinked.of(HK);
        link.view.wrap(Downlinked.bytes(1, 5), 0, 7);
        assertThatThrownBy(() -> link.latest.update(link.view)).isInstanceOf(IllegalStateException.class);
        Downlinked other = Downlinked.of(HK);
        other.accept(1, 5, 0);
        assertThatThrownBy(() -> link.latest.update(other.view)).isInstanceOf(IllegalArgumentException.class);
        assertThat(link.latest.snapshot().packets()).isEmpty();
    }

    @Test
    void givesAnotherThreadTheValuesOfOneMoment() throws InterruptedException {
        String[] words = {"{name: head, type: u32}", "{name: filler, type: bytes, size: 400}", "{name: tail, type: u32}"
        };
        Downlinked link = Downlinked.of(packet("A", "1", words), packet("B", "2", words));
        AtomicBoolean stop = new AtomicBoolean();
        link.accept(1, new int[408]);
        link.accept(2, new int[408]);
        Thread writer = new Thread(() -> {
            ByteBuffer packet = ByteBuffer.wrap(Downlinked.bytes(1, new int[408]));
            for (int n = 2; !stop.get(); n++) {
                packet.putShort(0, (short) (1 + (n % 2))).putInt(6, n / 2).putInt(410, n / 2);
                link.view.wrap(packet, 0, packet.capacity());
                link.latest.update(link.view);
            }
        });
        writer.start();
        try {
            for (long seen = 0, changes = 0; changes < 50 && writer.isAlive(); ) {
                LatestValues.Snapshot now = link.latest.snapshot();
                Packet a = now.get("A", "head").orElseThrow().packet();
                Packet b = now.get("B", "head").orElseThrow().packet();
                assertThat(a.get("tail")).isEqualTo(a.get("head"));
                assertThat(b.get("tail")).isEqualTo(b.get("head"));
                assertThat(a.getLong("head") - b.getLong("head")).isBetween(0L, 1L);
                changes += a.getLong("head") == seen ? 0 : 1;
                seen = a.getLong("head");
            }
            assertThat(writer.isAlive()).isTrue();
        } finally {
            stop.set(true);
            writer.join();
        }
    }
}

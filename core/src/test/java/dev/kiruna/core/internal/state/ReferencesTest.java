package dev.kiruna.core.internal.state;

import static dev.kiruna.core.internal.state.Downlinked.packet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiruna.core.DatabaseException;
import dev.kiruna.core.Packet;
import dev.kiruna.core.ValueStatus;
import java.math.BigInteger;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ReferencesTest {
    private static final String HK = packet(
            "HK",
            "1",
            "{name: mode, type: u8, labels: {0: LOW, 1: HIGH}}",
            "{name: gain, type: u8, scale: 0.5, not_available: 255}");

    private static Downlinked withHk(String... items) {
        return Downlinked.of(packet("SCI", "2", items), HK);
    }

    private static void assertRefused(String message, String... packets) {
        assertThatThrownBy(() -> Downlinked.of(packets))
                .isInstanceOf(DatabaseException.class)
                .hasMessageContaining(message);
    }

    @Test
    void choosesACurveByAnotherPacketAndGuessesNoneBeforeThat() {
        Downlinked link = withHk(
                "{name: x, type: u8, curve: {contexts: [{when: HK.mode == 'HIGH', curve: {polynomial: [0, 10]}}], otherwise: identity}}");
        Packet early = link.accept(2, 3);
        assertThat(early.get("x")).isNull();
        assertThat(early.raw()).containsEntry("x", 3L);
        assertThat(early.flags()).containsExactly(Map.entry("x", ValueStatus.UNKNOWN));
        link.accept(1, 1, 0);
        assertThat(link.accept(2, 3).get("x")).isEqualTo(30.0);
        link.accept(1, 0, 0);
        assertThat(link.accept(2, 3).get("x")).isEqualTo(3.0);
    }

    @Test
    void passesOnWhatIsUnknownOrNotAvailable() {
        Downlinked link = withHk(
                "{name: x, type: u8, valid_when: HK.mode == 1}",
                "{name: y, derive: eng(HK.gain) * 4}",
                "{name: z, derive: y + HK.gain}",
                "{name: f, type: u8, curve: {formula: $raw * HK.gain}}",
                "{name: either, derive: HK.mode == 1 || f == 2}");
        Packet early = link.accept(2, 3, 2);
        assertThat(early.flags())
                .containsOnlyKeys("x", "y", "z", "f")
                .allSatisfy((name, status) -> assertThat(status).isEqualTo(ValueStatus.UNKNOWN));
        assertThat(early.get("either")).isEqualTo(true);
        link.accept(1, 1, 3);
        assertThat(link.accept(2, 3, 2).values()).containsAllEntriesOf(Map.of("x", 3L, "y", 6.0, "z", 9.0, "f", 6.0));
        link.accept(1, 0, 255);
        assertThat(link.accept(2, 3, 2).flags())
                .containsEntry("x", ValueStatus.INVALID)
                .containsEntry("y", ValueStatus.NOT_AVAILABLE);
    }

    @Test
    void triesNoLaterLimitWhileAnEarlierOneMightApply() {
        Downlinked link = withHk(
                "{name: x, type: u8, limits: [{when: HK.mode == 'HIGH', hard: [0, 100]}, {hard: [0, 10]}]}",
                "{name: y, type: u8, limits: {hard: [0, 10], hard_when: HK.mode == 'HIGH'}}");
        Packet early = link.accept(2, 50, 5);
        assertThat(early.get("x")).isEqualTo(50L);
        assertThat(early.flags()).containsEntry("x", ValueStatus.UNCHECKED).containsEntry("y", ValueStatus.UNCHECKED);
        assertThat(link.accept(2, 50, 50).flags()).containsEntry("y", ValueStatus.HARD_LIMIT);
        link.accept(1, 1, 0);
        assertThat(link.accept(2, 50, 5).flags()).containsExactly(Map.entry("y", ValueStatus.HARD_LIMIT));
        link.accept(1, 0, 0);
        assertThat(link.accept(2, 50, 5).flags()).containsExactly(Map.entry("x", ValueStatus.HARD_LIMIT));
    }

    @Test
    void keepsAndFlagsAValueWhoseValidityIsAssumed() {
        Downlinked link = withHk("{name: x, type: u8, valid_when: assumed(HK.mode == 1), limits: {hard: [0, 9]}}");
        Packet early = link.accept(2, 3);
        assertThat(early.get("x")).isEqualTo(3L);
        assertThat(early.flags()).containsEntry("x", ValueStatus.UNCHECKED);
        assertThat(link.accept(2, 30).flags()).containsEntry("x", ValueStatus.HARD_LIMIT);
        link.accept(1, 0, 0);
        assertThat(link.accept(2, 3).flags()).containsEntry("x", ValueStatus.INVALID);
        link.accept(1, 1, 0);
        assertThat(link.accept(2, 3).flags()).isEmpty();
    }

    @Test
    void prefersThePacketsOwnNames() {
        Downlinked link = withHk(
                "{name: HK, fields: [{name: gain, type: u8}]}",
                "{name: y, derive: HK.gain}",
                "{name: z, derive: SCI.y}");
        link.accept(1, 0, 9);
        assertThat(link.accept(2, 4).values()).containsEntry("y", 4L).containsEntry("z", 4L);
    }

    @Test
    void readsMembersElementsStringsAndWideIntegers() {
        Downlinked link = Downlinked.of(
                packet(
                        "A",
                        "1",
                        "{name: s, type: string, size: 2}",
                        "{name: big, type: u64}",
                        "{name: n, type: u8}",
                        "{name: rows, count: n, fields: [{name: v, type: i8}]}"),
                packet(
                        "B",
                        "2",
                        "{name: x, type: u8}",
                        "{name: named, derive: A.s == 'ok'}",
                        "{name: wide, derive: A.big}",
                        "{name: second, derive: 'A.rows[1].v'}",
                        "{name: last, derive: latest(v)}"));
        link.accept(1, 'o', 'k', 255, 255, 255, 255, 255, 255, 255, 255, 3, 1, -2, 3);
        link.accept(1, 'o', 'k', 255, 255, 255, 255, 255, 255, 255, 254, 1, 7);
        assertThat(link.accept(2, 0).values())
                .containsAllEntriesOf(Map.of(
                        "named", true, "wide", new BigInteger("18446744073709551614"), "second", -2L, "last", 7L));
    }

    @Test
    void takesTheLatestOfAnyPacketTheOwnFirst() {
        Downlinked link = Downlinked.of(
                packet("A", "1", "{name: m, type: u8}"),
                packet("B", "2", "{name: pad, type: u8}", "{name: m, type: u8}"),
                packet(
                        "C",
                        "3",
                        "{name: has, type: u8}",
                        "{when: has == 1, fields: [{name: m, type: u8}]}",
                        "{name: now, derive: latest(m)}",
                        "{name: before, derive: previous(latest(m))}"));
        link.accept(1, 10);
        assertThat(link.accept(3, 0).values()).containsEntry("now", 10L).containsEntry("before", null);
        link.accept(2, 0, 20);
        assertThat(link.accept(3, 0).values()).containsEntry("now", 20L).containsEntry("before", 10L);
        assertThat(link.accept(3, 1, 30).values()).containsEntry("now", 30L).containsEntry("before", 20L);
        assertThat(link.accept(3, 0).values()).containsEntry("now", 30L).containsEntry("before", 20L);
    }

    @Test
    void derivesFromEarlierValuesOfItselfAndOfAPacketThatRefersBack() {
        Downlinked link = Downlinked.of(
                packet(
                        "A",
                        "1",
                        "{name: x, type: u8}",
                        "{name: step, derive: 'x - previous(x, 2)'}",
                        "{name: total, derive: 'x + (present(previous(total)) ? previous(total) : 0)'}",
                        "{name: ping, derive: 'present(B.pong) ? B.pong + 1 : 0'}"),
                packet("B", "2", "{name: x, type: u8}", "{name: pong, derive: A.ping + x}"));
        link.accept(1, 1);
        assertThat(link.accept(1, 3).flags()).containsOnlyKeys("step");
        link.accept(2, 5);
        assertThat(link.accept(1, 7).values()).containsAllEntriesOf(Map.of("step", 6L, "total", 11.0, "ping", 6.0));
    }

    @Test
    void pairsUnitsByTheirApids() {
        String[] uses = {"{name: x, type: u8}", "{name: y, derive: HK.m}"};
        Downlinked link = Downlinked.of(
                packet("HK", "[0x254, 0x264]", "{name: m, type: u8}"),
                packet("ADB", "[0x256, 0x266]", uses),
                packet("AOCS", "7", uses));
        link.accept(0x254, 1);
        assertThat(link.accept(0x266, 0).flags()).containsEntry("y", ValueStatus.UNKNOWN);
        link.accept(0x264, 2);
        assertThat(link.accept(0x256, 0).get("y")).isEqualTo(1L);
        assertThat(link.accept(0x266, 0).get("y")).isEqualTo(2L);
        assertThat(link.accept(7, 0).get("y")).isEqualTo(2L);
        assertRefused(
                "HK.m comes from 2 APIDs, which cannot be paired with these 3",
                packet("HK", "[1, 2]", "{name: m, type: u8}"),
                packet("ADB", "[4, 5, 6]", uses));
    }

    @Test
    void usesAStartingValueUntilThePacketComesAndInAViewOfItsOwn() {
        String packets = "packets:\n" + HK
                + packet(
                        "SCI",
                        "2",
                        "{name: x, type: u8}",
                        "{name: m, derive: HK.mode}",
                        "{name: g, derive: eng(HK.gain)}",
                        "{name: r, derive: HK.gain}");
        Downlinked link = new Downlinked("values: {HK.mode: high, gain: 1.5}\n" + packets);
        Packet early = link.accept(2, 0);
        assertThat(early.values()).containsEntry("m", 1L).containsEntry("g", 1.5);
        assertThat(early.flags()).containsOnlyKeys("r");
        link.accept(1, 0, 8);
        assertThat(link.accept(2, 0).values()).containsEntry("m", 0L).containsEntry("g", 4.0);
        link.view.wrap(Downlinked.bytes(2, 0), 0, 7);
        assertThat(link.view.toPacket().values()).isEqualTo(early.values());
        assertThatThrownBy(() -> new Downlinked("values: {HK.mode: MID}\n" + packets))
                .hasMessageContaining("the starting value of HK.mode is wrong");
        assertThatThrownBy(() -> new Downlinked("values: {HK.mood: LOW}\n" + packets))
                .hasMessageContaining("there is no parameter HK.mood");
    }

    @Test
    void refusesWhatWouldMakeFramingOrACommandDependOnState() {
        String why = "depends on an earlier packet";
        assertRefused(why, HK, packet("P", "2", "{name: x, type: u8, count: HK.gain}"));
        assertRefused(
                why,
                HK,
                packet(
                        "P",
                        "2",
                        "{name: n, derive: HK.gain}",
                        "{name: m, derive: n + 1}",
                        "{name: x, type: u8, count: m}"));
        assertRefused(
                why,
                HK,
                packet(
                        "P",
                        "2",
                        "{name: k, type: u8, valid_when: HK.mode == 1}",
                        "{when: eng(k) == 1, fields: [{name: x, type: u8}]}"));
        assertRefused(why, HK, packet("P", "2", "{name: x, type: u8, value: HK.gain}"));
        assertRefused(why, HK, packet("P", "2", "{name: x, type: u8}") + "  when: HK.mode == 1\n");
        assertRefused(
                "a command cannot depend on HK.mode",
                HK,
                "commands:\n" + packet("C", "2", "{name: x, type: u8, valid_when: HK.mode == 1}"));
    }

    @Test
    void namesAWrongReference() {
        Map.of(
                        "HK.gian", "HK has no parameter gian; did you mean gain?",
                        "HKK.gain", "there is no parameter HKK, nor a packet of that name",
                        "HK.mode == 'MID'", "HK.mode has no label 'MID'",
                        "latest(gian)", "no packet holds gian; did you mean gain?",
                        "latest(x2)", "x2 is not one parameter",
                        "previous(x, 0)", "how many values to go back: 1 to 100",
                        "Q.row", "Q.row is an array; give an index",
                        "Q.row[x]", "with a number for each index")
                .forEach((expr, message) -> assertRefused(
                        message,
                        HK,
                        packet("P", "2", "{name: x, type: u8}", "{name: y, derive: \"" + expr + "\"}"),
                        packet("Q", "3", "{name: x2, type: u8, unit: V}", "{name: row, type: u8, count: 2}"),
                        packet("R", "4", "{name: x2, type: u8, unit: mV}")));
    }
}

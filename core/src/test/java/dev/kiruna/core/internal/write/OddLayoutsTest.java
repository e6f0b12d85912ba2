package dev.kiruna.core.internal.write;

import static dev.kiruna.core.Defined.HEX;
import static dev.kiruna.core.Defined.damage;
import static dev.kiruna.core.Defined.database;
import static dev.kiruna.core.Defined.decode;
import static dev.kiruna.core.Defined.items;
import static dev.kiruna.core.Defined.refusal;
import static dev.kiruna.core.Defined.structure;
import static dev.kiruna.core.Defined.wrap;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.Database;
import dev.kiruna.core.Defined;
import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.command.Validator;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Faults that {@code EngineFuzzTest} found. */
class OddLayoutsTest {
    /** The residue, after a check that it rebuilds the packet. */
    private static String residue(PacketType type, String hex) {
        PacketView view = type.newView();
        assertThat(wrap(view, hex)).as(view::problem).isEqualTo(PacketView.Result.DECODED);
        Packet packet = view.toPacket();
        String residue = Replay.residue(view);
        assertThat(HEX.formatHex(Replay.encode(type, packet.values(), packet.raw(), residue)))
                .isEqualTo(hex);
        return residue;
    }

    @Test
    void replaysAnItemFromTheEndThatOverlapsOthers() {
        PacketType type = structure("{name: a, type: u16}", "{name: b, type: u8, byte: 1, from: end}");
        assertThat(residue(type, "01 02")).isEqualTo("2");
        assertThat(residue(type, "01 02 03")).isEmpty();
        assertThat(residue(type, "01 02 00 03")).isEqualTo("4");
    }

    @Test
    void namesAKeyWithoutACaseByItsNumberWhereNoCurveApplies() {
        PacketType type = structure(
                "{name: mode, type: u8}",
                "{name: key, type: u8, curve: {contexts: [{when: mode == 1, curve: {labels: {0: A}}}]}}",
                "{choice: key, cases: {0: [{name: a, type: u8}]}}");
        assertThat(Defined.damage(type, "00 07 00")).contains("no case", "= 7");
    }

    @Test
    void replaysALayoutThatLooksAhead() {
        assertThat(residue(structure("{name: a, type: u8, count: 'word(0, 1)'}"), "02 07"))
                .isEmpty();
        assertThat(residue(structure("{name: n, type: u8}", "{name: a, type: u8, count: 'word(0, 1)'}"), "01 07"))
                .isEmpty();
    }

    @Test
    void replaysALayoutThatUsesAValueWhoseValidityNeedsTheLength() {
        PacketType type =
                structure("{name: n, type: u8, valid_when: $length > 0}", "{name: a, type: u8, byte: eng(n)}");
        assertThat(residue(type, "01 07")).isEqualTo("=0107");
    }

    @Test
    void cannotMeasureTheRestBeforeElementsThatSizeThemselves() {
        for (String size : List.of("n", "$index")) {
            PacketType type = structure(
                    "{name: head, type: bytes, size: rest}",
                    "{name: g, count: 2, fields: [{name: n, type: u8}, {name: data, type: bytes, size: " + size
                            + "}]}");
            assertThat(damage(type, "AA 00 01 BB")).contains("the layout of head cannot be worked out");
        }
    }

    @Test
    void theRestEndsBeforeACountedArrayWithAStride() {
        PacketType type = structure(
                "{name: n, type: u8}",
                "{name: head, type: u8, count: rest}",
                "{name: a, type: u8, count: n, stride: 16}");
        Packet packet = decode(type, "02 0A 0B 01 FF 02");
        assertThat(packet.get("head")).isEqualTo(List.of(10L, 11L));
        assertThat(packet.get("a")).isEqualTo(List.of(1L, 2L));
    }

    @Test
    void theRestHasNoEndWhereItsTailAsksWhetherALaterFieldIsPresent() {
        PacketType type = structure(
                "{name: head, type: u8, count: rest}",
                "{name: a, type: u8}",
                "{when: present(a), fields: [{name: b, type: u8}], otherwise: [{name: b, type: u16}]}");
        assertThat(damage(type, "01 02 03 04")).contains("an item after it has no size that is known before");
    }

    @Test
    void theTailMayAskThatOfAnEarlierField() {
        PacketType type = structure(
                "{name: n, type: u8}",
                "{name: a, type: u8, when: n > 0}",
                "{name: head, type: u8, count: rest}",
                "{name: b, type: u8, when: present(a)}");
        assertThat(decode(type, "00 02 03 04").get("head")).isEqualTo(List.of(2L, 3L, 4L));
        assertThat(decode(type, "01 02 03 04").get("head")).isEqualTo(List.of(3L));
    }

    @Test
    void refusesElementsWithoutBitsThatTheLengthWouldCountOtherwise() {
        PacketType type = structure("{name: n, type: u8}", "{name: a, type: u8, count: [$length, n]}");
        assertThat(refusal(type, "n", 0, "a", List.of(List.of(), List.of())))
                .contains("a has 2 elements, but would be read with 1");
    }

    @Test
    void aValueWithoutALabelIsNamedThoughItsContextReadsAnother() {
        Database database = database("commands:\n- name: P\n"
                + items(
                        "{name: gain, type: u8, scale: 0.5}",
                        "{name: mode, type: u8, curve: {contexts: [{when: eng(gain) < 2, curve: {labels: {0: A}}}]}}"));
        assertThat(Validator.stateless(database).validate(HEX.parseHex("02 07")).findings())
                .singleElement()
                .satisfies(finding -> assertThat(finding.message()).contains("mode is 7, but must be"));
    }

    @Test
    void refusesARestThatWouldBeReadWithTheBitsOfAnotherField() {
        PacketType type = structure(
                "{name: a, type: u16}",
                "{name: rest, type: bytes, size: rest, byte: 1}",
                "{name: b, type: u8, byte: 1, from: end}");
        assertThat(refusal(type, "a", 0x0102, "rest", new byte[0], "b", 3)).contains("do not fit together");
    }

    @Test
    void replaysNoBytes() {
        assertThat(residue(structure("{name: a, type: u8, when: $length > 0}"), ""))
                .isEqualTo("=");
    }

    @Test
    void refusesASizeWithoutAValue() {
        PacketType type = structure("{name: n, type: u8}", "{name: a, type: bytes, size: 4 // n}");
        assertThat(refusal(type, "n", 0, "a", new byte[0])).contains("the layout cannot be worked out at a");
    }

    @Test
    void buildsNoPacketThatEndsBeforeItsLength() {
        PacketType type = database("structures:\n- name: P\n  length: exact\n"
                        + items("{name: a, type: u8}", "{name: b, type: u8, byte: 3, from: end}"))
                .packetType("P");
        assertThat(refusal(type, "a", 1, "b", 2)).contains("they take 4 bytes, but the last field would end after 2");
    }
}

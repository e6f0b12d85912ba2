package dev.kiruna.core.internal.bits;

import static dev.kiruna.core.Defined.HEX;
import static dev.kiruna.core.Defined.build;
import static dev.kiruna.core.Defined.commands;
import static dev.kiruna.core.Defined.damage;
import static dev.kiruna.core.Defined.database;
import static dev.kiruna.core.Defined.decode;
import static dev.kiruna.core.Defined.items;
import static dev.kiruna.core.Defined.refusal;
import static dev.kiruna.core.Defined.structure;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.kiruna.core.Database;
import dev.kiruna.core.PacketBuilder;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.command.Finding;
import dev.kiruna.core.command.Validator;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Inputs that other decoders got wrong, with answers worked out from their formats. */
class FieldCasesTest {
    @Test
    void extendsTheSignAtOddWidths() {
        assertThat(decode(structure("{name: x, type: i24}"), "FF FF 9C").get("x"))
                .isEqualTo(-100L);
    }

    @Test
    void placesAnArrayAtItsExplicitPosition() {
        PacketType type = database("packets:\n- name: P\n  extends: SpacePacket\n"
                        + items("{name: a, type: u8}", "{name: b, type: u8, count: 2, bit: 72, from: packet}"))
                .packetType("P");

        assertThat(decode(type, "00 01 C0 00 00 04 11 22 33 44 55").values())
                .contains(entry("a", 0x11L), entry("b", List.of(0x44L, 0x55L)));
    }

    @Test
    void readsAndWritesFloatsInBothByteOrders() {
        PacketType type = structure("{name: big, type: f32}", "{name: little, type: f32, byte_order: little}");

        assertThat(decode(type, "3F C0 00 00 00 00 C0 3F").values().values()).containsExactly(1.5, 1.5);
        assertThat(build(type, "big", 1.5, "little", 1.5)).isEqualTo("3F C0 00 00 00 00 C0 3F");
    }

    @Test
    void countsBitsFromTheLowEnd() {
        PacketType type = structure("{name: a, type: u8, bit_order: lsb}", "{name: b, type: u9, bit_order: lsb}");

        assertThat(decode(type, "55 2C 01").values().values()).containsExactly(85L, 300L);
        assertThat(build(type, "a", 85, "b", 300)).isEqualTo("55 2C 01");
    }

    @Test
    void calibratesOutsideTheRawType() {
        assertThat(decode(structure("{name: x, type: u16, offset: -20}"), "00 0A")
                        .get("x"))
                .isEqualTo(-10.0);
    }

    @Test
    void buildsTwoCountedArraysWithNothingLeftOfALongerBuild() {
        PacketBuilder builder = structure(
                        "{name: n, type: u32}",
                        "{name: a, type: u8, count: n}",
                        "{name: m, type: u32}",
                        "{name: b, type: bytes, size: m}")
                .newBuilder();
        builder.set("a", List.of(1, 2, 3)).set("b", "0102030405").build();

        byte[] bytes = builder.set("a", new byte[] {(byte) 0xAA}).set("b", "BB").build();

        assertThat(HEX.formatHex(bytes)).isEqualTo("00 00 00 01 AA 00 00 00 01 BB");
    }

    @Test
    void sizesAStringByAFieldAndNeverReadsTheNextPacket() {
        PacketType type =
                structure("{name: L, type: u8}", "{name: s, type: string, size: L - 1}", "{name: b, type: u8}");
        byte[] stream = Arrays.copyOf(HEX.parseHex("FF 41"), 300);

        assertThat(decode(type, "04 41 42 43 7F").values().values()).containsExactly(4L, "ABC", 127L);
        assertThat(build(type, "s", "ABC", "b", 127)).isEqualTo("04 41 42 43 7F");
        assertThat(type.newView().wrap(stream, 0, 2)).isEqualTo(PacketView.Result.DAMAGED);
        assertThat(damage(type, "FF 41")).isEqualTo("P: the packet has 2 bytes, but s needs 255");
        assertThat(damage(type, "00 41")).contains("of s is -8");
    }

    @Test
    void showsAndBuildsALeapSecond() {
        PacketType type = structure(
                "{name: cuc, type: time, cuc: [4, 2], epoch: 1958-01-01, timescale: TAI}",
                "{name: cds, type: time, cds: [2, 0], epoch: 1958-01-01, timescale: UTC}");
        String hex = "6E FA A5 24 80 00 54 2D 05 26 5D F4";

        assertThat(decode(type, hex).values().values())
                .map(String::valueOf)
                .containsOnly("2016-12-31T23:59:60.500000000Z");
        assertThat(build(type, "cuc", "2016-12-31T23:59:60.5Z", "cds", "2016-12-31T23:59:60.5Z"))
                .isEqualTo(hex);
    }

    @Test
    void readsATimeInLittleEndianWords() {
        PacketType type = structure(
                "{name: t, type: time, epoch: 1970-01-01, timescale: UTC, parts: [{type: u32, tick: 1, byte_order: little}, {type: u32, tick: 1e-9, byte_order: little}]}");

        assertThat(decode(type, "04 2E 8B 68 C0 8C 8A 19").get("t")).hasToString("2025-07-31T08:49:08.428510400Z");
    }

    @Test
    void refusesACommandValueOutsideItsLabelsUnlessOverridden() {
        Database database = commands("{name: power, type: u16, labels: {0: OFF, 1: ON}}");
        PacketType type = database.packetType("C");
        String sentence = "power is 500, but must be one of OFF (0), ON (1)";

        byte[] forced = type.newBuilder().set("power", 500).buildUnchecked();

        assertThat(refusal(type, "power", 500)).isEqualTo("C: " + sentence);
        assertThat(HEX.formatHex(forced)).isEqualTo("10 01 C0 00 00 01 01 F4");
        assertThat(Validator.stateless(database).validate(forced).findings())
                .map(Finding::message)
                .containsExactly(sentence);
    }

    /** A MIL-STD-1750A number is its two's complement fraction times two to its exponent. */
    @ParameterizedTest
    @CsvSource({
        "mil32, 40 00 00 01, 1",
        "mil32, 50 00 00 04, 10",
        "mil32, 80 00 00 00, -1",
        "mil32, 40 00 00 FF, 0.25",
        "mil32, 9F FF FF 04, -12.0000019073486328125",
        "mil48, A0 00 00 FF 00 00, -0.375",
        "f16, 7B FF, 65504",
        "f16, 00 01, 5.9604644775390625e-8"
    })
    void readsAndWritesTheOtherRealFormats(String format, String hex, double value) {
        PacketType type = structure("{name: x, type: " + format + "}");

        assertThat(decode(type, hex).get("x")).isEqualTo(value);
        assertThat(build(type, "x", value)).isEqualTo(hex);
    }
}

package dev.kiruna.core.internal.read;

import static dev.kiruna.core.Defined.HEX;
import static dev.kiruna.core.Defined.build;
import static dev.kiruna.core.Defined.damage;
import static dev.kiruna.core.Defined.decode;
import static dev.kiruna.core.Defined.items;
import static dev.kiruna.core.Defined.layout;
import static dev.kiruna.core.Defined.structure;
import static dev.kiruna.core.Defined.wrap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.internal.write.Replay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Unusual layouts and values, read and built again. */
class LayoutEdgesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {name: a, type: u12, count: rest}; {name: z, type: u8}                   | 00 10 07          | {a=[1], z=7}
            {name: a, type: u8, count: rest, stride: 16}; {name: z, type: u8}        | 01 00 02 00 07    | {a=[1, 2], z=7}
            {name: a, type: u8, count: rest, stride: 16}; {name: z, type: u8}        | 01 00 02 07       | {a=[1, 2], z=7}
            {name: a, type: u24, count: rest}; {align: 16}; {name: z, type: u16}     | 00 00 01 00 00 07 | {a=[1], z=7}
            {name: a, type: u8, count: rest}; {name: z, type: u8, from: end, byte: 1}; {name: y, type: u8, from: end, byte: 2} | 01 02 03 | {a=[1], z=3, y=2}
            {name: a, type: u8, count: rest}; {fields: [{name: y, type: u8, from: end, byte: 2}]}; {name: z, type: u8} | 01 02 03 | {a=[1], y=2, z=3}
            {name: a, type: u8, count: rest}; {name: y, type: u8}; {name: z, type: u4, from: here, bit: -4} | 01 23 | {a=[1], y=35, z=3}
            {name: n, type: u8}; {name: a, type: u8, count: rest}; {name: b, type: u8, count: n, stride: 16} | 02 01 02 00 03 | {n=2, a=[1], b=[2, 3]}
            {name: a, type: u16}; {name: z, type: u8, from: end, byte: 1}            | 01 02             | {a=258, z=2}
            """)
    void whatFollowsTheRestEndsThePacketAndReplays(String items, String hex, String values) {
        PacketType type = layout(items);
        Packet packet = decode(type, hex);
        PacketView view = type.newView();
        wrap(view, hex);

        assertThat(packet.values()).hasToString(values);
        assertThat(HEX.formatHex(Replay.encode(type, packet.values(), packet.raw(), Replay.residue(view))))
                .isEqualTo(hex);
    }

    @Test
    void theMicrosecondsOfADaySegmentedTimeStayBelowAMillisecond() {
        PacketType type = layout("{name: t, type: time, cds: [2, 2], epoch: 2000-01-01, timescale: UTC}");

        assertThat(decode(type, "00 00 00 00 00 00 03 E7").get("t")).hasToString("2000-01-01T00:00:00.000999000Z");
        assertThat(decode(type, "00 00 00 00 00 00 03 E8").flags()).containsEntry("t", ValueStatus.MALFORMED);
    }

    @Test
    void readsStringsByTerminatorPrefixAndRest() {
        PacketType type = structure(
                "{name: a, type: string, terminator: \"00\"}",
                "{name: b, type: string, length_prefix: 8}",
                "{name: c, type: string, size: 3}",
                "{name: d, type: string, size: rest}",
                "{name: e, type: u8}");
        String hex = "41 00 02 C3 A9 42 00 00 43 44 07";

        assertThat(decode(type, hex).values().values()).containsExactly("A", "é", "B", "CD", 7L);
        assertThat(build(type, "a", "A", "b", "é", "c", "B", "d", "CD", "e", 7)).isEqualTo(hex);
        assertThat(decode(type, "41 00 01 C3 42 00 00 07").flags()).containsExactly(entry("b", ValueStatus.MALFORMED));
    }

    @Test
    void rebuildsAMalformedStringFromItsRawValueAsBytes() {
        PacketType type = structure("{name: s, type: string, length_prefix: 8}");
        assertThat(decode(type, "01 C3").raw()).containsExactly(entry("s", "c3"));

        assertThat(type.newBuilder().setRaw("s", new byte[] {(byte) 0xC3}).build())
                .containsExactly(1, 0xC3);
        assertThat(type.newBuilder().setRaw("s", "c3").build()).containsExactly(2, 'c', '3');
    }

    @Test
    void refusesACountOfBillionsWithoutCountingThem() {
        assertThat(damage(
                        structure("{name: n, type: u32}", "{name: a, count: n, fields: [{name: z, derive: 1}]}"),
                        "FF FF FF FF"))
                .contains("more elements");
    }
}

package dev.kiruna.srdb.engine;

import static dev.kiruna.srdb.engine.Defined.HEX;
import static dev.kiruna.srdb.engine.Defined.build;
import static dev.kiruna.srdb.engine.Defined.database;
import static dev.kiruna.srdb.engine.Defined.decode;
import static dev.kiruna.srdb.engine.Defined.refusal;
import static dev.kiruna.srdb.engine.Defined.structure;
import static dev.kiruna.srdb.engine.Defined.wrap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiruna.core.Database;
import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.internal.catalog.Catalog;
import dev.kiruna.core.internal.write.Replay;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Unusual layouts and values, read and built again. */
class LayoutEdgesTest {
    private static PacketType layout(String items) {
        return structure(items.split("; "));
    }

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
    void theBuilderPadsTheRestBeforeATrailer() {
        assertThat(build(layout("{name: a, type: u12, count: rest}; {name: z, type: u8}"), "a", List.of(1), "z", 7))
                .isEqualTo("00 10 07");
    }

    @Test
    void positionsFromTheEndAreBuiltInAnyOrder() {
        PacketType type = layout(
                "{name: z, type: u8, from: end, byte: 1}; {name: y, type: u8, from: end, byte: 2}; {name: a, type: u8, byte: 0}");

        assertThat(build(type, "a", 1, "y", 2, "z", 3)).isEqualTo("01 02 03");
    }

    @Test
    void aCounterIsSolvedThroughTheConditionThatGuardsItsArray() {
        PacketType type = layout("{name: n, type: u8}; {name: a, type: u8, count: n, when: n > 0}");

        assertThat(build(type, "a", List.of(5, 6))).isEqualTo("02 05 06");
        assertThat(refusal(type)).contains("n is missing");
    }

    @Test
    void aContextThatIsItselfWrittenLateChoosesTheRightCurve() {
        PacketType type = layout(
                "{name: x, type: u8, curve: {contexts: [{when: gain == 2, curve: {scale: 10}}], otherwise: {scale: 1}}}; {name: gain, type: u8, curve: {formula: $raw * 3}}");

        assertThat(build(type, "x", 50, "gain", 6)).isEqualTo("05 02");
    }

    @Test
    void aNumberThatIsAlsoALabelIsNotTakenForARawValue() {
        PacketType type = layout("{name: x, type: u8, labels: {0: '1', 1: '2', 2: '4', 3: '9600', 7: '7'}}");

        assertThat(refusal(type, "x", 2)).contains("both a raw value and the label of raw 1");
        assertThat(build(type, "x", "2")).isEqualTo("01");
        assertThat(build(type, "x", 9600)).isEqualTo("03");
        assertThat(build(type, "x", 7)).isEqualTo("07");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            scale: 0.1
            curve: {formula: $raw / 10}
            """)
    void aValueDoesNotBecomeNotAvailable(String curve) {
        PacketType type = layout("{name: x, type: u8, not_available: 255, " + curve + "}");

        assertThat(refusal(type, "x", 25.5)).contains("not available");
        assertThat(build(type, "x", 25.4)).isEqualTo("FE");
    }

    @Test
    void aCurveIsInvertedUpToTheEdgeOfItsDomain() {
        PacketType type = layout("{name: x, type: u16, curve: {formula: sqrt($raw - 1000)}}");

        assertThat(build(type, "x", 3)).isEqualTo("03 F1");
        assertThat(build(type, "x", 0)).isEqualTo("03 E8");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            u64 | x <= 2^60    | 10 00 00 00 00 00 00 01 | false
            u64 | x == 2^60    | 10 00 00 00 00 00 00 00 | true
            u64 | 2^64 > x     | FF FF FF FF FF FF FF FF | true
            i64 | x < 2^63     | 7F FF FF FF FF FF FF FF | true
            i64 | x > -(2^63)  | 80 00 00 00 00 00 00 01 | true
            """)
    void largeIntegersCompareExactlyWithRealNumbers(String type, String condition, String hex, boolean holds) {
        assertThat(decode(layout("{name: x, type: " + type + "}; {name: y, derive: '" + condition + "'}"), hex)
                        .get("y"))
                .isEqualTo(holds);
    }

    @Test
    void anEditedPacketStatesItsNewLengthWhereOnlyTheFramingKnowsTheField() {
        PacketType type = database("packets:\n- name: P\n"
                        + Defined.items(
                                "{name: id, type: u5}",
                                "{name: app, type: u11}",
                                "{name: count, type: u16}",
                                "{name: size, type: u16}",
                                "{name: a, type: u8, count: rest}"))
                .packetType("P");
        Map<String, Object> raw =
                new HashMap<>(decode(type, "00 01 C0 00 00 00 07").raw());
        raw.put("a", List.of(7, 8));
        PacketView view = type.newView();
        wrap(view, "00 01 C0 00 00 09 07");
        Packet misstated = view.toPacket();

        assertThat(HEX.formatHex(Replay.encode(type, Map.of(), raw, ""))).isEqualTo("00 01 C0 00 00 01 07 08");
        assertThat(Replay.encode(type, misstated.values(), misstated.raw(), Replay.residue(view)))
                .isEqualTo(misstated.bytes());
    }

    @Test
    void aDuplicateNameHidesNoOtherError() {
        assertThatThrownBy(
                        () -> layout("{name: a, type: u8}; {name: a, type: u8}; {name: b, type: u8, count: nothing}"))
                .hasMessageContaining("a: the name is already used")
                .hasMessageContaining("there is no parameter nothing");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {name: h, type: u5}; {name: k, type: u11}                     | [3, 5..6]  | {3, 5, 6}
            {name: k, type: u16}                                          | 0x0864     | {100}
            {name: h, type: u5}; {name: k, type: u9}; {name: c, type: u2} | 2          | {8, 9, 10, 11}
            """)
    void theApidsFollowFromKeysOfAnyShape(String items, String values, String apids) {
        Database database =
                database("packets:\n- name: P\n  match: {k: " + values + "}\n" + Defined.items(items.split("; ")));

        assertThat(Catalog.of(database).apids()).hasToString(apids);
    }

    @Test
    void aDefaultGivesEachDimensionItsOwnCount() {
        PacketType type = layout(
                "{name: m, type: u8}; {name: n, type: u8}; {name: a, type: u8, count: [m, n], default: [[1, 2, 3], [4, 5, 6]]}");

        assertThat(build(type)).isEqualTo("02 03 01 02 03 04 05 06");
    }

    @Test
    void theMicrosecondsOfADaySegmentedTimeStayBelowAMillisecond() {
        PacketType type = layout("{name: t, type: time, cds: [2, 2], epoch: 2000-01-01, timescale: UTC}");

        assertThat(decode(type, "00 00 00 00 00 00 03 E7").get("t")).hasToString("2000-01-01T00:00:00.000999000Z");
        assertThat(decode(type, "00 00 00 00 00 00 03 E8").flags()).containsEntry("t", ValueStatus.MALFORMED);
    }
}

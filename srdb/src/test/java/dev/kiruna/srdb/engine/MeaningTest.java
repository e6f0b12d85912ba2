package dev.kiruna.srdb.engine;

import static dev.kiruna.srdb.engine.Defined.build;
import static dev.kiruna.srdb.engine.Defined.damage;
import static dev.kiruna.srdb.engine.Defined.decode;
import static dev.kiruna.srdb.engine.Defined.items;
import static dev.kiruna.srdb.engine.Defined.structure;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.kiruna.core.DatabaseException;
import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.ValueStatus;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Curves, statuses and expressions. */
class MeaningTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            scale: 0.1                                              | 03 | 0.3  | OK
            curve: {polynomial: [1, 2, 3, 4]}                       | 02 | 49.0 | OK
            curve: {points: [[0, -40], [10, 60], [20, 70]]}         | 0F | 65.0 | OK
            curve: {points: [[0, -40], [10, 60]]}                   | 0B | null | OUTSIDE_CURVE
            curve: {points: [[0, -40], [10, 60]], extrapolate: true}| 0B | 70.0 | OK
            curve: {points: [[0, 5], [10, 6]], steps: true}         | 09 | 5.0  | OK
            curve: {logarithmic: [4, 1]}                            | 01 | 0.25 | OK
            curve: {logarithmic: [4, 1]}                            | 00 | null | OUTSIDE_CURVE
            curve: {formula: sqrt($raw >> 4)}                       | 9F | 3.0  | OK
            labels: {0: OFF, 2..7: FAULT}                           | 07 | FAULT| OK
            labels: {0: OFF, 2..7: FAULT}                           | 01 | 1    | NO_LABEL
            scale: 2, not_available: 255                            | FF | null | NOT_AVAILABLE
            valid_when: x < 5                                       | 05 | null | INVALID
            range: [0, 4]                                           | 05 | 5    | OUT_OF_RANGE
            scale: 2, limits: {soft: [0, 8], hard: [0, 10]}         | 05 | 10.0 | SOFT_LIMIT
            scale: 2, limits: {soft: [0, 8], hard: [0, 10]}         | 06 | 12.0 | HARD_LIMIT
            const: 1, on_mismatch: flag                             | 02 | 2    | MISMATCH
            """)
    void givesAValueAndItsStatus(String keys, String hex, String value, ValueStatus status) {
        Packet packet = decode(structure("{name: x, type: u8, " + keys + "}"), hex);

        assertThat(String.valueOf(packet.get("x"))).isEqualTo(value);
        assertThat(packet.flags().getOrDefault("x", ValueStatus.OK)).isEqualTo(status);
    }

    @Test
    void choosesTheCurveByAFieldThatComesLater() {
        PacketType type = structure(
                "{name: x, type: u8, curve: {contexts: [{when: \"gain == 'HIGH'\", curve: {scale: 10}}, {when: gain == 0, curve: identity}]}}",
                "{name: gain, type: u8, labels: {0: LOW, 1: HIGH}}");

        assertThat(decode(type, "03 01").get("x")).isEqualTo(30.0);
        assertThat(decode(type, "03 00").get("x")).isEqualTo(3.0);
        assertThat(decode(type, "03 02").flags()).containsEntry("x", ValueStatus.OUTSIDE_CURVE);
        assertThat(build(type, "x", 30, "gain", "high")).isEqualTo("03 01");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            -7 // 2 ; -4
            -7 % 2 ; 1
            7 / 2 ; 3.5
            signed(a[0] << 8 | a[2], 16) ; 511
            signed(a[2], 8) ; -1
            sum(a, a * $index) ; 512
            all(a, a > 0) && !any(a, a == 3) ; true
            g[1].v + g[a[0] - 1].v * 10 + count(g) ; 47
            sum(g, eng(v)) ; 4.5
            any(g, any(a, a + 3 == v)) ; true
            offset(g) * 10 + end(g) ; 35
            big > 0x7FFFFFFFFFFFFFFF && big > -1 ; true
            big >> 60 ; 15
            big % 10 ; 5
            word(1, 2) + $length ; 780
            a[1] in [0, 2..4] ? max(1, 2.5) : 0 ; 2.5
            float32(0x3FC00000) ; 1.5
            big + 1 ; null
            0x7FFFFFFFFFFFFFFF * a[1] ; null
            1 // (a[0] - 1) ; null
            a[3] ; null
            word(12, 2) ; null
            1 << 64 ; null
            """)
    void derivesAValueOrFlagsThatThereIsNone(String expression, String value) {
        PacketType type = structure(
                "{name: a, type: u8, count: 3}",
                "{name: g, count: 2, fields: [{name: v, type: u8, scale: 0.5}]}",
                "{name: big, type: u64}",
                "{name: x, derive: \"" + expression + "\"}");

        Packet packet = decode(type, "01 02 FF 04 05 FF FF FF FF FF FF FF FF");

        assertThat(String.valueOf(packet.get("x"))).isEqualTo(value);
        assertThat(packet.flags().containsKey("x")).isEqualTo(value.equals("null"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            {name: x, derive: mdoe} ; there is no parameter mdoe
            {name: x, derive: x + 1} ; x depends on itself
            {name: x, derive: mode == 'OF'} ; mode has no label 'OF'
            {name: x, derive: sqr(2)} ; did you mean sqrt?
            {name: x, type: u8, count: later} ; later comes later
            {name: x, type: u8, default: 256} ; 256 does not fit its 8 bits
            {name: mode, type: u8} ; mode
            """)
    void refusesADefinitionThatCannotWorkWithItsLine(String item, String message) {
        assertThatThrownBy(() -> structure("{name: mode, type: u8, labels: {0: OFF}}", item, "{name: later, type: u8}"))
                .isInstanceOf(DatabaseException.class)
                .hasMessageContaining(".yaml:7: ")
                .hasMessageContaining(message);
    }

    @Test
    void refusesDerivedParametersWhoseWorkDoublesAtEachStep() {
        String[] items = IntStream.range(0, 40)
                .mapToObj(i -> i == 0 ? "{name: x0, type: u8}" : "{name: x%d, derive: x%d + x%<d}".formatted(i, i - 1))
                .toArray(String[]::new);

        assertThatThrownBy(() -> structure(items)).hasMessageContaining("depends on too much");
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
    void refusesACountOfBillionsWithoutCountingThem() {
        assertThat(damage(
                        structure("{name: n, type: u32}", "{name: a, count: n, fields: [{name: z, derive: 1}]}"),
                        "FF FF FF FF"))
                .contains("more elements");
    }
}

package dev.kiruna.core.internal.calibrate;

import static dev.kiruna.core.Defined.build;
import static dev.kiruna.core.Defined.decode;
import static dev.kiruna.core.Defined.structure;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.ValueStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Curves, labels and limits, and the status that they give a value. */
class CalibrationTest {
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
            curve: {points: [[0, 0], [4, 1]]}, limits: {raw: true, soft: [0, 5], hard: [0, 6]} | 05 | null | OUTSIDE_CURVE
            curve: {points: [[0, 0], [4, 1]]}, limits: {raw: true, soft: [0, 5], hard: [0, 6]} | 06 | null | OUTSIDE_CURVE_SOFT_LIMIT
            curve: {points: [[0, 0], [4, 1]]}, limits: {raw: true, soft: [0, 5], hard: [0, 6]} | 07 | null | OUTSIDE_CURVE_HARD_LIMIT
            curve: {points: [[0, 0], [4, 1]]}, limits: {hard: [0, 1]} | 07 | null | OUTSIDE_CURVE
            labels: {0: OFF}, limits: {soft: [0, 1], hard: [0, 2]}  | 01 | 1    | NO_LABEL
            labels: {0: OFF}, limits: {soft: [0, 1], hard: [0, 2]}  | 02 | 2    | NO_LABEL_SOFT_LIMIT
            labels: {0: OFF}, limits: {soft: [0, 1], hard: [0, 2]}  | 03 | 3    | NO_LABEL_HARD_LIMIT
            not_available: 9, limits: {hard: [0, 2]}                | 09 | null | NOT_AVAILABLE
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
}

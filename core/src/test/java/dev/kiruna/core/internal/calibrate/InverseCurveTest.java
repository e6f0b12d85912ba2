package dev.kiruna.core.internal.calibrate;

import static dev.kiruna.core.Defined.build;
import static dev.kiruna.core.Defined.layout;
import static dev.kiruna.core.Defined.refusal;
import static dev.kiruna.core.Defined.structure;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.PacketType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From an engineering value back to the raw one. */
class InverseCurveTest {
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

    @Test
    void refusesAValueThatWouldArriveAsNotAvailable() {
        PacketType type = structure("{name: volts, type: u8, scale: 0.1, not_available: 255}");
        assertThat(refusal(type, "volts", 25.48)).contains("volts: 25.48", "not available");
        assertThat(type.newBuilder().set("volts", 25.4).build()).containsExactly(254);
        assertThat(type.newBuilder().setRaw("volts", 255).build()).containsExactly(255);
    }
}

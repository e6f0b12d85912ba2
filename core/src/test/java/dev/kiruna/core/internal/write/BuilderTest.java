package dev.kiruna.core.internal.write;

import static dev.kiruna.core.Defined.HEX;
import static dev.kiruna.core.Defined.build;
import static dev.kiruna.core.Defined.commands;
import static dev.kiruna.core.Defined.database;
import static dev.kiruna.core.Defined.refusal;
import static dev.kiruna.core.Defined.structure;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiruna.core.Database;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.command.Validator;
import dev.kiruna.core.command.Verdict;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the builder accepts, how it rounds, and what it refuses. The validator must agree with it. */
class BuilderTest {
    private static final String HEADER = "10 01 C0 00 00 ";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            type: i8                                     | -128   | 00 80
            type: i64                                    | -9223372036854775808 | 07 80 00 00 00 00 00 00 00
            type: u64                                    | 18446744073709551615 | 07 FF FF FF FF FF FF FF FF
            type: u8, scale: 0.1                         | 0.25   | 00 02
            type: u8, scale: 0.1                         | 0.35   | 00 04
            type: u8, scale: 0.1                         | 0.26   | 00 03
            type: u8, scale: -0.5, offset: 10            | 9      | 00 02
            type: u8, scale: 0.3, range: [0.9, 1.2]      | 0.9    | 00 03
            type: u8, scale: 0.3, range: [0.9, 1.2]      | 1.2    | 00 04
            type: u8, scale: 0.1, range: [0, 10.07]      | 10.07  | 00 64
            type: f32, range: [0, 0.1]                   | 0.1    | 03 3D CC CC CD
            type: u8, curve: {polynomial: [0, 0, 1]}     | 50     | 00 07
            type: u16, curve: {points: [[0, 100], [1000, 0]]} | 25 | 01 02 EE
            type: u8, labels: {1: Fast, 4..6: Slow}      | SLOW   | 00 04
            type: bcd16                                  | 1234   | 01 12 34
            """)
    void buildsTheNearestRawValueAndItIsValid(String keys, String value, String rest) {
        Database database = commands("{name: x, " + keys + "}");

        assertThat(build(database.packetType("C"), "x", value)).isEqualTo(HEADER + rest);
        assertThat(Validator.stateless(database)
                        .validate(HEX.parseHex(HEADER + rest))
                        .findings())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            type: i8                                     | -129     | -128 to 127
            type: i8                                     | 128      | -128 to 127
            type: u64                                    | 18446744073709551616 | 0 to 18446744073709551615
            type: u8                                     | 1.5      | not a whole number
            type: u8                                     | NaN      | not a finite number
            type: f32                                    | NaN      | a finite number
            type: f32                                    | Infinity | a finite number
            type: f32                                    | 1e39     | does not fit
            type: u8, scale: 0.1, unit: V                | 25.6     | 0 to 25.5 V
            type: u8, scale: 0.1, range: [0, 10]         | 10.01    | 0 to 10
            type: u8, range: [1, 9]                      | 0        | 1 to 9
            type: u8, allowed: [1, 4..6]                 | 3        | one of 1, 4 to 6
            type: u16, curve: {points: [[0, 100], [1000, 0]]} | 101 | 0 to 100
            type: u8, labels: {1: Fast}                  | Fats     | did you mean Fast?
            type: u8, const: 7                           | 8        | must be 7
            type: bytes, size: 2                         | 01       | needs 2 bytes
            type: string, size: 2                        | abc      | needs 2 bytes
            """)
    void refusesAValueWithItsNameAndWhatIsAllowed(String keys, String value, String allowed) {
        assertThat(refusal(commands("{name: x, " + keys + "}").packetType("C"), "x", value))
                .startsWith("C: x")
                .contains(allowed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {name: x, type: u8, range: [1, 9]}      | 00 0A          | x is 10
            {name: x, type: f32}                    | 03 7F C0 00 00 | x is NaN
            {name: x, type: bcd8}                   | 00 1A          | x is malformed
            {spare: 8}                              | 00 01          | unused bits
            {name: x, type: u8, byte: 1}            | 01 01 00       | unused bits of byte 6
            {name: x, type: u4}                     | 00 01          | unused bits of byte 6
            {name: x, type: u8}                     | 01 00 00       | has 8 bytes, but C needs 7
            {name: x, type: u16}                    | 00 00          | has 7 bytes, but C needs 8
            {name: x, type: u8}                     | 01 00          | the header states 8 bytes
            """)
    void theValidatorRefusesBytesThatTheBuilderWouldNotMake(String item, String rest, String sentence) {
        Verdict verdict = Validator.stateless(commands(item)).validate(HEX.parseHex(HEADER + rest));

        assertThat(verdict.findings().get(0).message()).contains(sentence);
    }

    @Test
    void namesEveryMissingArgumentButNotACounter() {
        PacketType type = structure(
                "{name: a, type: u4}",
                "{name: b, type: u4, default: 1}",
                "{name: n, type: u8}",
                "{name: list, type: u8, count: n}",
                "{name: c, type: bool8}");

        assertThat(refusal(type).lines())
                .containsExactlyInAnyOrder(
                        "P: a is missing: expected 0 to 15",
                        "P: list is missing: expected a list",
                        "P: c is missing: expected true or false");
    }

    @Test
    void refusesAnUnknownArgumentAndOneOfAnotherBranch() {
        PacketType type =
                structure("{name: kind, type: u8}", "{choice: kind, cases: {1: [{name: speed, type: u8}], 2: []}}");

        assertThat(refusal(type, "sped", 1)).contains("did you mean speed?");
        assertThat(refusal(type, "kind", 2, "speed", 1)).contains("speed is not in the layout");
        assertThat(refusal(type, "kind", 3)).contains("kind is 3, but must be one of 1, 2");
    }

    @Test
    void refusesCountsThatDisagreeOrDoNotFit() {
        PacketType type = structure(
                "{name: n, type: u2, default: 1}",
                "{spare: 6}",
                "{name: a, type: u8, count: n}",
                "{name: b, type: u8, count: n}");

        assertThat(build(type, "a", List.of(1, 2), "b", List.of(3, 4))).isEqualTo("80 01 02 03 04");
        assertThat(refusal(type, "a", List.of(1, 2), "b", List.of(3))).contains("b has 1 element, but needs 2");
        assertThat(refusal(type, "n", 1, "a", List.of(1, 2), "b", List.of(3, 4)))
                .contains("a has 2 elements");
        assertThat(refusal(type, "a", new int[4], "b", new int[4])).contains("no value of n");
    }

    @Test
    void takesAWordOrItsPartsButNotBothInDisagreement() {
        PacketType type =
                structure("{name: word, type: u8}", "{name: high, type: u4, bit: 0}", "{name: low, type: u4}");

        assertThat(build(type, "word", 0x12)).isEqualTo("12");
        assertThat(build(type, "high", 1, "low", 2)).isEqualTo("12");
        assertThat(refusal(type, "high", 1)).contains("low is missing");
        assertThat(refusal(type, "word", 0x12, "low", 3)).contains("low disagrees");
    }

    @Test
    void simulatesVersionZeroInAWiderFieldAndGivesUpOnTwins() {
        String fields =
                "fields: [{name: head, type: u5}, {name: id, type: u11}, {name: flags, type: u2}, {name: count, type: u14}, {name: size, type: u16}, {name: x, type: u8}]}\n";
        Database database = database("packets:\n- {name: A, match: {id: 1}, " + fields + "- {name: B, match: {id: 2}, "
                + fields + "- {name: C, match: {id: 2}, " + fields);
        Simulator simulator = Simulator.random(1);

        assertThat(Stream.generate(() -> simulator.next(database.packetType("A"))[0] & 0xE0)
                        .limit(20))
                .containsOnly(0);
        assertThatThrownBy(() -> simulator.next(database.packetType("B"))).hasMessageContaining("B and C equally well");
    }

    @Test
    void computesAChecksumThatCoversALaterOne() {
        PacketType type = structure(
                "{name: outer, type: u8, checksum: {algorithm: sum8, over: [{from: 0, to: $length}]}}",
                "{name: x, type: u8}",
                "{name: inner, type: u8, checksum: {algorithm: sum8, over: [{from: 1, to: 2}, {value: 3, bits: 8}]}}");

        assertThat(build(type, "x", 2)).isEqualTo("07 02 05");
    }
}

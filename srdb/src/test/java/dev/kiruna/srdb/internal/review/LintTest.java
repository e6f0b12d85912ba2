package dev.kiruna.srdb.internal.review;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.PacketView;
import dev.kiruna.srdb.Databases;
import dev.kiruna.srdb.internal.yaml.Yaml;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LintTest {
    private static final String BASE =
            "packets:\n- {name: H, abstract: true, fields: [{name: id, type: u7}, {name: flag, type: u1}]}\n";

    @TempDir
    Path folder;

    private List<String> lint(String text) {
        return Lint.of(Databases.load(Yaml.file(folder, text))).stream()
                .map(remark -> remark.toString().replaceFirst(".*db.yaml:", ""))
                .toList();
    }

    private static String packets(String... keys) {
        return BASE
                + IntStream.range(0, keys.length)
                        .mapToObj(i -> "- {name: P" + i + ", extends: H, " + keys[i] + "}\n")
                        .collect(Collectors.joining());
    }

    @Test
    void findsFieldsThatOverlap() {
        assertThat(lint(Yaml.fields("{name: a, type: u16}", "{name: b, type: u16, byte: 1}")))
                .containsExactly("6: warning [overlap] in P, b (byte 1, 16 bits) overlaps a (byte 0, 16 bits)");
        assertThat(lint(Yaml.fields("{name: a, type: u8, count: 4}", "{name: b, type: u8, byte: 3}")))
                .singleElement()
                .asString()
                .contains("warning [overlap]");
        assertThat(lint(Yaml.fields("{name: g, count: 2, fields: [{name: a, type: u8}, {name: b, type: u8, bit: 0}]}")))
                .singleElement()
                .asString()
                .contains("warning [overlap]");
    }

    @Test
    void onlyNotesAWordWithItsParts() {
        assertThat(lint(Yaml.fields("{name: w, type: u8}", "{name: a, type: u3, bit: 0}", "{name: b, type: u5}")))
                .containsExactly("3: note [overlap] P has fields that overlap as a word and its parts: w (a, b)");
    }

    @Test
    void takesNeitherBranchesNorSparesNorInterleavedArraysForFaults() {
        assertThat(lint(Yaml.fields(
                        "{name: k, type: u8}",
                        "{spare: 8}",
                        "{choice: k, cases: {1: [{name: a, type: u16}], 2: [{name: b, type: u8}, {name: c, type: u8}]}}",
                        "{name: x, type: u8, count: 2, stride: 16}",
                        "{name: y, type: u8, count: 2, stride: 16, byte: 5}")))
                .isEmpty();
    }

    @Test
    void findsAGap() {
        assertThat(lint(Yaml.fields("{name: a, type: u4}", "{name: b, type: u8, byte: 2}")))
                .containsExactly("6: note [gap] P has a gap of 12 bits at byte 0 bit 4, before b");
    }

    @Test
    void findsLengthsThatDoNotAddUp() {
        assertThat(lint(packets("match: {id: 1}, length: 3", "match: {id: 2}, fields: [{name: a, type: u3}]")))
                .containsExactly(
                        "4: warning [length] P0 states a length of 3 bytes, but its fields take 1",
                        "5: warning [length] the length of P1 is no whole number of bytes: its fields end at byte 1 bit 3");
    }

    @Test
    void findsPacketsThatTieAndReadingAgrees() {
        String text = packets("match: {id: 1..5}", "match: {id: [5, 6]}", "match: {id: 7}");
        assertThat(lint(text))
                .singleElement()
                .asString()
                .startsWith("5: warning [ambiguous] P1 is ambiguous with P0: a packet with id 5 ");
        assertThat(Databases.load(Yaml.file(folder, text)).newView().wrap(new byte[] {5 << 1}, 0, 1))
                .isEqualTo(PacketView.Result.AMBIGUOUS);
        assertThat(lint(packets("match: {id: 1}", "match: {flag: 1}")))
                .singleElement()
                .asString()
                .contains("id 1, flag 1");
    }

    @Test
    void knowsWhatTellsPacketsApart() {
        assertThat(lint(packets("match: {id: 1}, length: 1", "match: {id: 1}, length: exact, fields: [{spare: 8}]")))
                .isEmpty();
        assertThat(lint(packets("match: {id: 1}", "match: {id: 1, flag: 1}"))).isEmpty();
        assertThat(lint(packets("fields: [{name: a, type: u8, const: 1}]", "fields: [{name: b, type: u8, const: 2}]")))
                .isEmpty();
    }

    @Test
    void findsPacketsAndCasesThatNothingReaches() {
        assertThat(lint(packets("match: {id: 1}", "match: {id: 1..2, flag: 0..1}")))
                .singleElement()
                .asString()
                .contains("P0 is unreachable: P1");
        assertThat(lint(packets("match: {id: 1}", "match: {id: 1, flag: 0}", "match: {id: 1, flag: 1}")))
                .singleElement()
                .asString()
                .contains("P0 is unreachable: P1, P2");
        assertThat(lint(packets("match: {a: 2}, fields: [{name: a, type: u8, const: 1}]")))
                .singleElement()
                .asString()
                .contains("a cannot hold 2");
        assertThat(lint(Yaml.fields("{name: k, type: u8}", "{choice: k, cases: {1..3: [], 2: []}}")))
                .singleElement()
                .asString()
                .contains("the case 2 of k is unreachable");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            type: u8, labels: {0: A, 2..9: B}                              | note [coverage] the curve of a does not cover the raw values 1, 10..255
            type: i8, curve: {points: [[0, 0], [100, 1]]}                  | does not cover the raw values -128..-1, 101..127
            type: u8, curve: {points: [[300, 0], [400, 1]]}                | warning [coverage]
            type: u8, curve: {logarithmic: [1, 1]}                         | does not cover the raw values 0
            type: u8, labels: {0..255: A, 256: B}                          | labels outside the field's 0..255: B (256)
            type: u8, curve: {points: [[0, 0], [9, 5], [255, 1]]}          | cannot be inverted: it turns near the raw value 9
            type: i8, curve: {polynomial: [0, 0, 1]}                       | cannot be inverted: it turns near the raw value 0
            type: u8, scale: 0                                             | cannot be inverted: it is constant
            type: u8, labels: {0: A, 1..255: A}                            | several entries have the label A
            """)
    void findsCurvesThatDoNotServeTheirField(String keys, String remark) {
        assertThat(lint(Yaml.fields("{name: a, " + keys + "}")))
                .singleElement()
                .asString()
                .contains(remark);
    }

    @Test
    void judgesACurveOnlyOnTheValuesThatItsFieldIsMeantToHold() {
        assertThat(lint(Yaml.fields(
                        "{name: a, type: u8, labels: {0..254: A}, not_available: 255}",
                        "{name: b, type: i8, curve: {polynomial: [0, 0, 1]}, allowed: 0..9}")))
                .isEmpty();
    }

    @Test
    void warnsWhereACommandNeedsTheInverse() {
        assertThat(lint("commands: [{name: C, fields: [{name: a, type: i8, curve: {polynomial: [0, 0, 1]}}]}]"))
                .singleElement()
                .asString()
                .contains("warning [inverse]");
    }

    @Test
    void findsNoMistakeInABundledDatabase() {
        for (String name : Databases.bundledNames()) {
            assertThat(Lint.of(Databases.load(name))).as(name).noneMatch(Remark::warning);
        }
    }
}

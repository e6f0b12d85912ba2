package dev.kiruna.srdb.internal.yaml;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YamlErrorsTest {
    @TempDir
    Path folder;

    private List<String> errors(String text) {
        return Yaml.errors(Yaml.file(folder, text));
    }

    @Test
    void reportsEveryErrorWithItsLine() {
        List<String> errors = errors(Yaml.fields(
                        "{name: a, type: u8, scal: 2}",
                        "{name: b, type: u65}",
                        "{name: c, type: u8, curve: Nowhere}",
                        "{name: d, type: u8, count: 1 +}",
                        "{name: e, type: u8}",
                        "{name: e, type: u8}")
                + "- {name: Q, match: {nobody: 1}, fields: [{spare: 8}]}");
        assertThat(errors)
                .map(error -> error.split(": ")[0])
                .containsExactly("db.yaml:5", "db.yaml:6", "db.yaml:7", "db.yaml:8", "db.yaml:10", "db.yaml:11");
        assertThat(errors.get(0)).endsWith("unknown key \"scal\" for a number; did you mean scale?");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {name: a}                                                  | the key type is missing
            {type: u8}                                                 | the key name is missing
            {name: a, type: u8, type: u9}                              | duplicate key "type"
            {name: a, type: u8, doc: Hot, or cold}                     | quote text that holds a comma
            {name: a, type: u8, charset: UTF-8}                        | unknown key "charset" for a number
            {name: a, type: bool, charset: UTF-8}                      | unknown key "charset" for a bool
            {name: a, type: u8, scale: 2, labels: {0: A}}              | labels and scale exclude each other
            {name: a, type: u8, const: 1, default: 1}                  | default and const exclude each other
            {name: a, type: u8, scale: 1 / 0}                          | expected a number
            {name: a, type: u8, scale: 1e-399}                         | within the range of a 64-bit float
            {name: a, type: u8, scale: 9^9^9}                          | expected a number
            {name: a, type: u8, count: -1}                             | a whole number from 0
            {name: a, type: u8, count: 7 / 2}                          | a whole number from 0
            {name: a, type: u8, stride: 16}                            | stride needs count
            {name: a, type: u8, range: [9, 1]}                         | put the lower end first
            {name: a, type: u8, allowed: []}                           | expected a number, a range
            {name: a, type: u8, labels: {A: 0}}                        | expected a number, a range
            {name: a, type: u8, curve: {points: [[1, 0], [0, 1]]}}     | by rising raw value
            {name: a, type: u8, on_mismatch: flag}                     | on_mismatch needs const
            {name: a, type: u32, byte_order: "1134"}                   | the digits 1234
            {name: a, type: u16, checksum: crc17}                      | one of crc16-ccitt
            {name: a, type: u8, checksum: {crc: 8, polynomial: 0x107}} | must fit 8 bits
            {name: a, type: string}                                    | needs a size
            {name: a, type: string, size: 1, charset: Runic}           | expected a character set
            {name: a, type: bytes, size: 1, const: F}                  | expected hex
            {name: a, type: time, cuc: [4, 0], timescale: TAI}         | the key epoch is missing
            {name: a, type: time, cuc: [4, 0], epoch: 2000-02-30, timescale: TAI} | expected a date
            {name: a, type: time, cds: [2, 3], epoch: 2000-01-01, timescale: UTC} | one of 0, 2, 4
            {name: a, type: u8, valid_when: !b}                        | quote a value that starts with !
            {name: a, type: P}                                         | a cycle
            {fields: [{body: true}]}                                   | directly in the fields of a definition
            {name: a, type: u8, doc: *nothing}                         | refers to no anchor
            {name: a, type: u8]                                        | not valid YAML at column
            voltage                                                    | expected an item
            """)
    void namesWhatIsWrongWithAnItem(String item, String message) {
        assertThat(errors(Yaml.fields(item)))
                .isNotEmpty()
                .first()
                .asString()
                .startsWith("db.yaml:5: ")
                .contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            packets: [{name: A, extends: B}, {name: B, extends: A}]    | (A -> B -> A)
            packets: [{name: A}, {name: A}]                            | duplicate packet A; the first is at db.yaml:2
            packets: [{name: A, extends: SpacePacket}]                 | include: [kiruna:space-packet]
            packets: [{name: A, modes: [ON]}]                          | unknown key "modes"
            packets: {A: {length: 1}}                                  | a list of definitions
            curves: {A: {contexts: [{when: true, curve: A}]}}          | a cycle
            types: {A: {type: B}, B: {type: A}}                        | a cycle
            types: {A: {type: u8, curve: Nowhere}}                     | no curve called Nowhere
            types: {u8: {type: u16}}                                   | the name of a built-in type
            tables: {T: {columns: [a, b], rows: {1: [1]}}}             | expected 2 cells
            include: db.yaml                                           | includes itself
            include: absent.yaml                                       | cannot include absent.yaml: no such file
            include: kiruna:absent                                     | no such file
            include: "https://example.invalid/db.yaml"                 | opens no URL
            leap_seconds: {1999-01-01: 32}                             | from 1972-01-01
            """)
    void namesWhatIsWrongWithADatabase(String text, String message) {
        assertThat(errors(text)).first().asString().startsWith("db.yaml:2: ").contains(message);
    }

    @Test
    void aMissingBaseDoesNotMakeItsFieldsMissingToo() {
        assertThat(
                        errors(
                                "packets: [{name: A, extends: Nowhere, match: {apid: 1}}]\ncommands:\n- {name: B, extends: A, time: t}"))
                .hasSize(1);
    }

    @Test
    void namesTheIncludedFileThatHasTheError() {
        Yaml.write(folder.resolve("part.yaml"), "\ncurves: {C: {scale: x}}");
        assertThat(errors("include: part.yaml")).singleElement().asString().startsWith("part.yaml:2: scale");
    }

    @Test
    void refusesAMissingOrLaterVersion() {
        assertThat(Yaml.errors(Yaml.write(folder.resolve("a.yaml"), "packets: []")))
                .singleElement()
                .asString()
                .contains("kiruna: 1");
        assertThat(Yaml.errors(Yaml.write(folder.resolve("b.yaml"), "kiruna: 2\nnovelty: 1")))
                .singleElement()
                .asString()
                .contains("reads version 1");
    }

    @Test
    void pointsToANoBreakSpace() {
        assertThat(errors("name:\u00A0demo\ndoc: text"))
                .singleElement()
                .asString()
                .contains("line 2 has a no-break space");
    }

    @Test
    void keepsControlCharactersOutOfMessages() {
        assertThat(errors("\"\\e[2J\": 1"))
                .singleElement()
                .asString()
                .contains("\\u001B[2J")
                .doesNotContain("\033");
    }
}

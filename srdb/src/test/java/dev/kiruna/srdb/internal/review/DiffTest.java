package dev.kiruna.srdb.internal.review;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.srdb.Databases;
import dev.kiruna.srdb.internal.yaml.Yaml;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiffTest {
    @TempDir
    Path folder;

    private List<String> diff(String before, String after) {
        return Diff.between(
                        Databases.load(Yaml.file(folder.resolve("a"), before)),
                        Databases.load(Yaml.file(folder.resolve("b"), after)))
                .stream()
                .map(Change::toString)
                .toList();
    }

    @Test
    void listsPacketsAndParameters() {
        assertThat(
                        diff(
                                "packets: [{name: A, match: {a: 1}, fields: [{name: a, type: u8}, {name: b, type: u8, unit: V}, {name: c, type: u8}]}, {name: B, fields: [{spare: 8}]}]",
                                "packets: [{name: A, match: {a: 2}, fields: [{name: a, type: u8}, {name: n, type: u4}, {name: b, type: i12, unit: mV}]}]\ncommands: [{name: C, fields: [{spare: 8}]}]"))
                .containsExactly(
                        "~ changed packet A: match a 1 -> 2",
                        "~ changed packet A, parameter b: type u8 -> i12; unit V -> mV; position byte 1 -> byte 1 bit 4",
                        "- removed packet A, parameter c: type: u8, position: byte 2",
                        "+ added packet A, parameter n: type: u4, position: byte 1",
                        "- removed packet B",
                        "+ added command C");
    }

    @Test
    void reportsANamedCurveOnceWithOnlyTheEntriesThatChanged() {
        String points = IntStream.range(0, 30)
                .mapToObj(i -> "[" + i + ", " + 2 * i + "]")
                .collect(Collectors.joining(", "));
        String before = Yaml.fields("{name: a, type: u8, curve: T}", "{name: b, type: u8, curve: T}")
                + "curves: {T: {points: [" + points + "]}}";
        assertThat(diff(before, before.replace("[7, 14]", "[7, 14.5]")))
                .containsExactly("~ changed curve T: curve points: [7, 14] -> [7, 14.5] (used by a, b)");
    }

    @Test
    void seesAShiftAfterAFieldOfVariableLength() {
        String before = Yaml.fields(
                "{name: n, type: u8}", "{name: a, type: u8, count: n}", "{spare: 8}", "{name: b, type: u8}");
        assertThat(diff(before, before.replace("spare: 8", "spare: 16")))
                .containsExactly("~ changed structure P, parameter b: position after a + 8 bits -> after a + 16 bits");
    }

    @Test
    void seesAChangeThatNoParameterShows() {
        String before = Yaml.fields(
                "{name: n, type: u8}",
                "{choice: n, cases: {1: [], 2: [{spare: 8}]}}",
                "{name: a, type: u8, count: n}",
                "{spare: 8}");
        assertThat(diff(before, before.replace("1: []", "3: []")))
                .singleElement()
                .asString()
                .contains("layout");
        assertThat(diff(before, before.replace("- {spare: 8}", "- {spare: 16}")))
                .singleElement()
                .asString()
                .contains("layout");
    }

    @Test
    void followsARenameByItsAlias() {
        assertThat(diff(Yaml.fields("{name: a, type: u8}"), Yaml.fields("{name: b, aliases: [a], type: u8}")))
                .first()
                .isEqualTo("~ changed structure P, parameter b: name a -> b");
    }

    @Test
    void seesRulesStateAndTables() throws IOException {
        Yaml.write(folder.resolve("common.yaml"), Files.readString(Yaml.stored().resolve("parts/common.yaml")));
        String before = Files.readString(Yaml.stored().resolve("commands.yaml"))
                .replace("kiruna: 1", "")
                .replace("parts/", "../");
        assertThat(diff(before, before)).isEmpty();
        assertThat(diff(before, before.replace("counter != 0", "counter != 1")))
                .singleElement()
                .asString()
                .startsWith("~ changed command UNLOCK: rules")
                .doesNotContain("memories");
        assertThat(diff(before, before.replace("{code: 3}", "{code: 30}")))
                .containsExactly("~ changed unit Camera: faults WRONG_MODE: {code: 3} -> {code: 30}");
        assertThat(diff(before, before + "tables: {more: {columns: [a], rows: {1: 2}}}"))
                .singleElement()
                .asString()
                .startsWith("~ changed table: more");
    }

    @Test
    void comparesMeaningAcrossFormats() {
        Path table = Yaml.write(folder.resolve("P.csv"), "name,data_type,bit_length,apid\na,int,16,5\nb,uint(2),8");
        Path yaml = Yaml.file(
                folder,
                "include: kiruna:space-packet\ntypes: {T: {type: i16}}\npackets: [{name: P, extends: SpacePacket, match: {apid: 0x5}, fields: [{name: b, type: u8, count: 2, byte: 2}, {name: a, type: T, byte: 0}]}]");
        assertThat(Diff.between(Databases.load(table), Databases.load(yaml)))
                .filteredOn(change -> change.sign() != Change.Sign.REWORDED)
                .map(Change::subject)
                .containsExactly("packet P, parameter version");
    }
}

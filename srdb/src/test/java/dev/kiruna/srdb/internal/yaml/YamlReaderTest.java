package dev.kiruna.srdb.internal.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.kiruna.core.Database;
import dev.kiruna.core.Packet;
import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Fill;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Meaning;
import dev.kiruna.core.internal.model.ValueSet;
import dev.kiruna.srdb.Databases;
import dev.kiruna.srdb.internal.yaml.write.YamlMapping;
import dev.kiruna.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YamlReaderTest {
    @TempDir
    Path folder;

    private Item.Field field(String head, String item) {
        return (Item.Field) Yaml.read(Yaml.file(folder, Yaml.fields(item) + head))
                .definitions()
                .get(0)
                .items()
                .get(0);
    }

    private Packet decode(Path file, String hex) {
        return Yaml.decode(
                Databases.load(file).packetType("P").newView(), HexFormat.of().parseHex(hex));
    }

    @Test
    void keepsLabelsAsTheyAreWritten() {
        Path file = Yaml.file(
                folder,
                Yaml.fields(
                        "{name: NO, type: u8, count: 7, labels: {0: ON, 1: NO, 2: 010, 3: 1.10, 4: null, 5: 0x1F, 6: 2001-01-01}}"));
        assertThat(decode(file, "00010203040506").get("NO"))
                .isEqualTo(List.of("ON", "NO", "010", "1.10", "null", "0x1F", "2001-01-01"));
    }

    @ParameterizedTest
    @CsvSource({
        "010, 10",
        "0x1F, 31",
        "0b101, 5",
        "-.5, -0.5",
        "+5., 5",
        "1e3, 1000",
        "2^-30, 0x1p-30",
        "180 / 2^31, 0x1.68p-24",
        "1 << 4 | 1, 17",
        "-7 // 2, -4",
        "0.1 * 3, 0.3",
        "180 / acos(-1), 57.29577951308232"
    })
    void worksOutConstants(String written, double value) {
        assertThat(field("", "{name: a, type: u8, scale: " + written + "}")
                        .meaning()
                        .curve())
                .isEqualTo(Curve.linear(value, 0));
    }

    @Test
    void tellsLabelsFromNumbersInASet() {
        ValueSet set = field(
                        "",
                        "{name: a, type: u64, allowed: [1, \"2\", 010, ON, 5.., \"..-3\", {label: 1..2}, 2^64 - 1]}")
                .meaning()
                .allowed();
        assertThat(set.labels()).containsExactly("2", "010", "ON", "1..2");
        assertThat(set.ranges()).map(YamlMapping::range).containsExactly("1", "5..", "..-3", "18446744073709551615");
    }

    @Test
    void aDefaultIsALabelBeforeItIsANumber() {
        assertThat(field("", "{name: a, type: u8, labels: {0: 9600, 1: 0}, default: 0}")
                        .fill())
                .isEqualTo(new Fill.Default("0", false));
        assertThat(field("", "{name: a, type: u8, labels: {0: 9600, 1: 0}, raw_default: 0}")
                        .fill())
                .isEqualTo(new Fill.Default(0L, true));
    }

    @Test
    void aFieldsKeysReplaceTheirRivalsInItsType() {
        String types = "types: {T: {type: u8, scale: 2, offset: 1, default: 3, unit: V}}";
        Item.Field scaled = field(types, "{name: a, type: T, scale: 4, const: 5}");
        assertThat(scaled.meaning()).isEqualTo(Meaning.of(Curve.linear(4, 1), "V"));
        assertThat(scaled.fill()).isEqualTo(new Fill.Constant(5L, false));
        assertThat(field(types, "{name: a, type: T, curve: identity}").meaning().curve())
                .isEqualTo(Curve.IDENTITY);
    }

    @Test
    void followsAliasesAndMergeKeys() {
        Path file = Yaml.file(
                folder,
                Yaml.fields(
                        "&a {name: a, type: u8, scale: &s 2}", "{<<: *a, name: b}", "{name: c, type: u8, offset: *s}"));
        assertThat(decode(file, "010203").values()).containsExactly(entry("a", 2.0), entry("b", 4.0), entry("c", 5.0));
    }

    @Test
    void readsAFileOnceHoweverOftenItIsIncluded() {
        Yaml.write(folder.resolve("parts/a.yaml"), "include: [../common.yaml]\ntypes: {T: {type: u8, curve: C}}");
        Yaml.write(folder.resolve("common.yaml"), "curves: {C: {scale: 3}}");
        Path file = Yaml.file(folder, Yaml.fields("{name: a, type: T}") + "include: [parts/a.yaml, common.yaml]");
        assertThat(decode(file, "02").get("a")).isEqualTo(6.0);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true, CRLF",
        "UTF-16LE, true, CRLF",
        "UTF-16BE, true, LF",
        "UTF-16LE, false, LF",
        "UTF-32BE, true, LF",
        "ISO-8859-1, false, CR",
        "windows-1252, false, CRLF"
    })
    void readsAnyEncodingAndLineEnd(String charset, boolean mark, String end) throws IOException {
        String text = (mark ? "\uFEFF" : "") + "kiruna: 1\n" + Yaml.fields("{name: a, type: u8, unit: °C}");
        Path file = Files.write(
                folder.resolve("db.txt"),
                text.replace("\n", end.replace("CR", "\r").replace("LF", "\n")).getBytes(charset));
        Database database = Databases.load(file);
        assertThat(database.packetType("P").parameter("a").unit()).isEqualTo("°C");
        assertThat(database.warnings()).hasSize(charset.startsWith("UTF") ? 0 : 1);
    }

    @Test
    void readsCharactersBeyondSixteenBitsWhereverABufferEnds() {
        for (String start : List.of("a", "ab")) {
            String doc = start + "\uD83D\uDEF0".repeat(3_000);
            assertThat(Yaml.read(Yaml.file(folder, "doc: " + doc)).doc()).isEqualTo(doc);
        }
    }

    @Test
    void readsJson() {
        Path file = Yaml.write(folder.resolve("db.json"), """
                {"kiruna": 1, "structures": [{"name": "P", "fields": [{"name": "a", "type": "u8", "labels": {"1..2": "ON"}}]}]}""");
        assertThat(decode(file, "02").get("a")).isEqualTo("ON");
    }

    @Test
    void takesLeapSecondsFromAFileBesideIt() {
        Yaml.write(folder.resolve("leaps.list"), "2272060800 10\n");
        Path file = Yaml.file(
                folder,
                Yaml.fields("{name: t, type: time, cuc: [1, 0], epoch: 2020-01-01, timescale: TAI}")
                        + "leap_seconds: leaps.list");
        assertThat(decode(file, "0b").get("t")).hasToString("2020-01-01T00:00:01.000000000Z");
    }

    @Test
    void loadsTheManualsFirstExample() throws IOException {
        String manual = Files.readString(Shared.projectRoot().resolve("docs/yaml.md"));
        int start = manual.indexOf("```yaml\n") + "```yaml\n".length();
        Database database = Databases.load(
                Yaml.write(folder.resolve("demo.yaml"), manual.substring(start, manual.indexOf("```", start))));
        byte[] built = database.packetType("HK")
                .newBuilder()
                .set("temperature", 21.5)
                .set("heater", "ON")
                .build();
        assertThat(HexFormat.of().formatHex(built)).startsWith("0064c0000004086680");
    }
}

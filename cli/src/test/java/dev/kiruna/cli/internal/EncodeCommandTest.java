package dev.kiruna.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.testing.Shared;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected bytes were worked out from the definitions, with CRCs from Python's binascii.crc_hqx. */
class EncodeCommandTest {
    private static final Path RESOURCES = Shared.projectRoot().resolve("cli/src/test/resources");
    private static final Path MISSION = RESOURCES.resolve("mission.yaml");

    @TempDir
    Path folder;

    private static Run encode(String arguments) {
        return Run.kiruna(Stream.concat(Stream.of("encode", "-d", MISSION), Stream.of(arguments.split(" ")))
                .toArray());
    }

    private static Run from(String lines, Object... more) {
        return Run.withInput(
                lines.getBytes(StandardCharsets.UTF_8),
                Stream.concat(Stream.of("encode", "-d", MISSION, "--from", "-"), Stream.of(more))
                        .toArray());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "SET_HEATER heater=ON setpoint=21.5 | 10c8c0000005090100d7ebe0",
                "SET_HEATER heater=on setpoint:raw=0xD7 | 10c8c0000005090100d7ebe0",
                "SET_HEATER heater:raw=0 setpoint=-40 seq=7 ack=1 apid=201 | 10c9c00700050100fe705eb7",
                "LOAD_TABLE rows=[{\"id\":1,\"value\":2.5},{\"id\":2,\"value\":-1}] | 10cac0000009090201000502fffe170d",
                "Row id=1 value=2.5 | 010005"
            })
    void buildsAPacketFromItsArguments(String arguments, String hex) {
        Run run = encode(arguments).exits(0);
        assertThat(run.out()).isEqualTo(hex + "\n");
        assertThat(run.err()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "SET_HEATER heater=ON | 1 | setpoint",
                "SET_HEATER heater=ON setpoint=60.1 | 1 | setpoint",
                "SET_HEATER heater=ON setpoint=NaN | 1 | setpoint",
                "SET_HEATER heater:raw=5 setpoint=0 | 1 | heater",
                "SET_HEATER heater=ONN setpoint=0 | 1 | did you mean ON",
                "SET_HEATER heater=OFF setpoint=50 | 1 | needs the heater",
                "SET_HEATER heater:raw=256 setpoint=0 --force | 1 | heater",
                "SET_HEATER heater=ON setpiont=0 | 2 | did you mean setpoint",
                "SET_HEATER heater=ON heater:raw=0 setpoint=0 | 2 | heater is given twice",
                "SET_HEATER heater | 2 | expected NAME=VALUE",
                "SET_HAETER | 2 | did you mean SET_HEATER",
                "LOAD_TABLE rows=[{\"id\":1 | 2 | rows is not JSON",
                "--force | 2 | name a PACKET"
            })
    void writesNothingForABadRequest(String arguments, int status, String message) {
        Run run = encode(arguments).exits(status);
        assertThat(run.err()).contains(message);
        assertThat(run.out()).isEmpty();
        encode(arguments + " -o " + folder.resolve("out.bin")).exits(status);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void forceWritesAnInvalidCommandAndWarns() {
        Run run = encode("SET_HEATER heater:raw=5 setpoint=0 --force").exits(0);
        assertThat(run.out()).isEqualTo("10c8c0000005090500008cba\n");
        assertThat(run.err()).contains("warning: SET_HEATER is invalid", "heater");
    }

    @Test
    void writesBytesToAFileButNotToATerminal() {
        encode("Row id=1 value=2.5 -o " + folder.resolve("row.bin")).exits(0);
        assertThat(folder.resolve("row.bin")).hasBinaryContent(new byte[] {1, 0, 5});
        assertThat(Run.onTerminal(Map.of(), "encode", "-d", MISSION, "Row", "id=1", "value=1", "-o", "-")
                        .exits(2)
                        .out())
                .isEmpty();
    }

    @Test
    void aWrittenListCountsTheSequenceOfEachApid() {
        Run run = from("""
                # before the eclipse
                {"packet":"SET_HEATER","values":{"heater":"ON","setpoint":21.5},"comment":"first"}
                {"packet":"LOAD_TABLE","values":{"rows":[]}}
                {"packet":"SET_HEATER","values":{"heater":"ON"},"raw":{"setpoint":215}}
                {"packet":"SET_HEATER","apid":201,"values":{"heater":"ON","setpoint":0}}
                {"packet":"SET_HEATER","seq":16383,"heater":"ON","setpoint":0}
                {"packet":"SET_HEATER","values":{"heater":"ON","setpoint":0}}
                """).exits(0);
        assertThat(run.out().lines().map(hex -> hex.substring(0, 8)))
                .containsExactly("10c8c000", "10cac000", "10c8c001", "10c9c000", "10c8ffff", "10c8c000");
        assertThat(run.out()).startsWith("10c8c0000005090100d7ebe0\n").contains("10c8c0010005090100d75381\n");
    }

    @Test
    void oneInvalidCommandHoldsBackTheWholeList() {
        Run run = from("""
                {"packet":"SET_HEATER","values":{"heater":"ON","setpoint":21.5}}
                {"packet":"SET_HEATER","values":{"heater":"ON","setpoint":99}}
                """).exits(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("standard input:2: ", "setpoint", "1 of 2 packets refused");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{\"packet\":\"LOAD_TABLE\",\"vaules\":{}} | did you mean values",
                "{\"values\":{}} | no \"packet\"",
                "{\"packet\":\"Row\",\"values\":{\"id\":1,\"id\":2}} | Duplicate",
                "{\"packet\":\"Row\",\"values\":{\"id\":null}} | id is null",
                "{\"packet\":\"Row\",\"values\":[1]} | expected an object",
                "{\"packet\":\"Row\",\"values\":{ | not JSON",
                "{\"offset\":0,\"packet\":\"Row\",\"values\":{\"id\":1,\"value\":1}} | decode with --raw",
                "{\"offset\":0,\"packet\":\"Row\",\"raw\":{\"id\":1},\"partial\":true} | without --select",
                "7 | expected {"
            })
    void namesTheLineThatItCannotRead(String line, String message) {
        assertThat(from("\n" + line).exits(2).err()).contains("standard input:2:", message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsAListAsWindowsSavesIt(String charset) {
        String text = "\uFEFF[\r\n{\"packet\": \"Row\",\r\n \"values\": {\"id\": 1, \"value\": 2.5}},\r\n]\r\n";
        Run run = Run.withInput(text.getBytes(Charset.forName(charset)), "encode", "-d", MISSION, "--from", "-");
        assertThat(run.exits(0).out()).isEqualTo("010005\n");
    }

    @Test
    void rebuildsWhatDecodeWroteWithSpareBitsAndLeftoverBytes() {
        byte[] pass =
                HexFormat.of().parseHex("0064c0000004fbe6ff9104" + "0065c0000003beef0102" + "10c8c0000005090100d7ebe0");
        String lines = Run.withInput(pass, "decode", "-d", MISSION, "--raw", "-")
                .exits(0)
                .out();
        assertThat(from(lines, "-o", "-").exits(0).bytes()).isEqualTo(pass);
        assertThat(from(lines.replace("-10.5", "-11.5")).exits(1).err()).contains("temperature");
        assertThat(from(lines.replace("\"HK\",\"apid\":100,\"seq\":0", "\"HK\",\"apid\":100,\"seq\":9"))
                        .exits(1)
                        .err())
                .contains("\"seq\" is 9, but the raw values give 0");
    }

    @Test
    void anEmptyListIsAnErrorAndNoEmptyUplink() {
        assertThat(from("# nothing\n", "-o", folder.resolve("out.bin")).exits(2).err())
                .contains("holds no packet");
        assertThat(folder).isEmptyDirectory();
    }

    /** Users keep what decode wrote. Add files here, and never change those that an earlier release wrote. */
    @Test
    void storedLinesStillGiveTheirBytes() throws IOException {
        Path stored = RESOURCES.resolve("stored");
        Run run = Run.kiruna("encode", "-d", stored.resolve("kinds.yaml"), "--from", stored.resolve("kinds.jsonl"));
        assertThat(run.exits(0).out().lines()).isEqualTo(Files.readAllLines(stored.resolve("kinds.hex")));
    }

    @Test
    void anEditIsNeverLostBehindAResidue() throws IOException {
        String line =
                Files.readAllLines(RESOURCES.resolve("stored/kinds.jsonl")).get(1);
        byte[] edited = line.replace("\"ticks\":7", "\"ticks\":8").getBytes(StandardCharsets.UTF_8);
        Run run = Run.withInput(edited, "encode", "-d", RESOURCES.resolve("stored/kinds.yaml"), "--from", "-");
        assertThat(run.exits(1).err()).contains("ticks");
    }

    @Test
    void aDecodedCommandThatIsInvalidNeedsForce() {
        String hex = "10c8c0000005090500008cba";
        String line = Run.withInput(HexFormat.of().parseHex(hex), "decode", "-d", MISSION, "--raw", "-")
                .out();
        assertThat(from(line).exits(1).out()).isEmpty();
        assertThat(from(line, "--force").exits(0).out()).isEqualTo(hex + "\n");
    }
}

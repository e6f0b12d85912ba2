package dev.kiruna.cli.internal;

import static dev.kiruna.cli.internal.Packets.bytes;
import static dev.kiruna.cli.internal.Packets.command;
import static dev.kiruna.cli.internal.Packets.report;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kiruna.testing.Shared;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValidateCommandTest {
    private static final String STANDBY = command(0, 220, 1, "");
    private static final String PHOTO = command(1, 220, 3, "0064 00c8 0040 0040 32 44");
    private static final String WIDE_PHOTO = command(2, 220, 3, "03e8 00c8 0064 0040 32 44");
    private static final String PING = command(3, 17, 1, "");
    private static final String LONG_PING = PING.replace("0005", "0105");

    @TempDir
    Path folder;

    private static Run str(byte[] input, Object... options) {
        return Run.withInput(
                input,
                Stream.concat(Stream.of("validate", "-d", "str"), Stream.of(options))
                        .toArray());
    }

    private static Run hex(Object... arguments) {
        return str(
                new byte[0],
                Stream.concat(Stream.of("--json", "--hex"), Stream.of(arguments))
                        .toArray());
    }

    private static byte[] text(String... lines) {
        return String.join("\n", lines).getBytes(StandardCharsets.UTF_8);
    }

    private static List<String> each(Run run, String pointer) {
        return run.json().stream().map(line -> line.at(pointer).asText()).toList();
    }

    @Test
    void writesTheUnitsOwnFaultAsJson() {
        assertThat(hex(WIDE_PHOTO).exits(1).out())
                .startsWith(
                        "{\"offset\":0,\"packet\":\"TC_PHOTO\",\"valid\":false,\"warnings\":[],\"findings\":[{\"code\":40976,"
                                + "\"name\":\"FID_ILL_XRANGE_IN_TCPHOTO\",\"report\":\"TM(1,8)\",\"params\":[1000,100],"
                                + "\"message\":\"xMin + xWidth is 1100; at most 1024\"}]");
    }

    @Test
    void withoutAModeSaysThatStateChecksWereSkipped() {
        Run run = hex(PHOTO).exits(0);
        assertThat(run.err()).contains("1 valid, 0 invalid", "state were skipped");
        assertThat(run.out()).contains("The unit is in mode STANDBY or PHOTO.");
    }

    @Test
    void theCommandsOfOneCallAreASequence() {
        Run run = hex(PHOTO, STANDBY, PHOTO, "--mode", "nat").exits(1);
        assertThat(each(run, "/findings/0/code")).containsExactly("384", "", "");
        assertThat(each(run, "/mode")).containsExactly("NAT", "STANDBY", "PHOTO");
        assertThat(each(run, "/offset")).containsExactly("0", "22", "34");
        assertThat(run.err()).doesNotContain("skipped");
    }

    @Test
    void saysWhenTheModeIsAnotherUnits() {
        assertThat(hex(PHOTO, "-d", "gpsr", "--mode", "NAVIGATE").exits(0).err())
                .contains("state checks were skipped for 1 valid command");
    }

    @Test
    void eachDamagedCommandOfABinaryFileHasItsOwnVerdict() {
        Run run = str(
                bytes(STANDBY, LONG_PING, PHOTO.replace("3244", "3344"), command(4, 17, 9, ""), PING, "1a5cc0"),
                "--json",
                "-");
        assertThat(each(run.exits(1), "/offset")).containsExactly("0", "12", "24", "46", "58", "70");
        assertThat(each(run, "/valid")).containsExactly("true", "false", "false", "false", "true", "false");
        assertThat(each(run, "/findings/0/code").subList(1, 4)).containsExactly("263", "271", "269");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE"})
    void eachLineOfHexIsACommandWhateverItHolds(String charset) {
        String lines = String.join(
                "\r\n",
                "# plan",
                "0x" + STANDBY,
                "",
                LONG_PING,
                PING + PING,
                PING + "0",
                PING + " oops",
                PING + " // last");
        Run run = str(lines.getBytes(Charset.forName(charset)), "--json", "-").exits(1);
        assertThat(each(run, "/line")).containsExactly("2", "4", "5", "6", "7", "8");
        assertThat(each(run, "/valid")).containsExactly("true", "false", "false", "false", "false", "true");
        assertThat(each(run, "/findings/0/message").get(4)).contains("no hex", "'o' in column 26");
    }

    @Test
    void pointsOutLinesThatAreWrapped() {
        String both = STANDBY + PHOTO;
        assertThat(str(text(both.substring(0, 30), both.substring(30, 60), both.substring(60)), "-")
                        .exits(1)
                        .err())
                .contains("each line is checked as one command");
    }

    @Test
    void readsGzipDumpsAndSeveralFilesAsOneSequence() throws IOException {
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("1.gz")))) {
            out.write(text(STANDBY, PING));
        }
        Files.write(
                folder.resolve("2.txt"),
                text("00000000: " + PHOTO.substring(0, 32), "00000010: " + PHOTO.substring(32)));
        Run run = str(new byte[0], "--mode", "NAT", "--json", folder).exits(0);
        assertThat(each(run, "/packet")).containsExactly("TC_STANDBY", "TC_PING", "TC_PHOTO");
        assertThat(each(run, "/file").get(2)).endsWith("2.txt");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\n\n", "# nothing yet\n"})
    void emptyInputIsNoSuccess(String input) {
        assertThat(str(text(input), "-").exits(2).err()).contains("holds no command");
        assertThat(hex(input).exits(2).err()).contains("holds no bytes");
    }

    @Test
    void refusesWhatItCannotRun() {
        assertThat(str(new byte[0]).exits(2).err()).contains("name a FILE");
        assertThat(hex("1a5g").exits(2).err()).contains("'g' in column 4");
        assertThat(hex(PING, "--mode", "standy").exits(2).err()).contains("did you mean STANDBY");
        assertThat(Run.kiruna("validate", "-d", "sentinel2-msi", "--hex", PING)
                        .exits(2)
                        .err())
                .contains("defines no commands");
        assertThat(Run.kiruna("validate", "-d", Packets.mission(), "--hex", PING, "--against", "-")
                        .exits(2)
                        .err())
                .contains("no unit with 'answers'");
    }

    @Test
    void telemetryAndOtherTextAreInvalid() {
        assertThat(each(
                        str(bytes(report(1, 0, ""), report(7, 0, "")), "--json", "-")
                                .exits(1),
                        "/findings/0/code"))
                .containsExactly("257", "257");
        assertThat(str(text("TC_PHOTO xWidth=100 now"), "-").exits(1).err()).contains("is text but no hex");
    }

    @Test
    void aWarningLeavesTheCommandValid() {
        Run run = str(new byte[0], "--hex", command(0, 6, 2, "0021 40000000 000000c8" + "00".repeat(200)))
                .exits(0);
        assertThat(run.out()).contains("valid, 1 warning", "warning: the command has 222 bytes");
    }

    @Test
    void setsEachAnswerBesideItsPrediction() {
        byte[] telemetry = bytes(
                report(1, 0, ""),
                report(7, 0, ""),
                report(1, 1, ""),
                report(1, 2, ""),
                report(8, 2, "a010 000003e8 00000064"),
                report(8, 4, "afff 00000001 00000002"),
                report(1, 99, ""));
        Run run = str(
                        telemetry,
                        "--json",
                        "--against",
                        "-",
                        "--hex",
                        STANDBY,
                        PHOTO,
                        WIDE_PHOTO,
                        PING,
                        command(4, 17, 1, ""))
                .exits(1);
        assertThat(each(run, "/answer/outcome"))
                .containsExactly("completed", "accepted", "failed", "unanswered", "failed");
        assertThat(each(run, "/answer/faults/0/name"))
                .containsExactly("", "", "FID_ILL_XRANGE_IN_TCPHOTO", "", "FID_INTERNAL_STR_ERROR");
        assertThat(each(run, "/answer/as_predicted")).containsExactly("true", "true", "true", "", "false");
        assertThat(run.err())
                .contains("1 completed, 1 accepted, 2 failed, 1 unanswered; 1 NOT AS PREDICTED; 1 report matched no");
    }

    @Test
    void aFailureOnBoardOrDamagedTelemetryIsNotClean() {
        str(bytes(report(7, 3, "")), "--against", "-", "--hex", PING).exits(0);
        assertThat(str(bytes(report(8, 3, "afff 00000001 00000002")), "--against", "-", "--hex", PING)
                        .exits(1)
                        .out())
                .contains("failed, NOT AS PREDICTED", "reported: FID_INTERNAL_STR_ERROR (45055)");
        assertThat(str(bytes(report(7, 3, "").replace("506f", "516f")), "--against", "-", "--hex", PING)
                        .exits(1)
                        .err())
                .contains("answers may be lost");
    }

    @Test
    void warnsOfCommandsThatTheReportsCannotTellApart() {
        assertThat(str(bytes(report(7, 3, "")), "--against", "-", "--hex", PING, PING)
                        .err())
                .contains("cannot tell 1 command from an earlier");
    }

    @Test
    void sharadHasAFindingForEachBit() {
        // An IP header of version 5 whose checksum is 0, and a source port of 5006.
        String command = "55000028 00004000 00110000 c0a80101 c0a90107 138e138f 00140000 f0020001 7e100f08 0000ff7e";
        JsonNode verdict = Run.kiruna("validate", "-d", "sharad", "--json", "--hex", command)
                .exits(1)
                .json()
                .get(0);
        assertThat(verdict.get("findings").findValuesAsText("code")).startsWith("1", "7");
        assertThat(verdict.get("warnings").findValuesAsText("code")).containsExactly("2");
    }

    @Test
    void splitsCommandsThatAreNoSpacePacketsByTheirDefinitions() throws IOException {
        Path database = Files.writeString(folder.resolve("serial.yaml"), """
                kiruna: 1
                commands:
                  - {name: STOP, match: {op: 1}, length: exact, fields: [{name: op, type: u8}]}
                  - name: SAY
                    match: {op: 2}
                    length: exact
                    fields: [{name: op, type: u8}, {name: n, type: u8, range: [1, 3]}, {name: data, type: bytes, size: n}]
                """);
        Run run = Run.withInput(bytes("01 0202aabb 0200 01 0203aa"), "validate", "-d", database, "--json", "-")
                .exits(1);
        assertThat(each(run, "/offset")).containsExactly("0", "1", "5", "7", "8");
        assertThat(each(run, "/valid")).containsExactly("true", "true", "false", "true", "false");
    }

    @Test
    void findsTheTwoStixFlightCommandsValid() {
        Run run = Run.kiruna(
                "validate", "-d", Shared.path("data/stix/mib"), "--json", Shared.path("data/stix/edds/tc-packets.bin"));
        assertThat(each(run.exits(0), "/offset")).containsExactly("0", "228");
    }
}

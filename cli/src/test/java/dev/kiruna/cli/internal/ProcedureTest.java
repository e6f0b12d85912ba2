package dev.kiruna.cli.internal;

import static dev.kiruna.cli.internal.Packets.bytes;
import static dev.kiruna.cli.internal.Packets.command;
import static dev.kiruna.cli.internal.Packets.packet;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Procedures in {@code validate} and {@code encode}, and the state in which they start. */
class ProcedureTest {
    private static final String SELFTEST = "{packet: 'TC_SELFTEST', values: {reqTests: 248}}";
    private static final String TIME = "10 %02x %02x 00 00000001 000000 00";

    @TempDir
    Path folder;

    private static String photo(int side, int perCycle, boolean repeat) {
        return "{packet: 'TC_PHOTO', values: {xMin: 0, yMin: 0, xWidth: %d, yHeight: %d, tInt: 50, maxPdbstoUse: %d,"
                        .formatted(side, side, perCycle)
                + " repetitive: " + repeat + ", enableBLReadOut: true, gain: 'sequencerGain1'}}";
    }

    private static Run run(String options, String... lines) {
        return Run.withInput(
                String.join("\n", lines).getBytes(StandardCharsets.UTF_8), (Object[]) (options + " -").split(" "));
    }

    /** The code of each command's first fault; 0 for a valid one, and -1 for a fault without a code. */
    private static List<Integer> codes(String options, String... lines) {
        return run("validate --json " + options, lines).json().stream()
                .map(line -> line.get("valid").asBoolean()
                        ? 0
                        : line.at("/findings/0/code").asInt(-1))
                .toList();
    }

    /** STR ICD 6.7.3: 45 pixels square are 9 windows, which take 3 cycles of 0.1 s at 4 in each. */
    @ParameterizedTest
    @CsvSource({"0.299, false, 384", "0.3, false, 0", "\"0.3\", false, 0", "3600, true, 384"})
    void aSinglePhotoEndsAfterItsCycles(String seconds, boolean repeat, int code) {
        assertThat(codes("-d str --mode STANDBY", photo(45, 4, repeat), "{wait: " + seconds + "}", SELFTEST))
                .containsExactly(0, code);
    }

    @Test
    void eachLoadUnlocksItsMemoryAnew() {
        String unlock = "{packet: 'TC_ENABLE_MEMWRITE', values: {MemID: 113, Timeout: 10}}";
        String load = "{packet: 'TC_LOAD_MEMORY', values: {MemID: 113, addr: " + 0x40180000 + ", data: '00'}}";

        assertThat(codes("-d str --mode STANDBY", unlock, "{wait: 9}", load, "{wait: 9}", load, "{wait: 10}", load))
                .containsExactly(0, 0, 0, 1540);
        assertThat(run("validate -d str --mode STANDBY", load).exits(1).out())
                .contains("given: At the start, all memories are locked, as at power-on.");
    }

    @Test
    void encodePassesOverStepsAndGivesTheBytesThatAreValidated() {
        String[] lines = {"{assume: {mode: 'NAT'}}", "{packet: 'TC_PING'}", "{wait: 10}", "{packet: 'TC_PING'}"};

        assertThat(run("encode -d str --from", lines).exits(0).out().lines())
                .containsExactly(command(0, 17, 1, ""), command(1, 17, 1, ""));
        JsonNode second = run("validate --json -d str", lines).exits(0).json().get(1);
        assertThat(second.toString()).contains("\"offset\":12", "\"line\":4", "\"elapsed\":10}", "\"mode\":\"NAT\"");
    }

    @Test
    void aCommandThatCannotBeBuiltIsInvalidAndChangesNothing() {
        assertThat(codes(
                        "-d str --mode STANDBY",
                        photo(1021, 1, false),
                        photo(70_000, 1, false),
                        "{packet: 'TC_PHOTO'}",
                        "{packet: 'TC_FOTO'}",
                        "{packet: 'TM_PING'}",
                        SELFTEST))
                .containsExactly(40978, -1, -1, -1, -1, 0);
    }

    @Test
    void aValueThatOnlyRoundsIntoItsRangeIsInvalid() throws IOException {
        Path database = Files.writeString(folder.resolve("db.yaml"), """
                kiruna: 1
                include: [kiruna:space-packet]
                commands:
                - {name: C, extends: SpaceCommand, match: {apid: 1}, fields: [{name: x, type: u16, scale: 0.1, range: [0, 60]}]}
                """);

        assertThat(codes("-d " + database, "{packet: 'C', x: 60.04}", "{packet: 'C', x: 60}"))
                .containsExactly(-1, 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {wait: -1} | expected a number of seconds
            {wait: '5 min'} | expected a number of seconds
            {wait: NaN} | expected a number of seconds
            {wait: 1, assume: {mode: 'NAT'}} | a line of its own
            {assume: 'NAT'} | expected names and values
            {assume: {mode: 'NOT'}} | mode cannot be NOT
            {assume: {'STR4.mode': 'NAT'}} | has no unit STR4
            {assume: {mood: 'NAT'}} | has no state mood
            {sleep: 1} | no "packet" names the type
            """)
    void aBadStepEndsTheRunWithItsLine(String step, String message) {
        for (String command : List.of("validate -d str", "encode -d str --from")) {
            Run run = run(command, SELFTEST, step).exits(2);
            assertThat(run.err()).contains("standard input:2: ", message);
            assertThat(run.out()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-32BE"})
    void readsAProcedureHoweverItIsSaved(String charset) {
        String text = (charset.equals("UTF-16") ? "" : "\uFEFF") + "# pass 12\r\n[ /* one */\r\n{ // first\r\n"
                + "\"packet\": \"TC_PING\", \"comment\": \"" + "ab".repeat(5000) + "\"},\r\n]";

        assertThat(Run.withInput(text.getBytes(Charset.forName(charset)), "validate", "-d", "str", "-")
                        .exits(0)
                        .out())
                .contains("TC_PING");
    }

    @Test
    void eachUnitHasItsOwnModeByTheLabelOfTelemetry() {
        String second = SELFTEST.replace("{reqTests", "{apid: 620, reqTests");
        String[] lines = {SELFTEST, second, "{packet: 'TC_CHANGE_MODE', MODE_ID: 'NAVIGATE'}"};

        assertThat(codes("-d str -d gpsr --mode STR2=modeAadW --mode str=standby --mode GPSR=STARTUP", lines))
                .containsExactly(0, 384, 5219);
    }

    @Test
    void startsFromTheLastModeThatEachTrackerReports() throws IOException {
        String standby = packet(0x0A57, 0, TIME.formatted(5, 1) + "0431");
        String tracking = packet(0x0A57, 1, TIME.formatted(5, 1) + "0435");
        String otherTracking = packet(0x0A67, 0, TIME.formatted(5, 1) + "0435");
        Path pass = folder.resolve("pass.bin");

        Files.write(pass, bytes(standby, otherTracking));
        assertThat(codes("-d str --after " + pass, SELFTEST, SELFTEST.replace("{reqTests", "{apid: 620, reqTests")))
                .containsExactly(0, 384);
        Files.write(pass, bytes(standby, tracking));
        assertThat(codes("-d str --after " + pass, SELFTEST)).containsExactly(384);
        assertThat(codes("-d str --mode STANDBY --after " + pass, SELFTEST)).containsExactly(0);

        Files.write(pass, bytes(standby, tracking.replace("0435", "0434")));
        assertThat(run("validate -d str --after " + pass, SELFTEST).exits(1).err())
                .contains("may be out of date");
        Files.write(pass, bytes(packet(0x0A51, 0, TIME.formatted(17, 2))));
        assertThat(run("validate -d str --after " + pass, SELFTEST).exits(0).err())
                .contains("warning: no packet in", "were skipped");
    }

    /** The tracker reports NAT at second 0x30000000, and after that in the file STANDBY. */
    @ParameterizedTest
    @CsvSource({"30000001, 0, ''", "2fffff00, 384, the newest packets count", "00000005, 0, a restart of the clock"})
    void aPlaybackDoesNotUndoNewerTelemetryButARestartDoes(String second, int code, String warning) throws IOException {
        Path pass = Files.write(
                folder.resolve("pass.bin"),
                bytes(
                        packet(0x0A57, 0, "10 05 01 00 30000000 000000 00 0435"),
                        packet(0x0A57, 1, "10 05 01 00 " + second + " 000000 00 0431")));
        Run run = run("validate --json -d str --after " + pass, SELFTEST);

        assertThat(run.json().get(0).at("/findings/0/code").asInt(0)).isEqualTo(code);
        assertThat(run.err()).contains(warning);
        assertThat(run.err().contains("the time goes back")).isEqualTo(!warning.isEmpty());
    }

    @ParameterizedTest
    @CsvSource({"09, -1", "11, 0"})
    void aReleaseBeforeTheLastTelemetryHasPassed(String second, int code) throws IOException {
        Path database = Files.writeString(folder.resolve("db.yaml"), """
                kiruna: 1
                include: [kiruna:space-packet]
                types:
                  Time: {type: time, cuc: [1, 0], epoch: 2030-01-01, timescale: UTC}
                packets:
                  - {name: HK, extends: SpacePacket, time: t, fields: [{name: t, type: Time}, {name: v, type: u8}]}
                commands:
                  - {name: GO, extends: SpaceCommand, match: {apid: 1}, fields: [{name: x, type: u8}], rules: {check: latest(v) == 1}}
                  - {name: AT, extends: SpaceCommand, match: {apid: 2}, fields: [{name: t, type: Time}, {name: c, type: command}]}
                """);
        Path pass = Files.writeString(folder.resolve("pass.hex"), "0001c00000010a01\n");

        assertThat(codes(
                        "-d " + database + " --after " + pass,
                        "{packet: 'AT', t: '2030-01-01T00:00:" + second + "Z', c: {packet: 'GO', x: 0}}"))
                .containsExactly(code);
    }

    @Test
    void aDumpThatHousekeepingShowsBlocksALoadUntilItsPacketsAreSent() throws IOException {
        // CHKDIS 5.3.5: R_MODE is 2, Standby, and DUMP_STAT is 20.
        Path pass = Files.write(
                folder.resolve("pass.bin"),
                bytes(packet(
                        0x0B04,
                        0,
                        TIME.formatted(3, 25) + "db000000 00 00 0a 01 0000 0000 0000 0000 0014 0000 0000 0000")));
        String load = "{packet: 'TC_LOAD_MEMORY', MEMORY_ID: 'RAM', START_ADDR: 1073741824, DATA: '01020304'}";

        assertThat(codes("-d gpsr --after " + pass, load, "{wait: 20}", load)).containsExactly(5221, 0);
    }

    private static String entry(int satellite, int channel, int slave, int begin) {
        return "{SV_ID: %d, SF_CHN: %d, SLAVE_CHN: %d, CODE_SW: 5, BEGIN_GPST_SEC: %d, END_GPST_SEC: %d}"
                .formatted(satellite, channel, slave, begin, begin + 100);
    }

    private static List<Integer> forced(String... entries) {
        return codes(
                "-d gpsr --mode STANDBY",
                Stream.of(entries)
                        .map(entry -> "{packet: 'FMT_SatelliteForce', values: " + entry + "}")
                        .toArray(String[]::new));
    }

    /** CHKDIS 5.8.4.31. */
    @Test
    void theEntriesOfOneChannelComeSlaveFirstLinkedAndForOneSatellite() {
        assertThat(forced(entry(1, 2, 24, 0), entry(1, 1, 2, 0), entry(1, 0, 1, 0), entry(2, 1, 24, 100)))
                .containsOnly(0);
        assertThat(forced(entry(1, 0, 24, 0), entry(1, 1, 24, 5), entry(1, 2, 24, 0), entry(1, 4, 24, 0)))
                .containsExactly(0, 5218, 5218, 0);
        assertThat(forced(entry(9, 1, 24, 0), entry(1, 0, 1, 0), entry(9, 0, 24, 0), entry(9, 0, 1, 0)))
                .containsExactly(0, 5218, 5218, 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0123", "0213", "1023", "0132", "2301", "2031", "0312"})
    void fourRecordsFareAsTheyWouldOneByOne(String order) {
        String[] entries = {entry(1, 1, 24, 0), entry(1, 0, 1, 0), entry(2, 4, 24, 0), entry(2, 3, 4, 0)};
        String[] sent = order.chars().mapToObj(digit -> entries[digit - '0']).toArray(String[]::new);
        JsonNode verdict = run(
                        "validate --json -d gpsr --mode STANDBY",
                        "{packet: 'FMT_SatelliteForce_MULTI', records: [" + String.join(",", sent) + "]}")
                .json()
                .get(0);

        assertThat(verdict.at("/findings/0/params/0").asInt(-1))
                .isEqualTo(forced(sent).indexOf(5218));
    }

    /** STR ICD 4.3.2: two blocks of 1022 bytes a cycle. A packet has 20 bytes beside its source data. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TC_MAX_DUMP_SIZE maxDumpSizeInBytes=2024 | false
            TC_MAX_DUMP_SIZE maxDumpSizeInBytes=2025 | true
            TC_DUMP_GSC start=0 nToDump=126 maxDumpSizeInBytes=4096 | false
            TC_DUMP_GSC start=0 nToDump=127 maxDumpSizeInBytes=2035 | false
            TC_DUMP_GSC start=0 nToDump=127 maxDumpSizeInBytes=2036 | true
            """)
    void warnsOfOutputThatTheUnitDrops(String arguments, boolean dropped) {
        assertThat(Run.kiruna((Object[]) ("encode -d str " + arguments).split(" "))
                        .exits(0)
                        .err()
                        .contains("2 kB"))
                .isEqualTo(dropped);
    }

    @Test
    void warnsOfAPhotoThatFillsMoreThanFivePacketsInACycle() {
        assertThat(run("validate --json -d str", photo(45, 5, false), photo(45, 6, false), photo(30, 0, false))
                        .json())
                .extracting(line -> line.get("warnings").size())
                .containsExactly(0, 1, 0);
    }

    @Test
    void theBuildersWarningsReachEncodeAndTheVerdict() {
        assertThat(Run.kiruna("encode", "-d", "str", "TC_RATE_LIMIT", "updatedRateLimit=0.015")
                        .exits(0)
                        .err())
                .contains("updatedRateLimit is 0.015, which rounds to raw 0; that means \"use the default\"");
        assertThat(run("validate -d gpsr", "{packet: 'FMT_InitialStateVector', POS_X: 7000000, POS_Y: 0}")
                        .exits(0)
                        .out())
                .contains("POS_Z=-3503811, VEL_X=6334.025, VEL_Y=669.867, VEL_Z=3687.072");
    }

    @Test
    void marksACriticalCommand() {
        String cooler = "{packet: 'TC_TEMPERATURE', targetTemperature: 50}";

        assertThat(run("validate -d str", cooler).exits(0).out()).contains("valid, CRITICAL");
        assertThat(run("validate --json -d str", cooler, SELFTEST).json())
                .extracting(line -> line.has("critical"))
                .containsExactly(true, false);
    }
}

package dev.kiruna.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kiruna.core.Database;
import dev.kiruna.core.command.Validator;
import dev.kiruna.srdb.Databases;
import dev.kiruna.testing.Shared;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Commands within commands, on the PUS-C example. The expected bytes are put together here, by hand. */
class NestedCommandsTest {
    private static final HexFormat HEX = HexFormat.of();
    private static final Path IMAGER = Shared.projectRoot().resolve("examples/pus-c.yaml");
    private static final String COOL = request(0, "0801", "01");
    private static final String EXPOSE = request(0, "0801", "0200fa");
    private static final String OFF = request(0, "0801", "03");
    private static final String PING = request(0, "1101", "");
    private static final Instant TEN = Instant.parse("2031-03-01T10:00:00Z");

    @TempDir
    Path folder;

    private static String request(int seq, String service, String data) {
        String body = "1842%04x%04x29%s0001%s".formatted(0xC000 + seq, data.length() / 2 + 6, service, data);
        int crc = 0xFFFF;
        for (byte next : HEX.parseHex(body)) {
            crc ^= (next & 0xFF) << 8;
            for (int bit = 0; bit < 8; bit++) {
                crc = ((crc << 1) ^ ((crc & 0x8000) == 0 ? 0 : 0x1021)) & 0xFFFF;
            }
        }
        return body + "%04x".formatted(crc);
    }

    /** An activity so many seconds after ten o'clock. TAI is 37 s ahead of UTC. */
    private static String at(int seconds, String command) {
        long tag = Duration.between(Instant.parse("2020-01-01T00:00:00Z"), TEN).getSeconds() + 37 + seconds;
        return "%08x0000%s".formatted(tag, command);
    }

    private static String insert(String... activities) {
        return request(0, "0b04", "%02x".formatted(activities.length) + String.join("", activities));
    }

    private static Run validate(String mode, String... commands) {
        return Run.kiruna(Stream.concat(
                        Stream.of("validate", "-d", IMAGER, "--json", "--mode", mode, "--hex"), Stream.of(commands))
                .toArray());
    }

    private static List<Boolean> verdicts(Run run) {
        return run.json().stream().map(line -> line.get("valid").asBoolean()).toList();
    }

    private static Run with(String input, Object... args) {
        return Run.withInput(input.getBytes(StandardCharsets.UTF_8), args);
    }

    private Path variant(String from, String to) throws IOException {
        assertThat(Files.readString(IMAGER)).contains(from);
        return Files.writeString(
                folder.resolve("variant.yaml"), Files.readString(IMAGER).replace(from, to));
    }

    @Test
    void theExampleGoesFromItsProcedureToCltusAndBack() throws IOException {
        Path cltus = folder.resolve("cltus.bin");
        Path packets = folder.resolve("packets.bin");
        Run.kiruna(
                        "uplink",
                        "-d",
                        IMAGER,
                        IMAGER.resolveSibling("pus-c-schedule.jsonl"),
                        "--mode",
                        "IDLE",
                        "--spacecraft",
                        42,
                        "--vc",
                        0,
                        "--fecf",
                        "--cltu",
                        "-o",
                        cltus)
                .exits(0);
        Run.kiruna("extract", cltus, "-o", packets, "--frames", "tc", "--cltu", "--fecf")
                .exits(0);
        assertThat(HEX.formatHex(Files.readAllBytes(packets)))
                .isEqualTo(PING
                        + request(
                                1,
                                "0b04",
                                "02" + at(300, request(101, "0801", "0200fa")) + at(360, request(102, "0801", "03")))
                        + request(2, "0b04", "01" + at(0, request(100, "0801", "01"))));
    }

    @Test
    void decodesTheCommandsWithinAndRebuildsTheSameBytes() {
        String schedule = insert(at(0, EXPOSE), at(1, insert(at(2, OFF))));
        Run decoded =
                with(schedule + "\n", "decode", "-d", IMAGER, "--raw", "-").exits(0);
        JsonNode line = decoded.json().get(0);
        assertThat(line.at("/values/activities/0/request/values/duration").asDouble())
                .isEqualTo(0.25);
        assertThat(line.at("/values/activities/1/request/values/activities/0/request/packet")
                        .asText())
                .isEqualTo("SWITCH_OFF");
        assertThat(line.at("/raw/activities/0/request").asText()).isEqualTo(EXPOSE);
        assertThat(with(decoded.out(), "encode", "-d", IMAGER, "--from", "-")
                        .exits(0)
                        .out())
                .isEqualTo(schedule + "\n");
        assertThat(with(decoded.out().replace("0.25", "0.5"), "encode", "-d", IMAGER, "--from", "-")
                        .exits(1)
                        .err())
                .contains("duration is 0.5, but the raw values give 0.25");
        assertThat(Run.kiruna("explain", "-d", IMAGER, "--hex", schedule)
                        .exits(0)
                        .out())
                .containsPattern("30 +16 +00 fa +activities\\[0].request.EXPOSE.duration +250 +0.25 s");
    }

    @Test
    void tablesHoldTheCommand() throws IOException {
        String schedule = insert(at(0, EXPOSE)) + "\n";
        with(
                        schedule,
                        "decode",
                        "-d",
                        IMAGER,
                        "-",
                        "--format",
                        "csv",
                        "--rows",
                        "activities",
                        "-o",
                        folder.resolve("csv"))
                .exits(0);
        assertThat(folder.resolve("csv/INSERT_ACTIVITIES.csv")).content().contains("," + EXPOSE);
        with(schedule, "decode", "-d", IMAGER, "-", "--format", "parquet", "-o", folder.resolve("parquet"))
                .exits(0);
        assertThat(HEX.formatHex(Files.readAllBytes(folder.resolve("parquet/INSERT_ACTIVITIES.parquet"))))
                .contains(EXPOSE);
    }

    @Test
    void aCorruptUnknownOrOutOfRangeCommandWithinIsInvalid() {
        String corrupt = PING.substring(0, PING.length() - 4) + "dead";
        Run run = validate(
                "READY",
                insert(at(0, PING), at(1, corrupt)),
                insert(at(0, request(0, "6301", ""))),
                insert(at(0, request(0, "0801", "020000"))),
                insert(at(0, PING.substring(0, 20))));
        assertThat(verdicts(run.exits(1))).containsExactly(false, false, false, false);
        assertThat(run.json().get(0).at("/findings/0/name").asText()).isEqualTo("CORRUPT");
        assertThat(run.json().get(0).at("/findings/0/message").asText())
                .startsWith("activities[1].request (ARE_YOU_ALIVE at 2031-03-01T10:00:01Z): crc");
        Run.kiruna(
                        "encode",
                        "-d",
                        IMAGER,
                        "INSERT_ACTIVITIES",
                        "activities=[{release:'" + TEN + "',request:'" + corrupt + "'}]")
                .exits(1);
        Run decoded = with(insert(at(0, corrupt)) + "\n", "decode", "-d", IMAGER, "--raw", "-");
        assertThat(decoded.json()
                        .get(0)
                        .at("/values/activities/0/request/problem")
                        .asText())
                .contains("crc");
        assertThat(with(decoded.out(), "encode", "-d", IMAGER, "--force", "--from", "-")
                        .exits(0)
                        .out())
                .isEqualTo(insert(at(0, corrupt)) + "\n");
    }

    @Test
    void checksInReleaseOrderAgainstTheStateOfThatTime() {
        assertThat(verdicts(validate("IDLE", insert(at(300, EXPOSE), at(0, COOL)))))
                .containsExactly(true);
        assertThat(verdicts(validate("IDLE", insert(at(0, COOL), at(299, EXPOSE)))))
                .containsExactly(false);
        assertThat(verdicts(validate("IDLE", insert(at(300, EXPOSE)), insert(at(0, COOL)))))
                .containsExactly(true, true);
        assertThat(verdicts(validate("READY", insert(at(9, EXPOSE)), insert(at(0, OFF)))))
                .containsExactly(false, true);
        assertThat(verdicts(validate("READY", insert(at(9, EXPOSE)), OFF))).containsExactly(false, true);
        assertThat(verdicts(validate("READY", insert(at(0, OFF)), EXPOSE))).containsExactly(true, true);
        assertThat(verdicts(validate("READY", insert(at(0, insert(at(9, EXPOSE))), at(5, OFF)))))
                .containsExactly(false);
        assertThat(verdicts(validate("READY", insert(at(9, insert(at(0, PING)))))))
                .containsExactly(false);
    }

    @ParameterizedTest
    @CsvSource({"09:59:00, 59, true, true", "09:59:00, 60, true, false", "10:00:01, 0, false, true"})
    void aDatedProcedureReleasesCommandsDuringItsWaits(String start, int seconds, boolean scheduled, boolean exposes) {
        String procedure = """
                {"assume": {"time": "2031-03-01T%sZ"}}
                {"packet": "INSERT_ACTIVITIES", "values": {"activities": [{"release": "%s", "request": {"packet": "SWITCH_OFF"}}]}}
                {"wait": %d}
                {"packet": "EXPOSE", "values": {"duration": 1}}
                """.formatted(start, TEN, seconds);
        assertThat(verdicts(with(procedure, "validate", "-d", IMAGER, "--json", "--mode", "READY", "-")))
                .containsExactly(scheduled, exposes);
    }

    @Test
    void aLiveValidatorForeseesReleasesAndWarnsOfWhatACommandBreaks() {
        Database database = Databases.load(IMAGER.toString());
        Validator validator = Validator.startingIn(database, "READY");
        validator.follow(InstantSource.fixed(TEN.minusSeconds(60)));
        assertThat(validator
                        .check(HEX.parseHex(insert(at(0, OFF), at(1, EXPOSE))))
                        .isValid())
                .isFalse();
        assertThat(validator.commit(HEX.parseHex(insert(at(1, EXPOSE)))).isValid())
                .isTrue();
        assertThat(validator.commit(HEX.parseHex(PING)).warnings()).isEmpty();
        assertThat(validator.commit(HEX.parseHex(OFF)).warnings())
                .singleElement()
                .asString()
                .contains("EXPOSE", "will now fail");
        assertThat(validator.commit(HEX.parseHex(PING)).warnings()).isEmpty();
    }

    @Test
    void aCommandLiesWithinAtMostFourOthers() {
        String hex = PING;
        String json = "{packet:'ARE_YOU_ALIVE'}";
        for (int depth = 1; depth <= 5; depth++) {
            hex = insert(at(0, hex));
            json = "{packet:'INSERT_ACTIVITIES',values:{activities:[{release:'" + TEN + "',request:" + json + "}]}}";
            Run built = with(json, "encode", "-d", IMAGER, "--from", "-");
            assertThat(built.out()).isEqualTo(depth <= 4 ? hex + "\n" : "");
            assertThat(built.err().contains("at most 4 others")).isEqualTo(depth > 4);
            assertThat(verdicts(validate("IDLE", hex))).containsExactly(depth <= 4);
        }
    }

    @Test
    void aReleaseTimeGoesThroughTheClock() throws IOException {
        Path database = variant("timescale: TAI}", "timescale: TAI, onboard: true}");
        Path clock = Files.writeString(
                folder.resolve("clock.csv"), "onboard,utc\n1000,2031-03-01T09:00:00Z\n8200,2031-03-01T11:00:00Z\n");
        Run run = Run.kiruna(
                "encode",
                "-d",
                database,
                "--clock",
                clock,
                "INSERT_ACTIVITIES",
                "activities=[{release:'" + TEN + "',request:'" + PING + "'}]");
        assertThat(run.exits(0).out()).isEqualTo(insert("%08x0000".formatted(4600) + PING) + "\n");
        assertThat(run.err()).isEmpty();
        String nested = insert("000011f80000" + insert("000011f90000" + EXPOSE)) + "\n";
        String line = with(nested, "decode", "-d", database, "--clock", clock, "--raw", "-")
                .exits(0)
                .out();
        assertThat(line).contains("2031-03-01T10:00:01");
        assertThat(with(line, "encode", "-d", database, "--from", "-").exits(0).out())
                .isEqualTo(nested);
        with(line.replace("0.25", "0.5"), "encode", "-d", database, "--from", "-")
                .exits(1);
    }

    @Test
    void aScheduleHoldsTheCommandsOfAnotherDatabase() {
        String standby = Run.kiruna("encode", "-d", "str", "TC_STANDBY").out().strip();
        assertThat(Run.kiruna(
                                "encode",
                                "-d",
                                IMAGER,
                                "-d",
                                "str",
                                "INSERT_ACTIVITIES",
                                "activities=[{release:'" + TEN + "',request:{packet:'TC_STANDBY'}}]")
                        .exits(0)
                        .out())
                .isEqualTo(insert(at(0, standby)) + "\n");
    }

    @Test
    void bytesWhoseSizeLooksAheadAreBuiltAndChecked() throws IOException {
        Path database = variant("type: command}", "type: bytes, size: \"word(end(release) + 4, 2) + 7\"}");
        String activities = "activities=[{release:'" + TEN + "',request:'%s'}]";
        assertThat(Run.kiruna("encode", "-d", database, "INSERT_ACTIVITIES", activities.formatted(PING))
                        .exits(0)
                        .out())
                .isEqualTo(insert(at(0, PING)) + "\n");
        Run.kiruna("encode", "-d", database, "INSERT_ACTIVITIES", activities.formatted(PING + "00"))
                .exits(1);
    }

    @Test
    void aStructureMayStillBeCalledCommand() throws IOException {
        Path database = variant("curves:", "structures: [{name: command, fields: [{name: code, type: u8}]}]\ncurves:");
        assertThat(Run.kiruna(
                                "encode",
                                "-d",
                                database,
                                "INSERT_ACTIVITIES",
                                "activities=[{release:'" + TEN + "',request:{code:7}}]")
                        .exits(0)
                        .out())
                .isEqualTo(insert(at(0, "07")) + "\n");
    }

    @Test
    void simulatesAValidSchedule() {
        Path file = folder.resolve("simulated.bin");
        Run.kiruna("simulate", "-d", IMAGER, "--packet", "INSERT_ACTIVITIES", "--count", 3, "-o", file)
                .exits(0);
        Run.kiruna("validate", "-d", IMAGER, file).exits(0);
    }
}

package dev.kiruna.cli.internal;

import static dev.kiruna.cli.internal.Run.kiruna;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kiruna.core.time.Timestamp;
import dev.kiruna.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClockOptionTest {
    /** The counts 50, 100 and 150. */
    private static final List<String> PACKETS =
            List.of("0001c0000002003207", "0001c0010002006408", "0001c0020002009609");

    @TempDir
    Path folder;

    private Path database;
    private Path clock;
    private Path pass;

    @BeforeEach
    void writeFiles() throws IOException {
        database = Files.writeString(folder.resolve("db.yaml"), """
                kiruna: 1
                name: clocked
                include: [kiruna:space-packet]
                packets:
                  - name: HK
                    extends: SpacePacket
                    match: {apid: 1}
                    time: obt
                    fields:
                      - {name: obt, type: time, cuc: [2, 0], epoch: 2020-01-01, timescale: UTC}
                      - {name: level, type: u8}
                commands:
                  - name: AT
                    extends: SpaceCommand
                    match: {apid: 2}
                    fields: [{name: release, type: time, cuc: [2, 0], epoch: 2020-01-01, timescale: UTC}]
                """);
        clock = Files.writeString(
                folder.resolve("pairs.csv"), "onboard,utc\n0,2024-01-01T00:00:00Z\n100,2024-01-01T00:01:41Z\n");
        pass = Files.write(folder.resolve("pass.bin"), HexFormat.of().parseHex(String.join("", PACKETS)));
    }

    private Run corrected(String command, Object... more) {
        return kiruna(Stream.concat(Stream.of(command, "-d", database, "--clock", clock), Stream.of(more))
                .toArray());
    }

    @Test
    void givesTheStixPacketsSpicesTimes() throws IOException {
        List<JsonNode> lines = kiruna(
                        "decode",
                        "-d",
                        Shared.path("data/stix/mib"),
                        "--clock",
                        Shared.path("data/stix/clock/solo_ANC_soc-sclk_20200922_V01.tsc"),
                        Shared.path("data/stix/edds/tm-packets.bin"))
                .json();
        List<String> expected = Files.readAllLines(Shared.path("data/stix/clock/expected.csv"));
        assertThat(lines).hasSize(9);
        for (int i = 0; i < lines.size(); i++) {
            Timestamp time = Timestamp.parse(lines.get(i).get("time").asText());
            assertThat(time.until(Timestamp.parse(expected.get(i + 1).split(",")[2]))
                            .abs())
                    .isLessThan(Duration.ofNanos(1000));
        }
    }

    @Test
    void flagsATimeBeyondTheLastPairAlsoWhereItIsNotSelected() {
        for (String names : List.of("HK", "level")) {
            List<JsonNode> lines =
                    corrected("decode", pass, "--select", names).exits(0).json();
            assertThat(lines)
                    .map(line -> line.get("time").asText() + " "
                            + line.at("/flags/obt").asText())
                    .containsExactly(
                            "2024-01-01T00:00:50.500000000Z ",
                            "2024-01-01T00:01:41.000000000Z ",
                            "2024-01-01T00:02:31.500000000Z extrapolated beyond the pairs of its clock");
        }
    }

    @Test
    void printsTimesOnTheChosenScale() {
        assertThat(corrected("decode", pass, "--timescale", "tai").json())
                .map(line -> line.at("/values/obt").asText())
                .containsExactly(
                        "2024-01-01T00:01:27.500000000 TAI",
                        "2024-01-01T00:02:18.000000000 TAI",
                        "2024-01-01T00:03:08.500000000 TAI");
        assertThat(corrected(
                                "decode",
                                pass,
                                "--timescale",
                                "gps",
                                "--format",
                                "csv",
                                "--start",
                                "2024-01-01T00:01:59 GPS")
                        .out())
                .contains(",2024-01-01T00:01:59.000000000 GPS,")
                .doesNotContain("00:01:08");
        assertThat(corrected("explain", pass, "--timescale", "gps").out()).contains("00:01:08.500000000 GPS");
    }

    @Test
    void mergesByTheCorrectedTime() throws IOException {
        Path out = folder.resolve("out.bin");
        Run run =
                corrected("merge", pass, "-o", out, "--start", "2024-01-01T00:00:51", "--stop", "2024-01-01T00:02:31");
        assertThat(HexFormat.of().formatHex(Files.readAllBytes(out))).isEqualTo(PACKETS.get(1));
        assertThat(run.exits(0).err()).contains("pairs.csv: the time of 1 packet is extrapolated");
        assertThat(kiruna("merge", pass, "-o", out, "--clock", clock).exits(2).err())
                .contains("name a database");
    }

    @Test
    void rebuildsTheSameBytesWithOrWithoutTheClock() throws IOException {
        Path lines = folder.resolve("lines.jsonl");
        corrected("decode", pass, "--raw", "--timescale", "tai", "-o", lines).exits(0);
        assertThat(corrected("encode", "--from", lines).exits(0).out().lines()).isEqualTo(PACKETS);
        Run without = kiruna("encode", "-d", database, "--from", lines).exits(0);
        assertThat(without.out().lines()).isEqualTo(PACKETS);
        assertThat(without.err()).containsOnlyOnce("corrected by pairs.csv");
    }

    @Test
    void warnsOfATimeTagBeyondTheLastPair() {
        Run within = corrected("encode", "AT", "release=2024-01-01T00:00:50.5Z").exits(0);
        assertThat(within.out().strip()).endsWith("0032");
        assertThat(within.err()).doesNotContain("extrapolated");

        Run beyond = corrected("encode", "AT", "release=2024-01-01T00:03:22Z").exits(0);
        assertThat(beyond.out().strip()).endsWith("00c8");
        assertThat(beyond.err()).contains("release is extrapolated beyond the pairs of its clock");
        assertThat(corrected("validate", "--hex", beyond.out().strip()).exits(0).out())
                .contains("release is extrapolated");
    }

    @Test
    void sparesTheClockFileAndNamesItsFaults() throws IOException {
        corrected("decode", pass, "-o", clock).exits(2);
        assertThat(clock).content().startsWith("onboard");
        Files.writeString(clock, "onboard,utc\n0,01/02/2024 00:00:00\n");
        assertThat(corrected("decode", pass).exits(2).err()).contains("pairs.csv:2: utc is");
        assertThat(corrected("decode", pass, "--clock-option", "dates=dmy").out())
                .contains("2024-02-01T00:00:50");
    }
}

package dev.kiruna.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kiruna.testing.Shared;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real packets through the whole command. */
class FlightDataTest {
    static final String SENTINEL_2B =
            "data/sentinel2b/S2B_OPER_AUX_S09123_REFS_20221124T163650_V20221011T064029_20221011T064149_A000034_WF_LN.bin";
    static final String JPSS_1 = "data/jpss1/J01_G011_LZ_2021-04-09T00-00-00Z_V01.DAT1";
    private static final int GPS_AHEAD_OF_UTC_SECONDS = 18;

    /** The ground processor's columns, and the parameters that they hold. */
    private static final Map<String, String> TEMPERATURES = Map.ofEntries(
            entry("ThSensor:+X-Z", "CJT28020"),
            entry("ThSensor:-X-Z", "CJT28029"),
            entry("ThSensor:+Y", "CJT28022"),
            entry("ThSensor:-Y", "CJT28021"),
            entry("ThSensor:+Z", "CJT28023"),
            entry("Mirror:1", "CJT29005"),
            entry("Mirror:2", "CJT29004"),
            entry("Mirror:3", "CJT28031"),
            entry("FEE:VNIR", "CJT28028"),
            entry("FEE:SWIR", "CJT28027"),
            entry("Splitter:bot+X", "CJT28024"),
            entry("Splitter:top-X", "CJT28030"));

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"--prefix=20", "--format=jsonl"})
    void sentinel2bAgreesWithTheGroundProcessorWithAndWithoutThePrefixGiven(String option) throws IOException {
        Path account = folder.resolve("account.json");
        Run run = Run.kiruna("decode", "-d", "sentinel2-sad", option, Shared.path(SENTINEL_2B), "--summary", account);
        List<JsonNode> packets = run.exits(0).json();
        assertThat(packets).hasSize(15);
        assertThat(packets.get(1).get("offset").asInt()).isEqualTo(121);
        assertThat(Run.parse(Files.readString(account)).get("bytes"))
                .hasToString(
                        "{\"total\":1515,\"decoded\":1215,\"unknown\":0,\"idle\":0,\"damaged\":0,\"framing\":300}");

        List<String> table = Files.readAllLines(Shared.path("data/sentinel2b/expected_thermal.csv"));
        List<String> titles = List.of(table.get(0).split(","));
        assertThat(table).hasSize(1 + 13);
        for (String row : table.subList(1, table.size())) {
            String[] cells = row.split(",");
            JsonNode packet = packets.get(Integer.parseInt(cells[0]));
            Instant expected = Instant.parse(cells[1] + "Z").minusSeconds(GPS_AHEAD_OF_UTC_SECONDS);
            assertThat(Duration.between(
                                    expected, Instant.parse(packet.get("time").asText()))
                            .abs())
                    .isLessThanOrEqualTo(Duration.ofNanos(1000));
            TEMPERATURES.forEach((title, name) -> assertThat(
                            packet.at("/values/" + name).asDouble(Double.NaN))
                    .as("%s of packet %s", name, cells[0])
                    .isCloseTo(Double.parseDouble(cells[titles.indexOf(title + " [°C]")]), within(1e-6)));
        }
    }

    @Test
    void sentinel2bPacketsAreRebuiltToTheByte() throws IOException {
        byte[] file = Files.readAllBytes(Shared.path(SENTINEL_2B));
        ByteArrayOutputStream packets = new ByteArrayOutputStream();
        for (int at = 20; at < file.length; at += 101) {
            packets.write(file, at, 81);
        }
        assertThat(roundTrip("sentinel2-sad", Shared.path(SENTINEL_2B))).isEqualTo(packets.toByteArray());
    }

    @Test
    void allJpss1PacketsAreRebuiltToTheByte() throws IOException {
        Path file = Shared.path(JPSS_1);
        assertThat(roundTrip(Shared.projectRoot().resolve("examples/jpss1.yaml"), file))
                .hasSize(7200 * 71)
                .isEqualTo(Files.readAllBytes(file));
    }

    private static byte[] roundTrip(Object database, Path file) {
        byte[] lines =
                Run.kiruna("decode", "-d", database, "--raw", file).exits(0).bytes();
        return Run.withInput(lines, "encode", "-d", database, "--from", "-", "-o", "-")
                .exits(0)
                .bytes();
    }
}

package dev.kiruna.cli.internal;

import static dev.kiruna.cli.internal.Packets.bytes;
import static dev.kiruna.cli.internal.Packets.packet;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.kiruna.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InspectCommandTest {
    private static JsonNode inspect(Object... arguments) {
        return Run.kiruna(Stream.concat(Stream.of("inspect", "--json"), Stream.of(arguments))
                        .toArray())
                .exits(0)
                .json()
                .get(0);
    }

    private static String housekeeping(int count) {
        return packet(0x0864, count, "10031900 0102");
    }

    @Test
    void namesAnOverlapAndMissesNothing() {
        byte[] input = bytes(Stream.of(5, 6, 7, 6, 7, 8)
                .map(InspectCommandTest::housekeeping)
                .toArray(String[]::new));
        JsonNode census =
                Run.withInput(input, "inspect", "--json", "-").exits(0).json().get(0);

        assertThat(census.at("/apids/0/missing").asInt(-1)).isZero();
        assertThat(census.at("/apids/0/duplicates").asInt()).isEqualTo(2);
        assertThat(census.at("/break_counts/step_back").asInt()).isEqualTo(1);
        assertThat(census.get("breaks"))
                .containsExactly(
                        Run.parse("{\"offset\":42,\"apid\":100,\"kind\":\"step_back\",\"after\":7,\"next\":6}"));
        assertThat(Run.withInput(input, "inspect", "-").out()).contains("step back");
    }

    @Test
    void readsMixedVersionsWithTheOptionThatItNames() {
        byte[] input = bytes(packet(0x0801, 0, "1234"), packet(0x2801, 1, "1234"), packet(0x4801, 2, "1234"));

        assertThat(Run.withInput(input, "inspect", "-").out()).contains("--any-version");
        assertThat(Run.withInput(input, "inspect", "-", "--any-version")
                        .exits(0)
                        .out())
                .contains("3 packets");
    }

    @Test
    void countsEachApidAndDirectionApart() {
        byte[] input = bytes(
                housekeeping(5),
                packet(0x1864, 0, "19110100"),
                housekeeping(6),
                housekeeping(6),
                packet(0x1864, 3, "19110100"),
                packet(0x0864, 7, "10050100"),
                housekeeping(12),
                packet(0x07FF, 0, "55555555"));
        JsonNode census =
                Run.withInput(input, "inspect", "--json", "-").exits(0).json().get(0);
        assertThat(census.get("apids")).containsExactly(Run.parse("""
                        {"apid":100,"type":"TM","packets":5,"bytes":68,"min_length":12,"max_length":14,"gaps":1,"missing":4,
                         "duplicates":1,"valid_crc":5,"pus":"A","services":[{"service":3,"subservice":25,"packets":4},
                         {"service":5,"subservice":1,"packets":1}]}"""), Run.parse("""
                        {"apid":100,"type":"TC","packets":2,"bytes":24,"min_length":12,"max_length":12,"gaps":1,"missing":2,
                         "duplicates":0,"valid_crc":2,"pus":"A","services":[{"service":17,"subservice":1,"packets":2}]}"""));
        assertThat(census.at("/packets/idle").asInt()).isEqualTo(1);
    }

    @Test
    void aWrongCrcAmongValidOnesIsDamage() {
        byte[] input =
                bytes(housekeeping(0), housekeeping(1), housekeeping(2).replace("0102", "0103"), housekeeping(3));
        assertThat(Run.withInput(input, "inspect", "-").exits(1).out())
                .contains("3 of 4", "the first is at offset 28")
                .doesNotContain("no damage");
    }

    @Test
    void listsDamage() {
        byte[] input = bytes(housekeeping(0), housekeeping(1), housekeeping(2).substring(0, 20));
        assertThat(Run.withInput(input, "inspect", "-").exits(1).out())
                .contains("10 bytes damaged")
                .containsPattern("(?m)^28 +10 +\\w");
    }

    @Test
    void saysThatAnInputIsEmpty() {
        assertThat(Run.kiruna("inspect", "-").err()).contains("the input is empty");
    }

    @Test
    void findsThePrefixCrcAndServiceOfSentinel2b() {
        JsonNode census = inspect(Shared.path(FlightDataTest.SENTINEL_2B));
        assertThat(census.at("/files/0/prefix").asInt()).isEqualTo(20);
        assertThat(census.at("/apids/0/valid_crc").asInt()).isEqualTo(15);
        assertThat(census.at("/apids/0/services")).hasToString("[{\"service\":3,\"subservice\":25,\"packets\":15}]");
    }

    @Test
    void aDatabaseAddsNamesAndTheTimeSpan() {
        JsonNode census = inspect("-d", "sentinel2-sad", Shared.path(FlightDataTest.SENTINEL_2B));
        assertThat(census.at("/apids/0/names")).hasToString("{\"CJY_ANC17123_FLIGHT\":15}");
        assertThat(census.get("earliest").asText()).startsWith("2022-10-11T06:39:59.02476");
        assertThat(census.get("latest").asText()).startsWith("2022-10-11T06:42:19.02");
    }

    @Test
    void takesNoTimeCodeForAPusHeader() {
        JsonNode census = inspect(Shared.path(FlightDataTest.JPSS_1), Shared.path("data/ctim/ccsds_2021_155_14_39_51"));
        assertThat(census.get("files").findValuesAsText("packets")).containsExactly("7200", "1499");
        assertThat(census.findValues("pus")).isEmpty();
    }

    @Test
    void takesNoDamagedPacketsForFrames(@TempDir Path folder) throws IOException {
        byte[] file = Files.readAllBytes(Shared.path(FlightDataTest.JPSS_1));
        Arrays.fill(file, 71 * 2000, 71 * 4000, (byte) 0xEE);
        JsonNode census = Run.kiruna("inspect", "--json", Files.write(folder.resolve("hit"), file))
                .exits(1)
                .json()
                .get(0);
        assertThat(census.at("/apids/0/packets").asInt()).isEqualTo(5200);
    }

    @Test
    void findsWhatIsInTheHeraFramesUnaided() {
        Path frames = Shared.path("data/hera/hera_lowrate_frames.u8");
        JsonNode census = inspect(frames);
        assertThat(census.get("guessed").asText()).isEqualTo("--frames tm --frame-length 1113");
        assertThat(census.at("/bytes/total").asInt()).isEqualTo(581 * 1113);
        assertThat(census.at("/apids/0/packets").asInt()).isEqualTo(56);
        assertThat(census.findValues("valid_crc").stream()
                        .mapToInt(JsonNode::asInt)
                        .sum())
                .isEqualTo(2246);
        assertThat(census.findValuesAsText("pus")).containsOnly("C");
        assertThat(census.get("apids").findValues("missing").stream()
                        .mapToInt(JsonNode::asInt)
                        .sum())
                .isEqualTo(census.at("/packets/missing").asInt());
        assertThat(inspect(frames, "--frames", "tm", "--frame-length", 1113).get("apids"))
                .isEqualTo(census.get("apids"));
    }

    @Test
    void findsTheServicesThatTheStixFilesAreNamedFor() throws IOException {
        Path folder = Shared.path("data/stix/tm-hex");
        Map<String, Integer> expected = new HashMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            files.map(file -> file.getFileName().toString().split("[_.]"))
                    .forEach(name -> expected.merge(name[0] + "," + name[1], 1, Integer::sum));
        }
        Map<String, Integer> seen = new HashMap<>();
        inspect(folder)
                .findParents("subservice")
                .forEach(one -> seen.merge(
                        one.get("service") + "," + one.get("subservice"),
                        one.get("packets").asInt(),
                        Integer::sum));
        assertThat(seen).isNotEmpty().isEqualTo(expected);
    }
}

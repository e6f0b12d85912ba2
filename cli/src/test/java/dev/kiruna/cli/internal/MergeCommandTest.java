package dev.kiruna.cli.internal;

import static dev.kiruna.cli.internal.Run.kiruna;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MergeCommandTest {
    @TempDir
    Path folder;

    private Path database;

    @BeforeEach
    void writeDatabase() throws IOException {
        database = Files.writeString(folder.resolve("db.yaml"), """
                kiruna: 1
                name: clocked
                include: [kiruna:space-packet]
                packets:
                  - name: HK
                    extends: SpacePacket
                    match: {apid: 1}
                    time: clock
                    fields:
                      - {name: clock, type: time, cuc: [2, 0], epoch: 2020-01-01, timescale: UTC}
                  - name: PLAIN
                    extends: SpacePacket
                    match: {apid: 2}
                    fields:
                      - {name: value, type: u16}
                """);
    }

    /** A packet a minute. */
    private static String packets(int apid, int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(count -> "%04x%04x0001%04x".formatted(apid, 0xC000 | count, 60 * count))
                .collect(Collectors.joining());
    }

    private Path file(String name, String hex) throws IOException {
        return Files.write(folder.resolve(name), HexFormat.of().parseHex(hex));
    }

    private static String hex(Path file) throws IOException {
        return HexFormat.of().formatHex(Files.readAllBytes(file));
    }

    @Test
    void writesEachPacketOnceAndTakesAGapForNoFailure() throws IOException {
        Path late = file("late.bin", packets(1, 3, 8) + packets(1, 10, 12));
        Path early = file("early.bin", packets(1, 0, 5));
        Path out = folder.resolve("out.bin");

        Run run = kiruna("merge", late, early, "-o", out, "--summary", "-").exits(0);

        assertThat(hex(out)).isEqualTo(packets(1, 0, 8) + packets(1, 10, 12));
        JsonNode summary = run.json().get(0);
        assertThat(summary.get("duplicates").asInt()).isEqualTo(2);
        assertThat(summary.get("conflicts").asInt()).isZero();
        assertThat(summary.get("gaps")).hasToString("[{\"apid\":1,\"after\":7,\"missing\":2}]");
        assertThat(run.err()).contains("10 packets written, 2 duplicates, 0 conflicts, 2 still missing");
    }

    @Test
    void writesWhatIsIntactAndExitsWithOneAfterDamage() throws IOException {
        Path cut = file("cut.bin", packets(1, 0, 5) + "0001c005");

        Run run = kiruna("merge", "-d", database, cut, "-o", "-").exits(1);

        assertThat(HexFormat.of().formatHex(run.bytes())).isEqualTo(packets(1, 0, 5));
        assertThat(run.err()).contains("offset 40: 4 bytes damaged");
    }

    @Test
    void blamesNoDatabaseForDamageWhenThereIsNone() throws IOException {
        Path cut = file("cut.bin", packets(1, 0, 5) + "0001c005");

        assertThat(kiruna("merge", cut, "-o", "-").exits(1).err()).doesNotContain("no packet");
    }

    @Test
    void exitsWithOneWhereDuplicatesMayBeOfAnotherWrap() throws IOException {
        String constant = IntStream.range(0, 20_000)
                .mapToObj(count -> "0002%04x00010007".formatted(0xC000 | count))
                .collect(Collectors.joining());
        Path whole = file("whole.bin", constant);
        Path part = file("part.bin", constant.substring(16 * 100, 16 * 200));
        Path out = folder.resolve("out.bin");

        kiruna("merge", whole, "-o", out).exits(0);
        assertThat(out).hasSameBinaryContentAs(whole);
        Run run = kiruna("merge", whole, part, "-o", out, "--summary", "-").exits(1);

        assertThat(run.json().get(0).get("doubtful").asInt()).isEqualTo(100);
        assertThat(run.err()).contains("APID 2", "keep the inputs", "100 duplicates (100 in doubt)");
    }

    @Test
    void splitsByApid() throws IOException {
        Path pass = file("pass.bin", packets(1, 0, 4) + packets(2, 0, 4) + packets(9, 0, 4) + packets(1, 2, 6));
        Path out = folder.resolve("apids");

        kiruna("merge", pass, "--by-apid", "--apid", "1,0x9", "-o", out).exits(0);

        assertThat(out.toFile().list()).containsExactlyInAnyOrder("apid0001.bin", "apid0009.bin");
        assertThat(hex(out.resolve("apid0001.bin"))).isEqualTo(packets(1, 0, 6));
        assertThat(hex(out.resolve("apid0009.bin"))).isEqualTo(packets(9, 0, 4));
        assertThat(kiruna("merge", pass, "--by-apid", "--apid", "1", "-o", out)
                        .exits(0)
                        .err())
                .contains("earlier run, which stay: apid0009.bin");
    }

    @Test
    void choosesTheSameMinutesInMergeDecodeAndReport() throws IOException {
        Path pass = file("pass.bin", packets(1, 0, 9) + packets(2, 0, 4));
        String start = "--start=2020-01-01T00:02";
        String stop = "--stop=2020-001T00:05:00Z";

        Run merge =
                kiruna("merge", "-d", database, pass, "-o", "-", start, stop).exits(0);
        Run decode = kiruna("decode", "-d", database, pass, start, stop).exits(0);
        Run report =
                kiruna("report", "-d", database, pass, "-o", "-", start, stop).exits(0);

        assertThat(HexFormat.of().formatHex(merge.bytes())).isEqualTo(packets(1, 2, 5));
        assertThat(decode.json()).extracting(line -> line.get("seq").asInt()).containsExactly(2, 3, 4);
        assertThat(decode.err()).contains("4 packets have no time", "(3 selected)");
        assertThat(report.err()).contains("4 packets have no time", "(3 selected)");
    }

    @Test
    void neverReplacesAnInput() throws IOException {
        Path pass = file("pass.bin", packets(1, 0, 4));

        assertThat(kiruna("merge", pass, "-o", pass).exits(2).err()).contains("also an input");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --start=2020-01-01 | needs a database
            --apid=2048        | there is no APID 2048
            --apid=9-3         | expected a number or a rising range
            --reassemble       | segments are merged as they are
            --by-apid          | name their folder with -o
            --temp-dir=nowhere | no such folder
            """)
    void refusesWhatItCannotDo(String option, String message) throws IOException {
        Path pass = file("pass.bin", packets(1, 0, 4));

        assertThat(kiruna("merge", pass, "-o", "-", option).exits(2).err()).contains(message);
    }
}

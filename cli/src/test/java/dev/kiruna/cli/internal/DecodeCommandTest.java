package dev.kiruna.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.cli.internal.console.Console;
import dev.kiruna.cli.internal.console.ProgressBar;
import dev.kiruna.testing.Shared;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecodeCommandTest {
    private static final Path MISSION = Shared.projectRoot().resolve("cli/src/test/resources/mission.yaml");

    /** HK at -10.5 °C with the heater on, and at 20 °C with it off. The CRCs are from Python's binascii.crc_hqx. */
    private static final String COLD = "0064c0000004fbe6801e7c";

    private static final String WARM = "0064c001000407d000f354";
    private static final String UNKNOWN = "0002c00000002a";

    @TempDir
    Path folder;

    private Path pass(String... packets) throws IOException {
        return Files.write(folder.resolve("pass.bin"), HexFormat.of().parseHex(String.join("", packets)));
    }

    @Test
    void printsValuesOnTheStandardOutputAndTheSummaryOnTheStandardError() throws IOException {
        Run run = Run.kiruna("decode", "-d", MISSION, pass(COLD, WARM)).exits(0);
        assertThat(run.json())
                .map(line -> line.at("/values/temperature").asDouble())
                .containsExactly(-10.5, 20.0);
        assertThat(run.err()).isEqualTo("2 packets decoded; 22 bytes read\n");
    }

    @Test
    void printsOneCsvTable() throws IOException {
        Run run = Run.kiruna("decode", "-d", MISSION, pass(COLD, WARM), "--format", "csv", "--select", "temp*");
        assertThat(run.exits(0).out()).isEqualTo("offset,apid,seq,temperature,flags\n0,100,0,-10.5,\n11,100,1,20.0,\n");
    }

    @Test
    void aShortPacketIsWrittenInPartButIsDamageAndDoesNotEncode() throws IOException {
        // HK at 20 °C without its heater byte, and with two bytes where the CRC stands.
        Run run = Run.kiruna("decode", "-d", MISSION, pass(COLD, "0064c001000307d08000"), "--partial", "--raw");
        assertThat(run.exits(1).json().get(1).get("values").toString())
                .contains("\"temperature\":20.0,\"heater\":null");
        assertThat(run.err()).contains("1 short packet is written in part", "1 packet decoded, 1 damaged (10 bytes)");
        Run again = Run.withInput(run.bytes(), "encode", "-d", MISSION, "--from", "-")
                .exits(2);
        assertThat(again.err()).contains("standard input:2: the line holds only some parameters");
        assertThat(again.out()).isEmpty();
    }

    @Test
    void anUnknownPacketIsCountedAndIsNoFailure() throws IOException {
        Run run = Run.kiruna("decode", "-d", MISSION, pass(COLD, UNKNOWN, WARM)).exits(0);
        assertThat(run.json()).hasSize(2);
        assertThat(run.err()).contains("unknown: offset 11", "2 packets decoded, 1 unknown");
    }

    @Test
    void damageIsReportedWithItsOffsetAndTheRestIsDecoded() throws IOException {
        Path account = folder.resolve("account.json");
        Run run = Run.kiruna("decode", "-d", MISSION, pass(COLD.replace("fbe6", "fbe7"), WARM), "--summary", account)
                .exits(1);
        assertThat(run.json()).map(line -> line.get("offset").asInt()).containsExactly(11);
        assertThat(run.err()).contains("offset 0: 11 bytes damaged");
        assertThat(Files.readString(account).replace('"', '\''))
                .startsWith("{'bytes':{'total':22,'decoded':11,'unknown':0,'idle':0,'damaged':11,'framing':0},"
                        + "'packets':{'decoded':1,'unknown':0,'idle':0,'damaged':1,'missing':0},"
                        + "'gaps':[],'damage':[{'offset':0,'length':11,'reason':'");
    }

    @Test
    void theSummaryListsGaps() throws IOException {
        Run run = Run.kiruna(
                        "decode",
                        "-d",
                        MISSION,
                        pass(COLD, "0064c003000407d0007814"),
                        "-o",
                        folder.resolve("out.jsonl"),
                        "--summary",
                        "-")
                .exits(0);
        assertThat(run.json().get(0).get("gaps")).hasToString("[{\"apid\":100,\"after\":0,\"missing\":2}]");
        assertThat(Files.readAllLines(folder.resolve("out.jsonl"))).hasSize(2);
    }

    @Test
    void packetKeepsOneTypeAndForceReadsOthersAsIt() throws IOException {
        Path pass = pass(COLD, "0065c0000001beef", WARM);
        assertThat(Run.kiruna("decode", "-d", MISSION, pass, "--packet", "EVENT")
                        .exits(0)
                        .json())
                .map(line -> line.at("/values/id").asInt())
                .containsExactly(0xBEEF);
        assertThat(Run.kiruna("decode", "-d", MISSION, pass(COLD), "--packet", "EVENT")
                        .err())
                .contains("--force");
        assertThat(Run.kiruna("decode", "-d", MISSION, pass(COLD), "--packet", "EVENT", "--force")
                        .json())
                .map(line -> line.at("/values/id").asInt())
                .containsExactly(0xFBE6);
    }

    @Test
    void aStructureIsReadByNameFromRecordsBackToBack() throws IOException {
        assertThat(Run.kiruna("decode", "-d", MISSION, pass("010005", "02fffb"), "--packet", "Row")
                        .exits(0)
                        .out())
                .isEqualTo("""
                        {"offset":0,"packet":"Row","values":{"id":1,"value":2.5}}
                        {"offset":3,"packet":"Row","values":{"id":2,"value":-2.5}}
                        """);
    }

    @Test
    void writesTablesIntoAFolder() throws IOException {
        Path tables = folder.resolve("tables");
        Run.kiruna(
                        "decode",
                        "-d",
                        MISSION,
                        pass(COLD),
                        "--format",
                        "CSV",
                        "-o",
                        tables,
                        "--select",
                        "heater,temperature")
                .exits(0);
        assertThat(tables.resolve("HK.csv"))
                .hasContent("offset,apid,seq,temperature,heater,flags\n0,100,0,-10.5,ON,\n");
        Run.kiruna("decode", "-d", MISSION, pass(COLD), "--format", "parquet", "-o", tables)
                .exits(0);
        assertThat(Files.readString(tables.resolve("HK.parquet"), StandardCharsets.ISO_8859_1))
                .startsWith("PAR1")
                .endsWith("PAR1");
    }

    @ParameterizedTest
    @CsvSource({
        "--format parquet, name their folder with -o",
        "--format xml, --format",
        "--threads 0, expected 1 or more",
        "--prefix -1, expected 0 to",
        "--force, needs --packet",
        "--packet HKK, did you mean HK",
        "--select heatre, did you mean heater",
        "missing.bin, missing.bin"
    })
    void saysWhyItCannotRun(String arguments, String message) throws IOException {
        Object[] args = Stream.concat(Stream.of("decode", "-d", MISSION, pass(COLD)), Stream.of(arguments.split(" ")))
                .toArray();
        Run run = Run.kiruna(args).exits(2);
        assertThat(run.err()).contains(message).doesNotContain("Exception");
        assertThat(run.out()).isEmpty();
    }

    @Test
    void neverOverwritesAnInputOrTheDatabase() throws IOException {
        Path pass = pass(COLD);
        Path database = Files.copy(MISSION, folder.resolve("mission.yaml"));
        for (String option : List.of("-o", "--summary")) {
            for (Path input : List.of(pass, database)) {
                assertThat(Run.kiruna("decode", "-d", database, pass, option, input)
                                .exits(2)
                                .err())
                        .contains("it is also an input");
            }
        }
        assertThat(pass).hasBinaryContent(HexFormat.of().parseHex(COLD));
        assertThat(database).hasSameBinaryContentAs(MISSION);
    }

    @Test
    void neverOverwritesAFileThatTheDatabaseOnlyRefersTo() throws IOException {
        Path pass = pass(COLD);
        Path included = Files.copy(MISSION, folder.resolve("included.yaml"));
        Path curves = Files.writeString(folder.resolve("curves.yaml"), "kiruna: 1\n");
        Path leaps = Files.writeString(folder.resolve("leaps.list"), "2272060800 10\n");
        Path top = Files.writeString(
                folder.resolve("top.yaml"),
                "kiruna: 1\ninclude: [included.yaml, curves.yaml]\nleap_seconds: leaps.list\n");
        for (Path file : List.of(included, curves, leaps)) {
            String before = Files.readString(file);
            for (Run run : List.of(
                    Run.kiruna("decode", "-d", top, pass, "-o", file),
                    Run.kiruna("report", "-d", top, pass, "-o", file),
                    Run.kiruna("simulate", "-d", top, "-o", file),
                    Run.kiruna("encode", "-d", top, "--from", "-", "-o", file),
                    Run.kiruna("db", "html", top, "-o", file),
                    Run.kiruna("db", "convert", top, "--to", "yaml", "-o", file))) {
                assertThat(run.exits(2).err()).contains("it is also an input");
            }
            assertThat(file).hasContent(before);
        }
    }

    @Test
    void aClosedPipeGivesAMessageAndNoSummaryFile() throws IOException {
        OutputStream closed = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("Broken pipe");
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console = new Console(InputStream.nullInputStream(), closed, err, false, false, Map.of());
        String account = folder.resolve("account.json").toString();
        assertThat(Main.run(
                        console, "decode", "-d", MISSION.toString(), pass(COLD).toString(), "--summary", account))
                .isEqualTo(2);
        assertThat(err).hasToString("kiruna: cannot write the standard output: the pipe was closed by its reader\n");
        assertThat(folder.toFile().list()).containsExactly("pass.bin");
    }

    @Test
    void printsEachPacketAsItArrivesOnAPipe() throws Exception {
        BlockingQueue<String> printed = new LinkedBlockingQueue<>();
        OutputStream out = new ByteArrayOutputStream() {
            @Override
            public synchronized void flush() {
                toString(StandardCharsets.UTF_8).lines().forEach(printed::add);
                reset();
            }
        };
        PipedOutputStream pipe = new PipedOutputStream();
        Console console =
                new Console(new PipedInputStream(pipe), out, OutputStream.nullOutputStream(), false, false, Map.of());
        CompletableFuture<Integer> status = CompletableFuture.supplyAsync(
                () -> Main.run(console, "decode", "-d", MISSION.toString(), "-"), task -> new Thread(task).start());
        try (pipe) {
            for (Map.Entry<String, String> packet : List.of(Map.entry(COLD, "-10.5"), Map.entry(WARM, "20.0"))) {
                pipe.write(HexFormat.of().parseHex(packet.getKey()));
                pipe.flush();
                assertThat(printed.poll(1, TimeUnit.MINUTES)).contains("\"temperature\":" + packet.getValue());
            }
        }
        assertThat(status.get()).isZero();
    }

    @Test
    void theProgressBarShowsShareRateAndTimeLeft() {
        List<String> shown = new ArrayList<>();
        long[] now = {0};
        ProgressBar bar = new ProgressBar(shown::add, () -> now[0]);
        bar.update(1000, 400_000_000);
        now[0] = 25_000_000_000L;
        bar.update(100_000_000, 400_000_000);
        now[0] *= 2;
        bar.update(150_000_000, -1);
        assertThat(shown)
                .containsExactly(
                        "[######------------------]  25%  100.0 MB  4.0 MB/s  1:15 left", "150.0 MB  3.0 MB/s");
    }
}

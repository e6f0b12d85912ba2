package dev.kiruna.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.cli.internal.console.Console;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class MonitorCommandTest {
    private static final String YAML = """
            kiruna: 1
            include: [kiruna:space-packet]
            packets:
              - name: HK
                extends: SpacePacket
                match: {apid: [1, 2]}
                time: t
                stale_after: 10
                fields:
                  - {name: t, type: time, cuc: [1, 0], epoch: 2024-01-01, timescale: UTC}
                  - {name: vbat, type: u8, scale: 0.5, unit: V, limits: {hard: [7, 9], repeat: 2}}
              - name: REPORT
                extends: SpacePacket
                match: {apid: 3}
                fields:
                  - {name: pus, type: u8}
                  - {name: service, type: u8}
                  - {name: subtype, type: u8}
                  - {name: code, type: u8}
            """;
    private static final String LOW_TWICE = "0001c0000001040d 0001c0010001080d";
    private static final String REPORTS = "0803c00000031005042a 0803c001000310010207";

    @TempDir
    Path folder;

    private Path database;

    @BeforeEach
    void write() throws IOException {
        database = Files.writeString(folder.resolve("db.yaml"), YAML);
    }

    private static byte[] bytes(String hex) {
        return HexFormat.of().parseHex(hex.replace(" ", ""));
    }

    private Path file(String name, String hex) throws IOException {
        return Files.write(folder.resolve(name), bytes(hex));
    }

    @Test
    void jsonHoldsOnlyTheChangesOfState() {
        Run run = Run.withInput(
                        bytes(LOW_TWICE + REPORTS + "0002c00000011410 0001c00200011510"),
                        "monitor",
                        "-d",
                        database,
                        "-",
                        "--json")
                .exits(0);
        assertThat(run.out()).isEqualTo("""
                {"offset":8,"time":"2024-01-01T00:00:08.000000000Z","packet":"HK","parameter":"vbat","from":"ok","to":"hard","value":6.5}
                {"offset":36,"time":"2024-01-01T00:00:18.000000000Z","packet":"HK","parameter":"vbat","from":"hard","to":"stale","value":null}
                {"offset":44,"time":"2024-01-01T00:00:21.000000000Z","packet":"HK","parameter":"vbat","from":"stale","to":"ok","value":8.0}
                """);
        assertThat(run.err()).contains("command failed", "3 changes of state; 0 parameters not ok");
    }

    @Test
    void theManualSaysWhenAPacketIsStale() {
        assertThat(Run.kiruna("db", "html", database, "-o", "-").exits(0).out())
                .containsOnlyOnce("\"staleAfter\":\"10\"");
    }

    @Test
    void anOverlaysFirstCurveKeepsAlarmConditionsOnTheRawValue() throws IOException {
        Files.writeString(
                database,
                YAML.replace(
                        "scale: 0.5, unit: V, limits: {hard: [7, 9], repeat: 2}",
                        "limits: {soft_when: vbat > 10, hard_when: vbat > 20}"));
        Path overlay = Files.writeString(
                folder.resolve("overlay.yaml"),
                "kiruna: 1\ninclude: [db.yaml]\namend: [{packet: HK, fields: {vbat: {scale: 100}}}]");
        byte[] input = bytes("0001c0000001010a 0001c0010001020b 0001c00200010315");
        assertThat(Run.withInput(input, "monitor", "-d", overlay, "-", "--json")
                        .exits(0)
                        .json())
                .map(line -> line.get("to").asText() + " " + line.get("value"))
                .containsExactly("soft 1100.0", "hard 2100.0");
    }

    @Test
    void warnsWhereNoTimeShowsStaleness() throws IOException {
        String warning = "stale_after was not checked";
        Path input = file("a.bin", "0001c00000010410");
        assertThat(Run.kiruna("monitor", "-d", database, input).exits(0).err()).doesNotContain(warning);
        Files.writeString(database, YAML.replace("    time: t\n", "").replaceAll("type: time, .*UTC", "type: u8"));
        assertThat(Run.kiruna("monitor", "-d", database, input).exits(0).err()).contains(warning);
        assertThat(Run.kiruna("monitor", "-d", database, input, "--live")
                        .exits(0)
                        .err())
                .doesNotContain(warning);
    }

    @Test
    void extendedJsonNamesTheUnitAndHoldsEvents() {
        assertThat(Run.withInput(bytes(LOW_TWICE + REPORTS), "monitor", "-d", database, "-", "--json", "--extended")
                        .exits(0)
                        .json())
                .map(line -> line.get("apid") + " " + line.path("event").asText("change"))
                .containsExactly("1 change", "3 high", "3 failed");
    }

    @Test
    void textShowsChangesEventsFailuresAndTheTable() throws IOException {
        Run run = Run.kiruna("monitor", "-d", database, file("a.bin", LOW_TWICE + REPORTS), "--select", "vbat")
                .exits(0);
        assertThat(run.out()).isEqualTo("""
                2024-01-01T00:00:08.000000000Z  offset 8  HK (APID 1)  vbat  ok -> hard  6.5
                offset 16  REPORT  event of high severity: code = 42
                offset 26  REPORT  command failed: code = 7
                Packet       Parameter  Value  State  Time                            Flag
                HK (APID 1)  vbat       6.5 V  hard   2024-01-01T00:00:08.000000000Z  outside its hard limits
                """);
    }

    @Test
    void countsAcrossFilesAndFailsOnDamage() throws IOException {
        Path first = file("a.bin", "0001c0000001040d");
        Path second = file("b.bin", "0001c0010001080d 0001c002000109");
        assertThat(Run.kiruna("monitor", "-d", database, first, second, "--timescale", "tai")
                        .exits(1)
                        .out())
                .startsWith("2024-01-01T00:00:45")
                .contains("b.bin: offset 0", "ok -> hard");
    }

    @Test
    void refusesAnUnknownName() throws IOException {
        assertThat(Run.kiruna("monitor", "-d", database, file("a.bin", LOW_TWICE), "--select", "vbatt")
                        .exits(2)
                        .err())
                .contains("cannot select 'vbatt'");
    }

    private static void await(InputStream screen, String text) throws IOException {
        ByteArrayOutputStream seen = new ByteArrayOutputStream();
        while (!seen.toString(StandardCharsets.UTF_8).contains(text)) {
            seen.write(screen.read());
        }
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void anOpenPipeShowsAlarmsSilenceAndTheTable() throws Exception {
        Files.writeString(database, YAML.replace("stale_after: 10", "stale_after: 0.3"));
        PipedOutputStream link = new PipedOutputStream();
        PipedInputStream screen = new PipedInputStream(1 << 16);
        Console console = new Console(
                new PipedInputStream(link),
                new PipedOutputStream(screen),
                OutputStream.nullOutputStream(),
                true,
                false,
                Map.of("NO_COLOR", "1"));
        FutureTask<Integer> run = new FutureTask<>(
                () -> Main.run(console, "monitor", "-d", database.toString(), "-", "--live", "--select", "vbat"));
        try (link) {
            link.write(bytes(LOW_TWICE));
            new Thread(run).start();
            await(screen, "-> hard");
            await(screen, "hard -> stale");
            await(screen, "6.5 V  stale");
        }
        await(screen, "\033[2A");
        assertThat(run.get()).isZero();
    }
}

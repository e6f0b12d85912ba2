package dev.kiruna.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.kiruna.testing.Shared;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What only a process of its own can show. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
class ProcessTest {
    private static final Path MISSION = Shared.projectRoot().resolve("cli/src/test/resources/mission.yaml");

    @TempDir
    Path folder;

    private static Process start(List<String> jvmOptions, Object... args) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path")));
        command.addAll(jvmOptions);
        command.add(Main.class.getName());
        Stream.of(args).map(String::valueOf).forEach(command::add);
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().put("LC_ALL", "C");
        return builder.start();
    }

    private static String text(InputStream stream) throws IOException {
        return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    }

    @Test
    void aSignalLeavesNoFileBehind() throws Exception {
        Process process = start(List.of(), "decode", "-d", MISSION, "-", "-o", folder.resolve("out.jsonl"));
        try {
            while (process.isAlive() && folder.toFile().list().length == 0) {
                Thread.sleep(10);
            }
            process.toHandle().destroy();
            assertThat(text(process.getErrorStream())).contains("kiruna: interrupted");
            assertThat(process.waitFor()).isNotZero();
            assertThat(folder).isEmptyDirectory();
        } finally {
            process.destroyForcibly();
        }
    }

    @Test
    void validatesMoreCommandsThanTheHeapCouldHoldVerdictsOf() throws Exception {
        int count = 120_000;
        String ping = Packets.command(3, 17, 1, "");
        Path commands = Files.writeString(folder.resolve("commands.hex"), (ping + "\n").repeat(count) + "18\n");
        Process process = start(List.of("-Xmx40m"), "validate", "-d", "str", commands);
        List<String> lines = text(process.getInputStream()).lines().toList();
        assertThat(text(process.getErrorStream())).startsWith("120001 commands: 120000 valid, 1 invalid");
        assertThat(lines.get(1)).startsWith("0       1       12 ");
        assertThat(lines.get(count + 1)).startsWith("120000  120001  1 ").contains("INVALID");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "validate -d str -|18c8|00|line 1: more than 4194304 characters",
                "validate -d str -|# a comment|.|line 1: more than 4194304 characters",
                "encode -d str --from -|{packet:\"|a|input:1: a record of more than",
                "encode -d str --from -|{values:{a:[|1000,|input:1: a record of more than"
            })
    void refusesALineThatNeverEnds(String arguments, String start, String again, String message) throws Exception {
        Process process = start(List.of("-Xmx128m"), (Object[]) arguments.split(" "));
        byte[] more = again.repeat(4096).getBytes(StandardCharsets.UTF_8);
        assertThatIOException().isThrownBy(() -> {
            process.getOutputStream().write(start.getBytes(StandardCharsets.UTF_8));
            while (true) {
                process.getOutputStream().write(more);
            }
        });
        assertThat(text(process.getErrorStream())).contains(message);
        assertThat(process.waitFor()).isEqualTo(2);
    }

    @Test
    void outputIsTheSameInAnyLocaleAndTimeZone() throws Exception {
        Path database = Files.writeString(folder.resolve("db.yaml"), """
                kiruna: 1
                structures:
                  - name: S
                    time: t
                    fields:
                      - {name: t, type: time, cuc: [1, 0], epoch: 2020-01-01, timescale: UTC}
                      - {name: température, type: u8, scale: 0.5}
                """);
        Path pass = Files.write(folder.resolve("pass.bin"), new byte[] {(byte) 0x81, (byte) 0x83});
        List<String> abroad = List.of("-Duser.language=tr", "-Duser.country=TR", "-Duser.timezone=Asia/Kathmandu");
        Process process = start(abroad, "decode", "-d", database, "--packet", "S", pass);
        assertThat(text(process.getInputStream()))
                .isEqualTo("{\"offset\":0,\"packet\":\"S\",\"time\":\"2020-01-01T00:02:09.000000000Z\","
                        + "\"values\":{\"t\":\"2020-01-01T00:02:09.000000000Z\",\"température\":65.5}}\n");
        assertThat(text(process.getErrorStream())).isEqualTo("1 packet decoded; 2 bytes read\n");
    }
}

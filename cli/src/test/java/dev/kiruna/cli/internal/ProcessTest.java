package dev.kiruna.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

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

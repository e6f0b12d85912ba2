package dev.kiruna.srdb;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.testing.Shared;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class LiveExampleTest {
    @Test
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void theGroundToolShowsAlarmsStalenessAndTheLatestValues() throws IOException {
        Process example = start("live/LiveTelemetry.java", "live/power.yaml");
        try (BufferedReader output = example.inputReader();
                Socket socket = connect(output)) {
            socket.getOutputStream().write(HexFormat.of().parseHex("0001c000000030" + "0001c001000031"));

            assertThat(output.lines().filter(line -> line.startsWith("HK.")).limit(2))
                    .containsExactly("HK.vbat is HARD", "HK.vbat is STALE");
            socket.shutdownOutput();
            assertThat(output.lines().toList())
                    .endsWith("0 bytes were damaged")
                    .anyMatch(line -> line.startsWith("latest HK") && line.contains("vbat=6.125"));
        } finally {
            example.destroy();
        }
        assertThat(Files.readAllLines(Shared.projectRoot().resolve("examples/live/LiveTelemetry.java")))
                .hasSizeLessThan(60);
    }

    @Test
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void nettyPrintsAPacketThatArrivesOnItsPort() throws IOException {
        Process example = start("netty/NettyTelemetry.java", "jpss1.yaml");
        try (BufferedReader output = example.inputReader();
                Socket socket = connect(output)) {
            socket.getOutputStream().write(Arrays.copyOf(HexFormat.of().parseHex("080BC02A0040"), 71));

            assertThat(output.readLine()).startsWith("JPSS_ATT_EPHEM").contains("seq=42");
        } finally {
            example.destroy();
        }
    }

    private static Socket connect(BufferedReader output) throws IOException {
        String greeting = output.readLine();
        assertThat(greeting).startsWith("listening on port ");
        int port = Integer.parseInt(greeting.substring(greeting.lastIndexOf(' ') + 1));
        return new Socket(InetAddress.getLoopbackAddress(), port);
    }

    private static Process start(String source, String database) throws IOException {
        Path examples = Shared.projectRoot().resolve("examples");
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        examples.resolve(source).toString(),
                        examples.resolve(database).toString(),
                        "0")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }
}

package dev.kiruna.srdb;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.testing.Shared;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class LiveExampleTest {
    @Test
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void printsAPacketThatArrivesOnItsPort() throws IOException {
        Path examples = Shared.projectRoot().resolve("examples");
        Process example = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        examples.resolve("live/LiveTelemetry.java").toString(),
                        examples.resolve("jpss1.yaml").toString(),
                        "0")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try (BufferedReader output = example.inputReader()) {
            String greeting = output.readLine();
            assertThat(greeting).startsWith("listening on port ");
            int port = Integer.parseInt(greeting.substring(greeting.lastIndexOf(' ') + 1));
            try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
                socket.getOutputStream().write(Arrays.copyOf(HexFormat.of().parseHex("080BC02A0040"), 71));

                assertThat(output.readLine()).startsWith("JPSS_ATT_EPHEM").contains("seq=42");
            }
        } finally {
            example.destroy();
        }
    }
}

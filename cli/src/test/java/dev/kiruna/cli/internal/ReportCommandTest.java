package dev.kiruna.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportCommandTest {
    private static final Path PASS = Shared.projectRoot().resolve("examples/simulated-pass.bin");

    @Test
    void thePageDoesNotReplaceItsInput(@TempDir Path folder) throws IOException {
        Path input = Files.copy(PASS, folder.resolve("pass.bin"));

        Run.kiruna("report", "-d", "sentinel2-sad", input, "-o", input).exits(2);

        assertThat(input).hasSameBinaryContentAs(PASS);
    }

    @Test
    void aDamagedPassHasItsPageAndFails() throws IOException {
        byte[] cut = Arrays.copyOf(Files.readAllBytes(PASS), (int) Files.size(PASS) - 1);

        Run run = Run.withInput(cut, "report", "-d", "sentinel2-sad", "-", "-o", "-", "--select", "qv1_1")
                .exits(1);

        assertThat(run.out()).contains("\"alias\":\"qv1_1\"").doesNotContain("\"alias\":\"qv2_1\"");
        assertThat(run.err()).contains("359 packets decoded");
    }

    @Test
    void theManualGoesToTheStandardOutput() {
        assertThat(Run.kiruna("db", "html", "sharad", "-o", "-").exits(0).out())
                .startsWith("<!DOCTYPE html>")
                .contains("HK_EN_DIS");
    }

    @Test
    void herasLostFramesAreOnThePage() {
        Path frames = Shared.path("data/hera/hera_lowrate_frames.u8");

        Run run = Run.kiruna("report", "-d", "str", frames, "--frames", "tm", "--frame-length", 1113, "-o", "-");

        assertThat(run.out()).contains("\"good\":581,\"missing\":418,", "\"incomplete\":76,");
    }
}

package dev.kiruna.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.testing.Shared;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class SimulateCommandTest {
    private static final Path MISSION = Shared.projectRoot().resolve("cli/src/test/resources/mission.yaml");

    private static byte[] simulate(int seed) {
        return Run.kiruna("simulate", "-d", MISSION, "-o", "-", "--count", 5, "--seed", seed)
                .exits(0)
                .bytes();
    }

    @Test
    void theTelemetryTypesTakeTurnsAndDecodeCleanly() {
        Run run = Run.withInput(simulate(1), "decode", "-d", MISSION, "-").exits(0);
        assertThat(run.json())
                .map(line -> line.get("packet").asText())
                .containsExactly("HK", "EVENT", "HK", "EVENT", "HK");
        assertThat(run.err()).startsWith("5 packets decoded; ");
    }

    @Test
    void theExamplePassDecodesCleanlyAndIsRebuiltToTheByte() {
        Path pass = Shared.projectRoot().resolve("examples/simulated-pass.bin");
        Run run = Run.kiruna("decode", "-d", "sentinel2-sad", "--raw", pass).exits(0);
        assertThat(run.err()).startsWith("360 packets decoded; ");
        Run rebuilt = Run.withInput(run.bytes(), "encode", "-d", "sentinel2-sad", "--from", "-", "-o", "-");
        assertThat(pass).hasBinaryContent(rebuilt.exits(0).bytes());
    }

    @Test
    void theSeedDecidesTheBytes() {
        assertThat(simulate(1)).isEqualTo(simulate(1)).isNotEqualTo(simulate(2));
    }
}

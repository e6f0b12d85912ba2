package dev.kiruna.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
    void aCommaWithinBracketsIsPartOfAName(@TempDir Path folder) throws IOException {
        Path database = Files.writeString(folder.resolve("db.yaml"), """
                kiruna: 1
                include: [kiruna:space-packet]
                packets:
                  - {name: "TM(3,25)", extends: SpacePacket, match: {apid: 1}, fields: [{name: a, type: u8}]}
                  - {name: B, extends: SpacePacket, match: {apid: 2}, fields: [{name: b, type: u8}]}
                """);
        Run packets = Run.kiruna("simulate", "-d", database, "--packet", "B,TM(3,25)", "--count", 2, "-o", "-");

        assertThat(Run.withInput(packets.exits(0).bytes(), "decode", "-d", database, "--select", "TM(3,25)", "-")
                        .json())
                .map(line -> line.get("apid").asInt())
                .containsExactly(1);
    }

    @Test
    void theSeedDecidesTheBytes() {
        assertThat(simulate(1)).isEqualTo(simulate(1)).isNotEqualTo(simulate(2));
    }
}

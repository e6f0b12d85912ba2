package dev.kiruna.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RehearsalTest {
    /** The launcher hides its output, and a command that stopped early would only slow every later start. */
    @Test
    void runsEveryCommandToItsEnd(@TempDir Path scratch) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();

        int status = Rehearsal.run(Path.of("../examples"), scratch, err);

        assertThat(status).as(err.toString(StandardCharsets.UTF_8)).isZero();
    }
}

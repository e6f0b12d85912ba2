package dev.kiruna.cli.internal.decode;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class WarmUpTest {
    @Test
    void takesItsPacketAllTheWayToALine() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        WarmUp.decode(out);
        assertThat(out.toString(StandardCharsets.UTF_8)).contains("SAMPLE", "\"mode\":\"BUSY\"", "\"voltage\":3.3");
    }
}

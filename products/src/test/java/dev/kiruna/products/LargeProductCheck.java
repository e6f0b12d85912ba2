package dev.kiruna.products;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.codecs.stream.PacketInput;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Too large for every build; docs/products.md gives its command. */
class LargeProductCheck {
    private static final int STATES = 10_000_000;

    @Test
    void tenMillionStatesOutOfOrderFitASmallHeap(@TempDir Path folder) throws IOException {
        assertThat(Runtime.getRuntime().maxMemory()).isLessThanOrEqualTo(128 << 20);
        Path input = folder.resolve("in.bin");
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(input), 1 << 16)) {
            ByteBuffer packet = ByteBuffer.allocate(61);
            for (int i = 0; i < STATES; i++) {
                // 7,919 is prime, so this visits each second once.
                long second = i * 7_919L % STATES;
                packet.clear()
                        .putShort((short) 1)
                        .putShort((short) (0xC000 | i))
                        .putShort((short) 54);
                Pass.epoch(packet, (1_300_000_000 + second) * 1000).put((byte) 1);
                out.write(packet.putDouble(1000.0 * (second + 1)).array());
            }
        }
        Pass pass = new Pass(folder);
        Product orbit = pass.product(
                pass.database("{name: p, kind: oem, packet: NAV, epoch: t, position: r, velocity: [vx, vy, vz],"
                        + " object: SAT-1, center: EARTH, frame: ITRF}"),
                "p");

        assertThat(orbit.write(List.of(PacketInput.of(input)), pass.out()).segments())
                .isEqualTo(1);

        long kilometres = 0;
        try (Stream<String> lines = Files.lines(pass.out())) {
            for (Iterator<String> each =
                            lines.filter(line -> line.startsWith("2021-")).iterator();
                    each.hasNext(); ) {
                String line = each.next();
                if (!line.startsWith(++kilometres + ".0 ", 30)) {
                    throw new AssertionError("state " + kilometres + " is " + line);
                }
            }
        }
        assertThat(kilometres).isEqualTo(STATES);
    }
}

package dev.kiruna.codecs.stream;

import static dev.kiruna.codecs.stream.Fixtures.hex;
import static dev.kiruna.codecs.stream.Fixtures.join;
import static dev.kiruna.codecs.stream.Fixtures.oneByte;
import static dev.kiruna.codecs.stream.Fixtures.packetWithCrc;
import static dev.kiruna.codecs.stream.Fixtures.withCrc;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A packet is delivered as soon as it can be trusted. */
class LiveTest {
    private static List<Long> offsetsAfter(PacketFramer framer, byte[] bytes) {
        framer.feed(bytes, 0, bytes.length);
        List<Long> offsets = new ArrayList<>();
        while (framer.next()) {
            offsets.add(framer.offset());
        }
        return offsets;
    }

    @Test
    void deliversAPacketWithItsLastByte() {
        assertThat(offsetsAfter(new PacketFramer(withCrc()), packetWithCrc(102, 0, hex("0864"))))
                .containsExactly(0L);
        assertThat(offsetsAfter(new PacketFramer(oneByte()), hex("0001C1110000 77")))
                .containsExactly(0L);
    }

    @Test
    void getsPastAFalseLengthOnceTheInputPauses() {
        PacketFramer framer = new PacketFramer(oneByte());

        assertThat(offsetsAfter(framer, hex("0001C0000000 11  0001C001FF00 22  0001C0020000 33")))
                .containsExactly(0L);
        framer.pause();
        assertThat(framer.next()).isTrue();
        assertThat(framer.offset()).isEqualTo(14);
        assertThat(framer.next()).isFalse();
        assertThat(offsetsAfter(framer, hex("0001C1030000 44"))).containsExactly(21L);
    }

    @Test
    void takesNoPauseInsideAPacketForItsEnd() {
        PacketFramer framer = new PacketFramer(withCrc());
        List<Long> offsets = new ArrayList<>();
        for (byte value : join(packetWithCrc(100, 0, new byte[10]), packetWithCrc(100, 1, new byte[10]))) {
            offsets.addAll(offsetsAfter(framer, new byte[] {value}));
            framer.pause();
            assertThat(framer.next()).isFalse();
        }

        assertThat(offsets).containsExactly(0L, 18L);
        assertThat(framer.summary().isClean()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @Timeout(60)
    void readsFromAPipeThatStaysOpen(boolean asHex) throws IOException {
        try (PipedOutputStream sender = new PipedOutputStream();
                PipedInputStream pipe = new PipedInputStream(sender)) {
            // Its last byte could start a header, so only the pause clears it.
            String packet = "0001C0000000 00\n";
            sender.write(asHex ? packet.getBytes(StandardCharsets.US_ASCII) : hex(packet));
            PacketReader reader = PacketReader.open(oneByte(), PacketInput.live("pipe", pipe));

            assertThat(reader.next()).isTrue();
            assertThat(reader.bytes()).isEqualTo(hex(packet));
        }
    }
}

package dev.kiruna.codecs.stream;

import static dev.kiruna.codecs.stream.Fixtures.bytes;
import static dev.kiruna.codecs.stream.Fixtures.crc;
import static dev.kiruna.codecs.stream.Fixtures.database;
import static dev.kiruna.codecs.stream.Fixtures.exact;
import static dev.kiruna.codecs.stream.Fixtures.hex;
import static dev.kiruna.codecs.stream.Fixtures.join;
import static dev.kiruna.codecs.stream.Fixtures.noise;
import static dev.kiruna.codecs.stream.Fixtures.oneByte;
import static dev.kiruna.codecs.stream.Fixtures.packetWithCrc;
import static dev.kiruna.codecs.stream.Fixtures.unsigned;
import static dev.kiruna.codecs.stream.Fixtures.withCrc;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Extent;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Meaning;
import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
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

    /** APID 100 has one length, 101 says how many bytes follow, and 102 is undefined. */
    @ParameterizedTest
    @ValueSource(ints = {100, 101, 102})
    void holdsUpNoPacketBehindALengthThatIsRuledOut(int apid) {
        Item sized = Item.Field.of(
                Info.of("data"),
                new Encoding.Octets(new Extent.Given(Expr.parse("8 * n")), null, "", 0),
                Meaning.PLAIN);
        StreamOptions options = StreamOptions.of(
                database(exact(100, bytes("data", 70), crc()), exact(101, unsigned("n", 8), sized, crc())));
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            byte[] input = join(IntStream.range(0, 40)
                    .mapToObj(count -> packetWithCrc(apid, count, join(new byte[] {69}, noise(random, 69))))
                    .toArray(byte[][]::new));
            input[10 * 78 + 4] ^= 0x40;
            PacketFramer framer = new PacketFramer(options.everyPacket());
            List<Long> offsets = new ArrayList<>();
            for (int at = 0; at < 5 * 256; at += 256) {
                offsets.addAll(offsetsAfter(framer, Arrays.copyOfRange(input, at, at + 256)));
            }

            assertThat(offsets).as("seed %d", seed).contains(11 * 78L, 12 * 78L, 13 * 78L, 14 * 78L);
        }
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

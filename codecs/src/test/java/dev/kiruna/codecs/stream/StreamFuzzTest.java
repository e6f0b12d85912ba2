package dev.kiruna.codecs.stream;

import static dev.kiruna.codecs.stream.Fixtures.bytes;
import static dev.kiruna.codecs.stream.Fixtures.crc;
import static dev.kiruna.codecs.stream.Fixtures.database;
import static dev.kiruna.codecs.stream.Fixtures.exact;
import static dev.kiruna.codecs.stream.Fixtures.hex;
import static dev.kiruna.codecs.stream.Fixtures.open;
import static dev.kiruna.codecs.stream.Fixtures.pass;
import static dev.kiruna.codecs.stream.Fixtures.unsigned;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.kiruna.core.Database;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Meaning;
import dev.kiruna.testing.Spoiled;
import dev.kiruna.testing.Spoiled.Harm;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

/** No input makes a framer or the decoder fail, lose a byte, or depend on the chunking. */
class StreamFuzzTest {
    private static final Database DATABASE = database(
            exact(1, unsigned("value", 8)),
            open(2, unsigned("a", 13), unsigned("b", 64)),
            exact(
                    3,
                    Item.Field.of(
                            Info.of("text"), new Encoding.Octets(null, StandardCharsets.UTF_8, "", 8), Meaning.PLAIN),
                    unsigned("end", 8)),
            exact(100, bytes("data", 10), crc()),
            exact(102, bytes("data", -1), crc()));

    static Stream<byte[]> seeds() {
        Random random = new Random(1);
        return Stream.of(
                hex("0001C0000000 11  0001C001FF00 22  0001C0020000 33"),
                hex("0801 7FFF 0005 DEADBEEF 0102  0001 0000 0001 0304  0001 8001 0001 0506"),
                hex("0003C0000004 03414243 7F  0003C0010001 FF41  07FFC000000055"),
                hex("FF000000 00000010 FED4AFEE 01020304  FF000000 00000011 FED4AFEE"),
                "0x00, 0x01, 0xC0 # hex\n00 00 00 11".getBytes(StandardCharsets.UTF_16),
                "00000000: 0001 c000  ....\n*\n00000010: 11\n".getBytes(StandardCharsets.UTF_8),
                Spoiled.of(pass(random, 8), 4, random, 0.3, Harm.values()).bytes());
    }

    private static void holdsForAnyChunking(StreamOptions options, byte[] input) {
        assertThat(Outcome.pushed(options, input, 1)).isEqualTo(Outcome.read(options, input));
    }

    @MethodSource("seeds")
    @FuzzTest(maxDuration = "5m")
    void frames(byte[] input) {
        holdsForAnyChunking(StreamOptions.withoutDatabase(), input);
        holdsForAnyChunking(StreamOptions.of(DATABASE).everyPacket(), input);
        holdsForAnyChunking(StreamOptions.of(DATABASE).prefix(4), input);
        holdsForAnyChunking(StreamOptions.of(DATABASE).reassemble(4), input);
        holdsForAnyChunking(OtherFramingsTest.SYNCED, input);
    }

    @MethodSource("seeds")
    @FuzzTest(maxDuration = "5m")
    void decodes(byte[] input) {
        PacketReader reader = PacketReader.of(StreamOptions.of(DATABASE), input);
        while (reader.next()) {
            int offset = (int) reader.offset();
            assertThat(reader.view().toPacket().bytes())
                    .isEqualTo(Arrays.copyOfRange(input, offset, offset + reader.byteLength()));
        }
    }

    @MethodSource("seeds")
    @FuzzTest(maxDuration = "5m")
    void opensAnyForm(byte[] input) {
        try (InputStream bytes =
                PacketInput.live("input", new ByteArrayInputStream(input)).open()) {
            bytes.readNBytes(1 << 20);
        } catch (IOException e) {
            assertThat(e).hasMessageContaining("input");
        }
    }
}

package dev.kiruna.codecs.stream;

import static dev.kiruna.codecs.stream.Fixtures.bytes;
import static dev.kiruna.codecs.stream.Fixtures.database;
import static dev.kiruna.codecs.stream.Fixtures.hex;
import static dev.kiruna.codecs.stream.Fixtures.noise;
import static dev.kiruna.codecs.stream.Fixtures.unsigned;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.catalog.Catalog;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Framing;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Meaning;
import dev.kiruna.core.internal.model.Order;
import dev.kiruna.core.internal.model.Schema;
import dev.kiruna.core.internal.model.ValueSet;
import dev.kiruna.core.time.LeapSeconds;
import dev.kiruna.testing.Spoiled;
import dev.kiruna.testing.Spoiled.Harm;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Framing by a sync word, and structures with no framing at all. */
class OtherFramingsTest {
    static final StreamOptions SYNCED = synced(Order.BIG);

    private static StreamOptions synced(Order order, Framing... others) {
        List<Framing> framings = new ArrayList<>(List.of(others));
        Encoding.Int length = new Encoding.Int(32, Encoding.IntFormat.UNSIGNED, order);
        framings.add(new Framing("sync", Map.of(0, "FF", 8, "FED4AFEE"), 32, length, 1, 0, 16, 8192, null));
        Definition packet = Definition.of(
                Info.of("SYNCED"),
                PacketType.Kind.TELEMETRY,
                List.of(unsigned("id", 8), bytes("rest", -1)),
                Map.of("id", ValueSet.of(0xFF)));
        return StreamOptions.of(Catalog.compile(new Schema(
                "test", "", List.of(packet), framings, List.of(), List.of(), LeapSeconds.builtIn(), List.of())));
    }

    private static byte[] syncedPacket(Random random) {
        byte[] packet = noise(random, 16 + random.nextInt(200));
        ByteBuffer.wrap(packet).put(0, (byte) 0xFF).putInt(4, packet.length).putInt(8, 0xFED4AFEE);
        return packet;
    }

    private static StreamOptions structure(Item... items) {
        return StreamOptions.of(
                database(Definition.of(Info.of("S"), PacketType.Kind.STRUCTURE, List.of(items), Map.of()))
                        .packetType("S"));
    }

    @Test
    void recoversEveryIntactPacketByItsSyncWord() throws IOException {
        Random random = new Random(1);
        List<byte[]> packets =
                Stream.generate(() -> syncedPacket(random)).limit(1000).toList();
        Spoiled input = Spoiled.of(packets, 0, random, 0.1, Harm.values());
        StreamOptions options = SYNCED;
        Outcome outcome = Outcome.read(options, input.bytes());

        assertThat(input.lost(outcome.packets())).isEmpty();
        assertThat(Outcome.pushed(options, input.bytes(), 1)).isEqualTo(outcome);
        assertThat(Outcome.split(options, input.bytes(), 9000)).isEqualTo(outcome);
    }

    @Test
    void mixesFramingsAndReadsALittleEndianLength() {
        String packet = "FF000000 10000000 FED4AFEE 01020304";
        PacketReader reader = PacketReader.of(
                synced(Order.little(32), Framing.SPACE_PACKET).everyPacket(), hex(packet + "0005C0000000AA" + packet));
        List<String> seen = new ArrayList<>();
        while (reader.next()) {
            seen.add(reader.offset() + ": " + reader.apid());
        }

        assertThat(seen).containsExactly("0: -1", "16: 5", "23: -1");
    }

    @Test
    void readsStructuresBackToBack() throws IOException {
        StreamOptions options = structure(unsigned("a", 24));
        byte[] input = hex("000000 010203 FFFFFF 01");
        Outcome outcome = Outcome.read(options, input);

        assertThat(outcome.packets().values()).containsExactly("000000", "010203", "ffffff");
        assertThat(outcome.damage()).containsExactly("9+1");
        assertThat(Outcome.pushed(options, input, 1)).isEqualTo(outcome);
        assertThat(Outcome.split(options, input, 2)).isEqualTo(outcome);
    }

    @Test
    void measuresStructuresWhoseLengthVaries() {
        StreamOptions options =
                structure(Item.Field.of(Info.of("text"), new Encoding.Octets(null, null, "", 8), Meaning.PLAIN));
        byte[] input = hex("02AABB 00 01CC 05DD");
        Outcome outcome = Outcome.read(options, input);

        assertThat(outcome.packets().values()).containsExactly("02aabb", "00", "01cc");
        assertThat(outcome.damage()).containsExactly("6+2");
        assertThat(Outcome.pushed(options, input, 1)).isEqualTo(outcome);
    }
}

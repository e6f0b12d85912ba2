package dev.kiruna.codecs.stream;

import static dev.kiruna.codecs.stream.Fixtures.cut;
import static dev.kiruna.codecs.stream.Fixtures.hex;
import static dev.kiruna.codecs.stream.Fixtures.join;
import static dev.kiruna.codecs.stream.Fixtures.noise;
import static dev.kiruna.codecs.stream.Fixtures.packet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.testing.Shared;
import dev.kiruna.testing.Spoiled;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Framing without a database. */
class HeadersAloneTest {
    private static final StreamOptions OPTIONS = StreamOptions.withoutDatabase();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ctim/ccsds_2021_155_14_39_51",
                "hera/hera_lowrate_packets.bin",
                "ccsdspy/var_length/var_length_packets.bin"
            })
    void readsRealFilesAlikeWholeInChunksAndInSplits(String name) throws IOException {
        byte[] file = Files.readAllBytes(Shared.path("data/" + name));
        Outcome outcome = Outcome.read(OPTIONS, file);

        assertThat(outcome.summary().damage()).isEmpty();
        assertThat(outcome.packets()).hasSameSizeAs(cut(file));
        assertThat(Outcome.pushed(OPTIONS, file, 97)).isEqualTo(outcome);
        assertThat(Outcome.split(OPTIONS, file, file.length / 7 + 1)).isEqualTo(outcome);
    }

    @Test
    void readsTheHighByteOfTheLength() {
        Random random = new Random(1);
        byte[] input = join(hex("0001 C000 0100"), noise(random, 257), hex("0001 C001 FFFF"), noise(random, 65_536));

        assertThat(Outcome.read(OPTIONS, input).packets().values())
                .extracting(text -> text.length() / 2)
                .containsExactly(263, 65_542);
    }

    @ParameterizedTest
    @ValueSource(ints = {0x00, 0x01, 0x08, 0x55, 0xFF})
    void passesNoFill(int value) {
        byte[] fill = new byte[7 * 264 * 20];
        Arrays.fill(fill, (byte) value);
        Outcome outcome = Outcome.read(OPTIONS, fill);

        assertThat(outcome.packets()).isEmpty();
        assertThat(outcome.summary().damage())
                .singleElement()
                .satisfies(damage -> assertThat(damage.reason()).contains("fill"));
    }

    @Test
    void passesNoFillOfOneWord() {
        assertThat(Outcome.read(OPTIONS, hex("0001".repeat(4000))).damage()).containsExactly("0+8000");
    }

    @Test
    void passesNoNoise() {
        for (int seed = 0; seed < 6; seed++) {
            assertThat(Outcome.read(OPTIONS, noise(new Random(seed), 200_000)).packets())
                    .as("seed %d", seed)
                    .isEmpty();
        }
    }

    @Test
    void countsGapsAndDuplicatesAcrossTheWrap() {
        byte[] data = {1, 2};
        byte[] input = join(
                packet(5, 16_382, data),
                packet(6, 0, data),
                packet(5, 16_383, data),
                packet(5, 0, data),
                packet(6, 0, data),
                packet(5, 3, data),
                packet(7, 16_382, data),
                packet(7, 1, data));
        StreamSummary summary = Outcome.read(OPTIONS, input).summary();

        assertThat(summary.gaps()).containsExactly(new Gap("", 40, 5, 0, 2), new Gap("", 56, 7, 16_382, 2));
        assertThat(summary.packets()).isEqualTo(new StreamSummary.Packets(0, 8, 0, 0, 4, 1));
    }

    @Test
    void countsCommandsApartFromTelemetry() {
        StreamSummary summary = Outcome.read(
                        OPTIONS, hex("0805C0010000AA 1805C0630000AA 0805C0020000AA 1805C0640000AA"))
                .summary();

        assertThat(summary.gaps()).isEmpty();
        assertThat(summary.apids()).extracting(StreamSummary.Apid::command).containsExactly(false, true);
    }

    @Test
    void detectsThePrefixOfSentinel2() throws IOException {
        Path file;
        try (Stream<Path> files = Files.list(Shared.path("data/sentinel2b"))) {
            file = files.filter(path -> path.toString().endsWith(".bin"))
                    .findFirst()
                    .orElseThrow();
        }
        Outcome outcome = Outcome.read(OPTIONS, PacketInput.of(file));

        assertThat(outcome.summary().bytes()).isEqualTo(new StreamSummary.Bytes(0, 1215, 0, 0, 300));
        assertThat(outcome.notices()).singleElement().asString().contains("prefix of 20 bytes");
    }

    @Test
    void detectsALongPrefixBeforePacketsOfManyApids() throws IOException {
        List<byte[]> packets = cut(Files.readAllBytes(Shared.path("data/hera/hera_lowrate_packets.bin")));
        Spoiled input = Spoiled.of(packets, 76, new Random(1), 0);

        assertThat(Outcome.read(OPTIONS, input.bytes()).packets()).isEqualTo(input.intact());
    }

    @ParameterizedTest
    @ValueSource(strings = {"tm-packets.bin", "tc-packets.bin"})
    void detectsAPrefixOfZerosAndSmallNumbers(String name) throws IOException {
        List<byte[]> packets = cut(Files.readAllBytes(Shared.path("data/stix/edds/" + name)));
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            ByteBuffer prefix = ByteBuffer.allocate(76);
            random.ints(seed % 30, 0, 76)
                    .forEach(at -> prefix.put(at, (byte) random.nextInt(1 << 1 + random.nextInt(8))));
            int counter = 2 * random.nextInt(38);
            ByteArrayOutputStream input = new ByteArrayOutputStream();
            for (byte[] packet : packets) {
                input.writeBytes(join(
                        prefix.putShort(counter, (short) (prefix.getShort(counter) + 1))
                                .array(),
                        packet));
            }

            assertThat(Outcome.read(OPTIONS, input.toByteArray())
                            .summary()
                            .bytes()
                            .framing())
                    .as("seed %d", seed)
                    .isEqualTo(76L * packets.size());
        }
    }

    @Test
    void takesNoLeadingJunkForAPrefix() {
        byte[] data = new byte[10];
        byte[] junk = hex("FF".repeat(16));
        byte[] input = join(
                junk,
                packet(5, 1, data),
                packet(5, 2, data),
                packet(5, 3, data),
                packet(5, 4, data),
                packet(5, 5, data));
        Outcome outcome = Outcome.read(OPTIONS, input);

        assertThat(outcome.offsets()).containsExactly(16L, 32L, 48L, 64L, 80L);
        assertThat(outcome.damage()).containsExactly("0+16");
    }
}

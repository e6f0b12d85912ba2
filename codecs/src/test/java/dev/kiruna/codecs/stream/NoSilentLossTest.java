package dev.kiruna.codecs.stream;

import static dev.kiruna.codecs.stream.Fixtures.bytes;
import static dev.kiruna.codecs.stream.Fixtures.database;
import static dev.kiruna.codecs.stream.Fixtures.exact;
import static dev.kiruna.codecs.stream.Fixtures.hex;
import static dev.kiruna.codecs.stream.Fixtures.join;
import static dev.kiruna.codecs.stream.Fixtures.noise;
import static dev.kiruna.codecs.stream.Fixtures.oneByte;
import static dev.kiruna.codecs.stream.Fixtures.packet;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.testing.Spoiled;
import dev.kiruna.testing.Spoiled.Harm;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Without a CRC too, an intact packet is delivered, or its loss is reported. */
class NoSilentLossTest {
    /** APID 20 has one length and 21 any; 22 and 900 are undefined. */
    private static final StreamOptions PLAIN =
            StreamOptions.of(database(exact(20, bytes("data", 40)), exact(21, bytes("data", -1))));

    private static List<byte[]> pass(Random random, int packets) {
        int[] apids = {20, 21, 22, 900};
        int[] counts = {16_000, 3, 700, 9000};
        List<byte[]> pass = new ArrayList<>();
        for (int i = 0; i < packets; i++) {
            int kind = random.nextInt(apids.length);
            pass.add(packet(apids[kind], counts[kind]++, noise(random, kind == 0 ? 40 : 1 + random.nextInt(200))));
        }
        return pass;
    }

    private static byte[] varying(int from, int to, int countStep) {
        return join(IntStream.range(from, to)
                .mapToObj(i -> packet(21, i * countStep, noise(new Random(i), 20 + i % 7)))
                .toArray(byte[][]::new));
    }

    @ParameterizedTest
    @EnumSource(Harm.class)
    void losesUnderOneInAThousandWithVaryingLengthsAndUndefinedApids(Harm harm) {
        int intact = 0;
        int lost = 0;
        for (int seed = 0; seed < Integer.getInteger("seeds", 6); seed++) {
            Random random = new Random(seed);
            Spoiled input = Spoiled.of(pass(random, 2000), 0, random, 0.05, harm);
            Outcome outcome = Outcome.read(PLAIN.everyPacket(), input.bytes());
            intact += input.intact().size();
            lost += input.lost(outcome.packets()).size();
        }

        assertThat(lost).isLessThan(intact / 1000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0384C001", "0384C200", "0385C000", "03840001"})
    void letsNoFalseLengthSwallowPacketsWhoseCountIsStuck(String word) {
        byte[] undefined = packet(900, 0, noise(new Random(1), 30));
        byte[] swallowed = varying(10, 13, 0);
        byte[] falseHeader = hex(word + "%04x".formatted(swallowed.length + 4 - 1) + "EEEEEEEE");
        Outcome outcome = Outcome.read(
                PLAIN,
                join(varying(0, 5, 0), undefined, varying(5, 10, 0), falseHeader, swallowed, varying(13, 20, 0)));

        assertThat(outcome.packets()).hasSize(20);
        assertThat(outcome.damage()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"06CE1234", "06CED234", "0FFFC000"})
    void letsNoFalseHeaderSwallowPacketsEvenIfItEndsWithOne(String word) {
        byte[] swallowed = varying(10, 600, 1);
        byte[] falseHeader = hex(word + "%04x".formatted(swallowed.length + 4 - 1) + "EEEEEEEE");
        Outcome outcome = Outcome.read(PLAIN, join(varying(0, 9, 1), falseHeader, swallowed, varying(600, 610, 1)));

        assertThat(outcome.packets()).hasSize(609);
        assertThat(outcome.damage()).containsExactly(varying(0, 9, 1).length + "+10");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 100})
    void findsItsPlaceAgainWhereTheCountsDoNotGoUpByOne(int countStep) {
        byte[] input = join(varying(0, 9, countStep), hex("EEEEEE"), varying(9, 30, countStep));

        assertThat(Outcome.read(StreamOptions.withoutDatabase(), input).packets())
                .hasSize(30);
    }

    @Test
    void takesTheRestOfAFirstPacketForNoOtherVersion() {
        // The rest reads as a header of version 2, and leads to the same two bytes in the fourth packet.
        byte[] data = hex("5A450001 0029 EEEE");
        byte[] packets =
                join(IntStream.range(0, 20).mapToObj(i -> packet(21, i, data)).toArray(byte[][]::new));
        byte[] input = join(hex("5A450001 0023 EEEE"), packets);

        assertThat(Outcome.read(PLAIN, input).packets()).hasSize(20);
    }

    @Test
    void takesNoPacketsForPrefixesAfterADamagedStart() {
        byte[] input = join(IntStream.range(0, 40)
                .mapToObj(i -> packet(5 + i % 2, i / 2, noise(new Random(i), i % 2 == 0 ? 108 : 28)))
                .toArray(byte[][]::new));
        input[5] ^= 8;

        assertThat(Outcome.read(StreamOptions.withoutDatabase(), input).packets())
                .hasSize(39);
    }

    @Test
    void readsMixedVersionsOnRequestAndNamesTheWay() throws IOException {
        byte[] input = hex("0801C0000000 11  2801C0010000 22  4801C0020000 33  0801C0030000 44");
        Outcome mixed = Outcome.read(oneByte().anyVersion(), input);

        assertThat(Outcome.read(oneByte(), input).summary().damage().get(0).reason())
                .endsWith("allow any version");
        assertThat(mixed.offsets()).containsExactly(0L, 7L, 14L, 21L);
        assertThat(mixed.summary().packets()).isEqualTo(new StreamSummary.Packets(4, 0, 0, 0, 0, 0));
        assertThat(Outcome.split(oneByte().anyVersion(), input, 9)).isEqualTo(mixed);
    }

    private static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    private static Outcome unpacked(byte[]... parts) throws IOException {
        return Outcome.read(PLAIN, PacketInput.live("pass.gz", new ByteArrayInputStream(join(parts))));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void reportsAGzipMemberWithABrokenHeader(int index) throws IOException {
        byte[] first = gzip(varying(0, 5, 1));
        byte[] second = gzip(varying(5, 10, 1));
        second[index] ^= 0x40;
        Outcome outcome = unpacked(first, second, gzip(varying(10, 15, 1)));

        assertThat(outcome.packets()).hasSize(5);
        assertThat(outcome.summary().damage())
                .singleElement()
                .satisfies(damage -> assertThat(damage.reason()).contains("offset " + first.length, "not read"));
    }

    @Test
    void reportsWhateverFollowsTheLastGzipMemberButZeros() throws IOException {
        byte[] member = gzip(varying(0, 5, 1));

        assertThat(unpacked(member, new byte[100_000]).summary().isClean()).isTrue();
        for (byte[] rest : List.of(hex("1F"), hex("1F8B08"), hex("000007"), varying(5, 6, 1))) {
            assertThat(unpacked(member, rest).summary().isClean()).isFalse();
        }
    }

    @Test
    void readsAGzipMemberAfterZerosAndWithEveryOptionalField() throws IOException {
        byte[] plain = gzip(varying(5, 10, 1));
        byte[] header = join(hex("1F8B081E 00000000 0003  0200 0000"), "a\0b\0".getBytes(US_ASCII), hex("0000"));
        Outcome outcome =
                unpacked(gzip(varying(0, 5, 1)), new byte[512], header, Arrays.copyOfRange(plain, 10, plain.length));

        assertThat(outcome.packets()).hasSize(10);
        assertThat(outcome.summary().isClean()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 50, 100_000})
    void keepsEveryPacketAndTheAccountWhenTheListenerThrows(int chunk) {
        Random random = new Random(3);
        byte[] input =
                Spoiled.of(pass(random, 3000), 0, random, 0.1, Harm.values()).bytes();
        StreamListener failing = new StreamListener() {
            @Override
            public void gap(Gap gap) {
                throw new UnsupportedOperationException();
            }

            @Override
            public void damage(Damage damage) {
                throw new UnsupportedOperationException();
            }

            @Override
            public void unknown(FramedPacket packet) {
                throw new UnsupportedOperationException();
            }
        };
        PacketFramer framer = new PacketFramer(PLAIN.listener(failing));
        List<String> packets = new ArrayList<>();
        int failures = 0;
        boolean more = true;
        for (int at = 0; more; at += chunk) {
            if (at < input.length) {
                framer.feed(input, at, Math.min(chunk, input.length - at));
            } else {
                framer.finish();
            }
            try {
                while (framer.next()) {
                    assertThat(framer.view().byteLength()).isEqualTo(framer.byteLength());
                    packets.add(HexFormat.of().formatHex(framer.bytes()));
                }
                more = at < input.length;
            } catch (UnsupportedOperationException e) {
                failures++;
            }
        }
        Outcome calm = Outcome.read(PLAIN, input);

        assertThat(failures).isPositive();
        assertThat(packets).containsExactlyElementsOf(calm.packets().values());
        assertThat(framer.summary()).isEqualTo(calm.summary());
    }
}

package dev.kiruna.codecs.stream;

import static dev.kiruna.codecs.stream.Fixtures.bytes;
import static dev.kiruna.codecs.stream.Fixtures.database;
import static dev.kiruna.codecs.stream.Fixtures.exact;
import static dev.kiruna.codecs.stream.Fixtures.hex;
import static dev.kiruna.codecs.stream.Fixtures.join;
import static dev.kiruna.codecs.stream.Fixtures.noise;
import static dev.kiruna.codecs.stream.Fixtures.oneByte;
import static dev.kiruna.codecs.stream.Fixtures.open;
import static dev.kiruna.codecs.stream.Fixtures.packet;
import static dev.kiruna.codecs.stream.Fixtures.packetWithCrc;
import static dev.kiruna.codecs.stream.Fixtures.pass;
import static dev.kiruna.codecs.stream.Fixtures.withCrc;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;

import dev.kiruna.core.internal.checksum.Algorithm;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Fill;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Meaning;
import dev.kiruna.testing.Spoiled;
import dev.kiruna.testing.Spoiled.Harm;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecoveryTest {
    private static final StreamOptions CRC = withCrc();
    private static final StreamOptions PLAIN = StreamOptions.of(database(
            exact(20, bytes("data", 10)),
            exact(21, bytes("data", 2)),
            open(22, bytes("data", 10)),
            exact(23, bytes("data", -1))));
    private static final byte[] TEN = hex("A1A2A3A4A5A6A7A8A9AA");

    @Test
    void findsThePacketInsideAFalseLength() {
        Outcome outcome = Outcome.read(oneByte(), hex("0001C0000000 11  0001C001FF00 22  0001C0020000 33"));

        assertThat(outcome.packets()).containsExactly(entry(0L, "0001c000000011"), entry(14L, "0001c002000033"));
        assertThat(outcome.damage()).containsExactly("7+7");
        assertThat(outcome.summary().packets().missing()).isEqualTo(1);
    }

    @Test
    void countsAnUndefinedPacketAsUnknownAndNamesItsApid() {
        StreamSummary summary = Outcome.read(oneByte(), hex("0002C0000000 2A")).summary();

        assertThat(summary.bytes()).isEqualTo(new StreamSummary.Bytes(0, 7, 0, 0, 0));
        assertThat(summary.advice()).containsExactly("no packet matches the database; APIDs seen: 2 (1 packet)");
    }

    @Test
    void countsIdleAndUnknownPacketsBetweenGoodOnes() {
        byte[] idle = hex("07FFC0000003 55555555");
        byte[] input = join(
                packet(20, 0, TEN), idle, idle, packet(900, 77, TEN), packet(901, 3, TEN), packet(20, 1, TEN), idle);

        assertThat(Outcome.read(PLAIN, input).summary().packets())
                .isEqualTo(new StreamSummary.Packets(2, 2, 3, 0, 0, 0));
    }

    @Test
    void reportsEachOfTwoNeighboursWithAWrongCrc() {
        byte[] input = join(
                packetWithCrc(100, 0, TEN),
                packetWithCrc(100, 1, TEN),
                packetWithCrc(100, 2, TEN),
                packetWithCrc(100, 3, TEN));
        input[18 + 8] ^= 1;
        input[36 + 8] ^= 1;
        Outcome outcome = Outcome.read(CRC, input);

        assertThat(outcome.offsets()).containsExactly(0L, 54L);
        assertThat(outcome.damage()).containsExactly("18+18", "36+18");
        assertThat(Outcome.read(CRC.everyPacket(), input).offsets()).containsExactly(0L, 18L, 36L, 54L);
    }

    @Test
    void reportsAPacketThatTheInputCutsShort() {
        Outcome outcome = Outcome.read(PLAIN, join(packet(20, 0, TEN), Arrays.copyOf(packet(20, 1, TEN), 9)));

        assertThat(outcome.summary().damage())
                .containsExactly(
                        new Damage("", 16, 9, "the header of APID 20 states 16 bytes, but the input ends after 9"));
    }

    @Test
    void doesNotLetACutPacketSwallowOneThatFillsItExactly() {
        byte[] small = packet(21, 6, hex("0102"));
        byte[] input = join(
                packet(21, 5, hex("0102")), Arrays.copyOf(packet(20, 0, TEN), 8), small, packet(21, 7, hex("0102")));
        Outcome outcome = Outcome.read(PLAIN, input);

        assertThat(outcome.offsets()).containsExactly(0L, 16L, 24L);
        assertThat(outcome.damage()).containsExactly("8+8");
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 22, 23})
    void doesNotBelieveALengthThatEndsOnALaterPacket(int apid) {
        byte[] input = join(packet(apid, 0, TEN), packet(apid, 1, TEN), packet(apid, 2, TEN), packet(apid, 3, TEN));
        input[16 + 5] ^= 16;
        Outcome outcome = Outcome.read(PLAIN, input);

        assertThat(outcome.offsets()).containsExactly(0L, 32L, 48L);
        assertThat(outcome.damage()).containsExactly("16+16");
    }

    @ParameterizedTest
    @ValueSource(ints = {23, 900})
    void leavesPacketsInsideTheOneThatCarriesThem(int apid) {
        byte[] cargo = join(packet(20, 500, TEN), packet(20, 501, TEN));
        byte[] input = join(
                packet(20, 0, TEN),
                packet(apid, 0, cargo),
                packet(20, 1, TEN),
                packet(apid, 1, cargo),
                packet(20, 2, TEN));
        Outcome outcome = Outcome.read(PLAIN.everyPacket(), input);

        assertThat(outcome.offsets()).containsExactly(0L, 16L, 54L, 70L, 108L);
        assertThat(outcome.damage()).isEmpty();
    }

    @Test
    void decodesAPacketWithBytesLeftOver() {
        Outcome outcome = Outcome.read(PLAIN, join(packet(22, 0, join(TEN, TEN)), packet(22, 1, join(TEN, TEN))));

        assertThat(outcome.offsets()).containsExactly(0L, 26L);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4, 6, 7, 70, 100_000})
    void passesNoZeroFillEvenIfADefinitionWouldTakeIt(int zeros) {
        StreamOptions anyApid = StreamOptions.of(database(open(-1, bytes("data", -1))));
        byte[] input = join(
                packet(0, 0, TEN),
                packet(0, 1, TEN),
                new byte[zeros],
                packet(0, 2, TEN),
                packet(0, 3, TEN),
                new byte[zeros]);

        assertThat(Outcome.read(anyApid, input).damage()).containsExactly("32+" + zeros, 64 + zeros + "+" + zeros);
    }

    @ParameterizedTest
    @CsvSource({"0, 0.02", "0, 0.3", "20, 0.1"})
    void recoversEveryIntactPacketWithACrcAndPassesNoOther(int prefix, double share) {
        for (int seed = 0; seed < Integer.getInteger("seeds", 8); seed++) {
            Random random = new Random(seed);
            Spoiled input = Spoiled.of(pass(random, 1000), prefix, random, share, Harm.values());
            Outcome outcome = Outcome.read(CRC.prefix(prefix), input.bytes());

            assertThat(input.hits()).isPositive();
            assertThat(input.lost(outcome.packets()))
                    .as("lost with seed %d", seed)
                    .isEmpty();
            assertThat(input.wronglyPassed(outcome.packets()))
                    .as("passed with seed %d", seed)
                    .isEmpty();
        }
    }

    @Test
    void doesNotLetAPacketBorrowItsLastByteFromTheNext() {
        byte[] cut = IntStream.range(0, 5000)
                .mapToObj(seed -> packetWithCrc(100, 1, noise(new Random(seed), 10)))
                .filter(packet -> packet[17] == packet[0])
                .findFirst()
                .orElseThrow();
        byte[] input = join(packetWithCrc(100, 0, TEN), Arrays.copyOf(cut, 17), packetWithCrc(100, 2, TEN));

        assertThat(Outcome.read(CRC, input).offsets()).containsExactly(0L, 35L);
    }

    @Test
    void doesNotTrustAChecksumThatCoversTheHeaderAlone() {
        Fill sum = new Fill.Checksum(new Algorithm.Xor(8), List.of(), null, false);
        Item check = new Item.Field(Info.of("check"), Encoding.unsigned(8), Meaning.PLAIN, sum, null);
        StreamOptions options = StreamOptions.of(database(exact(1, check, bytes("data", 4))));
        byte[] input = hex("0801C0000004 CD 11111111  0801C0010004 CC 22  0801C0020004 CF 33333333");

        assertThat(Outcome.read(options, input).offsets()).containsExactly(0L, 19L);
    }

    @Test
    void findsAPacketAfterAMegabyteOfFalseHeaders() {
        byte[] falseHeaders = hex("0866C000FFF0".repeat(170_000));
        byte[] input = join(falseHeaders, packetWithCrc(102, 7, new byte[900]), packetWithCrc(100, 0, TEN));

        assertThat(Outcome.read(CRC, input).offsets()).containsExactly(1_020_000L, 1_020_908L);
    }

    @Test
    void countsPrefixesAsFramingAndSuggestsOneThatItCannotConfirm() {
        byte[] prefix = hex("EE".repeat(20));
        byte[] first = join(prefix, packetWithCrc(100, 0, TEN));
        byte[] input = join(first, prefix, packetWithCrc(100, 1, TEN), prefix, packetWithCrc(100, 2, TEN));
        input[38 + 30] ^= 1;
        Outcome outcome = Outcome.read(CRC, input);

        assertThat(outcome.summary().bytes()).isEqualTo(new StreamSummary.Bytes(36, 0, 0, 18, 60));
        assertThat(outcome.damage()).containsExactly("58+18");
        assertThat(Outcome.read(CRC, first).summary().notices())
                .extracting(Notice::kind, Notice::number)
                .containsExactly(tuple(Notice.Kind.STRAY_BYTES, 20L));
        assertThat(Outcome.read(CRC, first).summary().advice())
                .singleElement()
                .asString()
                .endsWith("set the prefix to 20");
    }

    @Test
    void takesOneFlippedVersionBitForDamage() {
        byte[] input = join(packet(20, 0, TEN), packet(20, 1, TEN), packet(20, 2, TEN));
        input[0] ^= 0x20;

        assertThat(Outcome.read(PLAIN, input).offsets()).containsExactly(16L, 32L);
    }
}

package dev.kiruna.core.internal.checksum;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChecksumTest {
    private static long of(Algorithm algorithm, byte[] data) {
        return algorithm.compile().compute(data, 0, data.length);
    }

    private static long of(String name, String hex) {
        return of(Algorithm.named().get(name), HexFormat.of().parseHex(hex));
    }

    @ParameterizedTest
    @CsvSource({
        "0000, 0x1D0F, 0xFFFF",
        "000000, 0xCC9C, 0xFFFF",
        "ABCDEF01, 0x04A2, 0x9CF8",
        "1456F89A0001, 0x7FD5, 0x24DC"
    })
    void matchesThePusVectors(String hex, int crc, int iso) {
        assertThat(of("crc16-ccitt", hex)).isEqualTo(crc);
        assertThat(of("iso", hex)).isEqualTo(iso);
    }

    @ParameterizedTest
    @CsvSource({
        "crc16-ccitt, 0x29B1",
        "crc16-buypass, 0xFEE8",
        "crc16-arc, 0xBB3D",
        "crc32, 0xCBF43926",
        "crc32c, 0xE3069283",
        "sum8, 0xDD",
        "sum16, 0x1DD",
        "sum32, 0x1DD",
        "xor8, 0x31"
    })
    void givesTheCheckValueOfTheDigits(String name, long check) {
        assertThat(of(Algorithm.named().get(name), "123456789".getBytes(US_ASCII)))
                .isEqualTo(check);
    }

    @Test
    void givesTheCatalogueValuesOfOddCrcs() {
        byte[] digits = "123456789".getBytes(US_ASCII);
        assertThat(of(new Algorithm.Crc(5, 0x05, 0x1F, true, true, 0x1F), digits))
                .as("CRC-5/USB")
                .isEqualTo(0x19);
        assertThat(of(new Algorithm.Crc(12, 0x80F, 0, false, true, 0), digits))
                .as("CRC-12/UMTS")
                .isEqualTo(0xDAF);
        assertThat(of(new Algorithm.Crc(64, 0x42F0E1EBA9EA3693L, -1, true, true, -1), digits))
                .as("CRC-64/XZ")
                .isEqualTo(0x995DC9BBDF1939FAL);
    }

    @Test
    void matchesTheExampleOfRfc1071AndSendsZeroAsOnesForUdp() {
        assertThat(of("internet", "0001F203F4F5F6F7")).isEqualTo(0xFFFF - 0xDDF2);
        assertThat(of("internet", "0001F2")).isEqualTo(0xFFFF - 0xF201);
        assertThat(of("internet", "FF0000FF")).isZero();
        assertThat(of("udp", "FF0000FF")).isEqualTo(0xFFFF);
    }

    @Test
    void combinesBigEndianWordsAndPadsTheLast() {
        byte[] data = HexFormat.of().parseHex("F001200203");
        assertThat(of(new Algorithm.Sum(16, 16), data)).isEqualTo((0xF001 + 0x2002 + 0x0300) & 0xFFFF);
        assertThat(of(new Algorithm.Sum(32, 16), data)).isEqualTo(0xF001 + 0x2002 + 0x0300);
        assertThat(of(new Algorithm.Xor(16), data)).isEqualTo(0xF001 ^ 0x2002 ^ 0x0300);
    }

    @Property(seed = "1", tries = 500)
    void anyCrcEqualsBitByBitDivision(
            @ForAll @IntRange(min = 1, max = 64) int bits, @ForAll long seed, @ForAll @Size(max = 70) byte[] data) {
        Random random = new Random(seed);
        long mask = -1L >>> (64 - bits);
        Algorithm.Crc crc = new Algorithm.Crc(
                bits,
                random.nextLong() & mask | 1,
                random.nextLong() & mask,
                random.nextBoolean(),
                random.nextBoolean(),
                random.nextLong() & mask);
        long register = crc.initial();
        for (byte value : data) {
            for (int i = 0; i < 8; i++) {
                long bit = (value >> (crc.reflectIn() ? i : 7 - i) ^ register >>> (bits - 1)) & 1;
                register = (register << 1 ^ bit * crc.polynomial()) & mask;
            }
        }
        long expected = (crc.reflectOut() ? Long.reverse(register) >>> (64 - bits) : register) ^ crc.xorOut();
        assertThat(of(crc, data)).isEqualTo(expected);
    }

    @Property(seed = "2", tries = 100)
    void agreesWithTheJdk(@ForAll @Size(max = 300) byte[] data) {
        CRC32 crc32 = new CRC32();
        CRC32C crc32c = new CRC32C();
        crc32.update(data);
        crc32c.update(data);
        assertThat(of(Algorithm.named().get("crc32"), data)).isEqualTo(crc32.getValue());
        assertThat(of(Algorithm.named().get("crc32c"), data)).isEqualTo(crc32c.getValue());
    }

    @Property(seed = "3", tries = 200)
    void isoCheckBytesBringBothSumsToZero(@ForAll @Size(max = 300) byte[] data) {
        long check = of(new Algorithm.Iso(), data);
        long c0 = 0;
        long c1 = 0;
        for (int i = 0; i < data.length + 2; i++) {
            c0 += (i < data.length ? data[i] : check >> 8 * (data.length + 1 - i)) & 0xFF;
            c1 += c0;
        }
        assertThat(c0 % 255).isZero();
        assertThat(c1 % 255).isZero();
    }

    @Property(seed = "4", tries = 100)
    void anySplitGivesTheSameResult(@ForAll @Size(max = 120) byte[] data, @ForAll long seed) {
        Random random = new Random(seed);
        List<Algorithm> algorithms = new ArrayList<>(Algorithm.named().values());
        algorithms.addAll(List.of(
                new Algorithm.Sum(32, 32),
                new Algorithm.Sum(56, 56),
                new Algorithm.Sum(64, 8),
                new Algorithm.Xor(24),
                new Algorithm.Crc(40, 0x4820009, 0, false, false, 0)));
        for (Algorithm algorithm : algorithms) {
            Checksum checksum = algorithm.compile();
            long state = checksum.start();
            for (int at = 0; at < data.length; ) {
                int length = Math.min(random.nextInt(24), data.length - at);
                state = checksum.update(state, data, at, length);
                at += length;
            }
            assertThat(checksum.finish(state)).as("%s", algorithm).isEqualTo(checksum.compute(data, 0, data.length));
        }
    }

    @Test
    void refusesAPolynomialWiderThanTheCrc() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Algorithm.Crc(16, 0x11021, 0, false, false, 0))
                .withMessageContaining("0x11021");
    }
}

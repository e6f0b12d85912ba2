package dev.kiruna.codecs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChecksumAlgorithmTest {
    private static final byte[] DIGITS = "123456789".getBytes(StandardCharsets.US_ASCII);

    @ParameterizedTest
    @CsvSource({"0000, 1d0f, ffff", "000000, cc9c, ffff", "abcdef01, 04a2, 9cf8", "1456f89a0001, 7fd5, 24dc"})
    void givesThePusVectors(String data, String crc, String iso) {
        Map.of(ChecksumAlgorithm.CRC16_CCITT, crc, ChecksumAlgorithm.ISO, iso).forEach((algorithm, expected) -> {
            byte[] bytes = HexFormat.of().parseHex("55" + data + "0000");
            algorithm.seal(bytes, 1, bytes.length - 1);
            assertThat(bytes).asHexString().isEqualToIgnoringCase("55" + data + expected);
            assertThat(algorithm.verify(bytes, 1, bytes.length - 1)).isTrue();
            bytes[1] ^= 1;
            assertThat(algorithm.verify(bytes, 1, bytes.length - 1)).isFalse();
        });
    }

    @Test
    void givesTheExampleOfRfc1071() {
        byte[] data = HexFormat.of().parseHex("0001f203f4f5f6f7");
        assertThat(ChecksumAlgorithm.INTERNET.compute(data, 0, 8)).isEqualTo(~0xddf2 & 0xffff);
    }

    @Test
    void givesCatalogueCheckValuesByNameAndByParameters() {
        assertThat(ChecksumAlgorithm.named("CRC32").compute(DIGITS, 0, 9)).isEqualTo(0xCBF43926L);
        ChecksumAlgorithm xz = ChecksumAlgorithm.crc(64, 0x42F0E1EBA9EA3693L, -1, true, true, -1);
        byte[] sealed = Arrays.copyOf(DIGITS, 17);
        xz.seal(sealed, 0, 17);
        assertThat(sealed).asHexString().endsWith("995DC9BBDF1939FA");
        assertThat(xz.verify(sealed, 0, 17)).isTrue();
    }

    @Test
    void bytesTooFewForAChecksumDoNotVerify() {
        assertThat(ChecksumAlgorithm.CRC16_CCITT.verify(new byte[1], 0, 1)).isFalse();
    }

    @Test
    void listsTheNamesForAnUnknownOne() {
        assertThatThrownBy(() -> ChecksumAlgorithm.named("crc")).hasMessageContainingAll("'crc'", "crc16-ccitt");
    }
}

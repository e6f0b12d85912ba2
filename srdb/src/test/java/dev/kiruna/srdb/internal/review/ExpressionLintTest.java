package dev.kiruna.srdb.internal.review;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.Database;
import dev.kiruna.core.Packet;
import dev.kiruna.srdb.Databases;
import dev.kiruna.srdb.internal.yaml.Yaml;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where a constant expression and a derived parameter agree, and what lint says where they do not. */
class ExpressionLintTest {
    @TempDir
    Path folder;

    private Database load(String... items) {
        return Databases.load(Yaml.file(folder, Yaml.fields(items)));
    }

    private Packet decode(String... items) {
        return Yaml.decode(load(items).packetType("P").newView(), new byte[] {1});
    }

    private static List<String> lint(Database database) {
        return Lint.of(database).stream()
                .map(remark -> remark.toString().replaceFirst(".*db.yaml:", ""))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            min(3, 1.5, 2);               1.5;                1.5
            max(-3, -7);                  -3;                 -3
            round(2.5) + round(3.5);      6;                  6
            atan2(1, -1);                 2.356194490192345;  2.356194490192345
            signed(0x1FFE, 12);           -2;                 -2
            signed(0x7FE, 12);            2046;               2046
            bit(4, 2) + 2 * bit(-1, 63);  3;                  3
            xor(12, 10);                  6;                  6
            float32(0xC0200000);          -2.5;               -2.5
            float64(0xC004000000000000);  -2.5;               -2.5
            0.3 // 0.1;                   3;                  2
            """)
    void bothHaveTheSameFunctions(String expression, double constant, double derived) {
        Packet packet =
                decode("{name: a, type: u8, scale: '" + expression + "'}", "{name: b, derive: '" + expression + "'}");

        assertThat(packet.getDouble("a")).isEqualTo(constant);
        assertThat(packet.getDouble("b")).isEqualTo(derived);
    }

    @Test
    void aLabelOrSizeThatLooksLikeSuchACallKeepsItsMeaning() {
        assertThat(decode("{name: a, type: u8, labels: {1: max(2)}, allowed: [max(2)], default: max(2)}")
                        .get("a"))
                .isEqualTo("max(2)");
        assertThat(load("{name: a, type: u8, labels: {1: max(2)}, allowed: [max(2)], default: max(2)}")
                        .packetType("P")
                        .newBuilder()
                        .build())
                .containsExactly(1);
        assertThat((byte[]) decode("{name: a, type: bytes, size: round(0.3 // 0.1) - 1}")
                        .get("a"))
                .containsExactly(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            derive: 0.3 // 0.1;                          warning [arithmetic] 0.3 // 0.1 is 2 here, but 3 as a constant
            derive: a + floor(4.35 * 100);               warning [arithmetic] floor(4.35 * 100) is 434 here, but 435 as a constant
            derive: a + (1 << 64);                       warning [arithmetic] 1 << 64 has no value here, but 18446744073709551616 as a constant
            type: u8, count: a + 0.3 // 0.1;             warning [arithmetic] 0.3 // 0.1 is 2 here, but 3 as a constant
            type: u8, valid_when: a < 0.3 // 0.1;        warning [arithmetic] 0.3 // 0.1 is 2 here, but 3 as a constant
            derive: a & 1 << 63;                         note [arithmetic] 1 << 63 is -9223372036854775808 here, but 9223372036854775808 as a constant
            derive: a // 0.1;                            note [arithmetic] a // 0.1 can be a step off at a multiple of 0.1, which has no exact binary form
            """)
    void namesThePartThatDiffersWithItsLine(String keys, String remark) {
        assertThat(lint(load("{name: a, type: u8}", "{name: b, " + keys + "}"))).containsExactly("6: " + remark);
    }

    @Test
    void saysNothingOfRoundingInTheLastDigitOrOfAnExactDivisor() {
        assertThat(lint(load(
                        "{name: a, type: u8}", "{name: b, derive: a * (0.1 + 0.2) + a // 0.25 + a % 3 + 180 / 2^31}")))
                .isEmpty();
    }
}

package dev.kiruna.core.internal.eval;

import static dev.kiruna.core.Defined.decode;
import static dev.kiruna.core.Defined.layout;
import static dev.kiruna.core.Defined.structure;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketType;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expressions over a packet. */
class DerivedValuesTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            -7 // 2 ; -4
            -7 % 2 ; 1
            7 / 2 ; 3.5
            signed(a[0] << 8 | a[2], 16) ; 511
            signed(a[2], 8) ; -1
            sum(a, a * $index) ; 512
            all(a, a > 0) && !any(a, a == 3) ; true
            g[1].v + g[a[0] - 1].v * 10 + count(g) ; 47
            sum(g, eng(v)) ; 4.5
            any(g, any(a, a + 3 == v)) ; true
            offset(g) * 10 + end(g) ; 35
            big > 0x7FFFFFFFFFFFFFFF && big > -1 ; true
            big >> 60 ; 15
            big % 10 ; 5
            word(1, 2) + $length ; 780
            a[1] in [0, 2..4] ? max(1, 2.5) : 0 ; 2.5
            float32(0x3FC00000) ; 1.5
            big + 1 ; null
            0x7FFFFFFFFFFFFFFF * a[1] ; null
            1 // (a[0] - 1) ; null
            a[3] ; null
            word(12, 2) ; null
            1 << 64 ; null
            """)
    void derivesAValueOrFlagsThatThereIsNone(String expression, String value) {
        PacketType type = structure(
                "{name: a, type: u8, count: 3}",
                "{name: g, count: 2, fields: [{name: v, type: u8, scale: 0.5}]}",
                "{name: big, type: u64}",
                "{name: x, derive: \"" + expression + "\"}");

        Packet packet = decode(type, "01 02 FF 04 05 FF FF FF FF FF FF FF FF");

        assertThat(String.valueOf(packet.get("x"))).isEqualTo(value);
        assertThat(packet.flags().containsKey("x")).isEqualTo(value.equals("null"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            u64 | x <= 2^60    | 10 00 00 00 00 00 00 01 | false
            u64 | x == 2^60    | 10 00 00 00 00 00 00 00 | true
            u64 | 2^64 > x     | FF FF FF FF FF FF FF FF | true
            i64 | x < 2^63     | 7F FF FF FF FF FF FF FF | true
            i64 | x > -(2^63)  | 80 00 00 00 00 00 00 01 | true
            """)
    void largeIntegersCompareExactlyWithRealNumbers(String type, String condition, String hex, boolean holds) {
        assertThat(decode(layout("{name: x, type: " + type + "}; {name: y, derive: '" + condition + "'}"), hex)
                        .get("y"))
                .isEqualTo(holds);
    }
}

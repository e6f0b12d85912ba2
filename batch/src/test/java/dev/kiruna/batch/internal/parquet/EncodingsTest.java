package dev.kiruna.batch.internal.parquet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.batch.internal.io.Bytes;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The bytes were worked out from the Parquet format's rules for its encodings. */
class EncodingsTest {
    private final Bytes out = new Bytes();

    private String hex() {
        return HexFormat.of().formatHex(out.toArray());
    }

    private void delta(long... values) {
        IntegerEncodings.deltaHeader(values.length, values[0], out);
        IntegerEncodings.deltaBlocks(values, 0, values.length - 1, new long[IntegerEncodings.BLOCK], out);
    }

    @Test
    void packsTheLowestBitFirst() {
        IntegerEncodings.pack(new long[] {0, 1, 2, 3, 4, 5, 6, 7}, 0, 8, 3, out);
        assertThat(hex()).isEqualTo("88c6fa");
    }

    @Test
    void padsOnlyTheLastGroupOfTheHybrid() {
        IntegerEncodings.hybrid(new long[] {0, 1, 2, 3, 4, 5, 6, 7, 5, 5, 5, 5, 5, 5, 5, 5, 5, 1}, 18, 3, out);
        assertThat(hex()).isEqualTo("0388c6fa" + "1205" + "03010000");
    }

    @Test
    void aRunFillsTheGroupBeforeIt() {
        Bytes levels = new Bytes().put(HexFormat.of().parseHex("010101" + "00".repeat(14) + "01"));
        IntegerEncodings.hybridOfVarints(levels, 18, 1, out);
        assertThat(hex()).isEqualTo("0307" + "1200" + "0301");
    }

    @Test
    void bytesGiveTheSameHybridAsLongs() {
        Random random = new Random(1);
        for (int round = 0; round < 2000; round++) {
            int width = random.nextInt(1, 10);
            long[] values = new long[random.nextInt(70)];
            Bytes varints = new Bytes();
            for (int i = 0; i < values.length; i++) {
                values[i] = i > 0 && random.nextInt(8) > 0 ? values[i - 1] : random.nextInt(1 << width);
                varints.putVarint(values[i]);
            }
            Bytes expected = new Bytes();
            IntegerEncodings.hybrid(values, values.length, width, expected);
            out.clear();
            IntegerEncodings.hybridOfVarints(varints, values.length, width, out);
            assertThat(out.toArray()).isEqualTo(expected.toArray());
        }
    }

    @Test
    void aMiniblockOfAnyWidthHoldsEachBitInItsPlace() {
        Random random = new Random(1);
        for (int width = 1; width < Long.SIZE; width++) {
            long[] values = new long[33];
            BitSet expected = new BitSet();
            for (int i = 0; i < 32; i++) {
                long delta = i == 0 ? 0 : (i == 1 ? -1 : random.nextLong()) >>> (Long.SIZE - width);
                values[i + 1] = values[i] + delta;
                for (int bit = 0; bit < width; bit++) {
                    expected.set(i * width + bit, ((delta >>> bit) & 1) != 0);
                }
            }
            out.clear();
            IntegerEncodings.deltaBlocks(values, 0, 32, new long[IntegerEncodings.BLOCK], out);
            assertThat(out.toArray()).startsWith(0, width, 0, 0, 0).hasSize(5 + 4 * width);
            assertThat(BitSet.valueOf(Arrays.copyOfRange(out.array(), 5, out.length())))
                    .isEqualTo(expected);
        }
    }

    @Test
    void aCounterNeedsNoBitsBeyondItsHeaders() {
        delta(1, 2, 3, 4, 5);
        assertThat(hex()).isEqualTo("8001" + "04" + "05" + "02" + "02" + "00000000");
    }

    @Test
    void deltasCountFromTheLeast() {
        delta(7, 5, 3, 1, 2, 3, 4, 5);
        assertThat(hex()).isEqualTo("8001" + "04" + "08" + "0e" + "03" + "02000000" + "c03f000000000000");
    }
}

package dev.kiruna.batch.internal.parquet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.batch.internal.io.Bytes;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

/** The bytes were worked out from the Parquet format's rules for its encodings. */
class EncodingsTest {
    private final Bytes out = new Bytes();

    private String hex() {
        return HexFormat.of().formatHex(out.toArray());
    }

    private void delta(long... values) {
        IntegerEncodings.deltaHeader(values.length, values[0], out);
        IntegerEncodings.deltaBlocks(values, values.length - 1, new long[IntegerEncodings.BLOCK], out);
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
        LongList runs = new LongList();
        runs.add((3L << 32) | 1);
        runs.add(14L << 32);
        runs.add((1L << 32) | 1);
        IntegerEncodings.hybridOfRuns(runs, 1, out);
        assertThat(hex()).isEqualTo("0307" + "1200" + "0301");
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

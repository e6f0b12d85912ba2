package dev.kiruna.products;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BlockFilesTest {
    private static final String MEMORY = "{name: p, kind: file, packet: DUMP, per: id, offset: address, data: block}";
    private static final String TRANSFER = MEMORY.replace("}", ", start: 0, last: final}");

    private final Path folder;
    private Pass pass;

    BlockFilesTest(@TempDir Path folder) {
        this.folder = folder;
        pass = new Pass(folder);
    }

    private void block(int id, boolean last, int address, String hex) {
        pass.add(
                4,
                ByteBuffer.allocate(500)
                        .put((byte) id)
                        .put((byte) (last ? 1 : 0))
                        .putInt(address)
                        .put(HexFormat.of().parseHex(hex)));
    }

    private static String hex(Path file) throws IOException {
        return HexFormat.of().formatHex(Files.readAllBytes(file));
    }

    @Test
    void anyBlocksOfOneMemoryGiveItsBytesAndEachHole() throws IOException {
        Random random = new Random(2);
        for (int round = 0; round < 40; round++) {
            pass = new Pass(folder);
            byte[] memory = new byte[300];
            random.nextBytes(memory);
            BitSet sent = new BitSet();
            for (int i = random.nextInt(40); i >= 0; i--) {
                int from = random.nextInt(250);
                int to = from + 1 + random.nextInt(50);
                block(1, false, 0x4000_0000 + from, HexFormat.of().formatHex(memory, from, to));
                sent.set(from, to);
            }
            int holes = 0;
            for (int i = sent.nextSetBit(0); i < sent.length(); i++) {
                memory[i] = sent.get(i) ? memory[i] : 0;
                holes += !sent.get(i) && sent.get(i - 1) ? 1 : 0;
            }

            ProductSummary summary = pass.write(MEMORY);

            assertThat(pass.out()).hasBinaryContent(Arrays.copyOfRange(memory, sent.nextSetBit(0), sent.length()));
            assertThat(summary.faults()).hasSize(holes).allMatch(fault -> fault.contains("missing"));
        }
    }

    @Test
    void namesTheFirstByteInWhichBlocksDisagree() throws IOException {
        block(1, false, 0x12, "03ff05");
        block(1, false, 0x10, "01020304");
        block(1, false, 0x13, "0405");
        block(1, false, 0x10, "01ee");

        ProductSummary summary = pass.write(MEMORY);

        assertThat(hex(pass.out())).isEqualTo("0102030405");
        assertThat(summary.isClean()).isFalse();
        assertThat(summary.faults())
                .satisfiesExactly(
                        first -> assertThat(first).contains("disagree from 0x00000011"),
                        second -> assertThat(second).contains("disagree from 0x00000013"));
    }

    @Test
    void severalMemoriesAndFarBlocksMakeAFolder() throws IOException {
        block(1, false, 0, "aa");
        block(2, false, 0, "bb");
        block(2, false, 0x4000_0000, "cc");

        ProductSummary summary = pass.write(MEMORY);

        assertThat(summary.files()).hasSize(3);
        assertThat(hex(pass.out().resolve("p-id_1-0x00000000.bin"))).isEqualTo("aa");
        assertThat(hex(pass.out().resolve("p-id_2-0x00000000.bin"))).isEqualTo("bb");
        assertThat(hex(pass.out().resolve("p-id_2-0x40000000.bin"))).isEqualTo("cc");
        assertThat(summary.faults()).singleElement().asString().contains("id 2", "0x00000001 to 0x3FFFFFFF");
    }

    @Test
    void aTransferIsWholeOnlyWithItsFirstAndLastPart() throws IOException {
        block(1, false, 2, "0304");
        assertThat(pass.write(TRANSFER).faults())
                .satisfiesExactly(
                        first -> assertThat(first).contains("0x00000000 to 0x00000001"),
                        second -> assertThat(second).contains("the last block is missing"));
        assertThat(hex(pass.out())).isEqualTo("00000304");

        block(1, true, 4, "05");
        block(1, false, 0, "0102");
        assertThat(pass.write(TRANSFER).isClean()).isTrue();
        assertThat(hex(pass.out())).isEqualTo("0102030405");

        block(1, false, 5, "06");
        assertThat(pass.write(TRANSFER).faults()).singleElement().asString().contains("beyond the last block");
    }

    @Test
    void wordsAreWrittenAsThePacketStoresThem() throws IOException {
        pass.add(5, ByteBuffer.allocate(9).put(HexFormat.of().parseHex("020506")));
        pass.add(5, ByteBuffer.allocate(9).put(HexFormat.of().parseHex("0001020304")));

        ProductSummary summary = pass.write("{name: p, kind: file, packet: WORDS, offset: address * 2, data: words}");

        assertThat(summary.isClean()).isTrue();
        assertThat(hex(pass.out())).isEqualTo("010203040506");
    }
}

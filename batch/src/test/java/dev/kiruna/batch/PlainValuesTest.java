package dev.kiruna.batch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.codecs.stream.PacketInput;
import dev.kiruna.srdb.Databases;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Text is spelled straight from a packet's bits, and from arrays that the columns share. */
class PlainValuesTest {
    private static final String LONG_NAME = "a_name_that_is_longer_than_the_short_copy";
    private static final String DATABASE = """
            kiruna: 1
            include: [kiruna:space-packet]
            packets:
            - name: P
              extends: SpacePacket
              match: {apid: 1}
              fields:
              - {name: mode, type: u2, labels: {0: A, 1: B, 3: "D,4"}}
              - {name: step, type: i5}
              - {name: %s, type: u9}
              - {name: rate, type: f32}
              - {name: half, type: u8, scale: 0.5}
              - {name: wide, type: u16, labels: {0..999: LOW, 1000..65535: HIGH}}
              - {name: swapped, type: i16, byte_order: little}
            """.formatted(LONG_NAME);

    @TempDir
    Path folder;

    private final List<String> values = new ArrayList<>();
    private final List<String> raws = new ArrayList<>();
    private final List<String> cells = new ArrayList<>();

    /** In the middle third most fields stand still. One packet has a mode without a label. */
    private List<PacketInput> pass() throws IOException {
        Random random = new Random(1);
        ByteBuffer bytes = ByteBuffer.allocate(4200 * 17);
        for (int i = 0; i < 4200; i++) {
            boolean still = i / 1400 == 1;
            int mode = still ? 3 : i == 4000 ? 2 : random.nextInt(2);
            int step = still ? -16 : random.nextInt(32) - 16;
            int count = random.nextInt(512);
            float rate = still ? Float.NEGATIVE_INFINITY : random.nextInt(100) / 4f;
            int half = still ? 3 : random.nextInt(256);
            int wide = random.nextInt(2000);
            short swapped = (short) (still ? -2 : random.nextInt());
            bytes.putShort((short) 1).putShort((short) (0xC000 | i)).putShort((short) 10);
            bytes.putShort((short) ((mode << 14) | ((step & 31) << 9) | count)).putFloat(rate);
            bytes.put((byte) half).putShort((short) wide).putShort(Short.reverseBytes(swapped));
            String label = List.of("\"A\"", "\"B\"", "2", "\"D,4\"").get(mode);
            String real = still ? "\"-Infinity\"" : Double.toString(rate);
            String level = wide < 1000 ? "LOW" : "HIGH";
            values.add(members(label, step, count, real, half / 2.0, "\"" + level + "\"", swapped));
            raws.add(members(mode, step, count, real, half, wide, swapped));
            cells.add(",%s,%s,%s,%s,%s,%s,%s,"
                    .formatted(
                            still ? label : label.replace("\"", ""),
                            step,
                            count,
                            (double) rate,
                            half / 2.0,
                            level,
                            swapped));
        }
        return List.of(PacketInput.of(Files.write(folder.resolve("pass.bin"), bytes.array())));
    }

    private static String members(Object... values) {
        return ("\"mode\":%s,\"step\":%s,\"" + LONG_NAME + "\":%s,\"rate\":%s,\"half\":%s,\"wide\":%s,\"swapped\":%s}")
                .formatted(values);
    }

    private BatchDecoder decoder() throws IOException {
        return BatchDecoder.of(Databases.load(Files.writeString(folder.resolve("db.yaml"), DATABASE)));
    }

    @Test
    void eachLineHasItsOwnValuesAndRawValues() throws IOException {
        List<String> lines = Demo.jsonl(decoder().withRaw(), pass());
        assertThat(lines).hasSameSizeAs(values);
        for (int i = 0; i < lines.size(); i++) {
            String flags = i == 4000 ? ",\"flags\":{\"mode\":\"no label for this raw value\"}" : "";
            assertThat(lines.get(i)).contains(values.get(i) + ",\"raw\":").endsWith(raws.get(i) + flags + "}");
        }
    }

    @Test
    void soHasEachLineOfCsv() throws IOException {
        decoder().toCsv(pass(), folder.resolve("out"));
        List<String> lines = Files.readAllLines(folder.resolve("out/P.csv"));
        assertThat(lines).hasSize(1 + cells.size());
        for (int i = 0; i < cells.size(); i++) {
            assertThat(lines.get(1 + i)).contains(cells.get(i));
        }
    }
}

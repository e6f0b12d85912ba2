package dev.kiruna.batch;

import dev.kiruna.codecs.stream.PacketInput;
import dev.kiruna.core.Database;
import dev.kiruna.srdb.Databases;
import dev.kiruna.testing.Shared;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;

/** The test database, and packets for it whose bytes were worked out from its definitions. */
final class Demo {
    static final Database DATABASE = Databases.load(Shared.projectRoot().resolve("batch/src/test/resources/demo.yaml"));
    static final BatchDecoder DECODER = BatchDecoder.of(DATABASE);

    /** In the leap second that ended 2016: -10.5 °C, ON, armed, 2^64 - 1 ticks, 1.5 rad/s. */
    static final String HK = packet(1, 0, "6EFAA5248000 FFEB 03 FFFFFFFFFFFFFFFF 3FC00000");

    /** A second later: no temperature, heater 5, not armed, 7 ticks, NaN. */
    static final String HK_FLAGGED = packet(1, 1, "6EFAA5258000 7FFF 0A 0000000000000007 7FC00000");

    /** Two records, the second without SNR or samples; and the optional group. */
    static final String NESTED = packet(2, 0, "02 1402FF02 FF00 01 ABCD 0107");

    static final String NESTED_EMPTY = packet(2, 1, "00 00");

    private Demo() {}

    static String packet(int apid, int seq, String data) {
        String digits = data.replace(" ", "");
        return "%04x%04x%04x%s".formatted(apid, 0xC000 | seq & 0x3FFF, digits.length() / 2 - 1, digits);
    }

    static String note(int seq, String text) {
        return packet(3, seq, "FB" + HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_8)));
    }

    static List<PacketInput> input(Path folder, String... packets) throws IOException {
        Path file = Files.createTempFile(folder, "pass", ".bin");
        return List.of(PacketInput.of(Files.write(file, HexFormat.of().parseHex(String.join("", packets)))));
    }

    static List<String> jsonl(BatchDecoder decoder, List<PacketInput> inputs) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        decoder.toJsonl(inputs, out);
        return out.toString(StandardCharsets.UTF_8).lines().toList();
    }
}

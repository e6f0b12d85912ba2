package dev.kiruna.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiruna.codecs.stream.PacketInput;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A decoder keeps its tables from run to run, and no run may show what an earlier one held. */
class RepeatedRunsTest {
    @TempDir
    Path folder;

    private List<PacketInput> pass(int number, int packets) throws IOException {
        String[] hex = new String[packets];
        Arrays.setAll(hex, i -> switch ((i + number) % 4) {
            case 0 -> number % 2 == 0 ? Demo.HK : Demo.HK_FLAGGED;
            case 1 -> number % 3 == 0 ? Demo.NESTED : Demo.NESTED_EMPTY;
            default -> Demo.packet(4, i & 0x3FFF, "%016x%032x%02x".formatted(number, i, number));
        });
        return Demo.input(Files.createTempDirectory(folder, "in"), hex);
    }

    private Map<String, String> output(BatchDecoder decoder, String format, List<PacketInput> pass) throws IOException {
        Path out = Files.createTempDirectory(folder, "out");
        switch (format) {
            case "csv" -> decoder.toCsv(pass, out);
            case "parquet" -> decoder.toParquet(pass, out);
            default -> Files.write(out.resolve("lines"), Demo.jsonl(decoder, pass));
        }
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> all = Files.list(out)) {
            for (Path file : all.toList()) {
                files.put(file.getFileName().toString(), HexFormat.of().formatHex(Files.readAllBytes(file)));
            }
        }
        return files;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "jsonl jsonl jsonl jsonl",
                "csv csv csv csv",
                "parquet parquet parquet parquet",
                "csv parquet jsonl csv"
            })
    void eachRunWritesWhatANewDecoderWould(String formats) throws IOException {
        BatchDecoder kept = Demo.DECODER.withRaw();
        int number = 0;
        for (String format : formats.split(" ", -1)) {
            List<PacketInput> pass = pass(number, number++ % 2 == 0 ? 1500 : 7);
            assertThat(output(kept, format, pass)).isNotEmpty().isEqualTo(output(Demo.DECODER.withRaw(), format, pass));
        }
    }

    @Test
    void aRunThatFailedLeavesNoRowsBehind() throws IOException {
        BatchDecoder kept = Demo.DECODER.withRaw();
        kept.toJsonl(pass(0, 10), new ByteArrayOutputStream());
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        List<PacketInput> failing = pass(1, 1500);
        assertThatThrownBy(() -> kept.toJsonl(failing, closed)).isInstanceOf(IOException.class);
        List<PacketInput> next = pass(2, 10);
        assertThat(Demo.jsonl(kept, next)).hasSize(10).isEqualTo(Demo.jsonl(Demo.DECODER.withRaw(), next));
    }
}

package dev.kiruna.batch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.codecs.stream.PacketInput;
import dev.kiruna.codecs.stream.StreamOptions;
import dev.kiruna.core.time.Timestamp;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Like packets that follow each other are added to their table at once, without a look at each. */
class LongRunsTest {
    private static final int PACKETS = 1500;

    @TempDir
    Path folder;

    /** The count wraps at packet 384 and skips at 700; packets 900 to 909 have a byte too many. */
    private static int seq(int packet) {
        return (16_000 + packet + (packet < 700 ? 0 : 5)) % 16_384;
    }

    private static boolean isLong(int packet) {
        return packet / 10 == 90;
    }

    /** One packet a second from 2017-01-01T00:00:00 UTC on, with its number as its ticks. */
    private List<PacketInput> pass(int prefix) throws IOException {
        String[] packets = new String[PACKETS];
        for (int i = 0; i < PACKETS; i++) {
            String data = "%08x0000 0000 03 %016x 00000000".formatted(0x6EFAA525 + i, i);
            packets[i] = "00".repeat(prefix) + Demo.packet(1, seq(i), data + (isLong(i) ? "00" : ""));
        }
        return Demo.input(folder, packets);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 4})
    void eachRowHasItsOwnOffsetCountAndFlags(int prefix) throws IOException {
        BatchDecoder decoder =
                BatchDecoder.of(StreamOptions.of(Demo.DATABASE).prefix(prefix)).select(List.of("ticks"));
        List<String> lines = Demo.jsonl(decoder, pass(prefix));
        assertThat(lines).hasSize(PACKETS);
        int offset = prefix;
        for (int i = 0; i < PACKETS; i++) {
            assertThat(lines.get(i))
                    .startsWith("{\"offset\":" + offset + ",\"packet\":\"HK\",\"apid\":1,\"seq\":" + seq(i) + ",")
                    .endsWith("{\"ticks\":" + i + "}"
                            + (isLong(i) ? ",\"flags\":{\"$leftover\":\"1 byte after the last field\"}}" : "}"));
            offset += prefix + (isLong(i) ? 28 : 27);
        }
    }

    @Test
    void aValueThatStaysForWholeBatchesIsSpelledAnewWhenItChanges() throws IOException {
        String[] packets = new String[2100];
        Arrays.setAll(packets, i -> Demo.packet(4, i, "%016x%032x%02x".formatted(i / 1024, 0, i / 512 % 2)));
        List<String> lines = Demo.jsonl(Demo.DECODER.select(List.of("signed", "code")), Demo.input(folder, packets));
        assertThat(lines).hasSameSizeAs(packets);
        for (int i = 0; i < packets.length; i++) {
            assertThat(lines.get(i))
                    .endsWith(
                            "{\"signed\":" + i / 1024 + ",\"code\":\"" + (i / 512 % 2 == 0 ? "ZERO" : "LOW") + "\"}}");
        }
    }

    @Test
    void aStopTimeCutsARun() throws IOException {
        BatchDecoder decoder = Demo.DECODER.stop(Timestamp.parse("2017-01-01T00:05:00Z"));
        assertThat(Demo.jsonl(decoder, pass(0))).hasSize(300);
    }

    @Test
    void progressCountsEveryPacket() throws IOException {
        List<Long> written = new ArrayList<>();
        BatchListener listener = new BatchListener() {
            @Override
            public void progress(long bytes, long totalBytes, long packetsWritten) {
                written.add(packetsWritten);
            }
        };
        Demo.DECODER.listener(listener).toCsv(pass(0), folder.resolve("tables"));
        assertThat(written).endsWith((long) PACKETS);
    }
}

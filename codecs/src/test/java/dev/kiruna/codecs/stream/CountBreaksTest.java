package dev.kiruna.codecs.stream;

import static dev.kiruna.codecs.stream.Fixtures.bytes;
import static dev.kiruna.codecs.stream.Fixtures.database;
import static dev.kiruna.codecs.stream.Fixtures.exact;
import static dev.kiruna.codecs.stream.Fixtures.packet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CountBreaksTest {
    private static final StreamOptions OPTIONS =
            StreamOptions.of(database(exact(1, bytes("data", 4)), exact(2, bytes("data", 4))));

    private static byte[] numbered(int apid, int count, int data) {
        return packet(apid, count, ByteBuffer.allocate(4).putInt(data).array());
    }

    /** Ranges of counts. Packets of one count are alike, unless their range is marked with a star. */
    private static byte[] stream(String ranges) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (String range : ranges.split(" ")) {
            String[] ends = range.replace("*", "").split("-");
            for (int count = Integer.parseInt(ends[0]); count <= Integer.parseInt(ends[ends.length - 1]); count++) {
                out.writeBytes(numbered(1, count, range.endsWith("*") ? -1 - out.size() : count));
            }
        }
        return out.toByteArray();
    }

    @ParameterizedTest
    @CsvSource({
        "5-7 6-8, 0, 2, STEP_BACK",
        "5-8 6 9-10, 0, 1, STEP_BACK",
        "5-8 6 11, 2, 1, STEP_BACK",
        "5-6 8 7 9, 1, 0, STEP_BACK",
        "16380-16386 16383-16390, 0, 4, STEP_BACK",
        "100-5000 3000-8000, 0, 2001, STEP_BACK",
        "0-14000 0-14000, 0, 14001, STEP_BACK",
        "1000-1100 500-549 552-600 1101-1110, 2, 0, STEP_BACK",
        "5-7 7 8, 0, 1, ''",
        "300-400 0-50*, 0, 0, RESTART",
        "0-9 0-9*, 0, 0, RESTART",
        "0-12000 1-5* 8*, 2, 0, RESTART",
        "100-101 0* 102-103, 0, 0, RESTART",
        "7* 7* 7* 7* 8*, 0, 0, STUCK",
        "7* 7* 8* 8*, 0, 0, STUCK STUCK",
        "5-7 10007-10010, 0, 0, UNCLEAR",
        "5-7 5008, 5000, 0, ''",
        "16380 0-3, 3, 0, ''"
    })
    void namesEachBreakForWhatItIs(String ranges, int missing, int duplicates, String kinds) throws IOException {
        byte[] input = stream(ranges);
        Outcome outcome = Outcome.read(OPTIONS, input);

        assertThat(outcome.packets()).hasSize(input.length / 10);
        assertThat(outcome.summary().packets().missing()).isEqualTo(missing);
        assertThat(outcome.summary().packets().duplicates()).isEqualTo(duplicates);
        assertThat(outcome.summary().breaks().entries().stream()
                        .map(entry -> entry.kind().name())
                        .collect(Collectors.joining(" ")))
                .isEqualTo(kinds);
        assertThat(Outcome.split(OPTIONS, input, Math.max(10, input.length / 5)))
                .isEqualTo(outcome);
    }

    @Test
    void tellsACopyFromAStuckCountLongAfterTheFirstPacketHasLeftTheMemory() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (int data : new int[] {1, 1, 2}) {
            out.writeBytes(numbered(2, 9, data));
            out.writeBytes(stream("0-49151"));
        }
        Outcome outcome = Outcome.pushed(OPTIONS, out.toByteArray(), 4096);

        assertThat(outcome.summary().packets().duplicates()).isEqualTo(1);
        assertThat(outcome.summary().breaks().entries())
                .containsExactly(new CountBreak("", 2 * 491_530, 2, CountBreak.Kind.STUCK, 9, 9));
        assertThat(Outcome.split(OPTIONS, out.toByteArray(), 450_000).summary()).isEqualTo(outcome.summary());
    }

    @Test
    void givesTheSameAccountOfAnyCountsInChunksAndSplits() throws IOException {
        for (int seed = 0; seed < Integer.getInteger("seeds", 12); seed++) {
            Random random = new Random(seed);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            int[] counts = {0, 16_000};
            for (int i = 0; i < 5000; i++) {
                int apid = random.nextInt(2);
                int[] jumps = {0, 2, 2, 5, -1, -3, -40, 300, -counts[apid], random.nextInt(16_384)};
                counts[apid] += random.nextInt(1 + seed * seed) == 0 ? jumps[random.nextInt(jumps.length)] : 1;
                out.writeBytes(numbered(1 + apid, counts[apid], random.nextInt(4) / 3));
            }
            byte[] input = out.toByteArray();
            Outcome whole = Outcome.read(OPTIONS, input);

            assertThat(whole.summary().breaks().entries()).isNotEmpty();
            assertThat(Outcome.pushed(OPTIONS, input, 7)).as("seed %d", seed).isEqualTo(whole);
            assertThat(Outcome.split(OPTIONS, input, 900 + random.nextInt(20_000))
                            .summary())
                    .as("seed %d", seed)
                    .isEqualTo(whole.summary());
        }
    }
}

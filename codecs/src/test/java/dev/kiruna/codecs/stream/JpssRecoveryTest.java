package dev.kiruna.codecs.stream;

import static dev.kiruna.codecs.stream.Fixtures.bytes;
import static dev.kiruna.codecs.stream.Fixtures.cut;
import static dev.kiruna.codecs.stream.Fixtures.database;
import static dev.kiruna.codecs.stream.Fixtures.open;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.codecs.stream.Spoiled.Harm;
import dev.kiruna.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Recovery on flight packets without a CRC. It prints the figures of docs/streams.md. */
class JpssRecoveryTest {
    @ParameterizedTest
    @EnumSource(Harm.class)
    void recoversNearlyAllIntactPackets(Harm harm) throws IOException {
        List<byte[]> packets =
                cut(Files.readAllBytes(Shared.path("data/jpss1/J01_G011_LZ_2021-04-09T00-00-00Z_V01.DAT1")));
        StreamOptions options = StreamOptions.of(database(open(11, bytes("data", 65))));
        int intact = 0;
        int lost = 0;
        int hits = 0;
        int passed = 0;
        for (int seed = 0; seed < 5; seed++) {
            Spoiled input = Spoiled.of(packets, 0, new Random(seed), 0.05, harm);
            Outcome outcome = Outcome.read(options, input.bytes());
            intact += input.intact().size();
            lost += input.lost(outcome).size();
            hits += input.hits();
            passed += input.wronglyPassed(outcome).size();
        }
        System.out.printf(
                "%s: %d places, %d of %d intact packets lost, %d damaged ones passed%n",
                harm, hits, lost, intact, passed);

        assertThat(lost).isLessThanOrEqualTo(intact / 10_000);
        if (harm != Harm.FLIPPED_BIT) {
            assertThat(passed).isLessThanOrEqualTo(hits / 100);
        }
    }
}

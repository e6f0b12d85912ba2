package dev.kiruna.codecs.stream;

import static dev.kiruna.codecs.stream.Fixtures.bytes;
import static dev.kiruna.codecs.stream.Fixtures.database;
import static dev.kiruna.codecs.stream.Fixtures.exact;
import static dev.kiruna.codecs.stream.Fixtures.join;
import static dev.kiruna.codecs.stream.Fixtures.noise;
import static dev.kiruna.codecs.stream.Fixtures.open;
import static dev.kiruna.codecs.stream.Fixtures.packetWithCrc;
import static dev.kiruna.codecs.stream.Fixtures.pass;
import static dev.kiruna.codecs.stream.Fixtures.withCrc;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiruna.testing.Spoiled;
import dev.kiruna.testing.Spoiled.Harm;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However the bytes are chunked, held or split, the result is the same. */
class SameResultTest {
    static Stream<Object[]> streams() {
        Map<String, StreamOptions> all = Map.of(
                "CRC", withCrc(),
                "no CRC, one APID undefined",
                        StreamOptions.of(database(exact(100, bytes("data", 12)), exact(102, bytes("data", -1)))),
                "any APID", StreamOptions.of(database(open(-1, bytes("data", 3)))),
                "no database", StreamOptions.withoutDatabase());
        List<Object[]> cases = new ArrayList<>();
        new TreeMap<>(all).forEach((name, options) -> {
            cases.add(new Object[] {name, options, 0, 0.0});
            cases.add(new Object[] {name, options, 0, 0.1});
            cases.add(new Object[] {name, options, 20, 0.0});
            cases.add(new Object[] {name, options.prefix(20), 20, 0.1});
        });
        return cases.stream();
    }

    private static byte[] input(int seed, int packets, int prefix, double share) {
        Random random = new Random(seed);
        return Spoiled.of(pass(random, packets), prefix, random, share, Harm.values())
                .bytes();
    }

    @ParameterizedTest(name = "{0}, prefix {2}, damage {3}")
    @MethodSource("streams")
    void forAnyChunkingAndAnyBuffer(String name, StreamOptions options, int prefix, double share) {
        for (int seed = 0; seed < Integer.getInteger("seeds", 1); seed++) {
            byte[] input = input(seed, 800, prefix, share);
            Outcome whole = Outcome.read(options.everyPacket(), input);

            assertThat(whole.packets()).hasSizeGreaterThan(640);
            for (int chunk : new int[] {1, 13, 4096}) {
                assertThat(Outcome.pushed(options.everyPacket(), input, chunk))
                        .as("seed %d, chunks of %d", seed, chunk)
                        .isEqualTo(whole);
            }
            ByteBuffer direct = ByteBuffer.allocateDirect(input.length + 3).order(ByteOrder.LITTLE_ENDIAN);
            assertThat(Outcome.read(
                            options.everyPacket(), direct.position(3).put(input).position(3)))
                    .isEqualTo(whole);
            assertThat(Outcome.read(options.everyPacket(), ByteBuffer.wrap(join(new byte[5], input), 5, input.length)))
                    .isEqualTo(whole);
        }
    }

    @ParameterizedTest(name = "{0}, prefix {2}, damage {3}")
    @MethodSource("streams")
    void forSplitsOfAnySize(String name, StreamOptions options, int prefix, double share) throws IOException {
        for (int seed = 0; seed < Integer.getInteger("seeds", 1); seed++) {
            byte[] small = input(seed, 200, prefix, share);
            byte[] large = input(seed, 6000, prefix, share);

            assertThat(Outcome.split(options, small, 1024)).as("seed %d", seed).isEqualTo(Outcome.read(options, small));
            assertThat(Outcome.split(options, large, 270_001))
                    .as("seed %d", seed)
                    .isEqualTo(Outcome.read(options, large));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 20})
    void forLongRunsOfOneApid(int prefix) throws IOException {
        Random random = new Random(1);
        List<byte[]> packets = IntStream.range(16_000, 19_000)
                .mapToObj(count -> packetWithCrc(102, count, noise(random, 1 + count / 50 % 40)))
                .toList();
        Spoiled input = Spoiled.of(packets, prefix, random, 0.005, Harm.values());
        StreamOptions options = withCrc().prefix(prefix);
        Outcome whole = Outcome.read(options, input.bytes());

        assertThat(whole.packets()).isEqualTo(input.intact());
        assertThat(Outcome.pushed(options, input.bytes(), 1)).isEqualTo(whole);
        assertThat(Outcome.pushed(options, input.bytes(), 5000)).isEqualTo(whole);
        assertThat(Outcome.split(options, input.bytes(), 10_000)).isEqualTo(whole);
    }

    @Test
    void forSplitsInsideLongDamageAndLongPackets() throws IOException {
        Random random = new Random(1);
        byte[] cargo = join(pass(random, 400).toArray(byte[][]::new));
        byte[] carrier = packetWithCrc(102, 1, cargo);
        byte[] input = join(
                input(1, 50, 0, 0),
                new byte[400_000],
                carrier,
                noise(random, 30_000),
                carrier,
                carrier,
                new byte[50_000]);

        assertThat(Outcome.split(withCrc(), input, 20_000)).isEqualTo(Outcome.read(withCrc(), input));
    }

    @Test
    void butSegmentsCannotBeSplit() {
        assertThatThrownBy(() -> Outcome.split(withCrc().reassemble(0), new byte[2000], 1024))
                .hasMessageContaining("cannot be read in splits");
    }
}

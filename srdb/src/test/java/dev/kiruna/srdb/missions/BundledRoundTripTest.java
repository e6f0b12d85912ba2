package dev.kiruna.srdb.missions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.Database;
import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketBuilder;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.Parameter;
import dev.kiruna.core.ValueType;
import dev.kiruna.core.command.Validator;
import dev.kiruna.core.command.Verdict;
import dev.kiruna.core.internal.write.Replay;
import dev.kiruna.core.internal.write.Simulator;
import dev.kiruna.srdb.Databases;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Properties of every bundled definition, on seeded random packets. */
class BundledRoundTripTest {
    private static final int PACKETS = 4;
    private static final Map<String, Database> LOADED = new HashMap<>();
    private static final Map<String, Map<PacketType, List<byte[]>>> MADE = new HashMap<>();

    static List<String> names() {
        return Databases.bundledNames();
    }

    static List<String> commanded() {
        return List.of("str", "gpsr", "sharad");
    }

    private static Database database(String name) {
        return LOADED.computeIfAbsent(name, Databases::load);
    }

    private static Map<PacketType, List<byte[]>> packets(String name) {
        return MADE.computeIfAbsent(name, key -> {
            Simulator simulator = Simulator.random(1);
            Map<PacketType, List<byte[]>> packets = new LinkedHashMap<>();
            for (PacketType type : database(name).packetTypes()) {
                packets.put(
                        type,
                        Stream.generate(() -> simulator.next(type))
                                .limit(PACKETS)
                                .toList());
            }
            return packets;
        });
    }

    private static void forEachCommand(String name, BiConsumer<PacketType, byte[]> check) {
        packets(name).forEach((type, all) -> {
            if (type.kind() == PacketType.Kind.COMMAND) {
                all.forEach(bytes -> check.accept(type, bytes));
            }
        });
    }

    private static PacketView decode(String name, PacketType type, byte[] bytes) {
        PacketView view = type.kind() == PacketType.Kind.STRUCTURE
                ? type.newView()
                : database(name).newView();
        assertThat(view.wrap(bytes, 0, bytes.length)).as(view.problem()).isEqualTo(PacketView.Result.DECODED);
        assertThat(view.type()).isSameAs(type);
        return view;
    }

    @ParameterizedTest
    @MethodSource("names")
    void everyDefinitionIsRebuiltFromItsRawValues(String name) {
        packets(name)
                .forEach((type, all) -> all.forEach(bytes -> {
                    PacketView view = decode(name, type, bytes);
                    Packet packet = view.toPacket();

                    assertThat(Replay.encode(type, packet.values(), packet.raw(), Replay.residue(view)))
                            .as(type.name())
                            .isEqualTo(bytes);
                }));
    }

    @ParameterizedTest
    @MethodSource("commanded")
    void everyCommandIsRebuiltFromItsEngineeringValuesAndIsValid(String name) {
        forEachCommand(name, (type, bytes) -> {
            Packet packet = decode(name, type, bytes).toPacket();
            PacketBuilder builder = type.newBuilder();
            packet.values().forEach((field, value) -> {
                // A label of a range of values, or a value that is not available, does not name one raw value.
                if (packet.flags().keySet().stream().anyMatch(path -> path.startsWith(field))
                        || hasLabels(type.parameter(field))) {
                    builder.setRaw(field, packet.raw().get(field));
                } else {
                    builder.set(field, value);
                }
            });

            assertThat(builder.build()).as(type.name()).isEqualTo(bytes);
            assertThat(Validator.stateless(database(name)).validate(bytes).findings())
                    .as(type.name())
                    .isEmpty();
        });
    }

    private static boolean hasLabels(Parameter parameter) {
        return parameter.type() == ValueType.LABEL
                || parameter.children().stream().anyMatch(BundledRoundTripTest::hasLabels);
    }

    /** A unit may run a command despite a wrong CRC flag or address; the verdict then warns of it. */
    @ParameterizedTest
    @MethodSource("commanded")
    void anySingleFlippedBitOfACommandIsCaught(String name) {
        Validator validator = Validator.stateless(database(name));
        Set<PacketType> seen = new HashSet<>();
        forEachCommand(name, (type, bytes) -> {
            int warnings = validator.validate(bytes).warnings().size();
            boolean first = seen.add(type);
            for (int bit = 0; first && bit < 8 * bytes.length; bit += bit < 8 * 48 ? 1 : 13) {
                byte[] flipped = bytes.clone();
                flipped[bit / 8] ^= (byte) (0x80 >> bit % 8);
                Verdict verdict = validator.validate(flipped);

                assertThat(!verdict.isValid() || verdict.warnings().size() > warnings)
                        .as("%s, bit %d", type, bit)
                        .isTrue();
            }
        });
        assertThat(seen).hasSizeGreaterThan(10);
    }

    @ParameterizedTest
    @MethodSource("commanded")
    void randomAndCutBytesAreInvalidAndNeverThrow(String name) {
        Random random = new Random(1);
        Validator validator = Validator.startingIn(database(name), "standby");
        for (int i = 0; i < 300; i++) {
            byte[] noise = new byte[random.nextInt(80)];
            random.nextBytes(noise);

            assertThat(validator.validate(noise).findings()).isNotEmpty();
        }
        forEachCommand(name, (type, bytes) -> {
            byte[] cut = Arrays.copyOf(bytes, random.nextInt(bytes.length));
            byte[] longer = Arrays.copyOf(bytes, bytes.length + 1 + random.nextInt(8));

            assertThat(validator.validate(cut).findings()).as(type.name()).isNotEmpty();
            assertThat(validator.validate(longer).findings()).as(type.name()).isNotEmpty();
        });
    }

    @ParameterizedTest
    @MethodSource("names")
    void smoothPacketsOfEveryDefinitionDecode(String name) {
        Simulator simulator = Simulator.smooth(1);
        for (PacketType type : database(name).packetTypes()) {
            assertThat(decode(name, type, simulator.next(type)).leftoverBytes()).isZero();
        }
    }
}

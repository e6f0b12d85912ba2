package dev.kiruna.srdb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiruna.core.Database;
import dev.kiruna.core.DatabaseException;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketType.Kind;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.internal.catalog.Catalog;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.LazyDefinitions;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.core.internal.model.Schema;
import dev.kiruna.core.internal.read.View;
import dev.kiruna.core.internal.write.Simulator;
import dev.kiruna.srdb.internal.Loaders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A bundled database is compiled as it is used, and must not differ from the same one checked and compiled at once. */
class CompiledOnUseTest {
    private static final String THREE = """
            kiruna: 1
            include: [kiruna:space-packet]
            packets:
              - {name: A, extends: SpacePacket, match: {apid: 1}, fields: [{name: a, type: u8}]}
              - {name: B, extends: SpacePacket, match: {apid: 2}, fields: [{name: b, type: u8}]}
              - {name: C, extends: SpacePacket, match: {apid: 3}, fields: [{name: c, type: u99}]}
            """;

    @TempDir
    Path folder;

    static List<String> bundled() {
        return Databases.bundledNames();
    }

    private static Catalog atOnce(String name) {
        return Catalog.compile(Loaders.read(name, Map.of()));
    }

    private static List<byte[]> packets(Database database) {
        Simulator simulator = Simulator.smooth(1);
        return database.packetTypes().stream()
                .filter(type -> type.kind() != Kind.STRUCTURE)
                .map(simulator::next)
                .toList();
    }

    private static String outcome(PacketView view, byte[] bytes) {
        PacketView.Result result = view.wrap(bytes, 0, bytes.length);
        return result + " " + (result == PacketView.Result.DECODED ? view.toPacket() : view.problem());
    }

    @ParameterizedTest
    @MethodSource("bundled")
    void knowsItsNamesAndApidsBeforeItCompiles(String name) {
        Catalog whole = atOnce(name);
        Catalog onUse = Catalog.of(Databases.load(name));

        assertThat(onUse.planNames()).isEqualTo(whole.planNames());
        assertThat(onUse.apids()).isEqualTo(whole.apids());
        assertThat(onUse.warnings()).isEqualTo(whole.warnings());
        assertThat(onUse.schemas()).isEqualTo(whole.schemas());
    }

    @ParameterizedTest
    @ValueSource(strings = {"gpsr", "gpsr-sentinel1", "sentinel2-sad", "str"})
    void readsSoundAndDamagedPacketsAlike(String name) {
        Catalog whole = atOnce(name);
        Catalog onUse = Catalog.of(Databases.load(name));
        assertThat(onUse.schemas().get(0).definitions()).isInstanceOf(LazyDefinitions.class);
        List<PacketView> expected =
                List.of(whole.newView(), new View(whole, Kind.TELEMETRY), new View(whole, Kind.COMMAND));
        List<PacketView> actual =
                List.of(onUse.newView(), new View(onUse, Kind.TELEMETRY), new View(onUse, Kind.COMMAND));
        Random random = new Random(1);
        for (byte[] sound : packets(whole)) {
            byte[] flipped = sound.clone();
            flipped[random.nextInt(Math.min(sound.length, 20))] ^= (byte) (1 << random.nextInt(8));
            for (byte[] bytes : List.of(sound, flipped, Arrays.copyOf(sound, random.nextInt(sound.length)))) {
                for (int i = 0; i < actual.size(); i++) {
                    assertThat(outcome(actual.get(i), bytes)).isEqualTo(outcome(expected.get(i), bytes));
                }
            }
        }
    }

    @Test
    void givesEveryThreadTheSameTypeForADefinition() throws Exception {
        List<byte[]> packets = packets(atOnce("sentinel2-sad"));
        Database database = Databases.load("sentinel2-sad");
        Callable<List<PacketType>> byPacket = () -> {
            PacketView view = database.newView();
            List<PacketType> types = new ArrayList<>();
            for (byte[] bytes : packets) {
                view.wrap(bytes, 0, bytes.length);
                types.add(view.type());
            }
            return types;
        };
        ExecutorService threads = Executors.newFixedThreadPool(4);
        try {
            for (Future<List<PacketType>> seen : threads.invokeAll(Collections.nCopies(4, byPacket))) {
                assertThat(seen.get()).isEqualTo(database.packetTypes());
            }
        } finally {
            threads.shutdown();
        }
    }

    /** The definitions of THREE on a shelf, which notes those that are read. */
    private Catalog shelved(List<String> read) throws IOException {
        Path file = Files.writeString(folder.resolve("three.yaml"), THREE.replace("u99", "u8, valid_when: nothing"));
        List<Definition> all = Loaders.read(file, Map.of()).definitions().stream()
                .filter(definition -> !definition.isAbstract())
                .toList();
        List<LazyDefinitions.Heading> headings = all.stream()
                .map(next -> new LazyDefinitions.Heading(
                        next.name(), next.kind(), false, List.of(Range.of(all.indexOf(next) + 1))))
                .toList();
        LazyDefinitions shelf = new LazyDefinitions(headings, index -> {
            read.add(all.get(index).name());
            return all.get(index);
        });
        return Catalog.compile(Schema.of("three", shelf, List.of()));
    }

    @Test
    void readsOnlyTheDefinitionsThatAreUsed() throws IOException {
        List<String> read = new ArrayList<>();
        Catalog catalog = shelved(read);
        PacketView view = catalog.newView();
        assertThat(view.wrap(HexFormat.of().parseHex("0007c00000002a"), 0, 7)).isEqualTo(PacketView.Result.UNKNOWN);
        assertThat(read).isEmpty();

        PacketType b = catalog.packetType("B");
        view.wrap(HexFormat.of().parseHex("0002c00000002a"), 0, 7);

        assertThat(view.getLong(b.longHandle("b"))).isEqualTo(42);
        assertThat(read).containsExactly("B");
        assertThat(catalog.position(b)).isEqualTo(1);
        assertThat(Catalog.of(Databases.load("sharad").orElse(catalog)).position(b))
                .isEqualTo(Databases.load("sharad").packetTypes().size() + 1);
    }

    @Test
    void neverTakesAFaultyDefinitionForAnUnknownPacket() throws IOException {
        PacketView view = shelved(new ArrayList<>()).newView();
        for (int time = 0; time < 2; time++) {
            assertThatThrownBy(() -> view.wrap(HexFormat.of().parseHex("0003c00000002a"), 0, 7))
                    .isInstanceOf(DatabaseException.class)
                    .hasMessageContaining("nothing");
        }
    }

    @Test
    void checksAllOfAUsersDatabaseWhenItLoads() throws IOException {
        Path file = Files.writeString(folder.resolve("three.yaml"), THREE);
        assertThatThrownBy(() -> Databases.load(file)).hasMessageContaining("three.yaml:6");
    }
}

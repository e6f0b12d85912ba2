package dev.kiruna.srdb.internal.yaml;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.kiruna.core.Database;
import dev.kiruna.core.DatabaseException;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.internal.catalog.Catalog;
import dev.kiruna.srdb.Databases;
import dev.kiruna.srdb.internal.Loaders;
import dev.kiruna.srdb.internal.review.Diff;
import dev.kiruna.testing.Agreement;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.provider.MethodSource;

/** Files that include and amend each other. The fuzzer picks among fixed paths, so that it reads only its own files. */
class SeveralFilesFuzzTest {
    private static final String[] HREFS = {
        "a.xml",
        "b.xml",
        "sub/c.xml",
        "../a.xml",
        "c.xml",
        "sub/../b.xml",
        "%62.xml",
        "sub",
        "",
        "none.xml",
        "a.xml#x",
        "%zz"
    };
    private static final String[] INCLUDES = {
        "xtce",
        "xtce/types.xml, xtce/sat.xml",
        "part.yaml",
        "inner.yaml",
        "{file: t.csv, options: {apid: 1}}",
        "t.csv",
        "part.yaml, t.csv, 'kiruna:space-packet'",
        "xtce, t.csv",
        "db.yaml",
        "xtce/sat.xml"
    };
    private static final String[] PACKETS = {"A", "B", "C", "Root", "Head", "Pair", "GO", "t", "'*'", "[A, B]", "BROKEN"
    };
    private static final String[] FIELDS = {
        "S", "V", "SUM", "ID", "level", "code", "s", "id", "p", "p.x", "y", "n", "m", "v", "mode", "d", "utc"
    };
    private static final String[] KEYS = {
        "unit: V",
        "scale: 2",
        "offset: -1",
        "curve: identity",
        "labels: {0: 'ON', 1: 'OFF'}",
        "limits: {soft: [1, 2]}",
        "limits: []",
        "range: [0, 3]",
        "allowed: [1, 2]",
        "not_available: 1",
        "valid_when: $length > 3",
        "default: 1",
        "raw_default: 2",
        "const: 1",
        "value: $length",
        "checksum: xor8",
        "on_mismatch: flag",
        "aliases: [V]",
        "doc: x",
        "epoch: 2000-01-01",
        "timescale: GPS",
        "type: u8",
        "fault: F"
    };

    @TempDir
    static Path folder;

    /** Choices at random, so that a run on the seeds alone already meets many cases. */
    static Stream<byte[]> seeds() {
        return IntStream.range(0, 40).mapToObj(seed -> {
            byte[] bytes = new byte[64];
            new Random(seed).nextBytes(bytes);
            return bytes;
        });
    }

    /** Gives out the input's bytes as choices, and then zeros. */
    private static final class Choices {
        private final byte[] bytes;
        private int next;

        Choices(byte[] bytes) {
            this.bytes = bytes;
        }

        int below(int bound) {
            return next < bytes.length ? (bytes[next++] & 0xff) % bound : 0;
        }

        String of(String... options) {
            return options[below(options.length)];
        }

        String some(int least, int most, String between, Supplier<String> one) {
            List<String> all = new ArrayList<>();
            for (int left = least + below(most - least + 1); left > 0; left--) {
                all.add(one.get());
            }
            return String.join(between, all);
        }
    }

    @MethodSource("seeds")
    @FuzzTest(maxDuration = "5m")
    void xtceIncludes(byte[] input) {
        Choices choices = new Choices(input);
        Path top = folder.resolve("includes");
        List<Path> paths = new ArrayList<>(List.of(top));
        for (String file : List.of("a.xml", "b.xml", "sub/c.xml")) {
            String includes = choices.some(
                    0,
                    choices.below(3),
                    "",
                    () -> "<xi:include href='" + choices.of(HREFS) + "'"
                            + choices.of("/>", "/>", "><xi:fallback/></xi:include>"));
            String text = choices.of(
                            OverlayTest.XTCE,
                            OverlayTest.TYPES,
                            OverlayTest.TYPES,
                            "<SpaceSystem name='e'></SpaceSystem>",
                            "<ParameterSet></ParameterSet>")
                    .replace("\"sat\"", choices.of("'sat'", "'dt'", "'other'", "''"))
                    .replace("/dt/", choices.of("/dt/", "dt/", "../dt/", "/sat/dt/", "../../"))
                    .strip();
            int at = choices.below(2) == 0 ? text.lastIndexOf('<') : text.indexOf('>') + 1;
            paths.add(Yaml.write(top.resolve(file), text.substring(0, at) + includes + text.substring(at)));
        }
        List<Path> given = new ArrayList<>();
        for (int left = 1 + choices.below(3); left > 0; left--) {
            given.add(paths.get(choices.below(paths.size())));
        }
        Database database = loaded(given);
        if (database != null) {
            Agreement.check(database, input.length);
        }
    }

    @MethodSource("seeds")
    @FuzzTest(maxDuration = "5m")
    void overlays(byte[] input) {
        Choices choices = new Choices(input);
        Yaml.write(folder.resolve("xtce/sat.xml"), OverlayTest.XTCE);
        Yaml.write(folder.resolve("xtce/types.xml"), OverlayTest.TYPES);
        Yaml.write(folder.resolve("part.yaml"), OverlayTest.YAML);
        Yaml.write(folder.resolve("t.csv"), "name,data_type,bit_length\nn,uint,8\nv,uint(n),8\nV,str,16\n");
        Yaml.write(
                folder.resolve("inner.yaml"), "include: part.yaml\namend: {packet: Head, add: {name: d, derive: s}}");
        String include = "include: [" + choices.of(INCLUDES) + "]\n";
        Database plain = loaded(List.of(Yaml.file(folder, include)));
        Database amended = loaded(List.of(
                Yaml.file(folder, include + "amend:\n" + choices.some(1, 3, "", () -> amendment(choices)))));
        if (amended == null) {
            return;
        }
        Agreement.check(amended, input.length);
        Path converted = Yaml.write(folder.resolve("converted.yaml"), Yaml.of(Loaders.whatLoaded(amended)));
        assertThat(Diff.between(amended, Databases.load(converted))).isEmpty();
        assertThat(amended.packetTypes()).hasSameSizeAs(plain.packetTypes());
        for (PacketType before : plain.packetTypes()) {
            PacketType after = amended.packetType(before.name());
            assertThat(after.byteLength()).isEqualTo(before.byteLength());
            byte[] packet = new byte[1 + choices.below(12)];
            for (int i = 0; i < packet.length; i++) {
                packet[i] = (byte) choices.below(4);
            }
            if (after.explain(packet).result() == PacketView.Result.DECODED
                    && before.explain(packet).result() == PacketView.Result.DECODED) {
                assertThat(places(after, packet)).containsAll(places(before, packet));
            }
        }
    }

    private static List<String> places(PacketType type, byte[] packet) {
        return type.explain(packet).fields().stream()
                .map(field -> field.path() + " " + field.bitOffset() + " " + field.bitLength())
                .toList();
    }

    private static String amendment(Choices choices) {
        String packet = "- packet: " + choices.of(PACKETS) + "\n";
        return packet
                + switch (choices.below(4)) {
                    case 0 ->
                        "  add: [{name: " + choices.of("d", "e", "V") + ", derive: " + choices.of(FIELDS) + "}]\n";
                    case 1 ->
                        "  add: [{name: utc, type: time, parts: [{derive: " + choices.of(FIELDS)
                                + ", tick: 1}], epoch: 2010-01-01, timescale: UTC}]\n  time: utc\n";
                    default ->
                        "  fields: {" + choices.of(FIELDS) + ": {" + choices.some(1, 2, ", ", () -> choices.of(KEYS))
                                + "}}\n";
                };
    }

    /** Null for a refusal, which must name a file. No load reads a file outside the folder. */
    private static Database loaded(List<Path> paths) {
        try {
            Database database = Databases.load(paths);
            Catalog.of(database).schemas().stream()
                    .flatMap(schema -> schema.files().stream())
                    .forEach(file -> assertThat(Path.of(file)).startsWith(folder));
            return database;
        } catch (DatabaseException refused) {
            assertThat(refused.errors()).isNotEmpty().allMatch(error -> error.startsWith(folder.toString()));
            return null;
        }
    }
}

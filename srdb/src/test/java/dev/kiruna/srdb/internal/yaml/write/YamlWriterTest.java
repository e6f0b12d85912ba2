package dev.kiruna.srdb.internal.yaml.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.kiruna.core.Database;
import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Meaning;
import dev.kiruna.core.internal.model.Schema;
import dev.kiruna.core.internal.write.Simulator;
import dev.kiruna.srdb.Databases;
import dev.kiruna.srdb.internal.Loaders;
import dev.kiruna.srdb.internal.review.Diff;
import dev.kiruna.srdb.internal.yaml.Yaml;
import dev.kiruna.testing.Agreement;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class YamlWriterTest {
    @TempDir
    Path folder;

    static List<String> bundled() {
        return Databases.bundledNames();
    }

    @ParameterizedTest
    @MethodSource("bundled")
    void aBundledDatabaseGivesTheSameValuesAfterConversion(String name) {
        Database original = Databases.load(name);
        String text = Yaml.of(Loaders.read(name, Map.of()));
        Path file = Yaml.write(folder.resolve("converted.yaml"), text);
        Database converted = Databases.load(file);

        assertThat(Diff.between(original, converted)).isEmpty();
        assertThat(Yaml.of(Yaml.read(file))).isEqualTo(text);
        Simulator simulator = Simulator.random(1);
        for (PacketType type : original.packetTypes()) {
            byte[] bytes = simulator.next(type);
            assertThat(values(converted.packetType(type.name()), bytes)).isEqualTo(values(type, bytes));
        }
    }

    private static String values(PacketType type, byte[] bytes) {
        Packet packet = Yaml.decode(type.newView(), bytes);
        return Agreement.text(List.of(packet.values(), packet.raw(), packet.flags(), packet.time()));
    }

    @Test
    void writesAFieldOnOneLineAndASharedCurveOnce() {
        Path file = Yaml.file(
                folder,
                Yaml.fields(
                        "{name: a, type: u8, labels: {0: OFF}}",
                        "{name: b, type: u8, labels: {0: OFF}}",
                        "{name: c, byte: 4, bit: 1, type: i7, scale: 1 / 1024, unit: °C}"));
        assertThat(Yaml.of(Yaml.read(file))).isEqualTo("""
                kiruna: 1
                name: db

                curves:
                  a: {labels: {0: OFF}}

                structures:
                  - name: P
                    fields:
                      - {name: a, type: u8, curve: a}
                      - {name: b, type: u8, curve: a}
                      - {name: c, type: i7, scale: 2^-10, unit: °C, byte: 4, bit: 1}
                """);
    }

    @Test
    void keepsDifferentCurvesOfOneNameApart() {
        List<Item> fields = Stream.of(2, 3)
                .<Item>map(scale -> Item.Field.of(
                        Info.of("x" + scale),
                        Encoding.unsigned(8),
                        Meaning.of(new Curve.Named("C", Curve.linear(scale, 0)), "")))
                .toList();
        Schema schema = Schema.of(
                "db", List.of(Definition.of(Info.of("P"), PacketType.Kind.STRUCTURE, fields, Map.of())), List.of());
        Database database = Databases.load(Yaml.write(folder.resolve("db.yaml"), Yaml.of(schema)));
        assertThat(Yaml.decode(database.packetType("P").newView(), new byte[] {1, 1})
                        .values())
                .containsExactly(entry("x2", 2.0), entry("x3", 3.0));
    }
}

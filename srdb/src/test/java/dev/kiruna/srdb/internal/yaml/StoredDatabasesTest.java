package dev.kiruna.srdb.internal.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.kiruna.core.Database;
import dev.kiruna.core.Packet;
import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.command.Validator;
import dev.kiruna.core.command.Verdict;
import dev.kiruna.srdb.Databases;
import dev.kiruna.srdb.internal.yaml.tree.MappingKind;
import dev.kiruna.testing.Agreement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StoredDatabasesTest {
    @TempDir
    Path folder;

    static Stream<String> sections() throws IOException {
        return Stream.of(Files.readString(Yaml.stored().resolve("values.txt")).split("\\R\\R"))
                .skip(1);
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("sections")
    void giveTheStoredValuesAsTheyAreAndAfterConversion(String section) {
        List<String> lines = section.lines().toList();
        String[] head = lines.get(0).split(" ");
        Path stored = Yaml.stored().resolve(head[1]);
        Path converted = Yaml.write(folder.resolve("converted.yaml"), Yaml.of(Yaml.read(stored)));
        List<String[]> expected =
                lines.stream().skip(1).map(line -> line.strip().split(" = ", 2)).toList();
        assertThat(expected).isNotEmpty();
        for (Path file : List.of(stored, converted)) {
            if (head[0].equals("decode")) {
                decode(Databases.load(file), head[2], head[3], expected);
            } else {
                validate(Validator.startingIn(Databases.load(file), head[2]), expected);
            }
        }
    }

    private static void decode(Database database, String type, String hex, List<String[]> expected) {
        Packet packet = Yaml.decode(database.newView(), HexFormat.of().parseHex(hex));
        assertThat(packet.type().name()).isEqualTo(type);
        for (String[] line : expected) {
            String[] valueAndStatus = line[1].split(" !");
            Object value = packet.get(line[0]);
            if (value instanceof Double real) {
                assertThat(real)
                        .as(line[0])
                        .isCloseTo(Double.parseDouble(valueAndStatus[0]), within(Math.ulp(real) * 4));
            } else {
                assertThat(Agreement.text(value)).as(line[0]).isEqualTo(valueAndStatus[0]);
            }
            assertThat(packet.flags().get(line[0]))
                    .as(line[0])
                    .isEqualTo(valueAndStatus.length > 1 ? ValueStatus.valueOf(valueAndStatus[1]) : null);
        }
    }

    private static void validate(Validator validator, List<String[]> expected) {
        for (String[] line : expected) {
            Verdict verdict = validator.validate(HexFormat.of().parseHex(line[0]));
            String found = verdict.findings().stream()
                    .map(first -> first.code().orElse(-1) + " " + first.params())
                    .findFirst()
                    .orElse("valid");
            assertThat(found).as(line[0]).isEqualTo(line[1]);
        }
    }

    @Test
    void useEveryKey() throws IOException {
        Set<String> used = new HashSet<>();
        for (Path file : Yaml.filesIn(Yaml.stored())) {
            collect(new YAMLMapper().readTree(file.toFile()), used);
        }
        for (MappingKind shape : MappingKind.values()) {
            assertThat(used).as(shape.noun()).containsAll(shape.keys());
        }
    }

    private static void collect(JsonNode node, Set<String> keys) {
        node.fieldNames().forEachRemaining(keys::add);
        node.forEach(child -> collect(child, keys));
    }
}

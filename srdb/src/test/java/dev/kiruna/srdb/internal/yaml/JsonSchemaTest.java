package dev.kiruna.srdb.internal.yaml;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.kiruna.core.internal.checksum.Algorithm;
import dev.kiruna.srdb.internal.yaml.tree.MappingKind;
import dev.kiruna.srdb.internal.yaml.write.YamlMapping;
import dev.kiruna.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.representer.Representer;
import org.yaml.snakeyaml.resolver.Resolver;

class JsonSchemaTest {
    private static final Set<MappingKind> FIELDS = EnumSet.of(
            MappingKind.NUMBER,
            MappingKind.BOOL,
            MappingKind.BYTES,
            MappingKind.STRING,
            MappingKind.TIME,
            MappingKind.DERIVED,
            MappingKind.DERIVED_TIME,
            MappingKind.GROUP);

    private final Path docs = Shared.projectRoot().resolve("docs");
    private final ObjectMapper json = new ObjectMapper();
    private final JsonNode schema =
            json.readTree(docs.resolve("kiruna-1.schema.json").toFile());
    private final Schema validator = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(schema);

    JsonSchemaTest() throws IOException {}

    @Test
    void hasTheReadersKeysAndNoOthers() {
        Set<String> fieldKeys = new HashSet<>();
        for (MappingKind shape : MappingKind.values()) {
            if (FIELDS.contains(shape)) {
                fieldKeys.addAll(shape.keys());
            } else if (shape != MappingKind.TYPE) {
                assertKeys(
                        shape == MappingKind.DATABASE ? schema : schema.at("/$defs/" + YamlMapping.word(shape)),
                        shape.keys());
            }
        }
        assertKeys(schema.at("/$defs/keys"), fieldKeys);
        fieldKeys.remove("name");
        assertThat(MappingKind.TYPE.keys()).containsExactlyInAnyOrderElementsOf(fieldKeys);
    }

    private static void assertKeys(JsonNode definition, Set<String> keys) {
        assertThat(definition.path("properties").fieldNames()).toIterable().containsExactlyInAnyOrderElementsOf(keys);
        assertThat(definition.path("additionalProperties").asBoolean(true)).isFalse();
    }

    @Test
    void namesEveryChecksum() {
        assertThat(schema.at("/$defs/checksum/properties/algorithm/anyOf/0/enum"))
                .map(JsonNode::asText)
                .containsExactlyElementsOf(Algorithm.named().keySet());
    }

    @Test
    void theManualNamesEveryKey() throws IOException {
        String manual = Files.readString(docs.resolve("yaml.md"));
        for (MappingKind shape : MappingKind.values()) {
            assertThat(shape.keys())
                    .allMatch(key -> manual.contains("`" + key + "`")
                            || manual.contains(key + ":")
                            || manual.contains(", " + key));
        }
    }

    @Test
    void acceptsTheBundledStoredAndExampleDatabases() throws IOException {
        List<Path> files = new ArrayList<>(Yaml.filesIn(Yaml.stored()));
        files.addAll(Yaml.filesIn(Shared.projectRoot().resolve("examples")));
        files.addAll(Yaml.filesIn(Shared.projectRoot().resolve("srdb/src/main/resources")));
        assertThat(files).hasSizeGreaterThan(5);
        for (Path file : files) {
            assertThat(validator.validate(asAnEditorReadsIt(Files.readString(file))))
                    .as(file.toString())
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{name: a, tipe: u8}",
                "{type: u8}",
                "{name: a, type: u8, bit_order: low}",
                "{spare: 1, unit: V}",
                "{name: a, type: u8, limits: {soft: [1]}}"
            })
    void refusesWhatTheReaderRefuses(String item, @TempDir Path folder) {
        assertThat(validator.validate(asAnEditorReadsIt(Yaml.fields(item)))).isNotEmpty();
        assertThat(Yaml.errors(Yaml.file(folder, Yaml.fields(item)))).isNotEmpty();
    }

    /** Editors follow YAML 1.2, in which ON and dates are text. */
    private JsonNode asAnEditorReadsIt(String text) {
        LoaderOptions options = new LoaderOptions();
        options.setMaxAliasesForCollections(Integer.MAX_VALUE);
        Resolver core = new Resolver() {
            @Override
            protected void addImplicitResolvers() {
                addImplicitResolver(Tag.BOOL, Pattern.compile("true|false"), "tf");
                addImplicitResolver(Tag.INT, Pattern.compile("-?[1-9][0-9]*|0"), "-0123456789");
                addImplicitResolver(Tag.MERGE, MERGE, "<");
                addImplicitResolver(Tag.NULL, Pattern.compile("null|~"), "n~");
                addImplicitResolver(Tag.NULL, EMPTY, null);
            }
        };
        DumperOptions unused = new DumperOptions();
        return json.valueToTree(new org.yaml.snakeyaml.Yaml(
                        new SafeConstructor(options), new Representer(unused), unused, options, core)
                .load(text));
    }
}

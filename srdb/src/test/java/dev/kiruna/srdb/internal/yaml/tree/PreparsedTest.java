package dev.kiruna.srdb.internal.yaml.tree;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.srdb.internal.load.Problems;
import dev.kiruna.srdb.internal.yaml.Yaml;
import dev.kiruna.testing.Shared;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PreparsedTest {
    private static String dump(YamlNode node, IdentityHashMap<YamlNode, Integer> seen) {
        Integer earlier = seen.putIfAbsent(node, seen.size());
        if (earlier != null) {
            return "*" + earlier;
        }
        StringJoiner text =
                new StringJoiner(" ", node.origin() + node.getClass().getSimpleName() + "(", ")");
        if (node instanceof YamlNode.Scalar scalar) {
            text.add(scalar.quoted + scalar.text);
        } else if (node instanceof YamlNode.Sequence sequence) {
            sequence.items.forEach(item -> text.add(dump(item, seen)));
        } else if (node instanceof YamlNode.Mapping mapping) {
            IntStream.range(0, mapping.size())
                    .forEach(i -> text.add(dump(mapping.key(i), seen)).add(dump(mapping.value(i), seen)));
        }
        return text.toString();
    }

    @Test
    void givesTheParsersTreeForEveryBundledFile() throws IOException {
        List<Path> files = Yaml.filesIn(Shared.projectRoot().resolve("srdb/src/main/resources"));
        assertThat(files).isNotEmpty();
        for (Path file : files) {
            byte[] yaml = Files.readAllBytes(file);
            YamlNode parsed = new TreeReader(new Problems()).read("f", Preparsed.text(yaml));
            YamlNode stored = Preparsed.read("f", yaml, Preparsed.write("f", yaml));
            assertThat(dump(stored, new IdentityHashMap<>()))
                    .as(file.toString())
                    .isEqualTo(dump(parsed, new IdentityHashMap<>()));
        }
    }

    @Test
    void isPassedOverOnceTheTextHasChanged() throws IOException {
        byte[] form = Preparsed.write("f", "a: 1".getBytes(StandardCharsets.UTF_8));
        assertThat(Preparsed.read("f", "a: 2".getBytes(StandardCharsets.UTF_8), form))
                .isNull();
        assertThat(Preparsed.read("f", "a: 1".getBytes(StandardCharsets.UTF_8), new byte[0]))
                .isNull();
    }
}

package dev.kiruna.srdb.internal.yaml.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kiruna.srdb.internal.load.Problems;
import java.io.IOException;
import java.io.StringReader;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TreeReaderTest {
    private static String read(String text) throws IOException {
        Problems problems = new Problems();
        YamlNode root = new TreeReader(problems).read("f", new StringReader(text));
        problems.throwIfErrors();
        return spelled(root);
    }

    private static String spelled(YamlNode node) {
        StringJoiner parts = new StringJoiner(" ", "(", ")");
        if (node instanceof YamlNode.Mapping mapping) {
            for (int i = 0; i < mapping.size(); i++) {
                parts.add(mapping.key(i).text + "=" + spelled(mapping.get(mapping.key(i).text)));
            }
        } else if (node instanceof YamlNode.Sequence list) {
            for (YamlNode item : list.items) {
                parts.add(spelled(item));
            }
        }
        return node instanceof YamlNode.Scalar scalar ? scalar.text : parts.toString();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 16, 17, 18, 300})
    void findsADuplicateAmongFewKeysAndMany(int keys) {
        StringBuilder text = new StringBuilder();
        for (int i = 1; i <= keys; i++) {
            text.append("k").append(i).append(": {k1: k2, k2: k1}\n");
        }
        assertThatThrownBy(() -> read(text + "k1: 0\nk" + keys + ": 0\n"))
                .hasMessageContaining("f:" + (keys + 1) + ": duplicate key \"k1\"; the first is on line 1")
                .hasMessageContaining(
                        "f:" + (keys + 2) + ": duplicate key \"k" + keys + "\"; the first is on line " + keys);
    }

    @Test
    void tellsApartKeysWithOneHashCode() throws IOException {
        assertThat(read("{Aa: 1, BB: 2}")).isEqualTo("(Aa=1 BB=2)");
    }

    @Test
    void mergesUnderItsOwnKeysAndThoseOfEarlierMappings() throws IOException {
        assertThat(read("[&a {x: 1, y: &s 1}, &b {y: 2, z: [2, *s]}, {<<: [*a, *b], x: 3}]"))
                .isEqualTo("((x=1 y=1) (y=2 z=(2 1)) (x=3 y=1 z=(2 1)))");
    }

    @Test
    void countsAnAliasAtItsAnchorsHeight() throws IOException {
        String anchor = "- &a " + "[".repeat(80) + "]".repeat(80) + "\n- ";
        assertThat(read(anchor + "[".repeat(69) + "*a" + "]".repeat(69))).endsWith(")".repeat(TreeReader.MAX_DEPTH));
        assertThatThrownBy(() -> read(anchor + "[".repeat(70) + "*a" + "]".repeat(70)))
                .hasMessageContaining("levels of nesting");
    }
}

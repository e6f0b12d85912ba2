package dev.kiruna.srdb.internal.yaml.tree;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.srdb.internal.load.Problems;
import dev.kiruna.srdb.internal.yaml.tree.YamlEvents.Kind;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Whatever the short scanner does not decline, it must read exactly as SnakeYAML does. */
class CommonYamlTest {
    private static final int ROUNDS = Integer.getInteger("rounds", 10_000);

    private static final List<String> SAMPLES = List.of(
            "# c\n---\na: 1 # c\nb:\n- x\n-\n- - y\n  - z\nc:\n  d: -1\n  e:\nf: °C a#b c:d\n",
            "- a: &x {b: [1, 'i''s', \"q\\\"\\\\\"], \"c\" : *x,\n   d: x > y,}\n  e: &y\n    - []\n- &z w\n- *z",
            "a: >-\n  one\n  # two \n\nb:\n  - |\n    x\n    y\n  # c\n  - c: >\n     z\n    d:\n      e\n",
            "{a: [&b c, # d\n -2, {}], <<: *b, f:\n g}\n");

    private static final String[] PIECES =
            ("\n|\n|\n  |\n- | | |  |-|- |:|: |,|[|]|{|}|#| #|&|&k |*|*k|!|?|? |>|>-|+|'|\"|\\|%|@|`"
                            + "|.|...|---|\n---\n|\n...\n|k|k: |k:\n|1|~|\t|\r|\u0085|\u00A0|\u2028|\uFEFF|é|\0")
                    .split("\\|");

    private static CommonYaml scan(String text) {
        return CommonYaml.scan(Arrays.copyOf(text.toCharArray(), text.length() + CommonYaml.PADDING), text.length());
    }

    private static List<String> all(YamlEvents events) throws IOException {
        List<String> all = new ArrayList<>();
        int depth = 0;
        do {
            Kind kind = events.next();
            boolean opens = kind == Kind.SEQUENCE || kind == Kind.MAPPING;
            depth += opens ? 1 : kind == Kind.END ? -1 : 0;
            all.add(
                    kind == Kind.END
                            ? "end"
                            : events.line() + " " + kind + (kind == Kind.ALIAS ? "" : " &" + events.anchor())
                                    + (opens ? "" : " <" + events.text() + ">"));
        } while (depth > 0);
        return all;
    }

    /** Whether the text is scanned; if so, it is compared. */
    private static boolean isScanned(String text) {
        CommonYaml common = scan(text);
        if (common != null) {
            Problems problems = new Problems();
            FullYaml full = new FullYaml("f", new StringReader(text), problems);
            try {
                assertThat(all(common)).as("%s", text).isEqualTo(all(full));
                assertThat(full.next()).as("%s", text).isEqualTo(Kind.END);
            } catch (IOException | RuntimeException e) {
                throw new AssertionError("only SnakeYAML refuses:\n" + text, e);
            }
            assertThat(problems.hasErrors()).as("%s", text).isFalse();
        }
        return common != null;
    }

    @Test
    void agreesOnTextsWithRandomEdits() {
        assertThat(SAMPLES).allMatch(CommonYamlTest::isScanned);
        Random random = new Random(16);
        int scanned = 0;
        for (int round = 0; round < ROUNDS; round++) {
            StringBuilder text = new StringBuilder(round % 5 == 4 ? "" : SAMPLES.get(round % 5));
            for (int edits = 1 + random.nextInt(text.isEmpty() ? 9 : 3); edits > 0; edits--) {
                int at = random.nextInt(text.length() + 1);
                text.delete(at, at + (random.nextInt(3) == 0 ? random.nextInt(6) : 0));
                text.insert(at, random.nextInt(30) == 0 ? "|" : PIECES[random.nextInt(PIECES.length)]);
            }
            scanned += isScanned(text.toString()) ? 1 : 0;
        }
        assertThat(scanned).isBetween(ROUNDS / 20, ROUNDS / 2);
    }

    /** A file that fails here still loads, but slows the start of every run that uses it. */
    @Test
    void scansEveryBundledFile() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/main/resources/dev/kiruna/srdb/bundled"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                assertThat(isScanned(Files.readString(file)))
                        .as("%s keeps to the YAML that CommonYaml scans", file)
                        .isTrue();
            }
        }
    }

    @Test
    void leavesWhatIsOverALimitToTheParserThatWordsIt() {
        assertThat(scan("k".repeat(1100) + ": 1")).isNull();
        assertThat(scan("k: " + "v".repeat(FullYaml.MAX_VALUE_CHARS))).isNull();
        assertThat(scan("[".repeat(100_000))).isNull();
    }
}

package dev.kiruna.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The console blocks of the docs show what their commands print, and the page on commanding rounds as it says. */
class TranscriptsTest {
    private static final Pattern BLOCK = Pattern.compile("```console\n(.*?)```", Pattern.DOTALL);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"commanding.md", "cli.md"})
    void showWhatTheCommandsPrint(String page) throws IOException {
        String text = Files.readString(Shared.projectRoot().resolve("docs").resolve(page));
        List<String> blocks =
                BLOCK.matcher(text).results().map(block -> block.group(1)).toList();
        assertThat(blocks).isNotEmpty();
        for (String block : blocks) {
            StringBuilder transcript = new StringBuilder();
            for (String line :
                    block.lines().filter(line -> line.startsWith("$ ")).toList()) {
                transcript.append(line).append('\n').append(run(line.split(" ", -1)));
            }
            assertThat(transcript.toString()).isEqualTo(block);
        }
    }

    private String run(String[] words) throws IOException {
        if (words[1].equals("cat")) {
            return Files.readString(Shared.projectRoot().resolve(words[2]));
        }
        Run run = Run.kiruna(Stream.of(words).skip(2).map(this::placed).toArray());
        return (run.out() + run.err()).replace(Shared.projectRoot() + "/", "").replace(folder + "/", "");
    }

    private Object placed(String word) {
        if (word.startsWith("examples/")) {
            return Shared.projectRoot().resolve(word);
        }
        return word.endsWith(".bin") ? folder.resolve(word) : word;
    }

    @ParameterizedTest
    @CsvSource({
        "wide=0.25, 0002",
        "wide=0.35, 0004",
        "wide=-0.25, fffe",
        "wide=60, 0258",
        "wide=60.04,",
        "wide=NaN,",
        "narrow=1.07, 000a",
        "listed=0.06, 0001",
        "listed=0.04,",
        "plain=1.5,",
        "plain=65536,",
        "real=NaN,",
        "real=Infinity,"
    })
    void valuesRoundAsDocumented(String argument, String raw) throws IOException {
        Path database = Files.writeString(folder.resolve("rounding.yaml"), """
                kiruna: 1
                commands:
                  - {name: wide, fields: [{name: wide, type: i16, scale: 0.1, range: [-40, 60]}]}
                  - {name: narrow, fields: [{name: narrow, type: i16, scale: 0.1, range: [0, 1.07]}]}
                  - {name: listed, fields: [{name: listed, type: u16, scale: 0.1, unit: s, allowed: 1..3}]}
                  - {name: plain, fields: [{name: plain, type: u16}]}
                  - {name: real, fields: [{name: real, type: f32}]}
                """);
        Run run = Run.kiruna("encode", "-d", database, argument.split("=", -1)[0], argument);
        assertThat(run.exits(raw == null ? 1 : 0).out()).isEqualTo(raw == null ? "" : raw + "\n");
        assertThat(run.err().contains("raw 1 to 3 (0.1 to 0.3 s)")).isEqualTo(argument.equals("listed=0.04"));
    }
}

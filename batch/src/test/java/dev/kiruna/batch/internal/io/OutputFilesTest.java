package dev.kiruna.batch.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFilesTest {
    @TempDir
    Path folder;

    @Test
    void aFileAppearsOnlyWithTheCommit() throws IOException {
        Path file = folder.resolve("new/out.bin");
        try (OutputFiles files = new OutputFiles(List.of())) {
            files.create(file).write(new byte[100_000]);
            assertThat(file).doesNotExist();
            files.commit();
        }
        assertThat(file).hasSize(100_000);
        assertThat(file.getParent().toFile().list()).containsExactly("out.bin");
    }

    @Test
    void withoutACommitTheOlderFileStays() throws IOException {
        Path file = Files.writeString(folder.resolve("out.txt"), "old");
        try (OutputFiles files = new OutputFiles(List.of())) {
            files.create(file).write(new byte[100_000]);
        }
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("out.txt");
    }

    @Test
    void refusesAnInputUnderAnyName() throws IOException {
        Path input = Files.writeString(folder.resolve("in.bin"), "packets");
        Path link = Files.createSymbolicLink(folder.resolve("link"), input);
        try (OutputFiles files = new OutputFiles(List.of(input))) {
            for (Path name : List.of(input, link, folder.resolve("./in.bin"), folder.resolve("new/../in.bin"))) {
                assertThatThrownBy(() -> files.create(name)).hasMessageContaining("it is also an input");
            }
        }
        assertThat(input).hasContent("packets");
    }

    @Test
    void refusesOneNameForTwoOutputs() throws IOException {
        try (OutputFiles files = new OutputFiles(List.of())) {
            files.create(folder.resolve("out"));
            assertThatThrownBy(() -> files.create(folder.resolve("./out"))).hasMessageContaining("two outputs");
        }
    }
}

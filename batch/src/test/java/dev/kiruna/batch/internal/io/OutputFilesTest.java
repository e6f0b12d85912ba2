package dev.kiruna.batch.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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
    void manyFilesTakeTurnsWithFewOpen() throws IOException {
        File descriptors = new File("/proc/self/fd");
        assumeTrue(descriptors.isDirectory());
        int before = descriptors.list().length;
        try (OutputFiles files = new OutputFiles(List.of())) {
            List<OutputStream> streams = manyStreams(files);
            for (int i = 0; i < streams.size(); i++) {
                streams.get(i).write((" and " + i).getBytes(StandardCharsets.US_ASCII));
            }
            assertThat(descriptors.list().length - before).isLessThan(2 * OpenFilePool.MOST_OPEN);
            files.commit();
        }
        for (int i = 0; i < 3 * OpenFilePool.MOST_OPEN; i++) {
            assertThat(folder.resolve("t" + i)).hasContent("file " + i + " and " + i);
        }
    }

    @Test
    void aFileThatWasGivenUpIsNotMadeAgain() throws IOException {
        OutputFiles files = new OutputFiles(List.of());
        OutputStream first = manyStreams(files).get(0);
        files.close();
        assertThatThrownBy(() -> first.write(1)).hasMessage("interrupted");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aFileThatSomeoneRemovedIsAnErrorAndNotAShorterFile() throws IOException {
        try (OutputFiles files = new OutputFiles(List.of())) {
            OutputStream first = manyStreams(files).get(0);
            for (File partial : folder.toFile().listFiles()) {
                Files.delete(partial.toPath());
            }
            assertThatThrownBy(() -> first.write(1))
                    .hasMessage("cannot write " + folder.resolve("t0") + ": no such file or folder");
        }
    }

    private List<OutputStream> manyStreams(OutputFiles files) throws IOException {
        List<OutputStream> streams = new ArrayList<>();
        for (int i = 0; i < 3 * OpenFilePool.MOST_OPEN; i++) {
            streams.add(files.create(folder.resolve("t" + i)));
            streams.get(i).write(("file " + i).getBytes(StandardCharsets.US_ASCII));
        }
        return streams;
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

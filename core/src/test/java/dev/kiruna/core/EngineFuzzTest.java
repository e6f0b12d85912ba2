package dev.kiruna.core;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.kiruna.testing.Agreement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.provider.MethodSource;

/** A definition is refused with its place, or every way of using it gives the same values. */
class EngineFuzzTest {
    @TempDir
    static Path folder;

    static Stream<byte[]> seeds() {
        Random random = new Random(1);
        return Stream.generate(() -> {
                    byte[] choices = new byte[96];
                    random.nextBytes(choices);
                    return choices;
                })
                .limit(40);
    }

    @MethodSource("seeds")
    @FuzzTest(maxDuration = "5m")
    void oddDefinitions(byte[] choices) throws IOException {
        String text = OddDefinition.yaml(choices == null ? new byte[0] : choices);
        Path file = Files.writeString(folder.resolve("db.yaml"), text);
        try {
            Database database = Defined.load(file);
            Agreement.check(database, Arrays.hashCode(choices));
        } catch (DatabaseException refused) {
            assertThat(refused).hasMessageContaining("db.yaml:");
        } catch (RuntimeException | AssertionError e) {
            e.addSuppressed(new Throwable("in this database:\n" + text));
            throw e;
        } finally {
            Files.delete(file);
        }
    }
}

package dev.kiruna.srdb.internal.xtce;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.kiruna.core.Database;
import dev.kiruna.core.DatabaseException;
import dev.kiruna.core.internal.catalog.Catalog;
import dev.kiruna.srdb.Databases;
import dev.kiruna.srdb.internal.xtce.export.XtceWriter;
import dev.kiruna.testing.Agreement;
import dev.kiruna.testing.Shared;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.provider.MethodSource;

class XtceFuzzTest {
    private static final Pattern WORD = Pattern.compile("(?<=\")[^\"<>=\\s]+(?=\")|(?<=>)[^<>\\s]+(?=<)");
    private static final List<String> ODD = List.of(
            "",
            "0",
            "-1",
            "65",
            "2147483647",
            "1e308",
            "1e-400",
            "0x",
            "true",
            "..",
            "/",
            "a[0]",
            "NaN",
            "-9223372036854775808");

    private static List<String> example;
    private static List<String> words;

    @BeforeAll
    static void readExample() throws IOException {
        example = Files.readAllLines(Shared.projectRoot().resolve("examples/demosat.xml"));
        words = WORD.matcher(String.join("\n", example))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    static Stream<byte[]> seeds() throws IOException {
        return Stream.of(Files.readAllBytes(Shared.projectRoot().resolve("examples/demosat.xml")));
    }

    /** Any bytes give a database that reads packets and can be exported, or errors that name the file. */
    @MethodSource("seeds")
    @FuzzTest(maxDuration = "5m")
    void loadsOrRefuses(byte[] bytes) throws IOException {
        Path file = Files.createTempFile("xtce", ".xml");
        try {
            Files.write(file, bytes);
            Database database = Databases.load(file);
            Agreement.check(database, bytes.length);
            XtceWriter.write(Catalog.of(database).schemas().get(0), java.io.Writer.nullWriter());
        } catch (DatabaseException e) {
            assertThat(e).hasMessageContaining(file.getFileName().toString());
        } finally {
            Files.delete(file);
        }
    }

    /** Random bytes are seldom well-formed, so this exchanges the values and lines of a sound document. */
    @FuzzTest(maxDuration = "5m")
    void loadsOrRefusesAnAlteredExample(FuzzedDataProvider data) throws IOException {
        List<String> lines = new ArrayList<>(example);
        for (int edits = 0; edits < 8 && data.remainingBytes() > 0; edits++) {
            int at = data.consumeInt(2, lines.size() - 2);
            String word = data.pickValue(data.consumeBoolean() ? ODD : words);
            switch (data.consumeInt(0, 4)) {
                case 0 -> lines.set(at, "");
                case 1 -> lines.add(at, data.pickValue(lines));
                default ->
                    lines.set(
                            at,
                            WORD.matcher(lines.get(at))
                                    .replaceAll(found -> data.consumeBoolean() ? word : found.group()));
            }
        }
        loadsOrRefuses(String.join("\n", lines).getBytes(StandardCharsets.UTF_8));
    }
}

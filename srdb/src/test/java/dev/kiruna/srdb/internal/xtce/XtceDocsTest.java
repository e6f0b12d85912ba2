package dev.kiruna.srdb.internal.xtce;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.Database;
import dev.kiruna.srdb.internal.xtce.document.Grammar;
import dev.kiruna.srdb.internal.xtce.document.GrammarCheck;
import dev.kiruna.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Keeps the table of elements in docs/xtce.md equal to what the reader does. */
public class XtceDocsTest {
    public static Set<String> listed(String support) throws IOException {
        Set<String> names = new TreeSet<>();
        for (String line : Files.readAllLines(Shared.projectRoot().resolve("docs/xtce.md"))) {
            String[] cells = line.split("\\s*\\|\\s*", -1);
            if (cells.length > 3 && cells[2].equals(support)) {
                Pattern.compile("`(\\w+)`").matcher(cells[3]).results().forEach(found -> names.add(found.group(1)));
            }
        }
        return names;
    }

    @Test
    void listsExactlyTheElementsThatAreRead() throws IOException {
        assertThat(listed("read")).containsExactlyInAnyOrderElementsOf(Grammar.READ);
        assertThat(listed("descriptive")).containsExactlyInAnyOrderElementsOf(Grammar.DESCRIPTIVE);
        assertThat(listed("ignored")).containsExactlyInAnyOrderElementsOf(Grammar.IGNORED);
    }

    @Test
    void refusesEachElementThatItListsAsRefused(@TempDir Path folder) throws IOException {
        assertThat(listed("refused")).isNotEmpty().allSatisfy(element -> {
            Database database =
                    new Doc(folder).packet("{X:u8}<" + element + "/>").load();
            assertThat(GrammarCheck.isRead(element)).isFalse();
            assertThat(database.packetTypes()).isEmpty();
            assertThat(database.warnings())
                    .anyMatch(warning -> warning.contains(element) && warning.endsWith("P is left undefined"));
        });
    }
}

package dev.kiruna.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class MainTest {
    @Test
    void everyCommandHasHelpWithAnExample() {
        List<CommandLine> commands = new ArrayList<>(List.of(Main.whole()));
        for (int i = 0; i < commands.size(); i++) {
            commands.addAll(commands.get(i).getSubcommands().values());
            String name = commands.get(i).getCommandSpec().qualifiedName();
            Object[] args = Stream.of((name + " --help").split(" ")).skip(1).toArray();
            String help = Run.kiruna(args).exits(0).out();
            assertThat(help.substring(help.indexOf("Examples:"))).contains(name);
        }
        assertThat(commands).hasSizeGreaterThan(1);
    }

    @Test
    void withoutACommandItShowsTheUsageAndFails() {
        Run run = Run.kiruna().exits(2);
        assertThat(run.err()).contains("Usage: kiruna", "completion");
        assertThat(run.out()).isEmpty();
    }

    @Test
    void suggestsTheNearestCommandAndOption() {
        assertThat(Run.kiruna("completoin").exits(2).err()).contains("did you mean completion?");
        assertThat(Run.kiruna("completion", "--debgu").exits(2).err())
                .contains("did you mean --debug?", "kiruna completion --help");
    }

    @Test
    void helpIsAlsoAWord() {
        assertThat(Run.kiruna("help").exits(0).out()).contains("Commands:");
        assertThat(Run.kiruna("help", "db", "show").exits(0).out()).startsWith("Usage: kiruna db show");
    }

    @Test
    void pointsToACommandOfDb() {
        assertThat(Run.kiruna("lint", "str").exits(2).err()).contains("did you mean db lint?");
    }

    @Test
    void saysThatDbTakesItsDatabaseWithoutAnOption() {
        assertThat(Run.kiruna("db", "show", "-d", "str").exits(2).err()).contains("name the database without it");
    }

    @Test
    void guessesNoOtherLetterForAShortOption() {
        assertThat(Run.kiruna("completion", "-x").exits(2).err())
                .contains("no option '-x'")
                .doesNotContain("did you mean");
    }

    @Test
    void showsAStackTraceOnlyWithDebug() {
        assertThat(Run.kiruna("nonsense").exits(2).err()).doesNotContain("at dev.kiruna");
        assertThat(Run.kiruna("nonsense", "--debug").exits(2).err()).contains("at dev.kiruna");
    }

    @Test
    void printsItsVersionAndACompletionScript() {
        assertThat(Run.kiruna("--version").exits(0).out()).startsWith("kiruna ");
        assertThat(Run.kiruna("completion").exits(0).out()).contains("complete -F", "--debug");
    }

    @Test
    void usesColourOnlyOnATerminalWithoutNoColor() {
        assertThat(Run.onTerminal(Map.of(), "--help").out()).contains("\033[");
        assertThat(Run.onTerminal(Map.of("NO_COLOR", "1"), "--help").out()).doesNotContain("\033");
        assertThat(Run.kiruna("--help").out()).doesNotContain("\033");
    }

    @Test
    void controlCharactersInAMessageAreSpelledOut() {
        assertThat(Run.kiruna("a\033[2J\u009bb").err()).contains("a\\x1b[2J\\x9bb");
    }
}

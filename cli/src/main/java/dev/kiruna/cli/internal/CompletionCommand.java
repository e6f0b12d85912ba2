package dev.kiruna.cli.internal;

import dev.kiruna.cli.internal.console.Console;
import dev.kiruna.cli.internal.console.Subcommand;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Print a script that completes commands and options in bash and zsh.",
        footer = "  source <(kiruna completion)")
final class CompletionCommand extends Subcommand {
    @Override
    protected int run(Console console) {
        console.printTrusted(AutoComplete.bash("kiruna", Main.whole()));
        return CLEAN;
    }
}

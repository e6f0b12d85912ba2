package dev.kiruna.cli.internal.db;

import dev.kiruna.cli.internal.console.Console;
import dev.kiruna.cli.internal.console.Subcommand;
import picocli.CommandLine.Command;

/** The parent of the commands on databases. */
@Command(
        name = "db",
        description = "List, show, check, compare, convert and document databases.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {
            ListCommand.class,
            ShowCommand.class,
            LintCommand.class,
            DiffCommand.class,
            ConvertCommand.class,
            HtmlCommand.class
        },
        footer = {
            "  kiruna db list",
            "  kiruna db show sentinel2-sad SSY_HK_35501",
            "  kiruna db convert mission.xml --to yaml -o mission.yaml"
        })
public final class DbCommand extends Subcommand {
    @Override
    protected int run(Console console) {
        throw new IllegalArgumentException("name a command; see 'kiruna db --help'");
    }
}

package dev.kiruna.cli.internal.db;

import dev.kiruna.cli.internal.console.Console;
import dev.kiruna.cli.internal.console.Subcommand;
import dev.kiruna.report.internal.show.DatabaseListing;
import picocli.CommandLine.Command;

@Command(name = "list", description = "List the bundled databases.", footer = "  kiruna db list")
final class ListCommand extends Subcommand {
    @Override
    protected int run(Console console) {
        DatabaseListing.bundled(new ConsoleSheet(console));
        return CLEAN;
    }
}

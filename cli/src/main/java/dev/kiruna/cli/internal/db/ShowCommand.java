package dev.kiruna.cli.internal.db;

import dev.kiruna.cli.internal.console.Console;
import dev.kiruna.cli.internal.console.Subcommand;
import dev.kiruna.report.internal.show.DatabaseListing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "show",
        description = "Show a database's packets, or one packet, command, parameter, curve or unit.",
        footer = {
            "  kiruna db show sentinel2-sad",
            "  kiruna db show sentinel2-sad SSY_HK_35501",
            "  kiruna db show sentinel2-sad qv1_1"
        })
final class ShowCommand extends Subcommand {
    @Mixin
    DatabaseArgument database = new DatabaseArgument();

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "NAME",
            description = "A name or an alias; PACKET.NAME for a parameter of one packet.")
    String name = "";

    @Override
    protected int run(Console console) {
        new DatabaseListing(database.load(console), name, new ConsoleSheet(console)).show();
        return CLEAN;
    }
}

package dev.kiruna.cli.internal.db;

import dev.kiruna.batch.internal.io.OutputFiles;
import dev.kiruna.cli.internal.console.Console;
import dev.kiruna.cli.internal.console.GuardedOutputs;
import dev.kiruna.cli.internal.console.Subcommand;
import dev.kiruna.report.Manual;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "html",
        description = "Write a database's manual as one searchable HTML page that works offline.",
        footer = {"  kiruna db html sentinel2-sad -o manual.html", "  kiruna db html mission.xml -o mission.html"})
final class HtmlCommand extends Subcommand {
    @Mixin
    DatabaseArgument database = new DatabaseArgument();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE.html",
            description = "The page; - for the standard output.")
    Path output = Path.of("-");

    @Override
    protected int run(Console console) throws IOException {
        var loaded = database.load(console);
        try (OutputFiles files = database.outputs(loaded)) {
            Manual.write(loaded, GuardedOutputs.open(output, files, console));
            files.commit();
        }
        return CLEAN;
    }
}

package dev.kiruna.cli.internal.db;

import dev.kiruna.batch.internal.io.OutputFiles;
import dev.kiruna.cli.internal.console.Console;
import dev.kiruna.cli.internal.console.GuardedOutputs;
import dev.kiruna.cli.internal.input.DatabaseOptions;
import dev.kiruna.core.Database;
import dev.kiruna.srdb.Databases;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The mixin for the database that a {@code db} command takes first. */
final class DatabaseArgument {
    @Parameters(
            index = "0",
            paramLabel = "DB",
            completionCandidates = DatabaseOptions.BundledNames.class,
            description = "A bundled name, a file or a folder.")
    String name = "";

    @Option(
            names = "--db-option",
            order = 900,
            paramLabel = "KEY=VALUE",
            description = "An option of the database's format, such as apid=11 for a CSV table.")
    Map<String, String> options = new LinkedHashMap<>();

    /** Loads the database and shows its first warnings. */
    Database load(Console console) {
        return DatabaseOptions.warnOf(Databases.load(name, options), console);
    }

    /** Output that spares whatever the database was read from. */
    OutputFiles outputs(Database loaded) throws IOException {
        return GuardedOutputs.sparing(DatabaseOptions.sources(List.of(name), loaded));
    }
}

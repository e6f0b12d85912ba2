package dev.kiruna.cli.internal.db;

import dev.kiruna.cli.internal.console.Columns;
import dev.kiruna.cli.internal.console.Console;
import dev.kiruna.cli.internal.console.Style;
import dev.kiruna.cli.internal.console.Subcommand;
import dev.kiruna.cli.internal.input.DatabaseOptions;
import dev.kiruna.cli.internal.input.NamedDatabases;
import dev.kiruna.core.Database;
import dev.kiruna.srdb.internal.Loaders;
import dev.kiruna.srdb.internal.review.Change;
import dev.kiruna.srdb.internal.review.Diff;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "diff",
        description = {
            "List what changed from one database to another, of any format, by packet, parameter and curve.",
            "The exit status is 1 if they differ."
        },
        footer = {"  kiruna db diff mib-2.1/ mib-2.2/", "  kiruna db diff sentinel2-sad corrected.yaml"})
final class DiffCommand extends Subcommand {
    @Spec
    CommandSpec command = CommandSpec.create();

    @Mixin
    DatabaseArgument before = new DatabaseArgument();

    @Parameters(
            index = "1",
            paramLabel = "NEW_DB",
            completionCandidates = DatabaseOptions.BundledNames.class,
            description = "The database to compare it with.")
    String after = "";

    @Option(names = "--docs", description = "Compare descriptions, sources and aliases too.")
    boolean docs;

    @Override
    protected int run(Console console) {
        NamedDatabases named = NamedDatabases.of(command, List.of(before.name, after), ArgSpec::isPositional);
        List<Database> both = Loaders.loadEach(named.databases(), named.shared());
        both.forEach(database -> DatabaseOptions.warnOf(database, console));
        List<Change> changes = Diff.between(both.get(0), both.get(1));
        List<Change> shown = changes.stream()
                .filter(change -> docs || change.sign() != Change.Sign.REWORDED)
                .toList();
        for (Change change : shown) {
            Style style = change.sign() == Change.Sign.ADDED
                    ? Style.GREEN
                    : change.sign() == Change.Sign.REMOVED ? Style.RED : Style.PLAIN;
            console.printLine(style, change.toString());
        }
        int hidden = changes.size() - shown.size();
        console.flush();
        console.note((shown.isEmpty() ? "no differences" : Columns.count(shown.size(), "difference"))
                + (hidden == 0
                        ? ""
                        : ", apart from " + hidden + " in descriptions, sources and aliases, which --docs lists"));
        return shown.isEmpty() ? CLEAN : FAULTS;
    }
}

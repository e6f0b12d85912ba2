package dev.kiruna.cli.internal.db;

import dev.kiruna.cli.internal.console.Columns;
import dev.kiruna.cli.internal.console.Console;
import dev.kiruna.cli.internal.console.Style;
import dev.kiruna.cli.internal.console.Subcommand;
import dev.kiruna.srdb.Databases;
import dev.kiruna.srdb.internal.review.Lint;
import dev.kiruna.srdb.internal.review.Remark;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "lint",
        description = {
            "Check a database for overlaps, gaps, lengths that do not add up, ambiguous or unreachable packets, and curves that do not cover their field or cannot be inverted.",
            "A warning is likely a mistake, and makes the exit status 1. A note is often meant."
        },
        footer = {"  kiruna db lint mission.yaml", "  kiruna db lint --no-notes mib/"})
final class LintCommand extends Subcommand {
    @Mixin
    DatabaseArgument database = new DatabaseArgument();

    @Option(names = "--strict", description = "Make the exit status 1 for notes too.")
    boolean strict;

    @Option(names = "--no-notes", description = "List only the warnings.")
    boolean noNotes;

    @Override
    protected int run(Console console) {
        List<Remark> remarks = Lint.of(Databases.load(database.name, database.options));
        for (Remark remark : remarks) {
            if (remark.warning() || !noNotes) {
                console.printLine(remark.warning() ? Style.YELLOW : Style.PLAIN, remark.toString());
            }
        }
        long warnings = remarks.stream().filter(Remark::warning).count();
        console.flush();
        console.note(Columns.count(warnings, "warning") + ", " + Columns.count(remarks.size() - warnings, "note"));
        return warnings > 0 || (strict && !remarks.isEmpty()) ? FAULTS : CLEAN;
    }
}

package dev.kiruna.cli.internal.db;

import dev.kiruna.cli.internal.console.Columns;
import dev.kiruna.cli.internal.console.Console;
import dev.kiruna.cli.internal.console.SafeText;
import dev.kiruna.cli.internal.console.Style;
import dev.kiruna.report.internal.show.Sheet;
import java.util.List;

/** Prints a listing on the standard output. */
record ConsoleSheet(Console console) implements Sheet {
    @Override
    public void title(String name, String rest) {
        console.print(Style.BOLD, SafeText.line(name)).println(rest);
    }

    @Override
    public void property(String key, String value) {
        if (!value.isEmpty()) {
            console.print(Style.DIM, key.isEmpty() ? "  " : SafeText.line("  " + key + ": "))
                    .println(value.strip().replace("\n", "\n  "));
        }
    }

    @Override
    public void list(String key, List<String> entries) {
        console.print(Style.DIM, SafeText.line("  " + key + ":")).println("");
        entries.forEach(entry -> console.println("    " + SafeText.line(entry)));
    }

    @Override
    public void table(List<List<Object>> rows, String... headings) {
        Columns table = new Columns(headings);
        rows.forEach(row -> table.add(row.toArray()));
        table.print(console);
    }

    @Override
    public void blankLine() {
        console.println("");
    }
}

package dev.kiruna.cli.internal.db;

import dev.kiruna.cli.internal.Console;
import dev.kiruna.cli.internal.SafeText;
import dev.kiruna.cli.internal.Style;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Prints rows of text with their columns aligned. A column that is empty throughout is left out. */
final class Columns {
    private static final int WIDEST = 48;

    private final List<String[]> rows = new ArrayList<>();

    Columns(String... headings) {
        rows.add(headings);
    }

    void add(Object... cells) {
        rows.add(Stream.of(cells)
                .map(cell -> SafeText.line(cell.toString().replace('\n', ' ')))
                .toArray(String[]::new));
    }

    void print(Console console) {
        int[] widths = new int[rows.get(0).length];
        for (String[] row : rows.subList(1, rows.size())) {
            Arrays.setAll(
                    widths,
                    i -> row[i].isEmpty()
                            ? widths[i]
                            : Math.max(
                                    widths[i], Math.max(rows.get(0)[i].length(), Math.min(row[i].length(), WIDEST))));
        }
        for (int r = 0; r < rows.size() && rows.size() > 1; r++) {
            StringBuilder line = new StringBuilder();
            int end = 0;
            for (int i = 0; i < widths.length; i++) {
                if (widths[i] > 0) {
                    end += widths[i] + 2;
                    line.append(rows.get(r)[i]).append(" ".repeat(Math.max(2, end - line.length())));
                }
            }
            console.print(r == 0 ? Style.BOLD : Style.PLAIN, line.toString().stripTrailing())
                    .print("\n");
        }
    }

    /** A count with its noun. */
    static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}

package dev.kiruna.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Prints rows of text with their columns aligned. A column that is empty throughout is left out. */
public final class Columns {
    private static final int WIDEST = 48;

    /** Text in a style. */
    public record Cell(Style style, String text) {}

    private record Row(List<Cell> cells, List<Cell> below) {}

    private final List<Row> rows = new ArrayList<>();

    public Columns(String... headings) {
        add(Stream.of(headings).map(text -> new Cell(Style.BOLD, text)).toArray());
    }

    /** Adds a row of {@link Cell}s, or of anything else as plain text. Cells that are missing at its end are empty. */
    public void add(Object... cells) {
        rows.add(new Row(Stream.of(cells).map(Columns::safe).toList(), new ArrayList<>()));
    }

    /** Adds an indented line under the last row, outside the columns. */
    public void below(Style style, String text) {
        rows.get(rows.size() - 1).below().add(safe(new Cell(style, text)));
    }

    private static Cell safe(Object content) {
        Cell cell = content instanceof Cell styled ? styled : new Cell(Style.PLAIN, content.toString());
        return new Cell(cell.style(), SafeText.line(cell.text().replace('\n', ' ')));
    }

    /** Prints the headings and the rows; without rows, nothing. */
    public void print(Console console) {
        int[] widths = widths();
        for (Row row : rows.size() > 1 ? rows : List.<Row>of()) {
            int column = 0;
            int printed = 0;
            for (int i = 0; i < row.cells().size(); i++) {
                Cell cell = row.cells().get(i);
                if (widths[i] > 0 && !cell.text().isEmpty()) {
                    int gap = Math.max(printed == 0 ? 0 : 2, column - printed);
                    console.print(" ".repeat(gap)).print(cell.style(), cell.text());
                    printed += gap + cell.text().length();
                }
                column += widths[i] > 0 ? widths[i] + 2 : 0;
            }
            console.print("\n");
            row.below()
                    .forEach(line -> console.print("    ")
                            .print(line.style(), line.text())
                            .print("\n"));
        }
    }

    private int[] widths() {
        List<Cell> headings = rows.get(0).cells();
        int[] widths = new int[headings.size()];
        for (Row row : rows.subList(1, rows.size())) {
            for (int i = 0; i < row.cells().size(); i++) {
                int length = Math.min(row.cells().get(i).text().length(), WIDEST);
                if (length > 0) {
                    widths[i] =
                            Math.max(widths[i], Math.max(headings.get(i).text().length(), length));
                }
            }
        }
        return widths;
    }

    /** A count with its noun. */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}

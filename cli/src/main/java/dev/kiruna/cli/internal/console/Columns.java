package dev.kiruna.cli.internal.console;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;

/**
 * Prints rows of text with their columns aligned. A column that is empty throughout is left out. The rows wait in a
 * {@link Spool}, so memory does not grow with their number.
 */
public final class Columns {
    private static final int WIDEST = 48;
    private static final Style[] STYLES = Style.values();

    /** Stands in the spool for a row's number of cells, before a line that is outside the columns. */
    private static final int BELOW = -1;

    /** Text in a style. */
    public record Cell(Style style, String text) {}

    private final List<Cell> headings;
    private final int[] widths;
    private final Spool spool = new Spool();
    private final DataOutputStream waiting = new DataOutputStream(spool);
    private long lines;

    public Columns(String... headings) {
        this.headings = Stream.of(headings)
                .map(text -> safe(new Cell(Style.BOLD, text)))
                .toList();
        widths = new int[headings.length];
    }

    /** Adds a row of {@link Cell}s, or of anything else as plain text. Cells that are missing at its end are empty. */
    public void add(Object... cells) {
        List<Cell> row = Stream.of(cells).map(Columns::safe).toList();
        for (int i = 0; i < row.size(); i++) {
            int length = Math.min(row.get(i).text().length(), WIDEST);
            if (length > 0) {
                widths[i] = Math.max(widths[i], Math.max(headings.get(i).text().length(), length));
            }
        }
        store(row.size(), row);
    }

    /** Adds an indented line under the last row, outside the columns. */
    public void below(Style style, String text) {
        store(BELOW, List.of(safe(new Cell(style, text))));
    }

    private static Cell safe(Object content) {
        Cell cell = content instanceof Cell styled ? styled : new Cell(Style.PLAIN, content.toString());
        return new Cell(cell.style(), SafeText.line(cell.text().replace('\n', ' ')));
    }

    private void store(int kind, List<Cell> cells) {
        try {
            waiting.writeByte(kind);
            for (Cell cell : cells) {
                byte[] text = cell.text().getBytes(StandardCharsets.UTF_8);
                waiting.writeByte(cell.style().ordinal());
                waiting.writeInt(text.length);
                waiting.write(text);
            }
            lines++;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Cell load(DataInputStream in) throws IOException {
        Style style = STYLES[in.readByte()];
        return new Cell(style, new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8));
    }

    /** Prints the headings and the rows, which ends the table; without rows, nothing. */
    public void print(Console console) {
        if (lines > 0) {
            printRow(headings, console);
        }
        try (spool) {
            DataInputStream in = new DataInputStream(spool.read());
            for (; lines > 0; lines--) {
                int kind = in.readByte();
                if (kind == BELOW) {
                    Cell line = load(in);
                    console.print("    ").print(line.style(), line.text()).print("\n");
                } else {
                    Cell[] row = new Cell[kind];
                    for (int i = 0; i < row.length; i++) {
                        row[i] = load(in);
                    }
                    printRow(List.of(row), console);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void printRow(List<Cell> row, Console console) {
        int column = 0;
        int printed = 0;
        for (int i = 0; i < row.size(); i++) {
            Cell cell = row.get(i);
            if (widths[i] > 0 && !cell.text().isEmpty()) {
                int gap = Math.max(printed == 0 ? 0 : 2, column - printed);
                console.print(" ".repeat(gap)).print(cell.style(), cell.text());
                printed += gap + cell.text().length();
            }
            column += widths[i] > 0 ? widths[i] + 2 : 0;
        }
        console.print("\n");
    }

    /** A count with its noun. */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}

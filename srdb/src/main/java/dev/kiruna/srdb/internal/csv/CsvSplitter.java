package dev.kiruna.srdb.internal.csv;

import dev.kiruna.core.internal.model.Origin;
import dev.kiruna.srdb.internal.load.Problems;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Splits text into rows of trimmed cells. Beyond RFC 4180 it takes what people type: blanks before a quote, and a
 * separator inside parentheses, as in {@code int(12, 24)}.
 */
public final class CsvSplitter {
    private static final int MAX_ROW_CHARS = 1 << 16;

    private final Reader in;
    private final char separator;
    private final String file;
    private final Problems problems;
    private int line;

    public record Row(Origin origin, List<String> cells) {}

    /** The reader stands at the start of this line. */
    public CsvSplitter(Reader in, char separator, Origin start, Problems problems) {
        this.in = in;
        this.separator = separator;
        this.file = start.file();
        this.line = start.line();
        this.problems = problems;
    }

    /** The next row, or null at the end. */
    public @Nullable Row next() throws IOException {
        Origin origin = new Origin(file, line);
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        boolean blank = true;
        boolean justClosed = false;
        for (int count = 0; ; count++) {
            int c = in.read();
            line += c == '\n' ? 1 : 0;
            if (count > MAX_ROW_CHARS || (c < 0 && quoted)) {
                throw problems.fatal(
                        origin,
                        quoted
                                ? "a quote in this row is never closed"
                                : "this row has more than " + MAX_ROW_CHARS + " characters");
            }
            boolean closes = quoted && c == '"';
            if (c == '"' && (quoted || blank || justClosed)) {
                cell.append(justClosed ? "\"" : "");
                quoted = !quoted;
                blank = false;
            } else if (!quoted && (c == separator || c == '\n' || c < 0)) {
                cells.add(trim(cell));
                if (c != separator) {
                    return c < 0 && count == 0 ? null : new Row(origin, cells);
                }
                cell.setLength(0);
                blank = true;
            } else {
                cell.append((char) c);
                blank &= isBlank((char) c);
            }
            justClosed = closes;
        }
    }

    /** Joins the cell at this index with those that its open parenthesis spans. */
    static void joinParentheses(List<String> cells, int index) {
        if (index >= cells.size() || !cells.get(index).contains("(")) {
            return;
        }
        for (int end = index; end < cells.size(); end++) {
            if (cells.get(end).contains(")")) {
                cells.set(index, String.join(",", cells.subList(index, end + 1)));
                cells.subList(index + 1, end + 1).clear();
                return;
            }
        }
    }

    static String trim(CharSequence text) {
        int start = 0;
        int end = text.length();
        while (start < end && isBlank(text.charAt(start))) {
            start++;
        }
        while (end > start && isBlank(text.charAt(end - 1))) {
            end--;
        }
        return text.subSequence(start, end).toString();
    }

    private static boolean isBlank(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
    }
}

package dev.kiruna.srdb.internal.extract;

import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Extent;
import dev.kiruna.srdb.internal.load.Problems;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the rows of one packet. */
final class RowReader {
    private static final int COLUMNS = 9;
    private static final int CODE = 6;
    private static final Pattern NUMBER = Pattern.compile("\\d{1,6}");

    private final Problems problems;
    private final List<PrintedRow> rows = new ArrayList<>();
    private int end;
    /** The row that rows without a rank lie in; null where it is lost or faulty. */
    private @Nullable PrintedRow parent;

    private boolean parentHasCode;
    /** Where the parent's last part starts, or -1 while it has none. */
    private int partStart;

    private RowReader(Problems problems) {
        this.problems = problems;
    }

    static List<PrintedRow> read(List<List<PrintedLine>> runs, Problems problems) {
        RowReader reader = new RowReader(problems);
        for (List<PrintedLine> run : runs) {
            run.forEach(reader::take);
            reader.leaveParent();
        }
        return reader.rows;
    }

    private void take(PrintedLine line) {
        List<String> cells = cells(line);
        boolean inner = cells.get(0).isEmpty();
        if (cells.size() > COLUMNS
                || !(inner || isNumber(cells.get(0)))
                || !isNumber(cells.get(1))
                || !isNumber(cells.get(2))
                || cells.get(3).isEmpty()) {
            line.error("expected rank, position, bits, name, mnemonic, description, code, type and curve; found "
                    + line.quoted());
            parent = inner ? parent : null;
            return;
        }
        if (!inner) {
            leaveParent();
            parentHasCode = !cells.get(CODE).isEmpty();
        }
        String name = joined(line, cells.get(3));
        int position = Integer.parseInt(cells.get(1));
        int bits = Integer.parseInt(cells.get(2));
        Encoding encoding = encoding(line, name, cells.get(CODE), bits);
        int bitOffset = inner ? placeInside(line, name, position, bits) : place(line, name, 8 * position, bits);
        if (bitOffset < 0) {
            return;
        }
        int rank = inner ? 0 : Math.max(1, Integer.parseInt(cells.get(0)));
        String curve = joined(line, cells.get(8));
        PrintedRow row =
                new PrintedRow(line.origin(), rank, bitOffset, bits, name, cells.get(4), cells.get(5), encoding, curve);
        rows.add(row);
        parent = inner ? parent : row;
    }

    /** A row has either a code or parts. Both or neither suggests that text is lost. */
    private void leaveParent() {
        if (parent != null && parentHasCode && partStart >= 0) {
            problems.warn(
                    parent.origin(),
                    "read the rows below " + parent.name()
                            + " as its parts, although it has a code; they are misplaced if a row is missing here");
        } else if (parent != null && !parentHasCode && partStart < 0) {
            problems.warn(parent.origin(), parent.name() + " has neither a code nor parts, so it is read as unsigned");
        }
        parent = null;
    }

    /** At least {@link #COLUMNS} cells, back in their columns where the conversion to text has shifted them. */
    private List<String> cells(PrintedLine line) {
        List<String> cells = new ArrayList<>(line.cells());
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        int found = cells.size();
        if (found > 3 && cells.get(0).isEmpty() && isNumber(cells.get(3))) {
            cells.remove(0);
        } else if (found > 2 && isNumber(cells.get(1)) && cells.get(2).matches("[A-Z]\\w+")) {
            cells.add(0, "");
        }
        if (cells.size() == COLUMNS + 1 && cells.get(CODE).isEmpty()) {
            cells.remove(CODE);
        }
        if (cells.size() != found) {
            line.warn("moved this row's cells back into their columns");
        }
        while (cells.size() < COLUMNS) {
            cells.add("");
        }
        return cells;
    }

    private String joined(PrintedLine line, String name) {
        String joined = name.replace(" ", "");
        if (!joined.equals(name)) {
            line.warn("read \"" + name + "\" as " + joined);
        }
        return joined;
    }

    private int place(PrintedLine line, String name, int bitOffset, int bits) {
        if (bitOffset < end) {
            line.error(name + " starts at byte " + bitOffset / 8 + ", but the row before it ends at bit " + end
                    + " (byte " + end / 8 + ")");
        }
        end = bitOffset + bits;
        partStart = -1;
        return bitOffset;
    }

    /** The offset of a row without a rank, or -1. */
    private int placeInside(PrintedLine line, String name, int position, int bits) {
        if (parent == null) {
            line.warn("skipped " + name + ": it has no rank, and the row that it lies in is lost");
            return -1;
        }
        if (position + bits > parent.bitLength()) {
            line.error(name + " has no rank, so it lies in " + parent.name() + "; but it ends at bit "
                    + (position + bits) + " of " + parent.bitLength());
            return -1;
        }
        if (position < partStart) {
            line.error(name + " at bit " + position + " of " + parent.name() + " follows a part at bit " + partStart
                    + "; is a row with a rank missing above it?");
            return -1;
        }
        partStart = position;
        return parent.bitOffset() + position;
    }

    /** After an error, some encoding, so that the other rows can still be checked. */
    private Encoding encoding(PrintedLine line, String name, String code, int bits) {
        boolean integer = bits >= 1 && bits <= 64;
        if (code.equals("DOUI3") && bits == 64) {
            return Encoding.ieee(bits);
        } else if (code.equals("SINT") && integer) {
            return Encoding.signed(bits);
        } else if ((code.equals("UINT") || code.isEmpty()) && integer) {
            return Encoding.unsigned(bits);
        } else if (code.isEmpty() && bits > 0) {
            return Encoding.bytes(Extent.of(bits));
        }
        line.error(name + " has code \"" + code + "\" and " + bits
                + " bits; expected UINT or SINT with 1 to 64 bits, DOUI3 with 64, or no code");
        return Encoding.unsigned(1);
    }

    private static boolean isNumber(String cell) {
        return NUMBER.matcher(cell).matches();
    }
}

package dev.kiruna.batch.internal.text;

import dev.kiruna.batch.internal.io.Bytes;
import dev.kiruna.batch.internal.table.DistinctNames;
import dev.kiruna.batch.internal.table.PendingRows;
import dev.kiruna.batch.internal.table.SelectedField;
import dev.kiruna.batch.internal.table.TableColumn;
import dev.kiruna.batch.internal.table.TableLayout;
import dev.kiruna.core.Column;
import dev.kiruna.core.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes the packets of one type as lines of CSV. A group's members get a column each. For one thread. */
final class CsvTable {
    private interface Cell {
        void write(int row, Bytes out);
    }

    private final PendingRows rows;

    /** The cells before the parameters'. */
    private final Cell[] leading;

    private final RecordText values;
    private final FlagText flags;
    private final Bytes fileCell = new Bytes();
    private @Nullable ColumnText time;
    private int indexColumns;

    CsvTable(PendingRows rows) {
        this.rows = rows;
        flags = new FlagText(rows);
        List<Cell> cells = new ArrayList<>();
        List<ColumnText> columns = new ArrayList<>();
        for (TableColumn column : rows.layout().columns()) {
            SelectedField field = column.field();
            if (field != null) {
                addColumns(field, rows.column(field), column.source() == TableColumn.Source.RAW, columns);
            } else if (column.source() != TableColumn.Source.FLAGS) {
                cells.add(leadingCell(column.source()));
            }
        }
        leading = cells.toArray(new Cell[0]);
        values = new RecordText(columns.toArray(new ColumnText[0]), true);
    }

    /** The first line of a table. */
    static byte[] header(TableLayout layout) {
        List<String> titles = new ArrayList<>();
        for (TableColumn column : layout.columns()) {
            SelectedField field = column.field();
            boolean raw = column.source() == TableColumn.Source.RAW;
            if (field == null) {
                titles.add(column.name());
            } else {
                addTitles(field.type(raw) == ValueType.GROUP ? field.name() : column.name(), field, raw, titles);
            }
        }
        DistinctNames names = new DistinctNames(titles);
        Bytes line = new Bytes();
        for (String title : titles) {
            CsvText.text(names.own(title), line.length() == 0 ? line : line.put(','));
        }
        return line.put('\n').toArray();
    }

    private static void addTitles(String title, SelectedField field, boolean raw, List<String> titles) {
        if (field.type(raw) != ValueType.GROUP) {
            titles.add(title);
            return;
        }
        for (SelectedField member : field.children()) {
            String suffix = raw && member.type(true) != ValueType.GROUP ? TableLayout.RAW_SUFFIX : "";
            addTitles(title + "." + member.name() + suffix, member, raw, titles);
        }
    }

    private void addColumns(SelectedField field, Column column, boolean raw, List<ColumnText> columns) {
        if (field.type(raw) != ValueType.GROUP) {
            columns.add(new ColumnText(field, column, raw, rows.layout()));
            return;
        }
        for (SelectedField member : field.children()) {
            addColumns(member, member.in(column), raw, columns);
        }
    }

    private Cell leadingCell(TableColumn.Source source) {
        return switch (source) {
            case FILE -> (row, out) -> out.put(fileCell.array(), 0, fileCell.length());
            case OFFSET -> integers(rows.offsets());
            case APID -> integers(rows.apids());
            case SEQ -> integers(rows.seqs());
            case TIME -> times();
            case INDEX -> integers(rows.indexes(indexColumns++));
            case VALUE, RAW, FLAGS -> throw new IllegalStateException(source + " does not lead a line");
        };
    }

    private Cell times() {
        ColumnText column = ColumnText.ofTime(Objects.requireNonNull(rows.time()), rows.layout());
        time = column;
        return (row, out) -> column.csv(row, false, out);
    }

    private static Cell integers(long[] values) {
        return (row, out) -> {
            if (values[row] != PendingRows.NONE) {
                DecimalText.integer(values[row], out);
            }
        };
    }

    PendingRows rows() {
        return rows;
    }

    /** Writes the rows that wait, and clears them. */
    void write(String file, Bytes out) {
        if (rows.layout().namesFiles()) {
            fileCell.clear();
            CsvText.text(file, fileCell);
        }
        if (time != null) {
            time.refresh();
        }
        values.refresh();
        boolean anyFlag = flags.refresh();
        for (int row = 0; row < rows.count(); row++) {
            writeLine(row, anyFlag, out);
        }
        rows.clear();
    }

    private void writeLine(int row, boolean anyFlag, Bytes out) {
        for (int i = 0; i < leading.length; i++) {
            leading[i].write(row, i == 0 ? out : out.put(','));
        }
        values.members(row, rows.shortfall(row) != null, out);
        out.put(',');
        int start = out.length();
        if (anyFlag && flags.write(row, out)) {
            CsvText.quoteFrom(start, out);
        }
        out.put('\n');
    }
}

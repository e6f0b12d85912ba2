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

/** Writes the packets of one type as lines of CSV. A group's members get a column each. For one thread. */
final class CsvTable {
    private interface Cell {
        void write(int row, Bytes out);
    }

    private final PendingRows rows;
    private final List<Cell> cells = new ArrayList<>();
    private final List<ColumnText> columns = new ArrayList<>();
    private final FlagText flags;
    private final byte[] header;
    private final Bytes fileCell = new Bytes();
    private int indexColumns;
    private boolean anyFlag;

    CsvTable(PendingRows rows) {
        this.rows = rows;
        flags = new FlagText(rows);
        List<String> titles = new ArrayList<>();
        for (TableColumn column : rows.layout().columns()) {
            if (column.field() == null) {
                titles.add(column.name());
                cells.add(addedCell(column.source()));
            } else {
                SelectedField field = column.field();
                boolean raw = column.source() == TableColumn.Source.RAW;
                String title = field.type(raw) == ValueType.GROUP ? field.name() : column.name();
                addField(title, field, rows.column(field), raw, titles);
            }
        }
        DistinctNames names = new DistinctNames(titles);
        Bytes line = new Bytes();
        for (String title : titles) {
            CsvText.text(names.own(title), line);
            line.put(',');
        }
        endLine(line);
        header = line.toArray();
    }

    private void addField(String title, SelectedField field, Column column, boolean raw, List<String> titles) {
        if (field.type(raw) != ValueType.GROUP) {
            titles.add(title);
            cells.add(cell(new ColumnText(field, column, raw, rows.layout())));
            return;
        }
        for (SelectedField member : field.children()) {
            String suffix = raw && member.type(true) != ValueType.GROUP ? TableLayout.RAW_SUFFIX : "";
            addField(title + "." + member.name() + suffix, member, member.in(column), raw, titles);
        }
    }

    private Cell cell(ColumnText column) {
        columns.add(column);
        return (row, out) -> column.csv(row, rows.shortfall(row) != null, out);
    }

    private Cell addedCell(TableColumn.Source source) {
        return switch (source) {
            case FILE -> (row, out) -> out.put(fileCell.array(), 0, fileCell.length());
            case OFFSET -> integers(rows.offsets());
            case APID -> integers(rows.apids());
            case SEQ -> integers(rows.seqs());
            case TIME -> cell(ColumnText.ofTime(Objects.requireNonNull(rows.time()), rows.layout()));
            case INDEX -> integers(rows.indexes(indexColumns++));
            case FLAGS -> this::writeFlags;
            case VALUE, RAW -> throw new IllegalStateException("a column of values without a field");
        };
    }

    private static Cell integers(long[] values) {
        return (row, out) -> {
            if (values[row] != PendingRows.NONE) {
                JsonText.integer(values[row], out);
            }
        };
    }

    private void writeFlags(int row, Bytes out) {
        int start = out.length();
        if (anyFlag && flags.write(row, out)) {
            CsvText.quoteFrom(start, out);
        }
    }

    PendingRows rows() {
        return rows;
    }

    byte[] header() {
        return header;
    }

    /** Writes the rows that wait, and clears them. */
    void write(String file, Bytes out) {
        fileCell.clear();
        CsvText.text(file, fileCell);
        columns.forEach(ColumnText::refresh);
        anyFlag = flags.refresh();
        for (int row = 0; row < rows.count(); row++) {
            for (int i = 0; i < cells.size(); i++) {
                cells.get(i).write(row, out);
                out.put(',');
            }
            endLine(out);
        }
        rows.clear();
    }

    private static void endLine(Bytes out) {
        out.setLength(out.length() - 1);
        out.put('\n');
    }
}

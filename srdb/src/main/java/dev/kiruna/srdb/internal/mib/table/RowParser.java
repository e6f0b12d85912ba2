package dev.kiruna.srdb.internal.mib.table;

import dev.kiruna.core.internal.model.Origin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Makes a row of a line. A cell that does not fit its column, or lies beyond the known ones, spoils the row. */
public final class RowParser {
    /** What can only be meant as a byte order, and is neither B nor L. */
    private static final Pattern OTHER_ORDER = Pattern.compile("[A-Z]|LE|LSB|LITTLE([ _-]?ENDIAN)?");

    private final MibNotes notes;
    private final boolean ignoresExtensions;

    /** Most cells repeat others. */
    private final Map<String, String> spellings = new HashMap<>();

    public RowParser(MibNotes notes, boolean ignoresExtensions) {
        this.notes = notes;
        this.ignoresExtensions = ignoresExtensions;
    }

    MibRow parse(MibTable table, Origin origin, String line) {
        List<MibColumn> columns = table.columns();
        String[] given = line.split("\t", -1);
        String[] cells = new String[columns.size()];
        List<String> faults = new ArrayList<>(0);
        List<String> octals = new ArrayList<>(0);
        for (int i = 0; i < cells.length; i++) {
            MibColumn column = columns.get(i);
            String cell = !column.isRead()
                    ? ""
                    : table == MibTable.CPC && column.name().equals("ENDIAN") ? endian(given, i) : cell(given, i);
            String value = column.normalise(cell);
            boolean isExtension =
                    value == null && table == MibTable.CCF && column.name().equals("CTYPE");
            if (isExtension && ignoresExtensions) {
                value = "";
            } else if (value == null) {
                String found = !cell.isEmpty() ? '"' + cell + '"' : i >= given.length ? "missing" : "empty";
                faults.add(table + "_" + column.name() + " (column " + (i + 1) + ") is " + found + "; expected "
                        + column.expected() + (isExtension ? " (option extensions)" : ""));
            } else if (column.kind() == MibColumn.Kind.INTEGER && ValueText.differsAsOctal(cell)) {
                octals.add(table + "_" + column.name() + " " + cell + " is " + value);
            }
            cells[i] = value == null || value.isEmpty() ? "" : spellings.computeIfAbsent(value, key -> key);
        }
        for (int i = cells.length; i < given.length && !table.isOpenEnded() && !ignoresExtensions; i++) {
            if (!cell(given, i).isEmpty()) {
                faults.add("column " + (i + 1) + " holds \"" + cell(given, i) + "\", but " + table.fileName() + " has "
                        + cells.length + " columns (option extensions)");
                break;
            }
        }
        MibRow row = new MibRow(table, origin, cells, notes);
        if (!faults.isEmpty()) {
            notes.fault(row.spoil(row.unusable(String.join("; ", faults))));
        } else if (!octals.isEmpty()) {
            String message = "a leading zero in " + table.fileName()
                    + " makes an integer octal, as the format says; check that no spreadsheet has padded it";
            Runnable doubt = () -> octals.forEach(octal -> notes.gather(origin, message, octal));
            doubt.run();
            row.whenRead(doubt);
        }
        return row;
    }

    /** ICD 7.0 has CPC_ENDIAN where other tools have a description, which they follow with it. */
    private static String endian(String[] given, int index) {
        String first = cell(given, index).toUpperCase(Locale.ROOT);
        String second = cell(given, index + 1).toUpperCase(Locale.ROOT);
        boolean firstCounts = OTHER_ORDER.matcher(first).matches();
        if (!OTHER_ORDER.matcher(second).matches()) {
            return firstCounts ? first : "";
        }
        return (first.equals("B") || first.equals("L")) && !first.equals(second) ? first + " and " + second : second;
    }

    /** Spreadsheets and database exports put some cells in quotes. */
    private static String cell(String[] given, int index) {
        String text = index < given.length ? given[index].strip() : "";
        return text.length() > 1 && text.startsWith("\"") && text.endsWith("\"")
                ? text.substring(1, text.length() - 1).replace("\"\"", "\"").strip()
                : text;
    }
}

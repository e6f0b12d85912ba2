package dev.kiruna.srdb.internal.csv;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The row that names a table's columns.
 *
 * @param line its line, from 1
 */
record CsvHeader(int line, char separator) {
    static final List<String> REQUIRED = List.of("name", "data_type", "bit_length");
    static final List<String> OPTIONAL =
            List.of("bit_offset", "byte_order", "array_order", "calibration", "unit", "description", "packet", "apid");

    private static final Pattern GAP = Pattern.compile("[\\h\\s_-]+");

    private static final Pattern MEANING = Pattern.compile(
            "(?i)(?<![a-z])(calib[a-z]*|cal|conver[a-z]*|scal(e|ing)|factor|gain|slope"
                    + "|coeff[a-z]*|poly[a-z]*|formula|equation|enum[a-z]*|endian[a-z]*|signed|shape|bit.?order)(?![a-z])");

    /** Whether a column that is not read is named like one that would change values. */
    static boolean suggestsMeaning(String heading) {
        return MEANING.matcher(heading).find();
    }

    /** The first line with all required columns, or null. */
    static @Nullable CsvHeader find(String text) {
        int line = 0;
        for (String row : text.split("\n", -1)) {
            line++;
            if (!row.toLowerCase(Locale.ROOT).contains("length")) {
                continue;
            }
            for (char separator : ",;\t|".toCharArray()) {
                List<String> cells = Stream.of(row.replace("\"", "").split(Pattern.quote(String.valueOf(separator))))
                        .map(CsvHeader::column)
                        .toList();
                if (cells.containsAll(REQUIRED)) {
                    return new CsvHeader(line, separator);
                }
            }
        }
        return null;
    }

    /** The column that a heading stands for: {@code Bit Length} and {@code bitLength} are {@code bit_length}. */
    static String column(String heading) {
        String squeezed =
                GAP.matcher(CsvSplitter.trim(heading).toLowerCase(Locale.ROOT)).replaceAll("");
        for (List<String> columns : List.of(REQUIRED, OPTIONAL)) {
            for (String column : columns) {
                if (squeezed.equals(column.replace("_", ""))) {
                    return column;
                }
            }
        }
        return squeezed.equals("units") ? "unit" : heading;
    }
}

package dev.kiruna.srdb.internal.csv;

import dev.kiruna.core.internal.model.Origin;
import dev.kiruna.srdb.internal.load.Problems;
import java.math.BigDecimal;
import java.util.Map;
import java.util.regex.Pattern;

/** One row of the table, by column. A cell that is wrong is an error, and is read as a harmless value. */
record CsvRow(Origin origin, Map<String, String> cells, Problems problems) {
    private static final Pattern HEX = Pattern.compile("0[xX]\\p{XDigit}{1,8}");
    private static final Pattern DECIMAL = Pattern.compile("\\+?\\d{1,10}([.,]\\d{1,16})?([eE][-+]?\\d{1,2})?");
    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}[.,'\\h]\\d{3}");

    String get(String column) {
        return cells.getOrDefault(column, "");
    }

    void expected(String column, String what) {
        String found = get(column);
        problems.error(
                origin,
                column + ": expected " + what + ", but found " + (found.isEmpty() ? "nothing" : "\"" + found + "\""));
    }

    int integer(String column, int min, int max) {
        long value = whole(get(column));
        if (value < min || value > max) {
            expected(column, "a whole number from " + min + " to " + max);
            return min;
        }
        return (int) value;
    }

    /** The number as a spreadsheet may format it, or -1. {@code 1.000} could be one or a thousand, and is none. */
    static long whole(String text) {
        if (HEX.matcher(text).matches()) {
            return Long.parseLong(text.substring(2), 16);
        } else if (GROUPED.matcher(text).matches()) {
            return text.endsWith(".000") || text.endsWith(",000") ? -1 : Long.parseLong(text.replaceAll("\\D", ""));
        } else if (!DECIMAL.matcher(text).matches()) {
            return -1;
        }
        BigDecimal value = new BigDecimal(text.replace(',', '.')).stripTrailingZeros();
        return value.scale() > 0 || value.precision() - value.scale() > 10 ? -1 : value.longValue();
    }
}

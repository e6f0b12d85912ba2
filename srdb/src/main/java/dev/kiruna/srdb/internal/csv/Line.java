package dev.kiruna.srdb.internal.csv;

import dev.kiruna.core.internal.model.Origin;
import dev.kiruna.srdb.internal.Problems;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One row of the table, by column. A cell that is wrong is an error, and is read as a harmless value. */
record Line(Origin origin, Map<String, String> cells, Problems problems) {
    private static final Pattern WHOLE = Pattern.compile("\\+?(\\d{1,10})(?:[.,]0{1,2})?|0[xX](\\p{XDigit}{1,8})");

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

    /** The number, or -1. A spreadsheet may add {@code .00}; {@code 1.000} could be a thousand, and is none. */
    static long whole(String text) {
        Matcher number = WHOLE.matcher(text);
        if (!number.matches()) {
            return -1;
        }
        return number.group(1) != null ? Long.parseLong(number.group(1)) : Long.parseLong(number.group(2), 16);
    }
}

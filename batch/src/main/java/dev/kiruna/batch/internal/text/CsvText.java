package dev.kiruna.batch.internal.text;

import dev.kiruna.batch.internal.io.Bytes;
import dev.kiruna.core.Column;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Spells cells by RFC 4180, such that no spreadsheet takes one for a formula. */
final class CsvText {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    /** The last four are the full-width forms, which some spreadsheets accept too. */
    private static final String FORMULA_STARTS = "=+-@\uFF1D\uFF0B\uFF0D\uFF20";

    /** Spreadsheets split at semicolons and tabs as well, depending on their locale. */
    private static final String NEED_QUOTES = ",\"\n\r;\t";

    private CsvText() {}

    static void real(double value, Bytes out) {
        if (Double.isFinite(value)) {
            DecimalText.real(value, out);
        } else {
            out.putUtf8(Double.toString(value));
        }
    }

    /** The empty string stands in quotes, to tell it from no value. */
    static void text(String text, Bytes out) {
        int start = out.length();
        if (couldBeFormula(text)) {
            out.put('\'');
        }
        out.putUtf8(text);
        if (needsQuotes(text)) {
            quoteFrom(start, out);
        }
    }

    private static boolean needsQuotes(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (NEED_QUOTES.indexOf(text.charAt(i)) >= 0) {
                return true;
            }
        }
        return text.isEmpty();
    }

    private static boolean couldBeFormula(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\t' || c == '\r') {
                return true;
            }
            if (c > ' ' && !Character.isSpaceChar(c)) {
                return FORMULA_STARTS.indexOf(c) >= 0 && !NUMBER.matcher(text).matches();
            }
        }
        return false;
    }

    /** Puts the bytes from {@code start} on in quotes. */
    static void quoteFrom(int start, Bytes out) {
        int end = out.length();
        byte[] array = out.array();
        int added = 2;
        for (int i = start; i < end; i++) {
            added += array[i] == '"' ? 1 : 0;
        }
        array = out.reserve(added);
        out.setLength(end + added);
        int to = end + added;
        array[--to] = '"';
        for (int from = end - 1; from >= start; from--) {
            array[--to] = array[from];
            if (array[to] == '"') {
                array[--to] = '"';
            }
        }
        array[start] = '"';
    }

    /** Any value that {@link Column#value} gives. */
    static void value(@Nullable Object value, Bytes out) {
        if (value instanceof Double real) {
            real(real, out);
        } else if (value instanceof Long integer) {
            DecimalText.integer(integer, out);
        } else if (value instanceof String text) {
            text(text, out);
        } else if (value instanceof byte[] bytes) {
            JsonText.hex(bytes, bytes.length == 0 ? out.put('"').put('"') : out);
        } else if (value != null) {
            out.putUtf8(value.toString());
        }
    }
}

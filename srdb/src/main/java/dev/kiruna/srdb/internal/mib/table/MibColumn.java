package dev.kiruna.srdb.internal.mib.table;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One column of a table.
 *
 * @param fallback what an empty or missing cell stands for
 * @param letters the letters that it takes, where it is of that kind
 */
record MibColumn(
        String name,
        boolean isRead,
        boolean isMandatory,
        String fallback,
        Kind kind,
        String letters,
        long min,
        long max) {
    /** What a cell holds. */
    enum Kind {
        TEXT,
        LETTER,
        INTEGER,
        REAL
    }

    /** From {@code [-]NAME[!][=FALLBACK][:int|:real|:MIN..MAX|:LETTERS]}: "-" is not read, and "!" is mandatory. */
    static MibColumn parse(String specification) {
        String[] typed = specification.split(":", -1);
        String[] named = typed[0].split("=", -1);
        String type = typed.length > 1 ? typed[1] : "";
        int dots = type.indexOf("..");
        Kind kind = switch (type) {
            case "" -> Kind.TEXT;
            case "int" -> Kind.INTEGER;
            case "real" -> Kind.REAL;
            default -> dots < 0 ? Kind.LETTER : Kind.INTEGER;
        };
        return new MibColumn(
                named[0].replace("-", "").replace("!", ""),
                !named[0].startsWith("-"),
                named[0].endsWith("!"),
                named.length > 1 ? named[1] : "",
                kind,
                type,
                dots < 0 ? Long.MIN_VALUE : Long.parseLong(type.substring(0, dots)),
                dots < 0 ? Long.MAX_VALUE : Long.parseLong(type.substring(dots + 2)));
    }

    /** The cell in its one spelling: an integer in decimal, a letter in upper case. Null where it does not fit. */
    @Nullable
    String normalise(String cell) {
        if (cell.isEmpty()) {
            return isMandatory ? null : fallback;
        }
        return switch (kind) {
            case TEXT -> cell;
            case REAL -> ValueText.number(cell, 10) == null ? null : cell;
            case LETTER -> {
                String letter = cell.toUpperCase(Locale.ROOT);
                yield letter.length() == 1 && letters.contains(letter) ? letter : null;
            }
            case INTEGER -> {
                Long value = ValueText.integer(cell);
                yield value == null || value < min || value > max ? null : value.toString();
            }
        };
    }

    String expected() {
        return switch (kind) {
            case TEXT -> "a value";
            case REAL -> "a number";
            case LETTER -> "one of " + String.join(", ", letters.split("", 0));
            case INTEGER -> min == Long.MIN_VALUE ? "an integer" : "an integer from " + min + " to " + max;
        };
    }
}

package dev.kiruna.srdb.internal.load;

/** Keeps text from a database from acting on a terminal. */
public final class Printable {
    private Printable() {}

    /** The text on one line, with each character that is not shown as itself written as an escape. */
    public static String of(String text) {
        if (text.codePoints().noneMatch(Printable::isHidden)) {
            return text;
        }
        StringBuilder shown = new StringBuilder();
        text.codePoints().forEach(c -> shown.append(isHidden(c) ? escape(c) : Character.toString(c)));
        return shown.toString();
    }

    /** Whether this is a control, a line break, a mark of text direction, or no character at all. */
    public static boolean isHidden(int codePoint) {
        return switch (Character.getType(codePoint)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR,
                    Character.SURROGATE -> true;
            default -> codePoint == 0xFFFE || codePoint == 0xFFFF;
        };
    }

    private static String escape(int codePoint) {
        return switch (codePoint) {
            case '\n' -> "\\n";
            case '\t' -> "\\t";
            default -> String.format(codePoint > 0xFFFF ? "\\U%08X" : "\\u%04X", codePoint);
        };
    }
}

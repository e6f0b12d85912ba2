package dev.kiruna.cli.internal.console;

import dev.kiruna.report.internal.text.ControlCharacters;

/** Keeps names, labels and strings from acting on a terminal. */
public final class SafeText {
    private SafeText() {}

    /** The text with every control character, line ends included, spelled as an escape such as {@code \x1b}. */
    public static String line(String text) {
        return ControlCharacters.escape(text, false);
    }

    /** The same, but line feeds stay. */
    public static String lines(String text) {
        return ControlCharacters.escape(text, true);
    }
}

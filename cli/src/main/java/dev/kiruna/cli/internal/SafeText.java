package dev.kiruna.cli.internal;

import dev.kiruna.batch.internal.text.Json;
import java.util.HexFormat;

/** Keeps names, labels and strings from acting on a terminal. */
public final class SafeText {
    private SafeText() {}

    /** The text with every control character, line ends included, spelled as an escape such as {@code \x1b}. */
    public static String line(String text) {
        return escape(text, false);
    }

    /** The same, but line feeds stay. */
    public static String lines(String text) {
        return escape(text, true);
    }

    private static String escape(String text, boolean keepLineFeeds) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!Json.isControl(c) || (keepLineFeeds && c == '\n')) {
                safe.append(c);
            } else if (c < 0x100) {
                safe.append("\\x").append(HexFormat.of().toHexDigits((byte) c));
            } else {
                safe.append("\\u").append(HexFormat.of().toHexDigits(c));
            }
        }
        return safe.toString();
    }
}

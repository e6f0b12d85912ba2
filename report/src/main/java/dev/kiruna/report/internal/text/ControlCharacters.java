package dev.kiruna.report.internal.text;

import dev.kiruna.batch.internal.text.JsonText;
import java.util.HexFormat;

/** Makes visible the characters that could act on a terminal or reorder a page's text. */
public final class ControlCharacters {
    private ControlCharacters() {}

    /** The text with each of them spelled as an escape such as {@code \x1b}. */
    public static String escape(String text, boolean keepLineFeeds) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!JsonText.isControl(c) || (keepLineFeeds && c == '\n')) {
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

package dev.kiruna.codecs.internal.input;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The start of an input that is text. Packets never are: a header holds control characters. */
record TextSample(Charset charset, String text) {
    private static final Pattern COMMENT = Pattern.compile("(#|//).*");
    private static final int HEADER_DIGITS = 12;

    /** Null if the bytes are no text. */
    static @Nullable TextSample of(byte[] head, boolean whole) {
        for (Charset charset : charsets(head)) {
            boolean wide = !charset.equals(StandardCharsets.UTF_8);
            String text = new String(head, 0, wide ? head.length & ~1 : head.length, charset);
            if (isText(text, whole)) {
                return new TextSample(charset, text);
            }
        }
        return null;
    }

    private static List<Charset> charsets(byte[] head) {
        if (InputForms.startsWith(head, "fffe0000")) {
            return List.of(Charset.forName("UTF-32LE"));
        }
        if (InputForms.startsWith(head, "0000feff")) {
            return List.of(Charset.forName("UTF-32BE"));
        }
        return head.length < 2
                ? List.of(StandardCharsets.UTF_8)
                : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE);
    }

    /** It has no control character and few beyond ASCII, and is no start of a fill with one value. */
    private static boolean isText(String text, boolean whole) {
        int foreign = 0;
        boolean fill = !whole && !text.isEmpty();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            fill &= c == text.charAt(0);
            if (c < ' ' && !HexDecoder.isSeparator(c)) {
                return false;
            }
            foreign += c > '~' && !HexDecoder.isSeparator(c) ? 1 : 0;
        }
        return foreign * 4 <= text.length() && !fill;
    }

    private String content() {
        return COMMENT.matcher(text).replaceAll("");
    }

    boolean holdsAHeader() {
        return content().chars().filter(HexFormat::isHexDigit).count() >= HEADER_DIGITS;
    }

    /** Whether it is meant as hex, so that anything else in it is a mistake to be pointed out. */
    boolean isMostlyHex() {
        String content = content();
        long others = content.chars()
                .filter(c -> Character.isLetter(c) && !HexFormat.isHexDigit(c) && c != 'x' && c != 'X')
                .count();
        return isDump() || content.chars().filter(HexFormat::isHexDigit).count() >= 2 * others;
    }

    boolean startsAsHex() {
        HexDecoder decoder = newDecoder("");
        try {
            for (int i = 0; i < text.length(); i++) {
                decoder.accept(text.charAt(i));
            }
            return !decoder.isEmpty() || isDump();
        } catch (IOException e) {
            return false;
        }
    }

    private boolean isDump() {
        return DumpDecoder.startsADump(content());
    }

    HexDecoder newDecoder(String name) {
        return isDump() ? new DumpDecoder(name) : new DigitDecoder(name);
    }
}

package dev.kiruna.codecs.internal.input;

import java.io.IOException;
import java.util.HexFormat;

/**
 * Reads hex digits with any spacing. A digit that stands alone is a byte, as in {@code 0x8}. A byte may straddle two
 * lines only in text that is wrapped at one odd width, for otherwise a lost digit would shift all that follows.
 */
final class DigitDecoder extends HexDecoder {
    private static final int NONE = -1;

    private int half = NONE;
    private long halfLine;
    private long wordDigits;
    private long lineDigits;
    private long wrapWidth;
    private boolean marked;

    /** A slash or backslash, which needs a second character. */
    private char opener;

    DigitDecoder(String name) {
        super(name);
    }

    @Override
    boolean character(char c) throws IOException {
        char opened = opener;
        opener = 0;
        boolean x = c == 'x' || c == 'X';
        if (opened != 0) {
            if (opened == '/' ? c != '/' : !x) {
                throw unexpected(c);
            }
            marked = x;
            return !x;
        }
        if (HexFormat.isHexDigit(c)) {
            digit(HexFormat.fromHexDigit(c));
        } else if (x && half == 0 && wordDigits % 2 == 1) {
            half = NONE;
            wordDigits = 0;
            lineDigits--;
            marked = true;
        } else if (c == '#' || c == '/' || c == '\\' || isSeparator(c)) {
            endWord();
            opener = c == '/' || c == '\\' ? c : 0;
        } else {
            throw unexpected(c);
        }
        return c == '#';
    }

    private void digit(int value) {
        wordDigits++;
        lineDigits++;
        if (half == NONE) {
            half = value;
            halfLine = line();
        } else {
            emit((half << 4) | value);
            half = NONE;
        }
    }

    private void endWord() throws IOException {
        if (wordDigits == 1 && half != NONE) {
            emit(half);
            half = NONE;
        } else if (marked && (wordDigits == 0 || half != NONE)) {
            throw error(line(), "found " + wordDigits + " digits after 0x; expected whole bytes");
        }
        wordDigits = 0;
        marked = false;
    }

    @Override
    void endLine() throws IOException {
        if (opener != 0) {
            throw unexpected(opener);
        }
        endWord();
        wrapWidth = wrapWidth == 0 ? lineDigits : wrapWidth;
        if (half != NONE && lineDigits > 0 && lineDigits != wrapWidth) {
            throw oddDigits();
        }
        lineDigits = 0;
    }

    @Override
    void endText() throws IOException {
        if (half != NONE) {
            throw oddDigits();
        }
    }

    private IOException oddDigits() {
        boolean carried = lineDigits > 0 && lineDigits % 2 == 0;
        return error(carried ? halfLine - 1 : halfLine, "an odd number of hex digits; expected two for each byte");
    }
}

package dev.kiruna.codecs.internal.input;

import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;

/** Turns text into bytes, a character at a time, and keeps them until they are taken. */
abstract class HexDecoder {
    /** Punctuation of lists and arrays, typographic quotes, the zero-width space, the byte-order mark and Ctrl-Z. */
    private static final String SEPARATORS = ",;:-_|[]{}()\"'\u2018\u2019\u201c\u201d\u200b\ufeff\u001a";

    private final String name;
    private byte[] bytes = new byte[256];
    private int start;
    private int end;
    private long line = 1;
    private long column;
    private char previous;
    private boolean inComment;

    HexDecoder(String name) {
        this.name = name;
    }

    static boolean isSeparator(char c) {
        return (c >= '\t' && c <= '\r') || Character.isSpaceChar(c) || SEPARATORS.indexOf(c) >= 0;
    }

    /** Takes a character of a line; true if it starts a comment. */
    abstract boolean character(char c) throws IOException;

    abstract void endLine() throws IOException;

    /** The text has ended, after a last {@link #endLine}. */
    abstract void endText() throws IOException;

    final void accept(char c) throws IOException {
        if (c == '\r' || (c == '\n' && previous != '\r')) {
            endLine();
            line++;
            column = 0;
            inComment = false;
        } else if (c != '\n' && c != '\ufeff') {
            column++;
            inComment = inComment || character(c);
        }
        previous = c;
    }

    final void finish() throws IOException {
        endLine();
        endText();
    }

    final long line() {
        return line;
    }

    final IOException error(long atLine, String message) {
        return new IOException(name + ", line " + atLine + ": " + message);
    }

    final IOException unexpected(char c) {
        String shown = c > ' ' && c <= '~'
                ? "'" + c + "'"
                : "the character U+" + HexFormat.of().withUpperCase().toHexDigits(c);
        return error(
                line, "found " + shown + " in column " + column + "; expected hex digits (a comment starts with #)");
    }

    final void emit(int value) {
        if (end == bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * end);
        }
        bytes[end++] = (byte) value;
    }

    final int count() {
        return end - start;
    }

    final boolean isEmpty() {
        return start == end;
    }

    final int take(byte[] target, int offset, int length) {
        int taken = Math.min(length, end - start);
        System.arraycopy(bytes, start, target, offset, taken);
        start += taken;
        if (start == end) {
            start = 0;
            end = 0;
        }
        return taken;
    }
}

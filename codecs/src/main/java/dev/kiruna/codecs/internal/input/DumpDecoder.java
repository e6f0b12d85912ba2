package dev.kiruna.codecs.internal.input;

import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads the dumps of {@code xxd}, {@code hexdump -C}, {@code od -tx1} and Wireshark, and checks their offsets. */
final class DumpDecoder extends HexDecoder {
    private static final Pattern START = Pattern.compile(
            "\\A[\\s\\ufeff]*(?:(?:0x)?0{4,16}:[ \\t]+\\p{XDigit}|0{4,16}(?:[ \\t]+\\p{XDigit}{2}\\b){4}|0{6,7} \\p{XDigit}{4}\\b)");
    private static final Pattern LINE = Pattern.compile("(?:0x)?(\\p{XDigit}{1,15}|0\\p{XDigit}{15})(:?)(?:\\s+(.*))?");

    /** The column of characters stands after a wider gap than any between bytes. */
    private static final Pattern AFTER_GROUPS = Pattern.compile("\\s{2}.*");

    private static final Pattern AFTER_BYTES = Pattern.compile("(?:\\s{3}|\\s+[|>]).*");
    private static final int LONGEST_LINE = 4096;
    private static final int MOST_REPEATED_BYTES = 16 << 20;

    private final StringBuilder text = new StringBuilder();
    private byte[] last = {};
    private long position;
    private int radix;
    private boolean repeats;

    DumpDecoder(String name) {
        super(name);
    }

    static boolean startsADump(String text) {
        return START.matcher(text).find();
    }

    @Override
    boolean character(char c) throws IOException {
        if (text.length() == LONGEST_LINE) {
            throw error(line(), "more than " + LONGEST_LINE + " characters; expected a line of a hex dump");
        }
        text.append(Character.isSpaceChar(c) ? ' ' : c);
        return false;
    }

    @Override
    void endLine() throws IOException {
        String content = text.toString().strip();
        text.setLength(0);
        if (content.equals("*")) {
            repeats = true;
        } else if (!content.isEmpty() && !content.startsWith("#") && !content.startsWith("//")) {
            Matcher parts = LINE.matcher(content);
            if (!parts.matches()) {
                throw error(line(), "no offset at the start; expected a line of a hex dump, like the first");
            }
            moveTo(parts.group(1));
            if (parts.group(3) != null) {
                data(parts.group(3), !parts.group(2).isEmpty());
            }
        }
    }

    private void moveTo(String digits) throws IOException {
        long hex = Long.parseLong(digits, 16);
        long octal = digits.matches("[0-7]+") ? Long.parseLong(digits, 8) : -1;
        if (radix == 0 && hex != 0) {
            // After a repeat there is only the width to go by: od writes seven octal digits.
            radix = (repeats ? digits.length() == 7 : hex != position && octal == position) ? 8 : 16;
        }
        long offset = radix == 8 ? octal : hex;
        if (repeats && last.length > 0 && offset - position <= MOST_REPEATED_BYTES) {
            while (position < offset) {
                emitLast();
            }
        }
        // Dumps of single packets often follow each other, each from 0.
        if (offset != position && (offset != 0 || repeats)) {
            throw error(
                    line(),
                    "the offset is " + digits + ", but " + position + " bytes came before it; is a line missing?");
        }
        position = offset;
        repeats = false;
    }

    private void data(String rest, boolean afterColon) throws IOException {
        String[] groups = AFTER_BYTES.matcher(rest).replaceFirst("").split("\\s+");
        if (groups[0].length() > 2 && !afterColon) {
            throw error(line(), "a dump of words, whose byte order is unknown; use hexdump -C, od -tx1 or xxd");
        }
        String bytes = afterColon
                ? AFTER_GROUPS.matcher(rest).replaceFirst("").replaceAll("\\s", "")
                : String.join("", groups);
        // Some tools put a colon after the offset and also a wider gap after the eighth byte.
        if (afterColon
                && groups.length > 8
                && groups[8].length() == 2
                && bytes.length() == 16
                && rest.matches("(\\p{XDigit}{2} ){8} \\p{XDigit}{2}( .*)?")) {
            bytes = Arrays.stream(groups).limit(16).collect(Collectors.joining());
        }
        try {
            last = HexFormat.of().parseHex(bytes);
        } catch (IllegalArgumentException e) {
            throw error(line(), "found '" + bytes + "' after the offset; expected two hex digits for each byte");
        }
        emitLast();
    }

    private void emitLast() {
        for (byte value : last) {
            emit(value);
        }
        position += last.length;
    }

    @Override
    void endText() throws IOException {
        if (repeats) {
            throw error(line(), "the dump ends with *, so its length is unknown");
        }
    }
}

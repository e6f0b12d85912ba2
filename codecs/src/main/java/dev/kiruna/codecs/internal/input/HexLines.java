package dev.kiruna.codecs.internal.input;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads an input in which the lines of hex text matter, as where each is one command. It holds one line at a time. */
public final class HexLines {
    /** In characters. The longest space packet fits ten times, even when written as {@code 0x12, 0x34}. */
    public static final int LONGEST_LINE = 4 << 20;

    private static final int SAMPLE_BYTES = 64 << 10;

    private static final String SPACING = "[\\s\\uFEFF]|(?:#|//)[^\\r\\n]*+|/\\*.*?\\*/";

    /** An object with a key, after spacing, comments and a list's bracket. Braces around hex hold no key. */
    private static final Pattern JSON = Pattern.compile(
            "(?:\\[|" + SPACING + ")*+\\{(?:" + SPACING + ")*+(?:[\"']|[A-Za-z_]\\w*+\\s*+:)", Pattern.DOTALL);

    /** A line's bytes, or else why it is no hex. Lines count from 1. */
    public record Line(long number, byte[] bytes, String problem) {
        private boolean isBlank() {
            return bytes.length == 0 && problem.isEmpty();
        }
    }

    private final String name;
    private final Reader text;
    private final InputStream bytes;
    private final boolean otherText;
    private boolean json;
    private final char[] chunk = new char[16 << 10];
    private final StringBuilder line = new StringBuilder();
    private int index;
    private int length;
    private long number;
    private char previous;

    private HexLines(String name, Reader text, InputStream bytes, boolean otherText) {
        this.name = name;
        this.text = text;
        this.bytes = bytes;
        this.otherText = otherText;
    }

    /** Starts on an input, gzipped or not, which the caller closes. It has lines or {@link #bytes}, never both. */
    public static HexLines open(String name, InputStream raw) throws IOException {
        InputStream input = new BufferedInputStream(raw);
        byte[] head = peek(input);
        if (InputForms.startsWith(head, InputForms.GZIP)) {
            input = new BufferedInputStream(Gunzip.open(name, input));
            head = peek(input);
        }
        InputForms.refuseArchive(name, head);
        TextSample sample = TextSample.of(head, true);
        if (sample != null && JSON.matcher(new String(head, sample.charset())).lookingAt()) {
            HexLines objects = new HexLines(name, Reader.nullReader(), input, true);
            objects.json = true;
            return objects;
        }
        if (sample == null || !sample.isMostlyHex()) {
            return new HexLines(name, Reader.nullReader(), input, sample != null);
        }
        // Half a character at the end of UTF-16 is replaced, and so is a mistake in its line.
        Reader text = new InputStreamReader(input, sample.charset());
        return sample.newDecoder(name) instanceof DumpDecoder dump
                ? new HexLines(name, Reader.nullReader(), new HexStream(text, dump), false)
                : new HexLines(name, text, InputStream.nullInputStream(), false);
    }

    private static byte[] peek(InputStream input) throws IOException {
        input.mark(SAMPLE_BYTES);
        byte[] head = input.readNBytes(SAMPLE_BYTES);
        input.reset();
        return head;
    }

    /** The bytes of binary input, or of a dump, whose lines mean nothing. */
    public InputStream bytes() {
        return bytes;
    }

    /** Whether the {@link #bytes} start as objects of JSON. */
    public boolean isJson() {
        return json;
    }

    /** Whether the {@link #bytes} are text that is no hex. */
    public boolean isOtherText() {
        return otherText;
    }

    /**
     * The next line that holds more than spacing and comments, or null.
     *
     * @throws IOException as soon as a line exceeds {@link #LONGEST_LINE}
     */
    public @Nullable Line next() throws IOException {
        while (readLine()) {
            Line decoded = decode(number, line);
            if (!decoded.isBlank()) {
                return decoded;
            }
        }
        return null;
    }

    private boolean readLine() throws IOException {
        number++;
        line.setLength(0);
        while (hasCharacter()) {
            char c = chunk[index++];
            boolean endsTheLastLine = c == '\n' && previous == '\r';
            previous = c;
            if (c != '\n' && c != '\r') {
                if (line.length() == LONGEST_LINE) {
                    throw new IOException(name + ", line " + number + ": more than " + LONGEST_LINE
                            + " characters; expected one command a line");
                }
                line.append(c);
            } else if (!endsTheLastLine) {
                return true;
            }
        }
        return !line.isEmpty();
    }

    private boolean hasCharacter() throws IOException {
        if (index == length) {
            index = 0;
            length = text.read(chunk);
        }
        return length > 0;
    }

    /** The lines that hold more than spacing and comments. */
    public static List<Line> of(String text) {
        List<Line> lines = new ArrayList<>();
        long number = 0;
        for (Iterator<String> each = text.lines().iterator(); each.hasNext(); ) {
            Line line = decode(++number, each.next());
            if (!line.isBlank()) {
                lines.add(line);
            }
        }
        return lines;
    }

    private static Line decode(long number, CharSequence text) {
        DigitDecoder decoder = new DigitDecoder("");
        try {
            for (int i = 0; i < text.length(); i++) {
                decoder.accept(text.charAt(i));
            }
            decoder.finish();
        } catch (IOException e) {
            String placed = String.valueOf(e.getMessage());
            return new Line(number, new byte[0], placed.substring(placed.indexOf(": ") + 2));
        }
        byte[] bytes = new byte[decoder.count()];
        decoder.take(bytes, 0, bytes.length);
        return new Line(number, bytes, "");
    }
}

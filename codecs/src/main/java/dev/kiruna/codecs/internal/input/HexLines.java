package dev.kiruna.codecs.internal.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Reads a whole input in which the lines of hex text matter, as where each is one command. */
public final class HexLines {
    private static final int MOST_BYTES = 64 << 20;

    /** A line's bytes, or else why it is no hex. Lines count from 1. */
    public record Line(long number, byte[] bytes, String problem) {}

    /**
     * An input's lines if it is hex text; its bytes if it is binary, or a dump, whose lines mean nothing.
     *
     * @param isOtherText whether the bytes are text that is no hex
     */
    public record Contents(List<Line> lines, byte[] bytes, boolean isOtherText) {}

    private HexLines() {}

    /** Reads an input, gzipped or not. */
    public static Contents read(String name, InputStream raw) throws IOException {
        byte[] bytes = readAll(name, raw);
        if (Forms.startsWith(bytes, Forms.GZIP)) {
            bytes = readAll(name, Gunzip.open(name, new ByteArrayInputStream(bytes)));
        }
        Forms.refuseArchive(name, bytes);
        TextSample text = TextSample.of(bytes, true);
        if (text == null || !text.isMostlyHex()) {
            return new Contents(List.of(), bytes, text != null);
        }
        if (text.newDecoder(name) instanceof DumpDecoder dump) {
            return new Contents(List.of(), readAll(name, new HexStream(new StringReader(text.text()), dump)), false);
        }
        // Half a character at the end of UTF-16 is thus a mistake in its line, and not dropped.
        return new Contents(of(new String(bytes, text.charset())), new byte[0], false);
    }

    /** The lines that hold more than spacing and comments. */
    public static List<Line> of(String text) {
        List<Line> lines = new ArrayList<>();
        long number = 0;
        for (Iterator<String> each = text.lines().iterator(); each.hasNext(); ) {
            Line line = decode(++number, each.next());
            if (line.bytes().length > 0 || !line.problem().isEmpty()) {
                lines.add(line);
            }
        }
        return lines;
    }

    private static Line decode(long number, String text) {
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

    private static byte[] readAll(String name, InputStream input) throws IOException {
        byte[] bytes = input.readNBytes(MOST_BYTES + 1);
        if (bytes.length > MOST_BYTES) {
            throw new IOException(name + " has more than " + (MOST_BYTES >> 20) + " MiB; expected a list of commands");
        }
        return bytes;
    }
}

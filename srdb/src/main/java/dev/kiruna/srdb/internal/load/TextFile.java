package dev.kiruna.srdb.internal.load;

import dev.kiruna.core.internal.model.Origin;
import dev.kiruna.core.time.LeapSeconds;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * The one place where a database's bytes become text. It takes UTF-8, UTF-16 with or without a byte-order mark, UTF-32
 * with one, and, with a warning, Windows-1252, which includes Latin-1. Lines end with LF whatever the file has.
 */
public final class TextFile {
    /** How much of a file a loader sees to tell whether it is its own. */
    public static final int HEAD_CHARS = 1 << 16;

    public static final long MAX_BYTES = 256L << 20;

    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final int BUFFER = 1 << 14;

    private TextFile() {}

    /** The whole text. Prefer {@link #open} for a file that may be large. */
    public static String read(Path path, Problems problems) throws IOException {
        try (Reader reader = open(path, problems)) {
            StringWriter text = new StringWriter();
            reader.transferTo(text);
            return text.toString();
        }
    }

    /** A reader of the text, which takes the same memory for any size of file. */
    public static BufferedReader open(Path path, Problems problems) throws IOException {
        return open(path, null, problems);
    }

    /** As {@link #open(Path, Problems)}, with the charset that the file declares for use where it is not Unicode. */
    public static BufferedReader open(Path path, @Nullable Charset declared, Problems problems) throws IOException {
        problems.reads(path.toString());
        Origin file = new Origin(path.toString(), 0);
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw problems.fatal(file, "expected a regular file, not a folder, pipe or device");
        }
        if (Files.size(path) > MAX_BYTES) {
            throw problems.fatal(file, "the file is larger than the limit of " + (MAX_BYTES >> 20) + " MiB");
        }
        Charset charset = marked(path);
        int badLine = firstBadLine(path, charset == null ? StandardCharsets.UTF_8 : charset);
        Origin bad = new Origin(path.toString(), badLine);
        if (charset != null && badLine > 0) {
            throw problems.fatal(bad, "the file starts as " + charset + ", but this line is not; save it as UTF-8");
        }
        if (charset == null && badLine > 0) {
            boolean known = declared != null && !declared.name().startsWith("UTF") && firstBadLine(path, declared) == 0;
            if (!known) {
                problems.warn(bad, "not UTF-8, so the file is read as Windows-1252 (Latin-1)");
            }
            charset = known ? declared : WINDOWS_1252;
        }
        return reader(path, charset);
    }

    /** The file's first characters, for telling its format. Bytes that do not decode are replaced. */
    public static String head(Path path, int chars) throws IOException {
        try (Reader reader = reader(path, marked(path))) {
            CharBuffer head = CharBuffer.allocate((int) Math.min(chars, Files.size(path)));
            int read = 0;
            while (read >= 0 && head.hasRemaining()) {
                read = reader.read(head);
            }
            return head.flip().toString();
        }
    }

    /** The table in a {@code leap-seconds.list} file; after an error, the built-in one. */
    public static LeapSeconds leapSeconds(Path file, Origin namedAt, Problems problems) {
        try {
            return LeapSeconds.parse(read(file, problems));
        } catch (IOException e) {
            problems.error(namedAt, "cannot read the leap seconds in " + file + ": " + Problems.reason(e));
        } catch (IllegalArgumentException e) {
            problems.error(new Origin(file.toString(), 0), String.valueOf(e.getMessage()));
        }
        return LeapSeconds.builtIn();
    }

    private static BufferedReader reader(Path path, @Nullable Charset charset) throws IOException {
        Charset used = charset == null ? StandardCharsets.UTF_8 : charset;
        return new BufferedReader(new Lines(new InputStreamReader(Files.newInputStream(path), used)));
    }

    /** The charset that the first bytes prove, or null. */
    private static @Nullable Charset marked(Path path) throws IOException {
        byte[] start;
        try (InputStream in = Files.newInputStream(path)) {
            start = in.readNBytes(512);
        }
        String mark = HexFormat.of().formatHex(start, 0, Math.min(4, start.length));
        if (mark.equals("fffe0000") || mark.equals("0000feff")) {
            return Charset.forName(start[0] == 0 ? "UTF-32BE" : "UTF-32LE");
        }
        if (mark.startsWith("efbbbf")) {
            return StandardCharsets.UTF_8;
        }
        // Text that is mostly ASCII has a zero in every other byte of its UTF-16.
        int[] zeros = new int[2];
        for (int i = 0; i < start.length; i++) {
            zeros[i & 1] += start[i] == 0 ? 1 : 0;
        }
        if (mark.startsWith("fffe") || (zeros[1] > start.length / 4 && zeros[0] * 8 < zeros[1])) {
            return StandardCharsets.UTF_16LE;
        }
        if (mark.startsWith("feff") || (zeros[0] > start.length / 4 && zeros[1] * 8 < zeros[0])) {
            return StandardCharsets.UTF_16BE;
        }
        return null;
    }

    /** The first line that is not in this charset, or 0. */
    private static int firstBadLine(Path path, Charset charset) throws IOException {
        return scan(path, charset, false) == 0 ? 0 : scan(path, charset, true);
    }

    private static int scan(Path path, Charset charset, boolean countLines) throws IOException {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer bytes = ByteBuffer.allocate(BUFFER);
        CharBuffer chars = CharBuffer.allocate(2 * BUFFER);
        int line = 1;
        char last = 0;
        try (InputStream in = Files.newInputStream(path)) {
            for (int read = 0; read >= 0; bytes.compact()) {
                read = in.read(bytes.array(), bytes.position(), bytes.remaining());
                bytes.position(bytes.position() + Math.max(read, 0)).flip();
                CoderResult result = decoder.decode(bytes, chars.clear(), read < 0);
                for (int i = 0; countLines && i < chars.position(); i++) {
                    char next = chars.get(i);
                    line += next == '\r' || (next == '\n' && last != '\r') ? 1 : 0;
                    last = next;
                }
                if (result.isError()) {
                    return line;
                }
            }
        }
        return 0;
    }

    /** Turns CR and CRLF into LF, and drops byte-order marks and the end-of-file mark of DOS at a line's start. */
    private static final class Lines extends Reader {
        private final Reader in;
        private char last = '\n';

        Lines(Reader in) {
            this.in = in;
        }

        @Override
        public int read(char[] into, int offset, int length) throws IOException {
            int end = offset;
            while (end == offset && length > 0) {
                int read = in.read(into, offset, length);
                if (read < 0) {
                    return -1;
                }
                for (int i = offset; i < offset + read; i++) {
                    char next = into[i];
                    if ((next == 0xFEFF || next == 0x1A) && (last == '\n' || last == '\r')) {
                        continue;
                    }
                    if (next != '\n' || last != '\r') {
                        into[end++] = next == '\r' ? '\n' : next;
                    }
                    last = next;
                }
            }
            return end - offset;
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}

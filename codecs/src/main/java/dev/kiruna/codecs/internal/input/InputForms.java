package dev.kiruna.codecs.internal.input;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Tells an input's form from its first bytes, and undoes it. */
public final class InputForms {
    private static final int SAMPLE = 4096;
    static final String GZIP = "1f8b08";
    private static final Map<String, String> ARCHIVES = Map.of(
            "504b0304", "zip", "fd377a585a00", "xz", "28b52ffd", "zstd", "425a6839", "bzip2", "377abcaf271c", "7z");

    private InputForms() {}

    public static boolean isPlain(InputStream input) throws IOException {
        byte[] head = input.readNBytes(SAMPLE);
        return !startsWith(head, GZIP) && archive(head) == null && TextSample.of(head, head.length < SAMPLE) == null;
    }

    /**
     * The bytes that the input stands for.
     *
     * @param skipped told of text that is no hex, which then gives no bytes; null to read it all the same
     */
    public static InputStream decode(String name, InputStream raw, boolean live, @Nullable Consumer<String> skipped)
            throws IOException {
        Rewound input = new Rewound(raw);
        byte[] head = peek(input, live);
        if (startsWith(head, GZIP)) {
            input = new Rewound(Gunzip.open(name, input));
            head = peek(input, live);
        }
        refuseArchive(name, head);
        TextSample text = TextSample.of(head, head.length < SAMPLE);
        if (text != null && skipped != null && !text.startsAsHex()) {
            skipped.accept("skipped a file that is text and no hex");
            input.close();
            return InputStream.nullInputStream();
        }
        if (text == null || !text.isMostlyHex()) {
            return input;
        }
        return new HexStream(new InputStreamReader(input, text.charset()), text.newDecoder(name));
    }

    /** From a live input, no more is taken than it takes to know the form. */
    private static byte[] peek(Rewound input, boolean live) throws IOException {
        byte[] head = new byte[SAMPLE];
        int length = 0;
        try {
            for (int read; length < SAMPLE && (read = input.read(head, length, SAMPLE - length)) >= 0; ) {
                length += read;
                if (live && input.available() == 0 && isTelling(Arrays.copyOf(head, length))) {
                    break;
                }
            }
        } catch (CutShortException e) {
            // The reader meets it again, after the bytes that came before it.
        }
        input.rewind(head, length);
        return Arrays.copyOf(head, length);
    }

    private static boolean isTelling(byte[] head) {
        TextSample text = TextSample.of(head, true);
        return head.length >= GZIP.length() / 2 && (text == null || text.holdsAHeader());
    }

    static void refuseArchive(String name, byte[] head) throws IOException {
        String archive = archive(head);
        if (archive != null) {
            throw new IOException(name + " is packed with " + archive + "; unpack it first, or use gzip");
        }
    }

    private static @Nullable String archive(byte[] head) {
        for (Map.Entry<String, String> entry : ARCHIVES.entrySet()) {
            if (startsWith(head, entry.getKey())) {
                return entry.getValue();
            }
        }
        return null;
    }

    static boolean startsWith(byte[] head, String hex) {
        byte[] magic = HexFormat.of().parseHex(hex);
        return head.length >= magic.length && Arrays.equals(head, 0, magic.length, magic, 0, magic.length);
    }

    /** Gives back bytes that were read. Unlike a {@code PushbackInputStream}, it does not then wait for more. */
    private static final class Rewound extends FilterInputStream {
        private ByteArrayInputStream head = new ByteArrayInputStream(new byte[0]);

        Rewound(InputStream input) {
            super(input);
        }

        void rewind(byte[] bytes, int length) {
            head = new ByteArrayInputStream(bytes, 0, length);
        }

        private InputStream current() {
            return head.available() > 0 ? head : in;
        }

        @Override
        public int read() throws IOException {
            return current().read();
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            return current().read(target, offset, length);
        }

        @Override
        public long skip(long bytes) throws IOException {
            return current().skip(bytes);
        }

        @Override
        public int available() throws IOException {
            return current().available();
        }

        @Override
        public boolean markSupported() {
            return false;
        }
    }
}

package dev.kiruna.codecs.internal.input;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Gzip with errors that name the input, and an {@code available()} that a live reader can go by. */
final class Gunzip extends GZIPInputStream {
    private static final int BUFFER = 64 << 10;

    private final String name;
    private final InputStream packed;
    private @Nullable CutShortException cut;

    private Gunzip(String name, InputStream packed) throws IOException {
        // The JDK looks for a further member only if bytes are available at once, which on a pipe is luck.
        super(
                new FilterInputStream(packed) {
                    @Override
                    public int available() {
                        return 1;
                    }
                },
                BUFFER);
        this.name = name;
        this.packed = packed;
    }

    static InputStream open(String name, InputStream packed) throws IOException {
        try {
            return new Gunzip(name, packed);
        } catch (EOFException | ZipException e) {
            throw new IOException(name + ": the gzip header is cut short or corrupt", e);
        }
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        if (cut != null) {
            throw cut;
        }
        try {
            return super.read(target, offset, length);
        } catch (EOFException e) {
            cut = new CutShortException("the gzip data of " + name + " is cut short", e);
            throw cut;
        } catch (ZipException e) {
            throw new IOException(
                    name + ": the gzip data is corrupt (" + e.getMessage() + "), so what it gave cannot be trusted", e);
        }
    }

    @Override
    public int available() throws IOException {
        return eos || inf.needsInput() && packed.available() == 0 ? 0 : 1;
    }
}

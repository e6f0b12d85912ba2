package dev.kiruna.batch.internal.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Streams to any number of regular files, of which only the latest written are open and have a buffer. A file is never
 * made here, so one that was removed stays so. Thread-safe.
 */
final class OpenFilePool {
    /** Says why a file has gone, if its owner knows. */
    interface Check {
        void run() throws IOException;
    }

    /** A quarter of what macOS allows a process by default. */
    static final int MOST_OPEN = 64;

    private static final int BUFFER_BYTES = 32 << 10;

    /** The least recently used comes first. */
    private final Map<PooledFile, OutputStream> open = new LinkedHashMap<>(2 * MOST_OPEN, 0.75f, true);

    private final Check whenLost;

    OpenFilePool(Check whenLost) {
        this.whenLost = whenLost;
    }

    /** A stream that appends to a file that exists. Its errors give this name. */
    OutputStream streamTo(Path file, String name) {
        return new PooledFile(file, name);
    }

    private OutputStream opened(PooledFile file) throws IOException {
        OutputStream out = open.get(file);
        if (out == null) {
            if (open.size() == MOST_OPEN) {
                shut(open.keySet().iterator().next());
            }
            out = new BufferedOutputStream(new NamedOutput(file.open(), file.name), BUFFER_BYTES);
            open.put(file, out);
        }
        return out;
    }

    private void shut(PooledFile file) throws IOException {
        OutputStream out = open.remove(file);
        if (out != null) {
            out.close();
        }
    }

    private final class PooledFile extends OutputStream {
        private final Path path;
        private final String name;

        PooledFile(Path path, String name) {
            this.path = path;
            this.name = name;
        }

        OutputStream open() throws IOException {
            try {
                return Files.newOutputStream(path, StandardOpenOption.APPEND, LinkOption.NOFOLLOW_LINKS);
            } catch (IOException e) {
                whenLost.run();
                throw new IOException("cannot write " + name + ": " + IoFailures.reason(e), e);
            }
        }

        @Override
        public void write(int value) throws IOException {
            synchronized (open) {
                opened(this).write(value);
            }
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            synchronized (open) {
                opened(this).write(bytes, offset, length);
            }
        }

        @Override
        public void flush() throws IOException {
            synchronized (open) {
                OutputStream out = open.get(this);
                if (out != null) {
                    out.flush();
                }
            }
        }

        @Override
        public void close() throws IOException {
            synchronized (open) {
                shut(this);
            }
        }
    }
}

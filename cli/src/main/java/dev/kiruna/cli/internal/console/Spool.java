package dev.kiruna.cli.internal.console;

import dev.kiruna.batch.internal.io.Bytes;
import dev.kiruna.batch.internal.io.NamedOutput;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** Holds bytes back: in memory, and beyond a few megabytes in a temporary file that ends with it. */
public final class Spool extends OutputStream {
    private static final int MEMORY_BYTES = 4 << 20;

    private final Bytes memory = new Bytes();
    private @Nullable SeekableByteChannel file;

    @Override
    public void write(int value) throws IOException {
        memory.put(value);
        spill();
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        memory.put(bytes, offset, length);
        spill();
    }

    private void spill() throws IOException {
        if (memory.length() >= MEMORY_BYTES) {
            if (file == null) {
                file = Files.newByteChannel(
                        Files.createTempFile("kiruna-", ".partial"),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
            }
            memory.writeTo(new NamedOutput(Channels.newOutputStream(file), "a temporary file"));
            memory.clear();
        }
    }

    /** All that was written. Nothing more may be written after this. */
    public InputStream read() throws IOException {
        InputStream rest = new ByteArrayInputStream(memory.array(), 0, memory.length());
        return file == null
                ? rest
                : new SequenceInputStream(new BufferedInputStream(Channels.newInputStream(file.position(0))), rest);
    }

    public void copyTo(OutputStream out) throws IOException {
        read().transferTo(out);
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }
}

package dev.kiruna.cli.internal.encode;

import dev.kiruna.batch.internal.io.Bytes;
import dev.kiruna.batch.internal.io.NamedOutput;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** Holds output back: in memory, and beyond a few megabytes in a temporary file that ends with it. */
public final class Spool implements Closeable {
    private static final int MEMORY_BYTES = 4 << 20;

    private final Bytes memory = new Bytes();
    private @Nullable SeekableByteChannel file;

    public void write(byte[] bytes) throws IOException {
        memory.put(bytes);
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

    public void copyTo(OutputStream out) throws IOException {
        if (file != null) {
            Channels.newInputStream(file.position(0)).transferTo(out);
        }
        memory.writeTo(out);
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }
}

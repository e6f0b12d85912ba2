package dev.kiruna.codecs.stream;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/** Bytes that can be read at any offset: a local file, or a stream of a distributed file system. */
public interface SeekableSource extends Closeable {
    /** Opens a file. The result may be shared between threads. */
    static SeekableSource open(Path file) throws IOException {
        return new FileSource(file.toString(), FileChannel.open(file));
    }

    /** The name that damage and gaps carry. */
    String name();

    /** All its bytes. */
    long byteLength() throws IOException;

    /** Reads up to {@code length} bytes from {@code position}, and returns how many, or -1 at the end. */
    int read(long position, byte[] target, int offset, int length) throws IOException;
}

package dev.kiruna.spark.internal;

import dev.kiruna.codecs.stream.SeekableSource;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.Path;

/** A file of a Hadoop file system, up to the length that it was listed with. For one thread. */
final class HadoopSource implements SeekableSource {
    private final FileRange range;
    private final FSDataInputStream stream;

    HadoopSource(FileRange range, Configuration hadoop) throws IOException {
        this.range = range;
        Path path = new Path(range.file());
        stream = path.getFileSystem(hadoop).open(path);
    }

    @Override
    public String name() {
        return range.file();
    }

    @Override
    public long byteLength() {
        return range.byteLength();
    }

    /** Seeks rather than reads at a position, which would cost an object store a request each time. */
    @Override
    public int read(long position, byte[] target, int offset, int length) throws IOException {
        if (position >= byteLength()) {
            return -1;
        }
        int read = streamAt(position).read(target, offset, (int) Math.min(length, byteLength() - position));
        if (read < 0) {
            throw new EOFException(name() + " has no byte at offset " + position + ", but had " + byteLength()
                    + " bytes when the query began");
        }
        return read;
    }

    /** Its stream, at this position. */
    InputStream streamAt(long position) throws IOException {
        if (stream.getPos() != position) {
            stream.seek(position);
        }
        return stream;
    }

    @Override
    public void close() throws IOException {
        stream.close();
    }
}

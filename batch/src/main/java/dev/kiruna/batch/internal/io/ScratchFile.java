package dev.kiruna.batch.internal.io;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * A temporary file that is written at its end, and read anywhere. The system removes it even if the
 * process is killed: on Unix it loses its name as it is opened. A small one never leaves memory.
 */
public final class ScratchFile implements Closeable {
    private static final int BUFFER_BYTES = 64 << 10;
    private static final int PAGE_BITS = 14;
    private static final int PAGE_BYTES = 1 << PAGE_BITS;
    private static final int SLOT_BITS = 9;

    private final Path folder;
    private final ByteBuffer tail = allocate(BUFFER_BYTES);
    private final @Nullable ByteBuffer[] pages = new ByteBuffer[1 << SLOT_BITS];
    private final long[] pageNumbers = new long[1 << SLOT_BITS];
    private @Nullable FileChannel channel;
    private long stored;

    public ScratchFile(Path folder) {
        this.folder = folder;
        Arrays.fill(pageNumbers, -1);
    }

    public static ByteBuffer allocate(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    public long byteLength() {
        return stored + tail.position();
    }

    /** A file that takes longs takes nothing else, so none lies across two pages. */
    public void appendLong(long value) throws IOException {
        if (!tail.hasRemaining()) {
            store();
        }
        tail.putLong(value);
    }

    public void append(byte[] bytes, int length) throws IOException {
        for (int done = 0; done < length; ) {
            if (!tail.hasRemaining()) {
                store();
            }
            int count = Math.min(tail.remaining(), length - done);
            tail.put(bytes, done, count);
            done += count;
        }
    }

    public long longAt(long offset) throws IOException {
        return offset >= stored
                ? tail.getLong((int) (offset - stored))
                : page(offset >> PAGE_BITS).getLong((int) offset & (PAGE_BYTES - 1));
    }

    /** Fills the start of the array. Whole pages go past the cache. */
    public void read(long offset, byte[] into, int length) throws IOException {
        for (int done = 0; done < length; ) {
            long at = offset + done;
            int count = length - done;
            if (at >= stored) {
                tail.get((int) (at - stored), into, done, count);
            } else if (count >= PAGE_BYTES) {
                count = (int) Math.min(Math.min(count, BUFFER_BYTES), stored - at);
                load(at, ByteBuffer.wrap(into, done, count));
            } else {
                int inPage = (int) at & (PAGE_BYTES - 1);
                count = Math.min(count, PAGE_BYTES - inPage);
                page(at >> PAGE_BITS).get(inPage, into, done, count);
            }
            done += count;
        }
    }

    private ByteBuffer page(long number) throws IOException {
        int slot = (int) ((number * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - SLOT_BITS));
        ByteBuffer page = pages[slot];
        if (page == null) {
            page = allocate(PAGE_BYTES);
            pages[slot] = page;
        }
        if (pageNumbers[slot] != number) {
            load(number << PAGE_BITS, page.clear());
            pageNumbers[slot] = number;
        }
        return page;
    }

    private void load(long offset, ByteBuffer into) throws IOException {
        try {
            for (long at = offset; into.hasRemaining(); ) {
                int count = channel().read(into, at);
                if (count < 0) {
                    throw new IOException("it was cut short");
                }
                at += count;
            }
        } catch (IOException e) {
            throw failure("read", e);
        }
    }

    private void store() throws IOException {
        try {
            for (tail.flip(); tail.hasRemaining(); ) {
                stored += channel().write(tail);
            }
            tail.clear();
        } catch (IOException e) {
            throw failure("write", e);
        }
    }

    private FileChannel channel() throws IOException {
        if (channel == null) {
            String name =
                    ".kiruna-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".sort";
            channel = FileChannel.open(folder.resolve(name), CREATE_NEW, READ, WRITE, DELETE_ON_CLOSE);
        }
        return channel;
    }

    private IOException failure(String verb, IOException cause) {
        return new IOException(
                "cannot " + verb + " a temporary file in " + folder + ": " + IoFailures.reason(cause), cause);
    }

    @Override
    public void close() throws IOException {
        if (channel != null) {
            channel.close();
        }
    }
}

package dev.kiruna.batch.internal.parquet;

import dev.kiruna.batch.internal.io.Bytes;
import dev.kiruna.batch.internal.io.ScratchFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/**
 * Rows of one table that came too few at a time to be worth pages, as when thousands of types take turns. They wait as
 * their builders saved them, on disk if memory is short. For one thread.
 */
final class LooseRows {
    private final ScratchFile scratch;
    private final Bytes latest = new Bytes();

    /** The offset and the length of each stretch in the scratch file. */
    private final LongList spilled = new LongList();

    private long byteLength;
    private int count;

    LooseRows(ScratchFile scratch) {
        this.scratch = scratch;
    }

    int count() {
        return count;
    }

    /** In memory and on disk. */
    long byteLength() {
        return byteLength;
    }

    long memory() {
        return latest.array().length;
    }

    void add(int rows, byte[] saved) {
        latest.put(saved);
        byteLength += saved.length;
        count += rows;
    }

    /** Moves them from memory to disk. */
    void spill() throws IOException {
        if (latest.length() > 0) {
            spilled.add(scratch.byteLength());
            spilled.add(latest.length());
            scratch.append(latest.array(), latest.length());
        }
        latest.clear();
        latest.trim();
    }

    /** Makes one page for each leaf, and starts afresh. */
    List<Page> build(TableSchema schema, PagePacker packer) throws IOException {
        PageBuilder[] builders = PageBuilder.allOf(schema);
        for (int i = 0; i < spilled.count(); i += 2) {
            byte[] saved = new byte[(int) spilled.array()[i + 1]];
            scratch.read(spilled.array()[i], saved, saved.length);
            load(saved, saved.length, builders);
        }
        load(latest.array(), latest.length(), builders);
        List<Page> pages = new ArrayList<>(builders.length);
        for (PageBuilder builder : builders) {
            pages.add(builder.build(packer));
        }
        spilled.clear();
        latest.clear();
        latest.trim();
        byteLength = 0;
        count = 0;
        return pages;
    }

    private static void load(byte[] saved, int length, PageBuilder[] builders) {
        ByteBuffer in = ByteBuffer.wrap(saved, 0, length).order(ByteOrder.LITTLE_ENDIAN);
        while (in.hasRemaining()) {
            for (PageBuilder builder : builders) {
                builder.load(in);
            }
        }
    }
}

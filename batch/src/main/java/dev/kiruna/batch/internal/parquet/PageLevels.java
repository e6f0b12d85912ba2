package dev.kiruna.batch.internal.parquet;

import dev.kiruna.batch.internal.io.Bytes;
import java.nio.ByteBuffer;

/** The repetition or definition levels of a page, as runs. Mostly there is only one. */
final class PageLevels {
    /** All runs but the last: each a length, above a level of 32 bits. */
    private final LongList earlier = new LongList();

    private int level;
    private int length;
    private int count;

    int count() {
        return count;
    }

    long memory() {
        return (long) Long.BYTES * earlier.count();
    }

    void add(int next, int times) {
        if (next != level) {
            endRun();
            level = next;
        }
        length += times;
        count += times;
    }

    private void endRun() {
        if (length > 0) {
            earlier.add(((long) length << Integer.SIZE) | level);
            length = 0;
        }
    }

    /**
     * Writes them as a version 1 data page holds them, and starts afresh: their length in bytes, then the hybrid. A column
     * without levels has neither.
     */
    void write(int maxLevel, Bytes out) {
        if (maxLevel == 0) {
            return;
        }
        int start = out.length();
        out.putInt(0);
        int width = IntegerEncodings.bitWidth(maxLevel);
        if (earlier.count() == 0) {
            IntegerEncodings.run(level, length, width, out);
        } else {
            endRun();
            IntegerEncodings.hybridOfRuns(earlier, width, out);
        }
        out.setInt(start, out.length() - start - Integer.BYTES);
        clear();
    }

    /** Writes them in a form for {@link #load}, and starts afresh. */
    void save(Bytes out) {
        for (int i = 0; i < earlier.count(); i++) {
            out.putVarint(earlier.array()[i] >>> Integer.SIZE);
            out.putVarint(earlier.array()[i] & Integer.MAX_VALUE);
        }
        if (length > 0) {
            out.putVarint(length);
            out.putVarint(level);
        }
        out.putVarint(0);
        clear();
    }

    void load(ByteBuffer in) {
        for (int times = (int) PageValues.varint(in); times > 0; times = (int) PageValues.varint(in)) {
            add((int) PageValues.varint(in), times);
        }
    }

    private void clear() {
        count = 0;
        length = 0;
        earlier.clear();
        earlier.trim();
    }
}

package dev.kiruna.batch.internal.parquet;

import dev.kiruna.batch.internal.io.Bytes;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The repetition or definition levels of a page. Mostly they are one run, which takes no memory. */
final class PageLevels {
    private static final int ONE_BYTE = 0x7F;

    /** A varint for each level before the last run; null while there is none. */
    private @Nullable ByteChain earlier;

    private int level;
    private int length;
    private int count;

    int count() {
        return count;
    }

    long memory() {
        return earlier == null ? 0 : earlier.length();
    }

    void add(int next, int times) {
        if (next != level) {
            if (length > 0) {
                endRun();
            }
            level = next;
        }
        length += times;
        count += times;
    }

    /** Adds so many levels, given as varints. */
    void add(Bytes levels, int times) {
        endRun().add(levels);
        count += times;
    }

    private ByteChain endRun() {
        ByteChain chain = earlier != null ? earlier : new ByteChain();
        earlier = chain;
        Bytes block = chain.room(length == 0 ? 0 : length + Long.BYTES);
        for (; length > 0 && level > ONE_BYTE; length--) {
            block.putVarint(level);
        }
        for (; length > 0; length -= Math.min(length, Long.BYTES)) {
            block.putLong(level * IntegerEncodings.EACH_BYTE, Math.min(length, Long.BYTES));
        }
        return chain;
    }

    /**
     * Writes them as a version 1 data page holds them, and starts afresh: their length in bytes, then the hybrid. A column
     * without levels has neither.
     */
    void write(int maxLevel, Bytes scratch, Bytes out) {
        if (maxLevel == 0) {
            return;
        }
        int start = out.length();
        out.putInt(0);
        int width = IntegerEncodings.bitWidth(maxLevel);
        if (earlier == null) {
            IntegerEncodings.run(level, length, width, out);
        } else {
            endRun().moveTo(scratch);
            IntegerEncodings.hybridOfVarints(scratch, count, width, out);
        }
        out.setInt(start, out.length() - start - Integer.BYTES);
        clear();
    }

    /** Writes them in a form for {@link #load}, and starts afresh. */
    void save(Bytes out) {
        out.putVarint(count - length);
        if (count > length) {
            Objects.requireNonNull(earlier).save(out);
        }
        out.putVarint(level);
        out.putVarint(length);
        clear();
    }

    void load(ByteBuffer in) {
        int before = (int) PageValues.varint(in);
        if (before > 0) {
            endRun().load(in);
            count += before;
        }
        add((int) PageValues.varint(in), (int) PageValues.varint(in));
    }

    private void clear() {
        count = 0;
        length = 0;
        earlier = null;
    }
}

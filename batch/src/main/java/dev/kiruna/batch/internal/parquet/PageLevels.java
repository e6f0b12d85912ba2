package dev.kiruna.batch.internal.parquet;

import dev.kiruna.batch.internal.io.Bytes;
import java.util.Arrays;

/** The repetition or definition levels of a page. Mostly all are equal, and then only one is kept. */
final class PageLevels {
    private final LongList mixed = new LongList();
    private int count;
    private int first;

    int count() {
        return count;
    }

    void add(int level, int times) {
        if (count == 0) {
            first = level;
        }
        if (mixed.count() > 0 || level != first) {
            int known = mixed.count();
            mixed.extend(count + times - known);
            Arrays.fill(mixed.array(), known, count, first);
            Arrays.fill(mixed.array(), count, count + times, level);
        }
        count += times;
    }

    /** As a version 1 data page holds them: their length in bytes, then runs. A column without levels has neither. */
    void write(int maxLevel, Bytes out) {
        if (maxLevel == 0) {
            return;
        }
        int start = out.length();
        out.putInt(0);
        int width = IntegerEncodings.bitWidth(maxLevel);
        if (mixed.count() == 0) {
            IntegerEncodings.run(first, count, width, out);
        } else {
            IntegerEncodings.hybrid(mixed.array(), count, width, out);
        }
        out.setInt(start, out.length() - start - Integer.BYTES);
    }

    void clear() {
        count = 0;
        mixed.clear();
        mixed.trim();
    }
}

package dev.kiruna.batch.internal.parquet;

import java.util.Arrays;

/** A growing array of longs. */
final class LongList {
    private static final long[] EMPTY = {};

    private long[] array = EMPTY;
    private int count;

    int count() {
        return count;
    }

    long[] array() {
        return array;
    }

    /** Makes room for more values, counts them in, and returns the index of the first. */
    int extend(int more) {
        reserve(more);
        count += more;
        return count - more;
    }

    void reserve(int more) {
        if (more > array.length - count) {
            array = Arrays.copyOf(array, Math.max(Math.addExact(count, more), 2 * count));
        }
    }

    void add(long value) {
        int at = extend(1);
        array[at] = value;
    }

    void addAll(long[] values, int from, int length) {
        int at = extend(length);
        System.arraycopy(values, from, array, at, length);
    }

    void dropFirst(int values) {
        count -= values;
        System.arraycopy(array, values, array, 0, count);
    }

    void clear() {
        count = 0;
    }

    /** Gives back the memory that it does not use. */
    void trim() {
        array = count == 0 ? EMPTY : Arrays.copyOf(array, count);
    }
}

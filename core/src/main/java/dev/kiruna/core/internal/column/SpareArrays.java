package dev.kiruna.core.internal.column;

import java.util.ArrayDeque;
import java.util.Deque;

/** The arrays that columns of the same rows have passed on. */
final class SpareArrays {
    private final Deque<long[]> longs = new ArrayDeque<>(0);
    private final Deque<double[]> doubles = new ArrayDeque<>(0);

    /** Of this length, with anything in it. */
    long[] longs(int length) {
        long[] spare = longs.poll();
        return spare != null && spare.length == length ? spare : new long[length];
    }

    double[] doubles(int length) {
        double[] spare = doubles.poll();
        return spare != null && spare.length == length ? spare : new double[length];
    }

    /** Takes an array that nobody reads any more, and gives an empty one. */
    long[] take(long[] array) {
        if (array.length > 0) {
            longs.push(array);
        }
        return LazyColumn.NO_LONGS;
    }

    double[] take(double[] array) {
        if (array.length > 0) {
            doubles.push(array);
        }
        return LazyColumn.NO_DOUBLES;
    }
}

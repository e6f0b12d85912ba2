package dev.kiruna.batch.internal.merge;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;

/** Sorts records of a fixed number of longs, by the first long, then the second and so on. What outgrows memory goes to disk. */
final class RecordSorter implements Closeable {
    /** Takes the records in order. The array is reused. */
    interface Reader {
        void take(long[] record) throws IOException;
    }

    private static final int MOST_READ_AHEAD_RECORDS = 1024;
    private static final int LEAST_READ_AHEAD_RECORDS = 16;

    private final int width;
    private final int mostRecords;
    private final ScratchFile file;

    /** Where each sorted stretch of the file starts. */
    private final List<Long> starts = new ArrayList<>();

    private final long[] lastStored;
    private long[] records;
    private int count;

    RecordSorter(int width, int mostRecords, Path folder) {
        this.width = width;
        this.mostRecords = mostRecords;
        file = new ScratchFile(folder);
        lastStored = new long[width];
        records = new long[width];
    }

    void add(long[] record) throws IOException {
        if (count == mostRecords) {
            store();
        } else if (count * width == records.length) {
            records = Arrays.copyOf(records, Math.min(mostRecords, 4 * count) * width);
        }
        System.arraycopy(record, 0, records, count++ * width, width);
    }

    /** Hands over all records, once. */
    void drain(Reader reader) throws IOException {
        if (starts.isEmpty()) {
            long[] record = new long[width];
            for (int at : sorted()) {
                System.arraycopy(records, at, record, 0, width);
                reader.take(record);
            }
            return;
        }
        store();
        records = new long[0];
        int ahead = Math.max(LEAST_READ_AHEAD_RECORDS, Math.min(MOST_READ_AHEAD_RECORDS, mostRecords / starts.size()));
        PriorityQueue<Stretch> waiting = new PriorityQueue<>((a, b) -> compare(a.record, 0, b.record, 0));
        for (int i = 0; i < starts.size(); i++) {
            Stretch stretch =
                    new Stretch(starts.get(i), i + 1 < starts.size() ? starts.get(i + 1) : file.byteLength(), ahead);
            if (stretch.next()) {
                waiting.add(stretch);
            }
        }
        for (Stretch first = waiting.poll(); first != null; first = waiting.poll()) {
            Stretch second = waiting.peek();
            boolean more;
            do {
                reader.take(first.record);
                more = first.next();
            } while (more && (second == null || compare(first.record, 0, second.record, 0) <= 0));
            if (more) {
                waiting.add(first);
            }
        }
    }

    private void store() throws IOException {
        int[] order = sorted();
        if (starts.isEmpty() || compare(records, order[0], lastStored, 0) < 0) {
            starts.add(file.byteLength());
        }
        for (int at : order) {
            for (int i = 0; i < width; i++) {
                file.appendLong(records[at + i]);
            }
        }
        System.arraycopy(records, order[count - 1], lastStored, 0, width);
        count = 0;
    }

    /** The records' places in the array, in order. */
    private int[] sorted() {
        int[] order = new int[count];
        Arrays.setAll(order, i -> i * width);
        sort(order, new int[count / 2 + 1], 0, count);
        return order;
    }

    /** A merge sort, which is linear on what is in order already, as most of a pass is. */
    private void sort(int[] order, int[] spare, int from, int to) {
        if (to - from < 2) {
            return;
        }
        int middle = (from + to) >>> 1;
        sort(order, spare, from, middle);
        sort(order, spare, middle, to);
        if (compare(records, order[middle - 1], records, order[middle]) <= 0) {
            return;
        }
        System.arraycopy(order, from, spare, 0, middle - from);
        for (int left = 0, right = middle, out = from; left < middle - from; out++) {
            boolean fromLeft = right == to || compare(records, spare[left], records, order[right]) <= 0;
            order[out] = fromLeft ? spare[left++] : order[right++];
        }
    }

    private int compare(long[] a, int atA, long[] b, int atB) {
        for (int i = 0; i < width; i++) {
            if (a[atA + i] != b[atB + i]) {
                return Long.compare(a[atA + i], b[atB + i]);
            }
        }
        return 0;
    }

    @Override
    public void close() throws IOException {
        records = new long[0];
        file.close();
    }

    private final class Stretch {
        final long[] record = new long[width];
        private final ByteBuffer ahead;
        private final long end;
        private long offset;

        Stretch(long offset, long end, int aheadRecords) {
            this.offset = offset;
            this.end = end;
            ahead = ScratchFile.allocate(aheadRecords * width * Long.BYTES).limit(0);
        }

        boolean next() throws IOException {
            if (!ahead.hasRemaining()) {
                if (offset == end) {
                    return false;
                }
                int length = (int) Math.min(ahead.capacity(), end - offset);
                file.read(offset, ahead.array(), length);
                ahead.clear().limit(length);
                offset += length;
            }
            for (int i = 0; i < width; i++) {
                record[i] = ahead.getLong();
            }
            return true;
        }
    }
}

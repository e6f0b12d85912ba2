package dev.kiruna.batch.internal.io;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;

/** Sorts records of a fixed number of longs, by the first long, then the second and so on. What outgrows memory goes to disk, each long as its difference from the record before, 7 bits to a byte. */
public final class RecordSorter implements Closeable {
    /** Takes the records in order. The array is reused. */
    public interface Reader {
        void take(long[] record) throws IOException;
    }

    private static final int MOST_READ_AHEAD_BYTES = 64 << 10;
    private static final int LEAST_READ_AHEAD_BYTES = 512;
    private static final int MOST_BYTES_OF_A_LONG = 10;

    private final int width;
    private final int mostRecords;
    private final ScratchFile file;

    /** Where each sorted stretch of the file starts. */
    private final List<Long> starts = new ArrayList<>();

    private final long[] lastStored;
    private long[] records;
    private int count;

    public RecordSorter(int width, int mostRecords, Path folder) {
        this.width = width;
        this.mostRecords = mostRecords;
        file = new ScratchFile(folder);
        lastStored = new long[width];
        records = new long[width];
    }

    public void add(long[] record) throws IOException {
        if (count == mostRecords) {
            store();
        } else if (count * width == records.length) {
            records = Arrays.copyOf(records, Math.min(mostRecords, 4 * count) * width);
        }
        System.arraycopy(record, 0, records, count++ * width, width);
    }

    /** Hands over all records, once. */
    public void drain(Reader reader) throws IOException {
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
        long share = (long) mostRecords * width * Long.BYTES / starts.size();
        int ahead = (int) Math.max(LEAST_READ_AHEAD_BYTES, Math.min(MOST_READ_AHEAD_BYTES, share));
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
            Arrays.fill(lastStored, 0);
        }
        byte[] packed = new byte[width * MOST_BYTES_OF_A_LONG];
        for (int at : order) {
            int length = 0;
            for (int i = 0; i < width; i++) {
                long difference = records[at + i] - lastStored[i];
                lastStored[i] = records[at + i];
                long rest = (difference << 1) ^ (difference >> 63);
                for (; (rest >>> 7) != 0; rest >>>= 7) {
                    packed[length++] = (byte) (rest | 0x80);
                }
                packed[length++] = (byte) rest;
            }
            file.append(packed, length);
        }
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
        private final byte[] ahead;
        private final long end;

        /** Where the bytes that were read ahead start in the file, and how many of them are taken. */
        private long offset;

        private int taken;
        private int length;

        Stretch(long offset, long end, int aheadBytes) {
            this.offset = offset;
            this.end = end;
            ahead = new byte[aheadBytes];
        }

        boolean next() throws IOException {
            if (length - taken < width * MOST_BYTES_OF_A_LONG && offset + length < end) {
                offset += taken;
                taken = 0;
                length = (int) Math.min(ahead.length, end - offset);
                file.read(offset, ahead, length);
            }
            if (taken == length) {
                return false;
            }
            for (int i = 0; i < width; i++) {
                long folded = 0;
                byte next = -1;
                for (int shift = 0; next < 0; shift += 7) {
                    next = ahead[taken++];
                    folded |= (next & 0x7FL) << shift;
                }
                record[i] += (folded >>> 1) ^ -(folded & 1);
            }
            return true;
        }
    }
}

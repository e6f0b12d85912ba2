package dev.kiruna.batch.internal.merge;

import dev.kiruna.batch.internal.io.Bytes;
import dev.kiruna.batch.internal.io.RecordSorter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;

/** Sorts the packets into the order of the output, each followed by its supposed copies, and writes them. */
final class ArchiveOrder implements Closeable {
    private static final int WIDTH = 6;
    private static final long ITSELF = -1;
    private static final int BUFFER_BYTES = 64 << 10;

    private final RecordSorter sorter;
    private final boolean byApid;
    private final long[] record = new long[WIDTH];
    private final Bytes packet = new Bytes();
    private final Bytes copy = new Bytes();
    private final Bytes pending = new Bytes();
    private OutputStream out = OutputStream.nullOutputStream();
    private long part = Long.MIN_VALUE;

    ArchiveOrder(boolean byApid, int mostRecords, Path folder) {
        this.byApid = byApid;
        sorter = new RecordSorter(WIDTH, mostRecords, folder);
    }

    /** Adds the packet at an offset of the spool. It is a copy unless the kept one has the same offset. */
    void add(int apid, long time, long rank, long position, long keptOffset, long offset) throws IOException {
        record[0] = byApid ? apid : 0;
        record[1] = time;
        record[2] = rank;
        record[3] = position;
        record[4] = keptOffset;
        record[5] = offset == keptOffset ? ITSELF : offset;
        sorter.add(record);
    }

    void write(PacketSpool spool, MergeJob.Target target, MergeTally tally) throws IOException {
        sorter.drain(next -> {
            if (next[0] != part) {
                flush();
                part = next[0];
                out = target.open((int) part);
            }
            if (next[5] == ITSELF) {
                spool.read(next[4], packet);
                put(packet, tally);
                return;
            }
            spool.read(next[5], copy);
            if (Arrays.equals(packet.array(), 0, packet.length(), copy.array(), 0, copy.length())) {
                tally.duplicates++;
            } else {
                tally.conflicts++;
                put(copy, tally);
            }
        });
        flush();
    }

    private void put(Bytes bytes, MergeTally tally) throws IOException {
        tally.written++;
        if (pending.put(bytes.array(), 0, bytes.length()).length() >= BUFFER_BYTES) {
            flush();
        }
    }

    private void flush() throws IOException {
        pending.writeTo(out);
        pending.clear();
        out.flush();
    }

    @Override
    public void close() throws IOException {
        sorter.close();
    }
}

package dev.kiruna.batch.internal.merge;

import dev.kiruna.batch.internal.io.RecordSorter;
import dev.kiruna.batch.internal.io.ScratchFile;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A row on disk for each packet, run by run. */
final class RunTable implements Closeable {
    /** The run's number, then the row. */
    static final int UNSORTED_WIDTH = 5;

    /** One of a row's rising numbers. */
    interface Column {
        long at(long row) throws IOException;
    }

    /** How two stretches compare at the positions that both have. */
    static final class Likeness {
        long same;
        long different;

        /** Those of the same at which the data had just changed, which chance does not explain. */
        long telling;

        boolean isHopeless() {
            return different > 2 * telling + ApidRuns.LONGEST_STEP;
        }
    }

    private static final int ROW_BYTES = 4 * Long.BYTES;

    private final ScratchFile file;

    RunTable(Path folder) {
        file = new ScratchFile(folder);
    }

    /** Fills a record for the run's last packet. */
    static void describe(long[] record, CountRun run, boolean dated) {
        record[0] = run.id;
        record[1] = run.lastOffset;
        record[2] = (run.last << 1) | (dated ? 1 : 0);
        record[3] = run.lastTime;
        record[4] = run.lastHash;
    }

    void fill(RecordSorter records, List<CountRun> runs) throws IOException {
        records.drain(record -> {
            for (int i = 1; i < UNSORTED_WIDTH; i++) {
                file.appendLong(record[i]);
            }
        });
        long row = 0;
        for (CountRun run : runs) {
            run.row = row;
            row += run.packets;
        }
    }

    /** In the {@link PacketSpool}. */
    long offset(long row) throws IOException {
        return file.longAt(row * ROW_BYTES);
    }

    /** In its run. */
    long position(long row) throws IOException {
        return file.longAt(row * ROW_BYTES + 8) >> 1;
    }

    boolean isDated(long row) throws IOException {
        return (file.longAt(row * ROW_BYTES + 8) & 1) != 0;
    }

    /** Its own, or else that of the last dated packet before it in its input, if there is one. */
    long time(long row) throws IOException {
        return file.longAt(row * ROW_BYTES + 16);
    }

    /** Of all its bits but the count. */
    long hash(long row) throws IOException {
        return file.longAt(row * ROW_BYTES + 24);
    }

    /** The run's first row that has at least this value, or else its last. */
    long find(CountRun run, Column column, long value) throws IOException {
        long low = run.row;
        long high = run.endRow() - 1;
        while (low < high) {
            long middle = (low + high) >>> 1;
            if (column.at(middle) < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Compares one run from one position to another, both included, with a run whose positions are less by a shift. */
    void compare(CountRun a, long from, long to, CountRun b, long shift, Likeness likeness) throws IOException {
        long rowA = find(a, this::position, from);
        long rowB = find(b, this::position, from - shift);
        while (rowA < a.endRow() && rowB < b.endRow() && !likeness.isHopeless()) {
            long atA = position(rowA);
            long atB = position(rowB) + shift;
            if (Math.max(atA, atB) > to) {
                return;
            }
            if (atA == atB && hash(rowA) == hash(rowB)) {
                likeness.same++;
                likeness.telling += isChange(a, rowA) || isChange(b, rowB) ? 1 : 0;
            } else if (atA == atB) {
                likeness.different++;
            }
            rowA += atA <= atB ? 1 : 0;
            rowB += atB <= atA ? 1 : 0;
        }
    }

    boolean isChange(CountRun run, long row) throws IOException {
        return row > run.row && hash(row) != hash(row - 1);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}

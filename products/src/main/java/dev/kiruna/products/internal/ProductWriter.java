package dev.kiruna.products.internal;

import dev.kiruna.batch.internal.io.RecordSorter;
import dev.kiruna.batch.internal.io.ScratchFile;
import dev.kiruna.codecs.stream.FramedPacket;
import dev.kiruna.core.internal.spi.ProductReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gathers states or blocks as records that start with the number of their series, and sorts them on disk. */
public abstract sealed class ProductWriter implements ProductReader.Sink, Closeable permits Ephemeris, BlockFiles {
    static final String REPEATED = "came before";
    static final String NOT_CHOSEN = "outside the chosen time";

    private static final int MOST_SERIES = 10_000;
    private static final int MOST_RECORDS_IN_MEMORY = 1 << 17;

    /** The states of one unit in one frame, or the blocks of one file. */
    record Series(List<String> unit, Map<String, String> texts) {
        String place() {
            return unit.isEmpty() ? "" : String.join(", ", unit) + ": ";
        }
    }

    final ProductTally tally = new ProductTally();
    final List<String> notices = new ArrayList<>();
    final List<Series> series = new ArrayList<>();
    final RecordSorter sorter;

    /** The sorted records, for a writer that must look ahead. */
    final ScratchFile sorted;

    /** The series of the state or block that comes next. */
    int current;

    private final Map<Series, Integer> numbers = new HashMap<>();

    ProductWriter(int recordLongs, Path scratch) {
        sorter = new RecordSorter(recordLongs, MOST_RECORDS_IN_MEMORY, scratch);
        sorted = new ScratchFile(scratch);
    }

    /** Says which packet the next states or blocks are from. */
    public void packet(FramedPacket packet) {}

    /** Writes the output, once all packets have come. */
    public abstract void finish() throws IOException;

    public final ProductTally tally() {
        return tally;
    }

    public final List<String> notices() {
        return notices;
    }

    @Override
    public final void series(List<String> unit, Map<String, String> texts) {
        current = numbers.computeIfAbsent(new Series(unit, texts), added -> {
            if (series.size() == MOST_SERIES) {
                throw new IllegalArgumentException("the inputs hold more than " + MOST_SERIES
                        + " units or files of the product; see to its per, or choose a shorter time");
            }
            series.add(added);
            return series.size() - 1;
        });
    }

    @Override
    public final void leftOut(String reason) {
        tally.leaveOut(reason, 1);
    }

    final void add(long... record) {
        try {
            sorter.add(record);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        try (sorted) {
            sorter.close();
        }
    }
}

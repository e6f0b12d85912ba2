package dev.kiruna.spark.internal;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.connector.read.InputPartition;

/** One task's work: a split of a large file, or several small files. */
record Partition(List<FileRange> ranges) implements InputPartition {
    /** A split reads about 640 KiB besides its own bytes. */
    private static final long LEAST_EFFICIENT_BYTES = 4 << 20;

    /** What opening a file is taken to cost, so that no task gets thousands. */
    private static final long OPEN_BYTES = 1 << 20;

    /** The session's limit, or less where that would leave cores idle. */
    static long splitBytes(List<FileRange> files, long mostBytes, int cores) {
        long total =
                files.stream().mapToLong(file -> file.byteLength() + OPEN_BYTES).sum();
        return Math.max(1, Math.min(mostBytes, Math.max(LEAST_EFFICIENT_BYTES, total / cores)));
    }

    /** The partitions, in the order of the files and their bytes. */
    static List<Partition> plan(List<FileRange> files, long splitBytes, boolean splittable) {
        List<Partition> partitions = new ArrayList<>();
        List<FileRange> open = new ArrayList<>();
        long filled = 0;
        for (FileRange file : files) {
            long step = splittable ? splitBytes : file.byteLength();
            for (long from = 0; from < file.byteLength(); from += step) {
                long bytes = Math.min(step, file.byteLength() - from);
                if (!open.isEmpty() && filled + bytes > splitBytes) {
                    partitions.add(new Partition(List.copyOf(open)));
                    open.clear();
                    filled = 0;
                }
                open.add(file.part(from, from + bytes));
                filled += bytes + OPEN_BYTES;
            }
        }
        if (!open.isEmpty()) {
            partitions.add(new Partition(List.copyOf(open)));
        }
        return partitions;
    }
}

package dev.kiruna.batch;

import dev.kiruna.batch.internal.io.OutputFiles;
import dev.kiruna.batch.internal.merge.MergeJob;
import dev.kiruna.batch.internal.merge.MergeTally;
import dev.kiruna.batch.internal.run.FaultRelay;
import dev.kiruna.batch.internal.run.PacketFilter;
import dev.kiruna.codecs.stream.PacketInput;
import dev.kiruna.codecs.stream.StreamOptions;
import dev.kiruna.core.time.Timestamp;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Merges passes into one archive of plain packets, each once: in time order where a database dates them, and else each
 * APID in the order of its counts.
 *
 * <pre>{@code
 * MergeSummary summary = PacketMerger.of(StreamOptions.of(database))
 *         .toFile(PacketInput.expand(List.of("passes"), System.in), Path.of("archive.bin"));
 * }</pre>
 *
 * <p>It sorts on disk. Damage and idle packets are left out; packets that the database does not define are kept. Files
 * appear whole or not at all, and never replace an input. A merger is immutable and thread-safe: each setting returns a
 * changed copy.
 */
public final class PacketMerger {
    private final StreamOptions options;
    private final PacketFilter filter;
    private final BatchListener listener;
    private final @Nullable Path scratch;

    private PacketMerger(StreamOptions options, PacketFilter filter, BatchListener listener, @Nullable Path scratch) {
        if (filter.hasWindow() && options.database().isEmpty()) {
            throw new IllegalArgumentException("a start or stop time needs a database, which dates the packets");
        }
        this.options = options;
        this.filter = filter;
        this.listener = listener;
        this.scratch = scratch;
    }

    /**
     * A merger that reads its inputs with these options, with a database or {@linkplain StreamOptions#withoutDatabase()
     * without}. A run replaces their listener; see {@link #listener}.
     *
     * @throws IllegalArgumentException if the options join segments
     */
    public static PacketMerger of(StreamOptions options) {
        if (!options.isSplittable() && options.packetType().isEmpty()) {
            throw new IllegalArgumentException(
                    "segments are merged as they are, by their counts; reassemble them when you decode the archive");
        }
        return new PacketMerger(options, PacketFilter.ALL, new BatchListener() {}, null);
    }

    /**
     * Writes only the packets of this time or later. One without a time goes by the dated packet before it.
     *
     * @throws IllegalArgumentException if there is no database, or this is not before the stop
     */
    public PacketMerger start(Timestamp included) {
        return new PacketMerger(options, filter.start(included), listener, scratch);
    }

    /**
     * Writes only the packets before this time; see {@link #start}.
     *
     * @throws IllegalArgumentException if there is no database, or this is not after the start
     */
    public PacketMerger stop(Timestamp excluded) {
        return new PacketMerger(options, filter.stop(excluded), listener, scratch);
    }

    /**
     * Writes only the packets of these APIDs.
     *
     * @throws IllegalArgumentException if one is not from 0 to 2047
     */
    public PacketMerger apids(Collection<Integer> apids) {
        return new PacketMerger(options, filter.apids(apids), listener, scratch);
    }

    /** Reports damage and progress while the inputs are read. No packet is written until they all are. */
    public PacketMerger listener(BatchListener listener) {
        return new PacketMerger(options, filter, Objects.requireNonNull(listener), scratch);
    }

    /** Sorts in this folder, and not beside the output or, for a stream, in the system's temporary folder. */
    public PacketMerger temporaryFolder(Path folder) {
        return new PacketMerger(options, filter, listener, Objects.requireNonNull(folder));
    }

    /** Writes the archive to a stream, which is flushed and stays open. */
    public MergeSummary toStream(List<PacketInput> inputs, OutputStream out) throws IOException {
        return summary(
                job(scratch == null ? OutputFiles.systemScratch() : scratch).toStream(inputs, out));
    }

    /** Writes the archive to a file. */
    public MergeSummary toFile(List<PacketInput> inputs, Path file) throws IOException {
        try (OutputFiles files = BatchDecoder.sparing(inputs)) {
            OutputStream out = files.create(file);
            MergeSummary summary = summary(job(OutputFiles.scratchFor(file)).toStream(inputs, out));
            files.commit();
            return summary;
        }
    }

    /** Writes a file such as {@code apid0598.bin} for each APID that occurs. The folder is made if it is missing. */
    public MergeSummary toFolderByApid(List<PacketInput> inputs, Path folder) throws IOException {
        try (OutputFiles files = BatchDecoder.sparing(inputs)) {
            files.createFolder(folder);
            MergeSummary summary = summary(job(folder).toFolder(inputs, folder, files));
            files.commit();
            return summary;
        }
    }

    private MergeJob job(Path usualScratch) {

        return new MergeJob(
                options,
                filter,
                new FaultRelay(listener::damage, listener::notice, ""),
                (bytes, total) -> listener.progress(bytes, total, 0),
                scratch == null ? usualScratch : scratch,
                MergeJob.SORT_RECORDS);
    }

    static MergeSummary summary(MergeTally tally) {
        List<MergeSummary.RemainingGap> byApid = tally.gaps.stream()
                .map(gap -> new MergeSummary.RemainingGap(gap.apid(), gap.after(), gap.missing()))
                .sorted(Comparator.comparingInt(MergeSummary.RemainingGap::apid))
                .toList();
        return new MergeSummary(
                tally.inputs,
                tally.written,
                tally.duplicates,
                tally.doubtful,
                tally.conflicts,
                tally.leftOut,
                tally.missing,
                byApid,
                tally.remarks);
    }
}

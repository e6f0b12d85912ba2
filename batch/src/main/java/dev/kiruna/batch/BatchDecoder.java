package dev.kiruna.batch;

import dev.kiruna.batch.internal.io.OutputFiles;
import dev.kiruna.batch.internal.io.ScratchFile;
import dev.kiruna.batch.internal.parquet.ParquetOutput;
import dev.kiruna.batch.internal.run.PacketFilter;
import dev.kiruna.batch.internal.table.Selection;
import dev.kiruna.batch.internal.table.TableFiles;
import dev.kiruna.batch.internal.table.TableLayouts;
import dev.kiruna.batch.internal.table.TableOutput;
import dev.kiruna.batch.internal.table.TableSettings;
import dev.kiruna.batch.internal.text.CsvOutput;
import dev.kiruna.batch.internal.text.JsonlOutput;
import dev.kiruna.codecs.stream.Notice;
import dev.kiruna.codecs.stream.PacketInput;
import dev.kiruna.codecs.stream.StreamOptions;
import dev.kiruna.codecs.stream.StreamSummary;
import dev.kiruna.core.Database;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.time.TimeScale;
import dev.kiruna.core.time.Timestamp;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/**
 * Decodes files of packets into JSONL, CSV or Parquet, in input order and in bounded memory.
 *
 * <pre>{@code
 * StreamSummary summary = BatchDecoder.of(database)
 *         .threads(4)
 *         .toParquet(List.of(PacketInput.of(Path.of("pass.bin"))), Path.of("tables"));
 * }</pre>
 *
 * <p>Damage does not stop a run; the summary accounts for it. Tables appear whole or not at all, and never replace an
 * input. A decoder is immutable and thread-safe: each setting returns a changed copy. Keep one for
 * many runs: it reuses its buffers, of which Java frees any that it needs.
 */
public final class BatchDecoder {
    /** Starts the files of tables. */
    @FunctionalInterface
    public interface FileOpener {
        /** The stream for this file, which is asked for once. The run leaves it open: flush and close it afterwards. */
        OutputStream open(Path file) throws IOException;
    }

    private final DecodeJob job;

    /** They serve one run after another. Rows name their file only where there are several inputs. */
    private final TableLayouts ofOneInput;

    private final TableLayouts ofSeveralInputs;

    private BatchDecoder(DecodeJob job) {
        this.job = job;
        ofOneInput = new TableLayouts(job.selection(), job.settings(), false);
        ofSeveralInputs = new TableLayouts(job.selection(), job.settings(), true);
    }

    /** A decoder that writes the engineering values of every packet, on the calling thread. */
    public static BatchDecoder of(Database database) {
        return of(StreamOptions.of(database));
    }

    /**
     * The same, reading the inputs with these options, such as a prefix or one packet type. A run replaces their
     * listener; see {@link #listener}.
     *
     * @throws IllegalArgumentException if the options have no database
     */
    public static BatchDecoder of(StreamOptions options) {
        Database database = options.database()
                .orElseThrow(() -> new IllegalArgumentException(
                        "the options have no database, so nothing could be decoded; use StreamOptions.of(database)"));
        Selection all = new Selection(database, options.packetType().orElse(null), List.of());
        return new BatchDecoder(new DecodeJob(
                database, options, all, PacketFilter.ALL, TableSettings.DEFAULT, 1, new BatchListener() {}));
    }

    /**
     * Writes only the packets that are identified as this type of the database.
     *
     * @throws IllegalArgumentException if it is of another database, or lacks a name that was selected
     */
    public BatchDecoder only(PacketType type) {
        return new BatchDecoder(job.with(job.selection().only(Objects.requireNonNull(type))));
    }

    /**
     * Writes only these parameters, and only the packets that have one of them.
     *
     * @param names each {@code NAME}, {@code GROUP.NAME}, {@code PACKET.NAME}, or {@code PACKET} for all of its
     *     parameters; aliases count as names, and {@code *} and {@code ?} are wildcards
     * @throws IllegalArgumentException if a name matches nothing; the message suggests similar ones
     */
    public BatchDecoder select(List<String> names) {
        return new BatchDecoder(job.with(job.selection().of(names)));
    }

    /**
     * Writes a row for each element of an array or repeated group, and only the packets that have one. A row holds the
     * element's index and members, and the packet's other parameters.
     *
     * @param group named as in {@link #select}
     * @throws IllegalArgumentException if no selected packet type has it, or one has several of that name
     */
    public BatchDecoder rows(String group) {
        return new BatchDecoder(job.with(job.selection().rowsOf(Objects.requireNonNull(group))));
    }

    /**
     * Also writes the packets that are too short for their definition, with null for what cannot be read and the flag {@code
     * $partial}. They remain damage in the summary.
     */
    public BatchDecoder partial() {
        return new BatchDecoder(job.with(job.settings().withPartial(true)));
    }

    /**
     * The unit of the timestamps in Parquet. The default is nanoseconds, which Spark does not read; microseconds are
     * rounded down.
     *
     * @throws IllegalArgumentException for any other unit
     */
    public BatchDecoder timeUnit(TimeUnit unit) {
        if (unit != TimeUnit.NANOSECONDS && unit != TimeUnit.MICROSECONDS) {
            throw new IllegalArgumentException("a time unit of " + unit + "; expected NANOSECONDS or MICROSECONDS");
        }
        return new BatchDecoder(job.with(job.settings().withMicroseconds(unit == TimeUnit.MICROSECONDS)));
    }

    /** The scale of the times in JSONL and CSV, as {@link Timestamp#toString(TimeScale)} spells them. Parquet keeps UTC. */
    public BatchDecoder timescale(TimeScale scale) {
        return new BatchDecoder(job.with(job.settings().withTimescale(Objects.requireNonNull(scale))));
    }

    /**
     * Writes only the packets of this time or later. Those without a time are left out, and the listener gets a notice of
     * their number. The summary still accounts for the whole input.
     *
     * @throws IllegalArgumentException unless it is before the stop
     */
    public BatchDecoder start(Timestamp included) {
        return new BatchDecoder(job.with(job.filter().start(included)));
    }

    /**
     * Writes only the packets before this time; see {@link #start}.
     *
     * @throws IllegalArgumentException unless it is after the start
     */
    public BatchDecoder stop(Timestamp excluded) {
        return new BatchDecoder(job.with(job.filter().stop(excluded)));
    }

    /**
     * Writes only the packets of these APIDs.
     *
     * @throws IllegalArgumentException if one is not from 0 to 2047
     */
    public BatchDecoder apids(Collection<Integer> apids) {
        return new BatchDecoder(job.with(job.filter().apids(apids)));
    }

    /** Writes each raw value beside its engineering value. */
    public BatchDecoder withRaw() {
        return new BatchDecoder(job.with(job.settings().withRaw(true)));
    }

    /**
     * Decodes on so many threads, or on fewer where the heap is small. The rows and their order stay the same.
     *
     * @throws IllegalArgumentException if the number is less than 1
     */
    public BatchDecoder threads(int threads) {
        return new BatchDecoder(job.withThreads(threads));
    }

    /** Reports damage and progress during a run. */
    public BatchDecoder listener(BatchListener listener) {
        return new BatchDecoder(job.with(listener));
    }

    /** Writes one JSON object a line, in UTF-8. The stream is flushed, and stays open. */
    public StreamSummary toJsonl(List<PacketInput> inputs, OutputStream out) throws IOException {
        return new DecodeRun(job, inputs, new JsonlOutput(layouts(inputs), out)).execute();
    }

    /**
     * Writes the table of one packet type, in UTF-8. The stream is flushed, and stays open.
     *
     * @throws IllegalArgumentException at the first selected packet of a second type, once the rows before it are written
     */
    public StreamSummary toCsv(List<PacketInput> inputs, OutputStream out) throws IOException {
        return new DecodeRun(job, inputs, new CsvOutput(layouts(inputs), out)).execute();
    }

    /** Writes {@code PACKET.csv} for each packet type that occurs. The folder is made if it is missing. */
    public StreamSummary toCsv(List<PacketInput> inputs, Path folder) throws IOException {
        try (OutputFiles files = sparing(inputs)) {
            files.createFolder(folder);
            StreamSummary summary = toCsv(inputs, folder, files::create);
            files.commit();
            return summary;
        }
    }

    /** Writes {@code PACKET.parquet} for each packet type that occurs. The folder is made if it is missing. */
    public StreamSummary toParquet(List<PacketInput> inputs, Path folder) throws IOException {
        try (OutputFiles files = sparing(inputs)) {
            files.createFolder(folder);
            StreamSummary summary = toParquet(inputs, folder, files::create);
            files.commit();
            return summary;
        }
    }

    /** The same as {@link #toCsv(List, Path)} into streams of your own, such as those of another file system. */
    public StreamSummary toCsv(List<PacketInput> inputs, Path folder, FileOpener files) throws IOException {
        TableFiles names = new TableFiles(job.database(), folder, ".csv", files::open);
        return toFolder(inputs, new CsvOutput(layouts(inputs), names), names);
    }

    /**
     * The same as {@link #toParquet(List, Path)} into streams of your own. Rows may wait in a temporary file: in the
     * folder if that exists on this computer, and else in the system's temporary folder.
     */
    public StreamSummary toParquet(List<PacketInput> inputs, Path folder, FileOpener files) throws IOException {
        TableFiles names = new TableFiles(job.database(), folder, ".parquet", files::open);
        // With a caller's own opener, the folder need not exist here.
        boolean local = folder.getFileSystem().equals(FileSystems.getDefault()) && Files.isDirectory(folder);
        try (ScratchFile scratch = new ScratchFile(local ? folder : OutputFiles.systemScratch())) {
            return toFolder(inputs, new ParquetOutput(layouts(inputs), names, scratch), names);
        }
    }

    private StreamSummary toFolder(List<PacketInput> inputs, TableOutput output, TableFiles names) throws IOException {
        StreamSummary summary = new DecodeRun(job, inputs, output).execute();
        names.noticeOfEarlierTables().map(Notice::of).ifPresent(job.listener()::notice);
        return summary;
    }

    private TableLayouts layouts(List<PacketInput> inputs) {
        return inputs.size() > 1 ? ofSeveralInputs : ofOneInput;
    }

    static OutputFiles sparing(List<PacketInput> inputs) {
        return new OutputFiles(
                inputs.stream().flatMap(input -> input.file().stream()).toList());
    }
}

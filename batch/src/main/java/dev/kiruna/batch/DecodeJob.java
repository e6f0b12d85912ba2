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
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * What to decode, and how.
 *
 * @param threads the most that decode at once
 */
record DecodeJob(
        Database database,
        StreamOptions options,
        Selection selection,
        PacketFilter filter,
        TableSettings settings,
        int threads,
        BatchListener listener) {
    DecodeJob {
        if (threads < 1) {
            throw new IllegalArgumentException(threads + " threads; expected 1 or more");
        }
    }

    DecodeJob with(Selection other) {
        return new DecodeJob(database, options, other, filter, settings, threads, listener);
    }

    DecodeJob with(PacketFilter other) {
        return new DecodeJob(database, options, selection, other, settings, threads, listener);
    }

    DecodeJob with(TableSettings other) {
        return new DecodeJob(database, options, selection, filter, other, threads, listener);
    }

    DecodeJob with(BatchListener other) {
        return new DecodeJob(database, options, selection, filter, settings, threads, other);
    }

    DecodeJob withThreads(int other) {
        return new DecodeJob(database, options, selection, filter, settings, other, listener);
    }

    StreamSummary toCsv(List<PacketInput> inputs, OutputStream out) throws IOException {
        return new DecodeRun(this, inputs, new CsvOutput(layouts(inputs), out)).execute();
    }

    StreamSummary toJsonl(List<PacketInput> inputs, OutputStream out) throws IOException {
        return new DecodeRun(this, inputs, new JsonlOutput(layouts(inputs), out)).execute();
    }

    StreamSummary toCsv(List<PacketInput> inputs, Path folder, TableFiles.Opener files) throws IOException {
        TableFiles names = new TableFiles(database, folder, ".csv", files);
        return toFolder(inputs, new CsvOutput(layouts(inputs), names), names);
    }

    StreamSummary toParquet(List<PacketInput> inputs, Path folder, TableFiles.Opener files) throws IOException {
        TableFiles names = new TableFiles(database, folder, ".parquet", files);
        // With a caller's own opener, the folder need not exist here.
        boolean local = folder.getFileSystem().equals(FileSystems.getDefault()) && Files.isDirectory(folder);
        try (ScratchFile scratch = new ScratchFile(local ? folder : OutputFiles.systemScratch())) {
            return toFolder(inputs, new ParquetOutput(layouts(inputs), names, scratch), names);
        }
    }

    private StreamSummary toFolder(List<PacketInput> inputs, TableOutput output, TableFiles names) throws IOException {
        StreamSummary summary = new DecodeRun(this, inputs, output).execute();
        names.noticeOfEarlierTables().map(Notice::of).ifPresent(listener::notice);
        return summary;
    }

    private TableLayouts layouts(List<PacketInput> inputs) {
        return new TableLayouts(selection, settings, inputs.size() > 1);
    }
}

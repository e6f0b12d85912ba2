package dev.kiruna.batch.internal.run;

import dev.kiruna.batch.BatchListener;
import dev.kiruna.batch.internal.io.OutputFiles;
import dev.kiruna.batch.internal.parquet.ParquetOutput;
import dev.kiruna.batch.internal.table.Selection;
import dev.kiruna.batch.internal.table.TableFiles;
import dev.kiruna.batch.internal.table.TableLayouts;
import dev.kiruna.batch.internal.table.TableOutput;
import dev.kiruna.batch.internal.table.TableSettings;
import dev.kiruna.batch.internal.text.CsvOutput;
import dev.kiruna.batch.internal.text.JsonlOutput;
import dev.kiruna.codecs.stream.PacketInput;
import dev.kiruna.codecs.stream.StreamOptions;
import dev.kiruna.core.Database;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;

/**
 * What to decode, and how.
 *
 * @param threads the most that decode at once
 */
public record DecodeJob(
        Database database,
        StreamOptions options,
        Selection selection,
        PacketFilter filter,
        TableSettings settings,
        int threads,
        BatchListener listener) {
    public DecodeJob {
        if (threads < 1) {
            throw new IllegalArgumentException(threads + " threads; expected 1 or more");
        }
    }

    public DecodeJob with(Selection other) {
        return new DecodeJob(database, options, other, filter, settings, threads, listener);
    }

    public DecodeJob with(PacketFilter other) {
        return new DecodeJob(database, options, selection, other, settings, threads, listener);
    }

    public DecodeJob with(TableSettings other) {
        return new DecodeJob(database, options, selection, filter, other, threads, listener);
    }

    public DecodeJob with(BatchListener other) {
        return new DecodeJob(database, options, selection, filter, settings, threads, other);
    }

    public DecodeJob withThreads(int other) {
        return new DecodeJob(database, options, selection, filter, settings, other, listener);
    }

    public DecodeOutcome toCsv(List<PacketInput> inputs, OutputStream out) throws IOException {
        return new DecodeRun(this, inputs, new CsvOutput(layouts(inputs), out)).execute();
    }

    public DecodeOutcome toJsonl(List<PacketInput> inputs, OutputStream out) throws IOException {
        return new DecodeRun(this, inputs, new JsonlOutput(layouts(inputs), out)).execute();
    }

    /** The caller commits the files. */
    public DecodeOutcome toCsv(List<PacketInput> inputs, Path folder, OutputFiles files) throws IOException {
        files.createFolder(folder);
        TableFiles names = new TableFiles(database, folder, ".csv");
        return toFolder(inputs, new CsvOutput(layouts(inputs), names, files), names);
    }

    /** The caller commits the files. */
    public DecodeOutcome toParquet(List<PacketInput> inputs, Path folder, OutputFiles files) throws IOException {
        files.createFolder(folder);
        TableFiles names = new TableFiles(database, folder, ".parquet");
        return toFolder(inputs, new ParquetOutput(layouts(inputs), names, files), names);
    }

    private DecodeOutcome toFolder(List<PacketInput> inputs, TableOutput output, TableFiles names) throws IOException {
        DecodeOutcome outcome = new DecodeRun(this, inputs, output).execute();
        names.noticeOfEarlierTables().ifPresent(listener::notice);
        return outcome;
    }

    private TableLayouts layouts(List<PacketInput> inputs) {
        return new TableLayouts(selection, settings, inputs.size() > 1);
    }
}

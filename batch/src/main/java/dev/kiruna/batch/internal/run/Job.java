package dev.kiruna.batch.internal.run;

import dev.kiruna.batch.BatchListener;
import dev.kiruna.batch.internal.io.OutputFiles;
import dev.kiruna.batch.internal.parquet.ParquetOutput;
import dev.kiruna.batch.internal.table.Layouts;
import dev.kiruna.batch.internal.table.Selection;
import dev.kiruna.batch.internal.table.TableFiles;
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
 * @param raw whether raw values are written too
 * @param threads the most that decode at once
 */
public record Job(
        Database database,
        StreamOptions options,
        Selection selection,
        PacketFilter filter,
        boolean raw,
        int threads,
        BatchListener listener) {
    public Job {
        if (threads < 1) {
            throw new IllegalArgumentException(threads + " threads; expected 1 or more");
        }
    }

    public Outcome toJsonl(List<PacketInput> inputs, OutputStream out) throws IOException {
        return new Run(this, inputs, new JsonlOutput(layouts(inputs), out)).execute();
    }

    /** The caller commits the files. */
    public Outcome toCsv(List<PacketInput> inputs, Path folder, OutputFiles files) throws IOException {
        files.createFolder(folder);
        TableFiles names = new TableFiles(database, folder, ".csv");
        return new Run(this, inputs, new CsvOutput(layouts(inputs), names, files)).execute();
    }

    /** The caller commits the files. */
    public Outcome toParquet(List<PacketInput> inputs, Path folder, OutputFiles files) throws IOException {
        files.createFolder(folder);
        TableFiles names = new TableFiles(database, folder, ".parquet");
        return new Run(this, inputs, new ParquetOutput(layouts(inputs), names, files)).execute();
    }

    private Layouts layouts(List<PacketInput> inputs) {
        return new Layouts(selection, raw, inputs.size() > 1);
    }
}

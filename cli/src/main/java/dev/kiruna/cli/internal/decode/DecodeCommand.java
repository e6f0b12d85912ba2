package dev.kiruna.cli.internal.decode;

import dev.kiruna.batch.BatchDecoder;
import dev.kiruna.batch.internal.io.OutputFiles;
import dev.kiruna.batch.internal.run.PacketFilter;
import dev.kiruna.batch.internal.text.SecondTypeException;
import dev.kiruna.cli.internal.console.Console;
import dev.kiruna.cli.internal.console.GuardedOutputs;
import dev.kiruna.cli.internal.console.Subcommand;
import dev.kiruna.cli.internal.input.DatabaseOptions;
import dev.kiruna.cli.internal.input.DecodeReport;
import dev.kiruna.cli.internal.input.FilterOptions;
import dev.kiruna.cli.internal.input.FrameRun;
import dev.kiruna.cli.internal.input.InputOptions;
import dev.kiruna.cli.internal.input.SummaryJson;
import dev.kiruna.cli.internal.input.TimescaleOption;
import dev.kiruna.codecs.stream.PacketInput;
import dev.kiruna.codecs.stream.StreamOptions;
import dev.kiruna.codecs.stream.StreamSummary;
import dev.kiruna.core.Database;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.time.TimeScale;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "decode",
        description = "Decode packets into calibrated values, as JSON lines or as a table for each packet type.",
        footer = {
            "  kiruna decode -d mission.yaml pass.bin",
            "  kiruna decode -d mission.yaml passes/ --format parquet -o tables --summary account.json",
            "  kiruna decode -d mission.yaml pass.bin --select temperature,heater --format csv > heater.csv",
            "  kiruna decode -d mission.yaml pass.bin --rows satellites --format csv -o tables",
            "  cat pass.bin | kiruna decode -d mission.yaml -"
        })
public final class DecodeCommand extends Subcommand {
    /** Beyond this the one thread that writes is the limit. */
    private static final int MOST_THREADS_BY_DEFAULT = 8;

    private static final Path STANDARD_OUTPUT = Path.of("-");

    enum Format {
        JSONL,
        CSV,
        PARQUET;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    enum Resolution {
        NS,
        US;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    @Mixin
    private DatabaseOptions databases = new DatabaseOptions();

    @Mixin
    private InputOptions input = new InputOptions();

    @Mixin
    private FilterOptions filters = new FilterOptions();

    @Mixin
    private TimescaleOption timescale = new TimescaleOption();

    @Option(names = "--format", paramLabel = "FORMAT", description = "jsonl (the default), csv or parquet.")
    private Format format = Format.JSONL;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "PATH",
            description =
                    "The file for jsonl; the folder for csv and parquet. Without it, jsonl or one csv table goes to"
                            + " the standard output.")
    private Path output = STANDARD_OUTPUT;

    @Option(names = "--raw", description = "Write raw values too. 'kiruna encode --from' needs them.")
    private boolean raw;

    @Option(
            names = "--summary",
            paramLabel = "FILE",
            description = "Write the account of every byte, with gaps and damage, as JSON.")
    private @Nullable Path summaryFile;

    @Option(
            names = "--packet",
            paramLabel = "NAME",
            description = "Write only packets of this type. For a structure, the input is its records, back to back.")
    private @Nullable String packet;

    @Option(
            names = "--force",
            description = "With --packet: read every packet as that type, whatever its identifying fields hold.")
    private boolean force;

    @Option(
            names = "--select",
            split = BETWEEN_NAMES,
            splitSynopsisLabel = ",",
            paramLabel = "NAME",
            description = "Write only these parameters (NAME, GROUP.NAME or PACKET.NAME) or whole packets. * and ? are"
                    + " wildcards.")
    private List<String> select = new ArrayList<>();

    @Option(
            names = "--rows",
            paramLabel = "GROUP",
            description = "Write a row for each element of this array or repeated group.")
    private @Nullable String rows;

    @Option(
            names = "--partial",
            description = "Write what can be read of a packet that is too short, flagged. It still counts as damage.")
    private boolean partial;

    @Option(
            names = "--time-unit",
            paramLabel = "UNIT",
            description = "Of the times in parquet: ns (the default), or us, which Spark needs.")
    private Resolution timeUnit = Resolution.NS;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Threads that decode. By default one for each processor, up to 8.")
    private int threads = Math.min(MOST_THREADS_BY_DEFAULT, Runtime.getRuntime().availableProcessors());

    @Override
    protected int run(Console console) throws IOException {
        checkOptions(console);
        List<PacketInput> inputs = input.inputs(console);
        if (databases.isLoading()) {
            WarmUp.ifAffordable();
        }
        Database database = databases.load(console);
        PacketType only = packet == null ? null : database.packetType(packet);
        boolean asOneType = only != null && (force || only.kind() == PacketType.Kind.STRUCTURE);
        StreamOptions options =
                input.configure(only != null && asOneType ? StreamOptions.of(only) : StreamOptions.of(database));
        DecodeReport report = new DecodeReport(console, inputs.size() > 1, output.equals(STANDARD_OUTPUT));
        BatchDecoder decoder =
                decoder(options, only, database).timescale(timescale.scale()).listener(report);
        FrameRun frames = input.frames();
        StreamSummary summary;
        try (OutputFiles files = input.outputs(databases.sources(database))) {
            OutputStream account = summaryFile == null ? null : GuardedOutputs.open(summaryFile, files, console);
            summary = decode(decoder, inputs, files, console);
            summary = frames == null ? summary : frames.around(summary);
            if (account != null) {
                account.write(SummaryJson.of(summary, inputs.size() > 1, frames));
            }
            files.commit();
        }
        if (frames != null) {
            frames.report();
        }
        report.close(summary, report.written());
        input.warnOfMistakes(summary, console);
        if (only != null
                && !asOneType
                && report.written() == 0
                && rows == null
                && !partial
                && filters.filter(database).takesAll()) {
            console.warn("no packet was identified as " + only.name() + "; --force reads every packet as one");
        }
        return summary.isClean() ? CLEAN : FAULTS;
    }

    private BatchDecoder decoder(StreamOptions options, @Nullable PacketType only, Database database) {
        BatchDecoder decoder = BatchDecoder.of(options).threads(threads);
        decoder = only == null ? decoder : decoder.only(only);
        decoder = decoder.select(select.stream().map(String::strip).toList());
        decoder = rows == null ? decoder : decoder.rows(rows);
        decoder = raw ? decoder.withRaw() : decoder;
        decoder = partial ? decoder.partial() : decoder;
        decoder = timeUnit == Resolution.US ? decoder.timeUnit(TimeUnit.MICROSECONDS) : decoder;
        PacketFilter filter = filters.filter(database);
        decoder = filter.start().isEmpty()
                ? decoder
                : decoder.start(filter.start().get());
        decoder = filter.stop().isEmpty() ? decoder : decoder.stop(filter.stop().get());
        return filter.apids().isEmpty() ? decoder : decoder.apids(filter.apids().get());
    }

    private StreamSummary decode(BatchDecoder decoder, List<PacketInput> inputs, OutputFiles files, Console console)
            throws IOException {
        if (format == Format.JSONL) {
            return decoder.toJsonl(inputs, GuardedOutputs.open(output, files, console));
        }
        if (output.equals(STANDARD_OUTPUT)) {
            try {
                return decoder.toCsv(inputs, console.out());
            } catch (SecondTypeException e) {
                throw new IllegalArgumentException(
                        e.getMessage() + ". Choose one with --packet or --select, or name a folder with -o", e);
            }
        }
        files.createFolder(output);
        return format == Format.CSV
                ? decoder.toCsv(inputs, output, files::create)
                : decoder.toParquet(inputs, output, files::create);
    }

    private void checkOptions(Console console) {
        if (format == Format.PARQUET && output.equals(STANDARD_OUTPUT)) {
            throw new IllegalArgumentException(
                    "--format " + format + " writes a table for each packet type; name their folder with -o");
        }
        if (timeUnit == Resolution.US && format != Format.PARQUET) {
            console.warn("--time-unit applies to parquet; times in " + format + " keep their nine decimals");
        }
        if (timescale.scale() != TimeScale.UTC && format == Format.PARQUET) {
            console.warn("--timescale applies to text; times in parquet stay UTC");
        }
        if (force && packet == null) {
            throw new IllegalArgumentException("--force needs --packet, the type to read every packet as");
        }
        if (threads < 1) {
            throw new IllegalArgumentException("--threads is " + threads + "; expected 1 or more");
        }
        for (Format table : List.of(Format.CSV, Format.PARQUET)) {
            if (format == Format.JSONL && output.toString().endsWith("." + table)) {
                console.warn(output + " will hold JSON lines; for tables, use --format " + table + " -o FOLDER");
            }
        }
    }
}

package dev.kiruna.cli.internal.merge;

import static dev.kiruna.cli.internal.console.Columns.count;

import dev.kiruna.batch.MergeSummary;
import dev.kiruna.batch.PacketMerger;
import dev.kiruna.batch.internal.io.OutputFiles;
import dev.kiruna.batch.internal.run.PacketFilter;
import dev.kiruna.cli.internal.console.Console;
import dev.kiruna.cli.internal.console.GuardedOutputs;
import dev.kiruna.cli.internal.console.OptionWords;
import dev.kiruna.cli.internal.console.Subcommand;
import dev.kiruna.cli.internal.input.DatabaseOptions;
import dev.kiruna.cli.internal.input.DecodeReport;
import dev.kiruna.cli.internal.input.FilterOptions;
import dev.kiruna.cli.internal.input.FrameRun;
import dev.kiruna.cli.internal.input.InputOptions;
import dev.kiruna.cli.internal.input.WrongInput;
import dev.kiruna.codecs.stream.Notice;
import dev.kiruna.codecs.stream.PacketInput;
import dev.kiruna.codecs.stream.StreamOptions;
import dev.kiruna.codecs.stream.StreamSummary;
import dev.kiruna.core.Database;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "merge",
        description = "Merge passes into one archive with each packet once: in time order with -d, else by count.",
        footer = {
            "  kiruna merge realtime.bin playback.bin -o archive.bin",
            "  kiruna merge -d mission.yaml passes/ -o day.bin --start 2024-03-01 --stop 2024-03-02",
            "  kiruna merge pass.bin --by-apid -o apids"
        })
public final class MergeCommand extends Subcommand {
    private static final Path STANDARD_OUTPUT = Path.of("-");

    @Mixin
    private DatabaseOptions databases = new DatabaseOptions();

    @Mixin
    private InputOptions input = new InputOptions();

    @Mixin
    private FilterOptions filters = new FilterOptions();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The file of packets, or - for the standard output; with --by-apid, a folder.")
    private Path output = STANDARD_OUTPUT;

    @Option(names = "--by-apid", description = "Write a file for each APID, such as apid0598.bin.")
    private boolean byApid;

    @Option(
            names = "--summary",
            paramLabel = "FILE",
            description = "Write the account, with duplicates, conflicts, damage and the gaps that remain, as JSON.")
    private @Nullable Path summaryFile;

    @Option(names = "--temp-dir", paramLabel = "FOLDER", description = "Where to sort. By default beside the output.")
    private @Nullable Path temporaryFolder;

    @Override
    protected int run(Console console) throws IOException {
        checkOptions();
        List<PacketInput> inputs = input.inputs(console);
        Database database = databases.isWanted() ? databases.load(console) : null;
        DecodeReport progress = new DecodeReport(console, inputs.size() > 1, false);
        PacketMerger merger = merger(database).listener(progress);
        FrameRun frames = input.frames();
        MergeSummary summary;
        StreamSummary read;
        try (OutputFiles files = input.outputs(database == null ? List.of() : databases.sources(database))) {
            OutputStream account = summaryFile == null ? null : GuardedOutputs.open(summaryFile, files, console);
            if (byApid) {
                summary = merger.toFolderByApid(inputs, output);
            } else {
                OutputStream out = GuardedOutputs.openBinary(output, files, console);
                boolean beside = temporaryFolder == null && !output.equals(STANDARD_OUTPUT);
                summary = (beside ? merger.temporaryFolder(OutputFiles.scratchFor(output)) : merger)
                        .toStream(inputs, out);
            }
            read = frames == null ? summary.inputs() : frames.around(summary.inputs());
            if (account != null) {
                account.write(MergeSummaryJson.of(summary, read, frames));
            }
            files.commit();
        }
        if (frames != null) {
            frames.report();
        }
        progress.countUnshown();
        if (database != null || !read.isClean()) {
            // Without a database, it is no news that nothing was decoded.
            read.notices().stream()
                    .filter(advice -> database != null || advice.kind() != Notice.Kind.NOTHING_DECODED)
                    .map(OptionWords::of)
                    .forEach(console::warn);
        }
        if (WrongInput.isMuchDamaged(read)) {
            input.warnOfMistakes(read, console);
        }
        summary.remarks().forEach(console::warn);
        console.note(account(summary, read, inputs.size()));
        return read.isClean() && summary.doubtful() == 0 ? CLEAN : FAULTS;
    }

    private void checkOptions() {
        if (output.equals(STANDARD_OUTPUT) && byApid) {
            throw new IllegalArgumentException("--by-apid writes a file for each APID; name their folder with -o");
        }
        if (output.equals(STANDARD_OUTPUT) && output.equals(summaryFile)) {
            throw new IllegalArgumentException("-o and --summary are both the standard output; name a file for one");
        }
        if (temporaryFolder != null && !Files.isDirectory(temporaryFolder)) {
            throw new IllegalArgumentException("--temp-dir " + temporaryFolder + ": no such folder");
        }
    }

    private PacketMerger merger(@Nullable Database database) {
        PacketFilter filter = filters.filter(database);
        PacketMerger merger = PacketMerger.of(
                input.configure(database == null ? StreamOptions.withoutDatabase() : StreamOptions.of(database)));
        merger = filter.start().map(merger::start).orElse(merger);
        merger = filter.stop().map(merger::stop).orElse(merger);
        merger = filter.apids().map(merger::apids).orElse(merger);
        return temporaryFolder == null ? merger : merger.temporaryFolder(temporaryFolder);
    }

    private static String account(MergeSummary summary, StreamSummary read, int inputs) {
        StringJoiner parts = new StringJoiner(", ");
        parts.add(count(summary.written(), "packet") + " written");
        parts.add(count(summary.duplicates(), "duplicate")
                + (summary.doubtful() > 0 ? " (" + summary.doubtful() + " in doubt)" : ""));
        parts.add(count(summary.conflicts(), "conflict"));
        parts.add(summary.missing() + " still missing");
        if (summary.leftOut() > 0) {
            parts.add(summary.leftOut() + " not chosen");
        }
        if (read.packets().idle() > 0) {
            parts.add(read.packets().idle() + " idle left out");
        }
        if (!read.isClean()) {
            parts.add(
                    read.packets().damaged() + " damaged (" + count(read.bytes().damaged(), "byte") + ")");
        }
        return parts + "; " + count(read.bytes().total(), "byte") + " read from " + count(inputs, "input");
    }
}

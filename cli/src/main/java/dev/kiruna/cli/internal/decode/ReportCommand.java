package dev.kiruna.cli.internal.decode;

import dev.kiruna.batch.internal.io.OutputFiles;
import dev.kiruna.batch.internal.run.PacketFilter;
import dev.kiruna.cli.internal.console.Columns;
import dev.kiruna.cli.internal.console.Console;
import dev.kiruna.cli.internal.console.GuardedOutputs;
import dev.kiruna.cli.internal.console.Subcommand;
import dev.kiruna.cli.internal.input.DatabaseOptions;
import dev.kiruna.cli.internal.input.DecodeReport;
import dev.kiruna.cli.internal.input.FilterOptions;
import dev.kiruna.cli.internal.input.FrameRun;
import dev.kiruna.cli.internal.input.InputOptions;
import dev.kiruna.cli.internal.input.SummaryJson;
import dev.kiruna.codecs.stream.PacketInput;
import dev.kiruna.codecs.stream.StreamOptions;
import dev.kiruna.codecs.stream.StreamSummary;
import dev.kiruna.core.Database;
import dev.kiruna.report.PassReport;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "report",
        description = "Write a pass as one HTML page that works offline: timeline, events, limit violations and plots.",
        footer = {
            "  kiruna report -d sentinel2-sad examples/simulated-pass.bin -o pass.html",
            "  kiruna report -d mission.yaml passes/ --select temperature,HK -o week.html"
        })
public final class ReportCommand extends Subcommand {
    @Mixin
    private DatabaseOptions databases = new DatabaseOptions();

    @Mixin
    private InputOptions input = new InputOptions();

    @Mixin
    private FilterOptions filters = new FilterOptions();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE.html",
            description = "The page; - for the standard output.")
    private Path output = Path.of("-");

    @Option(
            names = "--select",
            split = BETWEEN_NAMES,
            splitSynopsisLabel = ",",
            paramLabel = "NAME",
            description = "Plot only these parameters (NAME or PACKET.NAME) or packets, which then keep more points.")
    private List<String> select = new ArrayList<>();

    @Option(
            names = "--summary",
            paramLabel = "FILE",
            description = "Write the account of every byte, with gaps and damage, as JSON.")
    private @Nullable Path summaryFile;

    @Override
    protected int run(Console console) throws IOException {
        List<PacketInput> inputs = input.inputs(console);
        Database database = databases.load(console);
        DecodeReport progress = new DecodeReport(console, inputs.size() > 1, false);
        PassReport.Builder builder = PassReport.builder(input.configure(StreamOptions.of(database)))
                .select(select.stream().map(String::strip).toList())
                .listener(progress);
        PacketFilter filter = filters.filter(database);
        filter.start().ifPresent(builder::start);
        filter.stop().ifPresent(builder::stop);
        filter.apids().ifPresent(builder::apids);
        PassReport report;
        FrameRun frames = input.frames();
        StreamSummary summary;
        try (OutputFiles files = input.outputs(databases.sources(database))) {
            OutputStream page = GuardedOutputs.open(output, files, console);
            OutputStream account = summaryFile == null ? null : GuardedOutputs.open(summaryFile, files, console);
            report = builder.read(inputs);
            summary = frames == null ? report.summary() : frames.around(report.summary());
            if (frames == null) {
                report.write(page);
            } else {
                report.write(page, summary, frames.summaries());
            }
            if (account != null) {
                account.write(SummaryJson.of(summary, inputs.size() > 1, frames));
            }
            files.commit();
        }
        if (frames != null) {
            frames.report();
        }
        progress.close(summary, report.packetsShown());
        input.warnOfMistakes(summary, console);
        if (report.plotsLeftOut() > 0) {
            console.warn("the page has no room for " + Columns.count(report.plotsLeftOut(), "more plot")
                    + "; choose with --select");
        }
        return summary.isClean() ? CLEAN : FAULTS;
    }
}

package dev.kiruna.cli.internal;

import dev.kiruna.batch.internal.io.OutputFiles;
import dev.kiruna.batch.internal.run.Outcome;
import dev.kiruna.batch.internal.table.Field;
import dev.kiruna.batch.internal.table.Selection;
import dev.kiruna.cli.internal.html.PassReport;
import dev.kiruna.codecs.stream.PacketInput;
import dev.kiruna.codecs.stream.StreamOptions;
import dev.kiruna.codecs.stream.StreamSummary;
import dev.kiruna.core.Database;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.Parameter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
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
final class ReportCommand extends Subcommand {
    @Mixin
    private DatabaseOptions databases = new DatabaseOptions();

    @Mixin
    private InputOptions input = new InputOptions();

    @Mixin
    private FilterOptions filters = new FilterOptions();

    @Option(
            names = {"-o", "--output"},
            required = true,
            order = 1,
            paramLabel = "FILE.html",
            description = "The page; - for the standard output.")
    private Path output = Path.of("-");

    @Option(
            names = "--select",
            order = 2,
            split = ",",
            paramLabel = "NAME",
            description = "Plot only these parameters (NAME or PACKET.NAME) or packets, which then keep more points.")
    private List<String> select = new ArrayList<>();

    @Option(
            names = "--summary",
            order = 3,
            paramLabel = "FILE",
            description = "Write the account of every byte, with gaps and damage, as JSON.")
    private @Nullable Path summaryFile;

    @Override
    protected int run(Console console) throws IOException {
        List<PacketInput> inputs = input.inputs(console);
        Database database = databases.load(console);
        Selection selection =
                new Selection(database, null, select.stream().map(String::strip).toList());
        DecodeReport progress = new DecodeReport(console, inputs.size() > 1, false);
        PassReport report = new PassReport(database, type -> plotted(selection, type), progress);
        FrameRun frames = input.frames();
        StreamSummary summary;
        try (OutputFiles files = Outputs.sparing(
                databases.sources(database),
                input.names(),
                inputs.stream().map(PacketInput::name).toList())) {
            OutputStream page = Outputs.open(output, files, console);
            OutputStream account = summaryFile == null ? null : Outputs.open(summaryFile, files, console);
            summary = report.read(inputs, input.configure(StreamOptions.of(database)), filters.filter(database));
            if (frames != null) {
                summary = frames.around(summary);
                frames.around(StreamSummary.EMPTY).damage().forEach(report::addFrameDamage);
                report.note("The packets came in transfer frames. The byte account is that of the frames; "
                        + "the timeline and the offsets of packets are those of the stream that they carried.");
            }
            report.write(summary, page);
            if (account != null) {
                account.write(SummaryJson.of(summary, inputs.size() > 1, frames));
            }
            files.commit();
        }
        if (frames != null) {
            frames.report();
        }
        progress.close(new Outcome(summary, report.decodedShown(), List.of()));
        if (frames == null) {
            Mistaken.warnOfFrames(inputs.get(0), summary, console);
            Mistaken.warnOfDatabase(inputs.get(0), summary, console);
        }
        if (report.plotsLeftOut() > 0) {
            console.warn("the page has no room for " + DecodeReport.count(report.plotsLeftOut(), "more plot")
                    + "; choose with --select");
        }
        return summary.isClean() ? CLEAN : FAULTS;
    }

    private static Predicate<Parameter> plotted(Selection selection, PacketType type) {
        return selection.fields(type).stream().map(Field::parameter).collect(Collectors.toSet())::contains;
    }
}

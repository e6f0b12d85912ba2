package dev.kiruna.cli.internal.export;

import static dev.kiruna.cli.internal.console.Columns.count;

import dev.kiruna.batch.internal.run.PacketFilter;
import dev.kiruna.cli.internal.console.Console;
import dev.kiruna.cli.internal.console.SafeText;
import dev.kiruna.cli.internal.console.Subcommand;
import dev.kiruna.cli.internal.input.DatabaseOptions;
import dev.kiruna.cli.internal.input.DecodeReport;
import dev.kiruna.cli.internal.input.FrameRun;
import dev.kiruna.cli.internal.input.InputOptions;
import dev.kiruna.codecs.stream.PacketInput;
import dev.kiruna.codecs.stream.StreamOptions;
import dev.kiruna.codecs.stream.StreamSummary;
import dev.kiruna.core.Database;
import dev.kiruna.core.internal.spi.ProductReader;
import dev.kiruna.products.Product;
import dev.kiruna.products.ProductSummary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code kiruna export}. */
@Command(
        name = "export",
        customSynopsis = "kiruna export -d=DB PRODUCT FILE... -o=OUT [--start=TIME] [--stop=TIME] [OPTION]...",
        description =
                "Write an orbit (OEM), an attitude (AEM) or files from blocks. db show lists a database's products.",
        footer = {
            "  kiruna export -d gpsr orbit pass.bin -o orbit.oem",
            "  kiruna export -d str attitude passes/ -o day.aem --start 2024-03-01 --stop 2024-03-02",
            "  kiruna export -d str memory dump.bin -o ram.bin"
        })
public final class ExportCommand extends Subcommand {
    private static final int MOST_FAULTS_SHOWN = 50;

    @Mixin
    private DatabaseOptions databases = new DatabaseOptions();

    @Mixin
    private InputOptions input = new InputOptions();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The file, or - for the standard output; a folder where blocks make several files.")
    private Path output = Path.of("-");

    @Option(names = "--start", paramLabel = "TIME", description = "Only states or blocks from this UTC on.")
    private @Nullable String start;

    @Option(names = "--stop", paramLabel = "TIME", description = "Only those before this UTC.")
    private @Nullable String stop;

    @Override
    protected int run(Console console) throws IOException {
        Database database = databases.load(console);
        String name = input.takeFirst()
                .orElseThrow(() -> new IllegalArgumentException("name a PRODUCT, and then the FILEs of packets"));
        Product product = Product.of(input.configure(StreamOptions.of(database)), name);
        List<PacketInput> inputs = input.inputs(console);
        PacketFilter window = PacketFilter.parse(start, stop, List.of(), database);
        product = window.start().map(product::start).orElse(product);
        product = window.stop().map(product::stop).orElse(product);
        DecodeReport progress = new DecodeReport(console, inputs.size() > 1, false);
        product = product.listener(progress);
        ProductSummary summary =
                output.equals(Path.of("-")) ? print(product, inputs, console) : product.write(inputs, output);

        FrameRun frames = input.frames();
        StreamSummary read = frames == null ? summary.inputs() : frames.around(summary.inputs());
        if (frames != null) {
            frames.report();
        }
        progress.close(read, read.packets().decoded());
        input.warnOfMistakes(read, console);
        account(summary, "FILE".equals(ProductReader.kinds(database).get(name)), console);
        return summary.isClean() && read.isClean() ? CLEAN : FAULTS;
    }

    private static ProductSummary print(Product product, List<PacketInput> inputs, Console console) throws IOException {
        Path folder = Files.createTempDirectory("kiruna-");
        ProductSummary summary = null;
        try {
            summary = product.write(inputs, folder.resolve("output"));
            if (summary.files().size() > 1) {
                throw new IllegalArgumentException(
                        "the blocks make " + summary.files().size() + " files; name their folder with -o");
            }
            for (Path file : summary.files()) {
                Files.copy(file, console.out());
            }
            return summary;
        } finally {
            for (Path file : summary == null ? List.<Path>of() : summary.files()) {
                Files.delete(file);
            }
            Files.deleteIfExists(folder.resolve("output"));
            Files.delete(folder);
        }
    }

    private static void account(ProductSummary summary, boolean ofBlocks, Console console) {
        String noun = ofBlocks ? "block" : "state";
        summary.faults().stream().limit(MOST_FAULTS_SHOWN).map(SafeText::line).forEach(console::warn);
        int unshown = summary.faults().size() - MOST_FAULTS_SHOWN;
        if (unshown > 0) {
            console.warn("and " + (summary.faults().size() == StreamSummary.MAX_ENTRIES ? "at least " : "")
                    + count(unshown, "more fault"));
        }
        summary.leftOut().forEach((why, n) -> console.note(SafeText.line(count(n, noun) + " left out: " + why)));
        if (summary.written() == 0) {
            console.warn("nothing is written, since there is no usable " + noun);
        } else {
            console.note(count(summary.written(), noun) + " written, in "
                    + (ofBlocks ? count(summary.files().size(), "file") : count(summary.segments(), "segment")));
        }
    }
}

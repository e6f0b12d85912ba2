package dev.kiruna.cli.internal.frames;

import dev.kiruna.batch.internal.io.OutputFiles;
import dev.kiruna.cli.internal.console.Console;
import dev.kiruna.cli.internal.console.GuardedOutputs;
import dev.kiruna.cli.internal.console.SafeText;
import dev.kiruna.cli.internal.console.Subcommand;
import dev.kiruna.cli.internal.input.FrameOptions;
import dev.kiruna.cli.internal.input.FrameRun;
import dev.kiruna.codecs.stream.PacketInput;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "extract",
        description =
                "Take the space packets out of TM, AOS, USLP or TC transfer frames, or CLTUs. Idle packets are left out.",
        footer = {
            "  kiruna extract frames.bin -o packets.bin --frames tm --frame-length 1115 --fecf",
            "  kiruna extract cadus.bin -o packets.bin --frames aos --frame-length 892 --sync --derandomize --rs 4",
            "  kiruna extract uplink.bin -o commands.bin --frames tc --cltu --segment-headers --fecf"
        })
public final class ExtractCommand extends Subcommand {
    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "Frames as bytes, gzip or hex text; a folder of such files; or - for the standard input.")
    private List<String> names = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The file of packets, or - for the standard output.")
    private Path output = Path.of("-");

    @Option(
            names = "--summary",
            paramLabel = "FILE",
            description = "Write the account of every byte, with channels, gaps and damage, as JSON.")
    private @Nullable Path summaryFile;

    @Mixin
    private FrameOptions frames = new FrameOptions();

    @Override
    protected int run(Console console) throws IOException {
        if (output.toString().equals("-") && output.equals(summaryFile)) {
            throw new IllegalArgumentException("-o and --summary are both the standard output; name a file for one");
        }
        List<PacketInput> inputs = PacketInput.expand(names, console.in());
        FrameRun run = new FrameRun(frames.format(inputs), inputs, console);
        try (OutputFiles files = GuardedOutputs.sparing(names)) {
            OutputStream out = GuardedOutputs.openBinary(output, files, console);
            OutputStream account = summaryFile == null ? null : GuardedOutputs.open(summaryFile, files, console);
            for (PacketInput input : run.packets()) {
                copy(input, out, console);
            }
            if (account != null) {
                account.write(("{\"frames\":" + run.json() + "}\n").getBytes(StandardCharsets.UTF_8));
            }
            files.commit();
        }
        run.report();
        return run.isClean() ? CLEAN : FAULTS;
    }

    private static void copy(PacketInput input, OutputStream out, Console console) throws IOException {
        byte[] buffer = new byte[64 * 1024];
        boolean live = input.isLive();
        try (InputStream packets = input.open(notice -> console.note(SafeText.line(input.name() + ": " + notice)))) {
            for (int read; (read = packets.read(buffer)) >= 0; ) {
                out.write(buffer, 0, read);
                if (live) {
                    out.flush();
                }
            }
        }
    }
}

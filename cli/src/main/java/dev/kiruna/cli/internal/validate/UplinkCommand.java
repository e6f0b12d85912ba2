package dev.kiruna.cli.internal.validate;

import dev.kiruna.batch.internal.io.OutputFiles;
import dev.kiruna.cli.internal.console.Columns;
import dev.kiruna.cli.internal.console.Console;
import dev.kiruna.cli.internal.console.GuardedOutputs;
import dev.kiruna.cli.internal.console.Spool;
import dev.kiruna.cli.internal.console.Subcommand;
import dev.kiruna.cli.internal.input.DatabaseOptions;
import dev.kiruna.codecs.stream.PacketInput;
import dev.kiruna.codecs.uplink.TcEncoder;
import dev.kiruna.core.Database;
import dev.kiruna.core.command.Validator;
import dev.kiruna.core.internal.spi.Phrases;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "uplink",
        description = "Validate commands, and put them into TC frames or CLTUs. If one is invalid, nothing is written.",
        footer = {
            "  kiruna uplink -d mission.yaml pass.jsonl --mode STANDBY --spacecraft 27 --vc 0 --fecf",
            "  kiruna uplink -d mission.yaml load.bin --spacecraft 27 --vc 0 --map 1 --fecf --cltu -o load.cltu"
        })
public final class UplinkCommand extends Subcommand {
    @Mixin
    private DatabaseOptions databases = new DatabaseOptions();

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "A procedure, or commands as bytes or lines of hex; - is the standard input.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private SequenceOptions start = new SequenceOptions();

    @Option(names = "--spacecraft", order = 10, required = true, paramLabel = "N", description = "Its ID, 0 to 1023.")
    private int spacecraft;

    @Option(names = "--vc", order = 11, required = true, paramLabel = "N", description = "The channel, 0 to 63.")
    private int virtualChannel;

    @Option(
            names = "--map",
            order = 12,
            paramLabel = "N",
            description = "Give frames a segment header with this MAP ID, 0 to 63, and split a long command.")
    private @Nullable Integer map;

    @Option(names = "--bypass", order = 13, description = "Make expedited (BD) frames, not sequence-controlled (AD).")
    private boolean bypass;

    @Option(
            names = "--frame-seq",
            order = 14,
            paramLabel = "N",
            description = "The first frame's sequence number, 0 to 255; by default 0.")
    private int firstNumber;

    @Option(
            names = "--max-frame",
            order = 15,
            paramLabel = "N",
            description = "The most bytes of a frame, with header and FECF; by default 1024.")
    private @Nullable Integer maxFrameBytes;

    @Option(names = "--fecf", order = 16, description = "End each frame in a CRC.")
    private boolean fecf;

    @Option(names = "--cltu", order = 17, description = "Put each frame into a CLTU.")
    private boolean cltu;

    @Option(
            names = {"--randomize", "--randomise"},
            order = 18,
            description = "Lay the uplink's pseudo-random sequence over each frame.")
    private boolean randomize;

    @Option(
            names = {"-o", "--output"},
            order = 19,
            paramLabel = "FILE",
            description = "Write bytes to this file, or - for the standard output, in place of lines of hex.")
    private @Nullable Path output;

    private long commandCount;
    private long frameCount;
    private @Nullable String misfit;
    private Duration waited = Duration.ZERO;
    private final List<String> waits = new ArrayList<>();

    @Override
    protected int run(Console console) throws IOException {
        TcEncoder encoder = encoder(console);
        List<PacketInput> inputs = ValidateCommand.expand(files, console);
        Database database = ValidateCommand.load(databases, console);
        Validator validator = start.validator(database, console, files);
        try (VerdictReport report = new VerdictReport(database, false);
                Spool frames = new Spool()) {
            Submissions commands = new Submissions(database, command -> {
                report.add(Judgement.of(command, validator, null));
                noteWait(command);
                frame(command.bytes(), encoder, frames);
            });
            commands.addFiles(inputs, console);
            report.print(validator, commands.lastSteps(), console.toStandardError());
            console.note(report.summary(start.modes()));
            if (!report.allValid() || misfit != null || start.isDamaged()) {
                if (report.allValid() && misfit != null) {
                    console.error(misfit);
                }
                console.note("Nothing was written.");
                return FAULTS;
            }
            write(
                    frames,
                    Stream.concat(databases.sources(database).stream(), commands.argumentFiles().stream())
                            .toList(),
                    console);
        }
        waits.forEach(console::warn);
        console.note(Columns.count(frameCount, cltu ? "CLTU" : "frame") + " written"
                + (bypass ? "" : "; the next --frame-seq is " + nextNumber()));
        return CLEAN;
    }

    private TcEncoder encoder(Console console) {
        if (firstNumber < 0 || firstNumber > 255) {
            throw new IllegalArgumentException("--frame-seq is " + firstNumber + "; expected 0 to 255");
        }
        if (bypass && firstNumber != 0) {
            console.warn("--frame-seq has no effect with --bypass: the standard numbers such frames 0");
        }
        TcEncoder encoder = TcEncoder.of(spacecraft, virtualChannel);
        encoder = map == null ? encoder : encoder.withMap(map);
        encoder = fecf ? encoder.withFecf() : encoder;
        encoder = randomize ? encoder.withRandomization() : encoder;
        encoder = cltu ? encoder.withCltu() : encoder;
        return maxFrameBytes == null ? encoder : encoder.withMaxFrameByteLength(maxFrameBytes);
    }

    /** The verdicts may rely on a wait, which the output cannot hold. */
    private void noteWait(Submission command) {
        Duration wait = command.context().elapsed().minus(waited);
        waited = command.context().elapsed();
        if (!wait.isZero()) {
            waits.add("frames carry no timing: wait " + Phrases.seconds(wait) + " s before sending "
                    + (cltu ? "CLTU " : "frame ") + (frameCount + 1) + " of the output (command " + commandCount + ")");
        }
    }

    private int nextNumber() {
        return (int) ((firstNumber + frameCount) % 256);
    }

    private void frame(byte[] command, TcEncoder encoder, Spool frames) {
        long index = commandCount++;
        try {
            for (byte[] frame : bypass ? encoder.encodeBypass(command) : encoder.encode(command, nextNumber())) {
                frames.write(
                        output != null
                                ? frame
                                : (HexFormat.of().formatHex(frame) + "\n").getBytes(StandardCharsets.US_ASCII));
                frameCount++;
            }
        } catch (IllegalArgumentException tooLong) {
            misfit = misfit != null ? misfit : "command " + index + ": " + tooLong.getMessage() + " (--map N)";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void write(Spool frames, List<String> sources, Console console) throws IOException {
        if (output == null) {
            frames.copyTo(console.out());
        } else {
            try (OutputFiles outputs = GuardedOutputs.sparing(
                    Stream.concat(files.stream(), start.telemetry().stream())
                            .map(Path::toString)
                            .toList(),
                    sources)) {
                frames.copyTo(GuardedOutputs.openBinary(output, outputs, console));
                outputs.commit();
            }
        }
        console.flush();
    }
}

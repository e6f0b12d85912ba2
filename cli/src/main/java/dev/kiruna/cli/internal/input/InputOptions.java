package dev.kiruna.cli.internal.input;

import dev.kiruna.batch.internal.io.OutputFiles;
import dev.kiruna.cli.internal.console.Console;
import dev.kiruna.cli.internal.console.GuardedOutputs;
import dev.kiruna.codecs.stream.PacketInput;
import dev.kiruna.codecs.stream.StreamOptions;
import dev.kiruna.codecs.stream.StreamSummary;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The mixin for the files of packets that a subcommand reads. */
public final class InputOptions {
    @Parameters(
            paramLabel = "FILE",
            arity = "0..*",
            description = "Packets as bytes, gzip or hex text; a folder of such files; or - for the standard input.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--prefix",
            order = 100,
            paramLabel = "N",
            description = "Bytes to skip before each packet. Detected where that is unambiguous.")
    private @Nullable Integer prefix;

    @Option(names = "--reassemble", order = 101, description = "Join segmented packets.")
    private boolean reassemble;

    @Option(
            names = "--segment-header",
            order = 102,
            paramLabel = "N",
            description = "With --reassemble: the bytes of the secondary header that later segments repeat.")
    private int segmentHeaderBytes;

    @Option(names = "--any-version", order = 103, description = "Read space packets whose version numbers differ.")
    private boolean anyVersion;

    @Mixin
    private FrameOptions frameOptions = new FrameOptions();

    private @Nullable FrameRun frames;
    private List<PacketInput> inputs = List.of();

    /** Takes the first argument away, for a subcommand that has another one before its files. */
    public Optional<String> takeFirst() {
        return files.isEmpty() ? Optional.empty() : Optional.of(files.remove(0).toString());
    }

    /** The inputs as they were named; empty where there is none. */
    public List<String> names() {
        return files.stream().map(Path::toString).toList();
    }

    /**
     * The inputs, with each folder's files in its place. With {@code --frames} they give the packets in the frames.
     *
     * @throws IllegalArgumentException if none was named
     * @throws IOException if one does not exist
     */
    public List<PacketInput> inputs(Console console) throws IOException {
        if (files.isEmpty()) {
            throw new IllegalArgumentException("name a FILE of packets, a folder, or - for the standard input");
        }
        WrongInput.refuse(files);
        inputs = PacketInput.expand(names(), console.in());
        if (!frameOptions.isGiven()) {
            return inputs;
        }
        if (prefix != null) {
            throw new IllegalArgumentException("--prefix does not go with --frames: packets in frames have no prefix");
        }
        frames = new FrameRun(frameOptions.format(inputs), inputs, console);
        return frames.packets();
    }

    /** The account of the frames that {@link #inputs} unwrapped, or null without {@code --frames}. */
    public @Nullable FrameRun frames() {
        return frames;
    }

    /** The outputs of a run, none of which may replace an input or a file of the databases. */
    public OutputFiles outputs(List<String> databases) throws IOException {
        return GuardedOutputs.sparing(
                databases, names(), inputs.stream().map(PacketInput::name).toList());
    }

    /** Warns if the account suggests that the first input holds frames or a database, and not packets. */
    public void warnOfMistakes(StreamSummary summary, Console console) {
        if (frames == null) {
            WrongInput.warnOfFrames(inputs.get(0), summary, console);
            WrongInput.warnOfDatabase(inputs.get(0), summary, console);
        }
    }

    /** These options with what the command line adds. */
    public StreamOptions configure(StreamOptions options) {
        if (segmentHeaderBytes != 0 && !reassemble) {
            throw new IllegalArgumentException("--segment-header needs --reassemble");
        }
        StreamOptions prefixed =
                prefix != null ? options.prefix(prefix) : frameOptions.isGiven() ? options.prefix(0) : options;
        StreamOptions versioned = anyVersion ? prefixed.anyVersion() : prefixed;
        return reassemble ? versioned.reassemble(segmentHeaderBytes) : versioned;
    }
}

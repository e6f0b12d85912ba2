package dev.kiruna.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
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

    /** The inputs as they were named; empty where there is none. */
    public List<String> names() {
        return files.stream().map(Path::toString).toList();
    }

    /** The value of {@code --prefix}, where it was given. */
    public OptionalInt prefix() {
        if (prefix != null && prefix < 0) {
            throw new IllegalArgumentException("--prefix is " + prefix + "; expected 0 or more bytes");
        }
        return prefix == null ? OptionalInt.empty() : OptionalInt.of(prefix);
    }
}

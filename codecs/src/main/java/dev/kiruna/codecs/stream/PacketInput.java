package dev.kiruna.codecs.stream;

import dev.kiruna.codecs.internal.input.InputFolders;
import dev.kiruna.codecs.internal.input.InputForms;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A named input as people have it: binary or hex text, gzipped or not. The form is told by content, not by name. */
public final class PacketInput {
    private final String name;
    private final @Nullable Path file;
    private final @Nullable InputStream stream;
    private final boolean inFolder;
    private final @Nullable UnaryOperator<InputStream> filter;

    private PacketInput(
            String name,
            @Nullable Path file,
            @Nullable InputStream stream,
            boolean inFolder,
            @Nullable UnaryOperator<InputStream> filter) {
        this.filter = filter;
        this.name = name;
        this.file = file;
        this.stream = stream;
        this.inFolder = inFolder;
    }

    /**
     * A file, named pipe or device.
     *
     * @throws IOException if it does not exist or is a folder
     */
    public static PacketInput of(Path file) throws IOException {
        InputFolders.requireFile(file);
        return new PacketInput(file.toString(), file, null, false, null);
    }

    /** A pipe or socket, which can be opened once. Its {@code available()} must be 0 only when a read would wait. */
    public static PacketInput live(String name, InputStream stream) {
        return new PacketInput(name, null, stream, false, null);
    }

    /**
     * The inputs that command-line arguments name: files, {@code -}, and folders. A folder gives all its files that
     * are not hidden, at any depth, with {@code pass2} before {@code pass10}.
     *
     * @throws IOException if one does not exist, or a folder has no files
     */
    public static List<PacketInput> expand(List<String> arguments, InputStream standardInput) throws IOException {
        if (Collections.frequency(arguments, "-") > 1) {
            throw new IllegalArgumentException("standard input (-) is given twice; it can be read once");
        }
        List<PacketInput> inputs = new ArrayList<>();
        for (String argument : arguments) {
            if (argument.equals("-")) {
                inputs.add(live("standard input", standardInput));
            } else if (!argument.isEmpty() && Files.isDirectory(Path.of(argument))) {
                InputFolders.list(Path.of(argument))
                        .forEach(file -> inputs.add(new PacketInput(file.toString(), file, null, true, null)));
            } else {
                inputs.add(of(Path.of(argument)));
            }
        }
        return List.copyOf(inputs);
    }

    /** This input with its bytes, once decompressed and decoded, passed through a stream such as a {@code FrameInputStream}. */
    public PacketInput through(UnaryOperator<InputStream> next) {
        UnaryOperator<InputStream> first = filter;
        return new PacketInput(
                name, file, stream, inFolder, first == null ? next : bytes -> next.apply(first.apply(bytes)));
    }

    /** The name that messages, damage and gaps carry. */
    public String name() {
        return name;
    }

    /** The file, unless this is a stream. */
    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    /** Whether its bytes arrive over time. */
    public boolean isLive() {
        return file == null || !Files.isRegularFile(file);
    }

    /** Whether it is a plain binary file, which {@link PacketReader#split} can read. */
    public boolean isSplittable() throws IOException {
        if (isLive() || filter != null) {
            return false;
        }
        try (InputStream bytes = openRaw()) {
            return InputForms.isPlain(bytes);
        }
    }

    /** Its bytes, decompressed and decoded from hex. */
    public InputStream open() throws IOException {
        return open(notice -> {});
    }

    /** The same; a text file that is no hex and was only found in a folder gives no bytes and a notice. */
    public InputStream open(Consumer<String> notices) throws IOException {
        InputStream raw = openRaw();
        try {
            InputStream bytes = InputForms.decode(name, raw, isLive(), inFolder ? notices : null);
            return filter == null ? bytes : filter.apply(bytes);
        } catch (IOException | RuntimeException e) {
            raw.close();
            throw e;
        }
    }

    private InputStream openRaw() throws IOException {
        if (file == null) {
            return Objects.requireNonNull(stream);
        }
        // A channel's stream cannot tell how much a pipe holds.
        return isLive() ? new FileInputStream(file.toFile()) : Files.newInputStream(file);
    }
}

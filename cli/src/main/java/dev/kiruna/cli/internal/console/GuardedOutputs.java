package dev.kiruna.cli.internal.console;

import dev.kiruna.batch.internal.io.OutputFiles;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Opens a run's output files so that none can replace what the run reads. */
public final class GuardedOutputs {
    private GuardedOutputs() {}

    /**
     * Output that spares the files with these names, as the command line gives them: {@code -} is the standard input,
     * a folder stands for the files in it, and a name that is no file is passed over.
     */
    @SafeVarargs
    public static OutputFiles sparing(List<String>... names) throws IOException {
        List<Path> inputs = new ArrayList<>();
        for (List<String> list : names) {
            for (String name : list) {
                add(name.equals("-") ? "/dev/stdin" : name, inputs);
            }
        }
        return new OutputFiles(inputs);
    }

    /** A file of this run, or the standard output for {@code -}. */
    public static OutputStream open(Path path, OutputFiles files, Console console) throws IOException {
        return path.toString().equals("-") ? console.out() : files.create(path);
    }

    /** The same for packets, which are kept from a terminal. */
    public static OutputStream openBinary(Path path, OutputFiles files, Console console) throws IOException {
        if (path.toString().equals("-") && console.outIsTerminal()) {
            throw new IllegalArgumentException("-o - writes bytes, and the standard output is a terminal; name a file");
        }
        return open(path, files, console);
    }

    private static void add(String name, List<Path> inputs) throws IOException {
        Path path;
        try {
            path = Path.of(name);
        } catch (InvalidPathException notAFile) {
            return;
        }
        if (Files.isDirectory(path)) {
            try (Stream<Path> files = Files.walk(path.toRealPath())) {
                files.forEach(inputs::add);
            }
        } else {
            inputs.add(path);
        }
    }
}

package dev.kiruna.benchmarks.streams;

import java.io.IOException;
import java.nio.file.Path;

/** One way to get the values out of a stream. Kiruna's doors use only the public API of the baseline. */
public interface Door {
    /** A file of packets, and its bytes for the doors that read from memory. */
    record Input(Path file, byte[] bytes) {}

    /** Decodes the whole input, gives every value to the tally or writes it, and returns the packets decoded. */
    long pass(Input input, Tally tally) throws IOException;
}

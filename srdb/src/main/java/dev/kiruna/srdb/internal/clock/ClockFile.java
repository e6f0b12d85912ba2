package dev.kiruna.srdb.internal.clock;

import dev.kiruna.core.internal.model.Origin;
import dev.kiruna.core.internal.time.ClockPairs;
import dev.kiruna.core.time.LeapSeconds;
import dev.kiruna.srdb.internal.load.Problems;
import dev.kiruna.srdb.internal.load.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * The text of a clock kernel or a table of pairs, and the options for it. What is wrong with either is thrown as a {@link
 * dev.kiruna.core.DatabaseException}.
 */
public record ClockFile(String name, String text, Map<String, String> options) {
    private static final String LEAP_SECONDS = "leap_seconds";

    public ClockFile {
        options = Map.copyOf(options);
    }

    public static ClockFile read(Path file, Map<String, String> options) {
        Problems problems = new Problems();
        try {
            return new ClockFile(file.toString(), TextFile.read(file, problems), options);
        } catch (IOException e) {
            throw problems.fatal(new Origin(file.toString(), 0), Problems.reason(e));
        }
    }

    /** The table that the options name, or else the built-in one. */
    public LeapSeconds leapSeconds() {
        String table = options.get(LEAP_SECONDS);
        Problems problems = new Problems();
        LeapSeconds leaps =
                table == null ? LeapSeconds.builtIn() : TextFile.leapSeconds(Path.of(table), Origin.NONE, problems);
        problems.throwIfErrors();
        return leaps;
    }

    /** Its pairs, with a table's UTC read by these leap seconds. */
    public ClockPairs pairs(LeapSeconds leaps) {
        Problems problems = new Problems();
        boolean kernel = KernelPool.isKernel(text);
        List<String> known =
                kernel ? List.of("id", "partition", LEAP_SECONDS) : List.of("dates", "decimal", LEAP_SECONDS);
        for (String option : options.keySet()) {
            if (!known.contains(option)) {
                throw problems.fatal(
                        new Origin(name, 0),
                        "a " + (kernel ? "clock kernel" : "table of pairs") + " has no option " + option + "; it has "
                                + String.join(", ", known));
            }
        }
        try {
            return kernel
                    ? ClockKernel.read(name, text, options.get("id"), options.get("partition"), problems)
                    : PairTable.read(name, text, options, leaps, problems);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

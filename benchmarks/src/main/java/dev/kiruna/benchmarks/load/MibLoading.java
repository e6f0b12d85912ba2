package dev.kiruna.benchmarks.load;

import dev.kiruna.core.Database;
import dev.kiruna.srdb.Databases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Loads generated MIBs of four sizes, and prints the time for each placement as a ratio to the smallest MIB's. Run it
 * with {@code -Xmx1g}: the largest is the size of a large mission's.
 */
public final class MibLoading {
    private static final int[] UNITS = {10, 25, 50, 100};
    private static final int ROUNDS = 3;

    private MibLoading() {}

    /** Takes no arguments. */
    public static void main(String[] arguments) throws IOException {
        Path root = Files.createTempDirectory("mib-loading");
        try {
            run(root);
        } finally {
            try (Stream<Path> files = Files.walk(root)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    private static void run(Path root) throws IOException {
        for (int units : UNITS) {
            GeneratedMib.write(root.resolve("mib" + units), units);
        }
        double[] seconds = new double[UNITS.length];
        long[] kept = new long[UNITS.length];
        Arrays.fill(seconds, Double.MAX_VALUE);
        // The sizes take turns, so that the compiler's warm-up and the machine's load favour none.
        for (int round = 0; round < ROUNDS; round++) {
            for (int i = 0; i < UNITS.length; i++) {
                long before = usedBytes();
                long start = System.nanoTime();
                Database database = Databases.load(root.resolve("mib" + UNITS[i]));
                seconds[i] = Math.min(seconds[i], (double) (System.nanoTime() - start) / 1e9);
                kept[i] = usedBytes() - before;
                if (database.packetTypes().size() != UNITS[i] * GeneratedMib.DEFINITIONS) {
                    throw new IllegalStateException("some definitions did not load: " + database.warnings());
                }
            }
        }
        System.out.printf("Heap %d MiB, best of %d%n", Runtime.getRuntime().maxMemory() >> 20, ROUNDS);
        System.out.println("parameters  placements  seconds  time per placement  MiB kept");
        for (int i = 0; i < UNITS.length; i++) {
            System.out.printf(
                    Locale.ROOT,
                    "%,10d  %,10d  %7.2f  %18.2f  %8d%n",
                    UNITS[i] * GeneratedMib.PARAMETERS,
                    UNITS[i] * GeneratedMib.PLACEMENTS,
                    seconds[i],
                    seconds[i] / UNITS[i] / (seconds[0] / UNITS[0]),
                    kept[i] >> 20);
        }
    }

    private static long usedBytes() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}

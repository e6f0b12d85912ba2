package dev.kiruna.benchmarks;

import dev.kiruna.batch.BatchDecoder;
import dev.kiruna.benchmarks.streams.Outputs;
import dev.kiruna.codecs.stream.PacketInput;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** What is timed from end to end, on files and in processes of their own. */
final class WholeRuns {
    private static final Path FLIGHT = Path.of("../shared/data/sentinel2b");
    private static final Path CTIM = Path.of("../shared/data/ctim/ctim_xtce_v1.xml");
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final String KIRUNA = "cli/target/kiruna.jar";

    private interface Run {
        /** What comes before each run, and is not timed. */
        default void prepare() throws IOException {}

        void once() throws IOException, InterruptedException;
    }

    private record ToParquet(Workload workload, Path file, int threads, Path output) implements Run {
        Path table() {
            return output.resolve(workload.types().get(0).name() + ".parquet");
        }

        /** A rename over the last run's table would make ext4 flush the new one, which times the disk. */
        @Override
        public void prepare() throws IOException {
            Files.deleteIfExists(table());
        }

        @Override
        public void once() throws IOException {
            BatchDecoder.of(workload.database()).threads(threads).toParquet(List.of(PacketInput.of(file)), output);
        }
    }

    private final Path folder;
    private final Workload jpss;

    WholeRuns(Path folder) throws IOException {
        this.folder = folder;
        // Whole turns of the sequence count, so that copies follow each other without a gap.
        jpss = Workload.named("jpss", 6 << 14);
    }

    /** The median seconds of each of two runs, which take turns. */
    private static double[] seconds(int times, Run one, Run other) throws IOException, InterruptedException {
        double[][] taken = new double[2][times];
        for (int i = 0; i < 2 * times; i++) {
            Run run = i % 2 == 0 ? one : other;
            run.prepare();
            long start = System.nanoTime();
            run.once();
            taken[i % 2][i / 2] = (double) (System.nanoTime() - start) / 1e9;
        }
        return Arrays.stream(taken)
                .mapToDouble(all -> Arrays.stream(all).sorted().toArray()[times / 2])
                .toArray();
    }

    private Path file(int copies) throws IOException {
        Path file = folder.resolve(copies + ".bin");
        try (OutputStream out = Files.newOutputStream(file)) {
            for (int i = 0; i < copies; i++) {
                out.write(jpss.stream());
            }
        }
        return file;
    }

    /** Packets a second from file to Parquet on one thread, and on two. */
    double[] parquet(int times) throws IOException, InterruptedException {
        Path file = file(40);
        ToParquet one = new ToParquet(jpss, file, 1, folder.resolve("one"));
        ToParquet two = new ToParquet(jpss, file, 2, folder.resolve("two"));
        // Until the third turn the JIT compiler keeps a processor busy.
        seconds(3, one, two);
        double[] taken = seconds(times, one, two);
        long packets = Files.size(file) / 71;
        String rows = Outputs.rows(one.table());
        if (!rows.startsWith(packets + " ") || !rows.equals(Outputs.rows(two.table()))) {
            throw new IllegalStateException("one thread and two did not write the same " + packets + " rows");
        }
        Files.delete(file);
        return new double[] {(double) packets / taken[0], (double) packets / taken[1]};
    }

    /** The seconds of the command on 0.1 GiB and on 1 GiB, in a heap of 256 MiB. */
    double[] tenfold(int times) throws IOException, InterruptedException {
        Function<Path, Run> decode = file -> () -> process(
                "-Xmx256m",
                "-jar",
                KIRUNA,
                "decode",
                "-d",
                "examples/jpss1.yaml",
                file.toString(),
                "--format",
                "parquet",
                "-o",
                folder.resolve("large").toString());
        return seconds(times, decode.apply(file(16)), decode.apply(file(160)));
    }

    /** The seconds of a whole decode of the Sentinel-2B file, and of Yamcs loading CTIM's XTCE; none without those. */
    double[] startUp(int times) throws IOException, InterruptedException {
        if (!Files.exists(CTIM)) {
            return new double[0];
        }
        // Yamcs does not take the newer spelling of this encoding.
        String text = Files.readString(CTIM).replace("\"IEEE754\"", "\"IEEE754_1985\"");
        Path xtce = Files.writeString(folder.resolve("ctim.xml"), text);
        String flight;
        try (Stream<Path> files = Files.list(FLIGHT)) {
            flight = files.map(Path::toString)
                    .filter(name -> name.endsWith(".bin"))
                    .findFirst()
                    .orElseThrow();
        }
        return seconds(
                times,
                () -> process("-jar", KIRUNA, "decode", "-d", "sentinel2-sad", flight),
                () -> process(
                        "-cp",
                        System.getProperty("java.class.path"),
                        "dev.kiruna.benchmarks.peers.YamcsDecoder",
                        xtce.toString()));
    }

    private void process(String... arguments) throws IOException, InterruptedException {
        Path log = folder.resolve("log");
        Process process = new ProcessBuilder(
                        Stream.concat(Stream.of(JAVA), Stream.of(arguments)).toList())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        if (process.waitFor() != 0) {
            throw new IllegalStateException(String.join(" ", arguments) + " failed: " + Files.readString(log));
        }
    }
}

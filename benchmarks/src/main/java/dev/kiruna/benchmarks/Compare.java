package dev.kiruna.benchmarks;

import dev.kiruna.benchmarks.streams.Outputs;
import dev.kiruna.benchmarks.streams.Setup;
import dev.kiruna.benchmarks.streams.StreamRows;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;

/** Checks that all decoders agree, measures them, and prints a table and then one line of JSON. */
public final class Compare {
    static final List<String> PEERS = List.of("yamcs", "encdec");

    private static final List<String> DECODERS = List.of("columns", "view", "hand", "yamcs", "encdec");

    private static final List<String> CLOSE = List.of("columns", "hand");

    private final boolean quick;
    private final Turns turns;
    private final Map<String, Map<String, Double>> figures = new LinkedHashMap<>();

    private Compare(boolean quick) {
        this.quick = quick;
        turns = new Turns(quick);
    }

    /** Takes the arguments of {@link Setup#USAGE}, and runs in the project's folder. */
    public static void main(String[] args) throws IOException, InterruptedException, RunnerException {
        if (List.of(args).contains("--help")) {
            System.out.println(Setup.USAGE);
            return;
        }
        Setup setup;
        try {
            setup = Setup.parse(List.of(args));
        } catch (IllegalArgumentException e) {
            System.err.println("compare: " + e.getMessage() + "\n" + Setup.USAGE);
            System.exit(2);
            return;
        }
        Compare compare = new Compare(setup.quick());
        System.out.printf(
                "Java %s, %d processors; JPSS-1 packets: %s%n",
                Runtime.version(),
                Runtime.getRuntime().availableProcessors(),
                Files.exists(Workload.JPSS_FLIGHT) ? "flight data" : "generated");
        if (setup.rows().contains("fixed")) {
            for (String workload : Workload.NAMES) {
                check(workload);
            }
            double yamcs = compare.decoding();
            compare.parts();
            compare.wholeRuns(yamcs);
        }
        if (setup.rows().contains("fixed") || setup.rows().contains("validation")) {
            compare.validating();
        }
        if (setup.rows().contains("fixed") || setup.rows().contains("latest")) {
            compare.updating();
        }
        if (!compare.figures.isEmpty()) {
            compare.printTable();
        }
        boolean valid = StreamRows.run(setup, (row, ratio) -> compare.put("streams", row, ratio));
        compare.printJson();
        System.exit(valid ? 0 : 1);
    }

    private static void check(String name) throws IOException {
        Workload workload = Workload.named(name, 1800);
        Recording expected = new Recording(workload, "hand");
        long compared = 0;
        for (String decoder : DECODERS) {
            compared += decoder.equals("hand") ? 0 : expected.requireSame(new Recording(workload, decoder), decoder);
        }
        System.out.printf(
                Locale.ROOT,
                "%s: %,d values of the four other decoders equal the hand-written one's%n",
                name,
                compared);
    }

    private void put(String group, String name, double value) {
        figures.computeIfAbsent(group, key -> new LinkedHashMap<>()).put(name, value);
    }

    /** Returns Yamcs's packets a second on the first workload. */
    private double decoding() throws RunnerException {
        System.out.printf("%n%-10s %-9s %14s %16s%n", "workload", "decoder", "packets/s", "bytes a packet");
        List<Double> yamcs = new ArrayList<>();
        for (String workload : Workload.NAMES) {
            List<Turns.Figures> results = turns.measure(DECODERS.stream()
                    .map(decoder -> new Turns.Case(
                            "Decoding.decode",
                            Map.of("workload", workload, "decoder", decoder),
                            PEERS.contains(decoder) ? 5 : 3,
                            CLOSE.contains(decoder)))
                    .toList());
            double[] rates = new double[DECODERS.size()];
            double[] bytes = new double[DECODERS.size()];
            for (int i = 0; i < rates.length; i++) {
                String decoder = DECODERS.get(i);
                rates[i] = results.get(i).rate() * Decoding.packets(decoder);
                bytes[i] = results.get(i).bytes() / Decoding.packets(decoder);
                System.out.printf(Locale.ROOT, "%-10s %-9s %,14.0f %,16.2f%n", workload, decoder, rates[i], bytes[i]);
            }
            put(workload, "vs_yamcs", rates[0] / rates[3]);
            put(workload, "vs_hand", rates[0] / rates[2]);
            put(workload, "bytes_per_packet", bytes[0]);
            put(workload, "vs_encdec", rates[0] / rates[4]);
            put(workload, "view_vs_yamcs", rates[1] / rates[3]);
            put(workload, "view_bytes_per_packet", bytes[1]);
            yamcs.add(rates[3]);
        }
        return yamcs.get(0);
    }

    private void parts() throws RunnerException {
        List<Turns.Figures> crc = turns.measure(List.of(
                new Turns.Case("Checksums.kiruna", Map.of(), 1, true),
                new Turns.Case("Checksums.table", Map.of(), 1, true)));
        put("crc", "vs_table", crc.get(0).rate() / crc.get(1).rate());
        List<Turns.Figures> among = turns.measure(
                List.of(identifying("10/10", true), identifying("10000/10", true), identifying("10000/10000", false)));
        double few = among.get(0).rate();
        put("identification", "time_10000_over_10", few / among.get(1).rate());
        put(
                "identification",
                "time_with_all_10000_in_the_stream",
                few / among.get(2).rate());
    }

    private void updating() throws RunnerException {
        for (String workload : List.of("jpss", "sentinel")) {
            List<Turns.Figures> both = turns.measure(Stream.of("latest", "view")
                    .map(decoder -> new Turns.Case(
                            "Decoding.decode", Map.of("workload", workload, "decoder", decoder), 3, false))
                    .toList());
            put(
                    "latest",
                    "vs_view_" + workload,
                    both.get(0).rate() / both.get(1).rate());
            put(
                    "latest",
                    "more_bytes_per_packet_" + workload,
                    (both.get(0).bytes() - both.get(1).bytes()) / Decoding.packets("latest"));
        }
    }

    private void validating() throws RunnerException {
        for (String database : List.of("gpsr", "5000")) {
            List<Turns.Figures> both = turns.measure(List.of(
                    new Turns.Case("Validating.validate", Map.of("database", database, "known", "true"), 3, false),
                    new Turns.Case("Validating.validate", Map.of("database", database, "known", "false"), 3, false)));
            put(
                    "validation",
                    "time_unknown_over_known_" + database,
                    both.get(0).rate() / both.get(1).rate());
        }
    }

    private static Turns.Case identifying(String definitions, boolean close) {
        return new Turns.Case("Identifying.identify", Map.of("definitions", definitions), 2, close);
    }

    private void wholeRuns(double yamcs) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("kiruna-compare");
        try {
            WholeRuns runs = new WholeRuns(folder);
            double[] parquet = runs.parquet(quick ? 7 : 11);
            put("parquet", "packets_per_second", parquet[0]);
            put("parquet", "vs_yamcs", parquet[0] / yamcs);
            put("parquet", "two_threads_over_one", parquet[1] / parquet[0]);
            double[] tenfold = runs.tenfold(quick ? 1 : 3);
            put("parquet", "time_1_gib_over_a_tenth", tenfold[1] / tenfold[0]);
            double[] startUp = runs.startUp(quick ? 7 : 11);
            if (startUp.length > 0) {
                put("start_up", "seconds", startUp[0]);
                put("start_up", "time_over_yamcs", startUp[0] / startUp[1]);
            }
        } finally {
            Outputs.delete(folder);
        }
    }

    private void printTable() {
        System.out.println();
        figures.forEach((group, values) -> values.forEach(
                (name, value) -> System.out.printf(Locale.ROOT, "%-15s %-34s %,14.2f%n", group, name, value)));
    }

    private void printJson() {
        StringJoiner json = new StringJoiner(",", "{", "}");
        figures.forEach((group, values) -> {
            StringJoiner members = new StringJoiner(",", "{", "}");
            values.forEach((name, value) -> members.add(String.format(Locale.ROOT, "\"%s\":%.2f", name, value)));
            json.add("\"" + group + "\":" + members);
        });
        System.out.println(json);
    }
}

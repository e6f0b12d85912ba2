package dev.kiruna.benchmarks.streams;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;

/** The rows and their targets; measures the chosen ones and prints each as it ends. */
public final class StreamRows {
    /** A ratio to measure, with its target, or 0 for none. */
    record Row(String name, double target) {
        boolean hasTarget() {
            return target > 0;
        }

        /** Whole processes are compared by their times, all others by their rates. */
        boolean isTime() {
            return name.startsWith("whole/");
        }
    }

    /** A ratio, what it was taken from, and what makes it void, or the empty string. */
    record Result(double ratio, String detail, String fault) {}

    private static final Map<String, Double> OVER_BASELINE = Map.of(
            "sad/columns", 5.0,
            "gpsr/columns", 4.0,
            "stix/columns", 3.0,
            "jpss/jsonl", 2.5,
            "sad/jsonl", 3.0,
            "jpss/csv", 2.0,
            "jpss/parquet", 1.5,
            "sad/parquet", 3.0);

    static final List<Row> ALL = all();

    private StreamRows() {}

    private static List<Row> all() {
        List<Row> rows = new ArrayList<>();
        for (String door : List.of("columns", "values", "jsonl", "csv", "parquet")) {
            for (String stream : StreamFiles.NAMES) {
                rows.add(new Row(stream + "/" + door, OVER_BASELINE.getOrDefault(stream + "/" + door, 0.0)));
            }
        }
        rows.addAll(List.of(
                new Row("records/columns", 0),
                new Row("records/columns/hand", 0.5),
                new Row("jpss/values/yamcs", 5),
                new Row("ctim/values/yamcs", 5),
                new Row("idex/values/yamcs", 1.2),
                new Row("contexts/view/yamcs", 5),
                new Row("contexts/values/yamcs", 0),
                new Row("jpss/columns/long", 0.9),
                new Row("jpss/columns/cut", 0.9),
                new Row("whole/encode", 0.6),
                new Row("whole/decode", 0.6),
                new Row("whole/lint", 11),
                new Row("many/jsonl", 1),
                new Row("many/csv", 1),
                new Row("many/parquet", 1)));
        return List.copyOf(rows);
    }

    /** Gives each valid ratio to the consumer, and returns whether all were valid. A missed target is valid. */
    public static boolean run(Setup setup, ObjDoubleConsumer<String> figures) throws IOException {
        List<Row> rows = ALL.stream().filter(setup::wants).toList();
        if (!rows.isEmpty()) {
            System.out.printf("%n%-21s %7s  %-21s %s%n", "row", "ratio", "target", "from");
        }
        boolean valid = true;
        Path folder = Files.createTempDirectory("kiruna-streams");
        try {
            for (Row row : rows) {
                if (!StreamFiles.isAvailable(
                        row.name().equals("whole/decode") ? "ctim" : row.name().split("/")[0])) {
                    System.out.printf("%-21s skipped: its files are not in %s%n", row.name(), StreamFiles.DATA);
                    continue;
                }
                Result result = measure(row, setup, folder);
                print(row, result);
                if (result.fault().isEmpty()) {
                    figures.accept(row.name(), result.ratio());
                } else {
                    valid = false;
                }
            }
        } finally {
            Outputs.delete(folder);
        }
        return valid;
    }

    private static Result measure(Row row, Setup setup, Path folder) {
        StreamFiles files = new StreamFiles(setup, folder);
        Commands commands = new Commands(setup, folder);
        String[] parts = row.name().split("/");
        try {
            return switch (row.name()) {
                case "whole/encode" -> commands.encode();
                case "whole/decode" -> commands.decode(files.database("ctim"), StreamFiles.CTIM_FLIGHT);
                case "whole/lint" -> commands.lint();
                case "many/jsonl", "many/csv", "many/parquet" -> commands.many(parts[1]);
                default ->
                    new Duel(setup, files, folder)
                            .measure(parts[0], parts[1], parts.length > 2 ? parts[2] : "baseline");
            };
        } catch (IOException e) {
            return new Result(Double.NaN, "no figure", e.toString());
        }
    }

    private static void print(Row row, Result result) {
        boolean met = row.isTime() ? result.ratio() <= row.target() : result.ratio() >= row.target();
        String target = row.hasTarget() ? (row.isTime() ? "at most " : "at least ") + row.target() : "";
        String verdict = !result.fault().isEmpty() ? "VOID" : !row.hasTarget() ? "" : met ? "met" : "MISSED";
        System.out.printf(
                Locale.ROOT,
                "%-21s %7.2f  %-13s %-7s %s%n",
                row.name(),
                result.ratio(),
                target,
                verdict,
                result.detail());
        if (!result.fault().isEmpty()) {
            System.out.println("    " + result.fault());
        }
    }

    static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }
}

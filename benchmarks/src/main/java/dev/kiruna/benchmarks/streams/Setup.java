package dev.kiruna.benchmarks.streams;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * What the command line asks for.
 *
 * @param cpu whether the clock is the decoding thread's, for a short look on a busy machine
 * @param values the options that take a value
 * @param rows the words that choose rows
 */
public record Setup(boolean quick, boolean cpu, Map<String, String> values, List<String> rows) {
    /** The help text. */
    public static final String USAGE = """
            usage: benchmarks/compare [--quick] [OPTION...] [fixed | validation | latest | streams | ROW...]
              fixed              only the JMH benchmarks of fixed layouts, and their whole runs
              validation         only the time to validate an unknown command, which fixed includes
              latest             only the rate of updating the latest values, which fixed includes too
              streams            only the rows below; with --quick, those that have a target
              ROW                STREAM/DOOR over the baseline; * stands for any one part
                                 streams: jpss ctim idex sad gpsr stix records; doors: columns values jsonl csv parquet
                                 {jpss,ctim,idex}/values/yamcs contexts/{view,values}/yamcs
                                 records/columns/hand jpss/columns/{long,cut}
                                 whole/{encode,decode,lint} many/{jsonl,csv,parquet}
            For tuning a stream and door, not for figures:
              --cpu              a short run by the decoding thread's processor time, for a busy machine
              --warm-up SECONDS  for each side
              --profile FILE     a flight recording of Kiruna's timed turns
              --kiruna PATH      the class path to measure, in place of cli/target/kiruna.jar
              --baseline FOLDER  the built tree to compare with, in place of benchmarks/target/baseline
              --driver PATH      the benchmarks' classes, in place of benchmarks/target/quick/classes""";

    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private static final String JAR = "cli/target/kiruna.jar";
    private static final List<String> WITH_VALUE =
            List.of("--warm-up", "--profile", "--kiruna", "--baseline", "--driver");

    /** Reads the arguments, and throws {@link IllegalArgumentException} at one that is no option and names no row. */
    public static Setup parse(List<String> arguments) {
        Map<String, String> values = new HashMap<>();
        List<String> rows = new ArrayList<>();
        for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
            String word = rest.next();
            if (WITH_VALUE.contains(word) && rest.hasNext()) {
                values.put(word, rest.next());
            } else if (List.of("fixed", "validation", "latest", "streams").contains(word)
                    || StreamRows.ALL.stream().anyMatch(row -> names(word, row.name()))) {
                rows.add(word);
            } else if (!List.of("--quick", "--cpu").contains(word)) {
                throw new IllegalArgumentException(word + " is no row, and no complete option");
            }
        }
        return new Setup(
                arguments.contains("--quick"),
                arguments.contains("--cpu"),
                values,
                rows.isEmpty() ? List.of("fixed", "streams") : rows);
    }

    private static boolean names(String word, String row) {
        return row.matches(Pattern.quote(word).replace("*", "\\E[^/]*\\Q"));
    }

    boolean wants(StreamRows.Row row) {
        return (rows.contains("streams") && (!quick || row.hasTarget()))
                || rows.stream().anyMatch(word -> names(word, row.name()));
    }

    Path baseline() {
        return Path.of(values.getOrDefault("--baseline", "benchmarks/target/baseline"));
    }

    String baselineJar() {
        return baseline().resolve(JAR).toString();
    }

    String kiruna() {
        return values.getOrDefault("--kiruna", JAR);
    }

    String driver() {
        return values.getOrDefault("--driver", "benchmarks/target/quick/classes");
    }

    double warmUpSeconds() {
        return Double.parseDouble(values.getOrDefault("--warm-up", cpu ? "2" : quick ? "2.5" : "6"));
    }
}

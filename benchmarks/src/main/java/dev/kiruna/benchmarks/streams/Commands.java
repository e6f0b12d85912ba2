package dev.kiruna.benchmarks.streams;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rows that run whole processes through the launcher. */
final class Commands {
    private static final int TYPES = 5000;
    private static final int PARAMETERS = 20;

    /** Each type comes twice, so that its table is written to again after all the others. */
    private static final int ROUNDS = 2;

    private final Setup setup;
    private final Path folder;

    Commands(Setup setup, Path folder) {
        this.setup = setup;
        this.folder = folder;
    }

    /** Runs a command to its end, with its standard output in a new file. Any status but 0 is thrown. */
    static double seconds(List<String> command, String javaOptions, Path output) throws IOException {
        Path log = output.resolveSibling("errors");
        Files.deleteIfExists(output);
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectOutput(output.toFile()).redirectError(log.toFile());
        builder.environment().put("JAVA_OPTS", javaOptions);
        long start = System.nanoTime();
        int status = builder.start().onExit().join().exitValue();
        double seconds = (double) (System.nanoTime() - start) / 1e9;
        if (status != 0) {
            throw new IOException("status " + status + " from " + String.join(" ", command) + ": "
                    + Files.readString(log).strip());
        }
        return seconds;
    }

    StreamRows.Result encode() throws IOException {
        return overBaseline(setup.quick() ? 7 : 15, "encode", "-d", "str", "TC_PING");
    }

    StreamRows.Result decode(Path database, Path file) throws IOException {
        return overBaseline(setup.quick() ? 3 : 11, "decode", "-d", database.toString(), file.toString());
    }

    StreamRows.Result lint() throws IOException {
        List<String> few =
                List.of("./kiruna", "db", "lint", database(TYPES / 10).toString());
        List<String> many = List.of("./kiruna", "db", "lint", database(TYPES).toString());
        seconds(few, "", folder.resolve("other.out"));
        return inTurns(setup.quick() ? 1 : 5, many, few, false);
    }

    private StreamRows.Result overBaseline(int turns, String... arguments) throws IOException {
        List<String> ours = with("./kiruna", arguments);
        List<String> theirs = with(setup.baseline().resolve("kiruna").toString(), arguments);
        // A launcher's first run may write its class archive.
        inTurns(1, ours, theirs, true);
        return inTurns(turns, ours, theirs, true);
    }

    private static List<String> with(String first, String... rest) {
        return Stream.concat(Stream.of(first), Stream.of(rest)).toList();
    }

    private StreamRows.Result inTurns(int turns, List<String> one, List<String> other, boolean sameOutput)
            throws IOException {
        Path ourOutput = folder.resolve("one.out");
        Path theirOutput = folder.resolve("other.out");
        List<Double> ours = new ArrayList<>();
        List<Double> theirs = new ArrayList<>();
        String fault = "";
        for (int turn = 0; turn < turns; turn++) {
            ours.add(seconds(one, "", ourOutput));
            theirs.add(seconds(other, "", theirOutput));
            if (sameOutput && !Outputs.bytes(ourOutput).equals(Outputs.bytes(theirOutput))) {
                fault = "the outputs differ";
            }
        }
        double time = StreamRows.median(ours);
        double reference = StreamRows.median(theirs);
        return new StreamRows.Result(
                time / reference, String.format(Locale.ROOT, "%.2f over %.2f s", time, reference), fault);
    }

    /** Gives the share of the many types whose values all arrive, under the limits of heap and open files. */
    StreamRows.Result many(String format) throws IOException {
        Path output = folder.resolve("many");
        Outputs.delete(output);
        String limited = "ulimit -n 256 && exec ./kiruna decode -d \"$1\" \"$2\" --format \"$3\" -o \"$4\"";
        List<String> command = with(
                "bash",
                "-c",
                limited,
                "-",
                database(TYPES).toString(),
                packets().toString(),
                format,
                output.toString());
        double seconds = seconds(command, "-Xmx512m", folder.resolve("one.out"));
        List<String> tables = tables(format, output);
        long right = IntStream.range(0, TYPES)
                .filter(type -> holds(tables.get(type), type, format))
                .count();
        return new StreamRows.Result(
                (double) right / TYPES,
                String.format(Locale.ROOT, "%,d of %,d types right, in %.1f s", right, TYPES, seconds),
                right == TYPES ? "" : "values are wrong or missing");
    }

    /** The text of each type's rows, a line each. */
    private static List<String> tables(String format, Path output) throws IOException {
        List<Path> files = IntStream.range(0, TYPES)
                .mapToObj(type -> output.resolve("T" + type + "." + format))
                .toList();
        if (format.equals("parquet")) {
            return Outputs.query(
                    "select string_agg(concat_ws(',', *columns('^T[0-9]+_P')), chr(10)) from read_parquet(?)", files);
        }
        List<String> lines = format.equals("jsonl") ? Files.readAllLines(output) : List.of();
        List<String> tables = new ArrayList<>();
        for (int type = 0; type < TYPES; type++) {
            Stream<String> rows = format.equals("csv")
                    ? Files.readAllLines(files.get(type)).stream().skip(1)
                    : IntStream.iterate(type, i -> i < lines.size(), i -> i + TYPES)
                            .mapToObj(lines::get);
            tables.add(rows.collect(Collectors.joining("\n")));
        }
        return tables;
    }

    private static boolean holds(String table, int type, String format) {
        List<String> rows = table.lines().toList();
        return rows.size() == ROUNDS
                && IntStream.range(0, ROUNDS)
                        .allMatch(round -> rows.get(round)
                                .contains(IntStream.range(0, PARAMETERS)
                                        .mapToObj(i -> (format.equals("jsonl") ? '"' + name(type, i) + "\":" : "")
                                                + value(round, type, i))
                                        .collect(Collectors.joining(","))));
    }

    private static String name(int type, int parameter) {
        return "T" + type + "_P" + parameter;
    }

    private static int value(int round, int type, int parameter) {
        return 10_000 + round * 20_000 + type + parameter * 501;
    }

    /** Types on 100 APIDs, told apart by a SID. */
    private Path database(int types) throws IOException {
        StringBuilder yaml = new StringBuilder("""
                kiruna: 1
                include: [kiruna:space-packet]
                packets:
                - {name: Report, abstract: true, extends: SpacePacket, fields: [{name: sid, type: u16}]}
                """);
        for (int type = 0; type < types; type++) {
            yaml.append("- name: T" + type + "\n  extends: Report\n");
            yaml.append("  match: {apid: " + (100 + type % 100) + ", sid: " + type + "}\n  fields:\n");
            for (int i = 0; i < PARAMETERS; i++) {
                yaml.append("  - {name: " + name(type, i) + ", type: u16}\n");
            }
        }
        return Files.writeString(folder.resolve(types + ".yaml"), yaml);
    }

    private Path packets() throws IOException {
        int length = 8 + 2 * PARAMETERS;
        ByteBuffer packets = ByteBuffer.allocate(ROUNDS * TYPES * length);
        for (int n = 0; n < ROUNDS * TYPES; n++) {
            int type = n % TYPES;
            packets.putChar((char) (100 + type % 100)).putChar((char) (0xC000 | (n / 100)));
            packets.putChar((char) (length - 7)).putChar((char) type);
            for (int i = 0; i < PARAMETERS; i++) {
                packets.putChar((char) value(n / TYPES, type, i));
            }
        }
        return Files.write(folder.resolve("many.bin"), packets.array());
    }
}

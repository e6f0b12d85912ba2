package dev.kiruna.benchmarks.streams;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Times one stream and door beside a reference, in two {@link Driver} processes that take turns. */
final class Duel {
    private record Side(Process process, BufferedReader answers, Writer requests, Path tables, Path log)
            implements AutoCloseable {
        void send(String request) throws IOException {
            requests.write(request + "\n");
            requests.flush();
        }

        Map<String, String> answer() throws IOException {
            Map<String, String> answer = new TreeMap<>();
            for (String line = answers.readLine(); !"".equals(line); line = answers.readLine()) {
                if (line == null) {
                    throw new IOException("a side ended: " + Files.readString(log));
                }
                int tab = line.lastIndexOf('\t');
                if (tab >= 0) {
                    answer.put(line.substring(0, tab), line.substring(tab + 1));
                }
            }
            return answer;
        }

        Map<String, String> time(double seconds) throws IOException {
            send("time " + (long) (seconds * 1e9));
            return answer();
        }

        Map<String, String> digests() throws IOException {
            Map<String, String> digests = answer();
            digests.putAll(Outputs.digests(tables));
            return digests;
        }

        @Override
        public void close() {
            process.destroyForcibly().onExit().join();
        }
    }

    private final Setup setup;
    private final StreamFiles files;
    private final Path folder;

    Duel(Setup setup, StreamFiles files, Path folder) {
        this.setup = setup;
        this.files = files;
        this.folder = folder;
    }

    /** The reference is {@code baseline}, {@code yamcs}, {@code hand}, or the kind of an odd first packet. */
    StreamRows.Result measure(String stream, String door, String reference) throws IOException {
        Path database = files.database(stream);
        Path plain = files.packets(stream);
        boolean odd = reference.equals("long") || reference.equals("cut");
        boolean yamcs = reference.equals("yamcs");
        Path input = odd ? files.withOddFirst(stream, reference) : plain;
        boolean brief = setup.quick() || setup.cpu();
        List<Double> ours = new ArrayList<>();
        List<Double> theirs = new ArrayList<>();
        List<Double> ratios = new ArrayList<>();
        Set<String> differences = new TreeSet<>();
        for (int pair = 0; pair < (brief ? 1 : 3); pair++) {
            try (Side one = start("one", setup.kiruna(), door, database, input);
                    Side other = switch (reference) {
                        case "baseline" -> start("other", setup.baselineJar(), door, database, plain);
                        case "yamcs" -> start("other", System.getProperty("java.class.path"), "yamcs", database, plain);
                        default -> start("other", setup.kiruna(), odd ? door : reference, database, plain);
                    }) {
                // In halves, so that each compiler can finish its queue while the other side runs.
                for (Side side : List.of(one, other, one, other)) {
                    side.time(setup.warmUpSeconds() / 2);
                }
                String profile = setup.values().get("--profile");
                if (profile != null) {
                    one.send("profile " + profile);
                    one.answer();
                }
                double seconds = brief ? 0.2 : 0.5;
                for (int turn = 0; turn < (setup.cpu() ? 3 : 5); turn++) {
                    Map<String, String> first = one.time(profile == null ? seconds : 1);
                    Map<String, String> second = other.time(seconds);
                    ours.add(number(first, "rate"));
                    theirs.add(number(second, "rate"));
                    ratios.add(number(first, "rate") / number(second, "rate"));
                    double more = number(first, "packets") - number(second, "packets");
                    if (number(second, "packets") == 0 || more < 0 || more > (odd ? 1 : 0)) {
                        differences.add("the count of packets");
                    }
                }
                if (stream.equals("stix") && List.of("jsonl", "csv", "parquet").contains(door)) {
                    // Files hold flags, some of which the baseline gets wrong here. The other doors compare the values.
                    continue;
                }
                // The checks come last, so that their code is not compiled into what is timed.
                one.send((yamcs ? "rounded " : "exact ") + plain);
                other.send((yamcs ? "rounded " : "exact ") + plain);
                differences.addAll(differences(one.digests(), other.digests()));
            }
        }
        ratios.sort(null);
        String detail = String.format(
                Locale.ROOT,
                "%,.0f over %,.0f packets/s; turns %.2f to %.2f",
                StreamRows.median(ours),
                StreamRows.median(theirs),
                ratios.get(0),
                ratios.get(ratios.size() - 1));
        String fault = differences.isEmpty()
                ? ""
                : "the outputs differ in " + differences.size() + ", such as "
                        + differences.stream().limit(4).toList();
        return new StreamRows.Result(StreamRows.median(ratios), detail, fault);
    }

    private static List<String> differences(Map<String, String> one, Map<String, String> other) {
        Set<String> names = new TreeSet<>(one.keySet());
        names.addAll(other.keySet());
        return names.stream()
                .filter(name -> !Objects.equals(one.get(name), other.get(name)))
                .toList();
    }

    private static double number(Map<String, String> answer, String key) {
        return Double.parseDouble(Objects.requireNonNull(answer.get(key)));
    }

    private Side start(String name, String classPath, String door, Path database, Path input) throws IOException {
        Path tables = folder.resolve(name);
        Path log = folder.resolve(name + ".log");
        List<String> command = new ArrayList<>(List.of(Setup.JAVA, "-Xms1g", "-Xmx1g"));
        if (setup.cpu()) {
            command.add("-XX:+UseSerialGC");
        }
        if (setup.values().containsKey("--profile")) {
            command.addAll(List.of("-XX:+UnlockDiagnosticVMOptions", "-XX:+DebugNonSafepoints"));
        }
        command.addAll(List.of("-cp", classPath + File.pathSeparator + setup.driver(), Driver.class.getName(), door));
        command.addAll(List.of(database.toString(), input.toString(), tables.toString(), setup.cpu() ? "cpu" : "wall"));
        Process process =
                new ProcessBuilder(command).redirectError(log.toFile()).start();
        return new Side(
                process,
                process.inputReader(StandardCharsets.UTF_8),
                process.outputWriter(StandardCharsets.UTF_8),
                tables,
                log);
    }
}

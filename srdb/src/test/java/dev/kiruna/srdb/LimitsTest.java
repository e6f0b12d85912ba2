package dev.kiruna.srdb;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.core.DatabaseException;
import dev.kiruna.srdb.internal.yaml.Yaml;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Loads databases that are beyond the limits, all in one process with a small heap. */
class LimitsTest {
    /** Prints the last error of each file. */
    static final class Loading {
        private Loading() {}

        public static void main(String[] files) {
            for (String file : files) {
                try {
                    Databases.load(file);
                    System.out.println("loaded");
                } catch (DatabaseException e) {
                    System.out.println(e.errors().get(e.errors().size() - 1));
                }
            }
        }
    }

    private static String chain(int length, String link) {
        return IntStream.rangeClosed(1, length)
                .mapToObj(i -> link.replace("THIS", "n" + i).replace("LAST", "n" + (i - 1)) + "\n")
                .collect(Collectors.joining());
    }

    @Test
    void refusesWhatIsBeyondThemInASmallHeap(@TempDir Path folder) throws Exception {
        Map<String, String> cases = new LinkedHashMap<>();
        cases.put("n0: &n0 [a, a]\n" + chain(40, "THIS: &THIS [*LAST, *LAST, *LAST]"), "aliases expand to more than");
        cases.put("doc: " + "[".repeat(100_000), "levels of nesting");
        cases.put("doc: \"" + "a".repeat(3 << 20), "is a quote not closed?");
        cases.put("doc:\n" + "- [1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1]\n".repeat(150_000), "too large for a Java heap");
        String leaf = "structures:\n- {name: n0, fields: [{name: a, type: u1}]}\n";
        cases.put(
                leaf + chain(40, "- {name: THIS, fields: [{name: a, type: LAST}, {name: b, type: LAST}]}"),
                "at most 4000000 items");
        cases.put(leaf + chain(5_000, "- {name: THIS, extends: LAST}"), "a chain of more than 64");
        cases.put(
                leaf + chain(60, "- {name: THIS, fields: [{fields: [{fields: [{fields: [{use: LAST}]}]}]}]}"),
                "nested 200 deep");
        cases.put(
                "types:\n  n0: {type: u1}\n"
                        + chain(40, "  THIS: {fields: [{name: a, type: LAST}, {name: b, type: LAST}]}")
                        + "packets: [{name: P, fields: [{name: a, type: n40}]}]",
                "at most 4000000 items");
        cases.put(
                "curves:\n  n0: {scale: 2}\n"
                        + chain(40, "  THIS: {contexts: [{when: a == 1, curve: LAST}], otherwise: LAST}")
                        + Yaml.fields("{name: a, type: u8, curve: n40}"),
                "expands to more than");
        cases.put(
                leaf + chain(17, "- {name: THIS, fields: [{name: a, type: LAST}, {name: b, type: LAST}]}"),
                "too large for a Java heap");
        cases.put(Yaml.fields("{name: a, derive: " + "(".repeat(5_000) + "}"), "levels of nesting");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx128m",
                "-XX:+UseSerialGC",
                "-cp",
                classPath(),
                Loading.class.getName()));
        for (String text : cases.keySet()) {
            command.add(Yaml.file(folder.resolve("case" + command.size()), text).toString());
        }
        command.add(Yaml.write(folder.resolve("rows.csv"), "name,data_type,bit_length\n" + "a,uint,8\n".repeat(600_000))
                .toString());
        cases.put("CSV", "too large for a Java heap");

        Path output = folder.resolve("output");
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }
        List<String> lines = Files.readAllLines(output).stream()
                .filter(line -> !line.startsWith("Picked up"))
                .toList();
        assertThat(lines)
                .zipSatisfy(cases.values(), (line, expected) -> assertThat(line).contains(expected));
    }

    private static String classPath() {
        return System.getProperty("java.class.path")
                + System.getProperty("path.separator")
                + System.getProperty("jdk.module.path", "");
    }
}

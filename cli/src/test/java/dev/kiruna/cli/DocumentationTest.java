package dev.kiruna.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kiruna.testing.Shared;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the manual true: its Java compiles, what shows its output runs, and its links lead somewhere. */
class DocumentationTest {
    private static final Pattern JAVA = Pattern.compile("```java\n(.*?)```\n(?:\n```text\n(.*?)```)?", Pattern.DOTALL);
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]+)[^)]*\\)");
    private static final String IMPORTS =
            "java.io java.nio.file java.util dev.kiruna.core dev.kiruna.core.command dev.kiruna.core.time"
                    + " dev.kiruna.codecs dev.kiruna.codecs.frame dev.kiruna.codecs.stream dev.kiruna.srdb dev.kiruna.batch"
                    + " dev.kiruna.codecs.uplink java.time dev.kiruna.report dev.kiruna.products";

    /** What a fragment may take for granted. */
    private static final String GIVEN = "static byte[] packet, command; static Path file; static OutputStream out;";

    @TempDir
    static Path classes;

    record Example(String page, int number, String code, String output) {
        @Override
        public String toString() {
            return page + " " + number;
        }
    }

    static List<Path> pages() throws IOException {
        try (Stream<Path> top = Files.list(Shared.projectRoot());
                Stream<Path> docs = Files.walk(Shared.projectRoot().resolve("docs"))) {
            return Stream.concat(top, docs)
                    .filter(file -> file.toString().endsWith(".md"))
                    .sorted()
                    .toList();
        }
    }

    private static List<Example> examples() throws IOException {
        List<Example> examples = new ArrayList<>();
        for (Path page : pages()) {
            String name = page.getFileName().toString();
            // Those two show the insides of Kiruna and of Spark, which a user of this module does not see.
            Matcher block = JAVA.matcher(name.matches("CONTRIBUTING.md|spark.md") ? "" : Files.readString(page));
            while (block.find()) {
                examples.add(new Example(name, examples.size(), block.group(1), block.group(2)));
            }
        }
        return examples;
    }

    static Stream<Example> runnable() throws IOException {
        return examples().stream()
                .filter(example -> example.output() != null || example.page().equals("README.md"));
    }

    @BeforeAll
    static void compileEveryExample() throws IOException {
        StringBuilder source = new StringBuilder();
        Stream.of(IMPORTS.split(" ")).forEach(name -> source.append("import " + name + ".*;"));
        source.append("\npublic class Examples {" + GIVEN + "\n");
        String folder = Shared.projectRoot().resolve("examples").toString().replace('\\', '/');
        for (Example example : examples()) {
            source.append("public static void run" + example.number() + "() throws Exception {\n");
            source.append(example.code().replace("\"examples/", '"' + folder + '/') + "}\n");
        }
        Path file = Files.writeString(classes.resolve("Examples.java"), source + "}");
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        errors,
                        errors,
                        "-proc:none",
                        "-encoding",
                        "UTF-8",
                        "-cp",
                        System.getProperty("java.class.path"),
                        file.toString());
        assertThat(status).as(errors.toString()).isZero();
    }

    @ParameterizedTest
    @MethodSource("runnable")
    void anExamplePrintsWhatThePageShows(Example example) throws Exception {
        PrintStream original = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
            System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
            loader.loadClass("Examples").getMethod("run" + example.number()).invoke(null);
        } finally {
            System.setOut(original);
        }

        assertThat(printed.toString(StandardCharsets.UTF_8)).isNotEmpty();
        if (example.output() != null) {
            assertThat(printed.toString(StandardCharsets.UTF_8)).isEqualToNormalizingNewlines(example.output());
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsToAFile(Path page) throws IOException {
        String prose = Files.readString(page).replaceAll("(?s)```.*?```|`[^`\n]*`", "");

        assertThat(LINK.matcher(prose).results().map(link -> page.resolveSibling(link.group(1))))
                .allMatch(Files::exists);
    }
}

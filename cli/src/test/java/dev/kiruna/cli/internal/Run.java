package dev.kiruna.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.kiruna.cli.internal.console.Console;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One run of the kiruna command in this process. Arguments may be paths or numbers. */
public record Run(int status, byte[] bytes, String err) {
    private static final ObjectMapper JSON = new ObjectMapper();

    public static Run kiruna(Object... args) {
        return withInput(new byte[0], args);
    }

    public static Run withInput(byte[] input, Object... args) {
        return run(input, false, Map.of(), args);
    }

    /** As if the standard output and error were a terminal. */
    public static Run onTerminal(Map<String, String> environment, Object... args) {
        return run(new byte[0], true, environment, args);
    }

    private static Run run(byte[] input, boolean terminal, Map<String, String> environment, Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console = new Console(new ByteArrayInputStream(input), out, err, terminal, terminal, environment);
        int status = Main.run(console, Stream.of(args).map(String::valueOf).toArray(String[]::new));
        return new Run(status, out.toByteArray(), err.toString(StandardCharsets.UTF_8));
    }

    /** Fails, showing the standard error, unless the run ended with this status. */
    public Run exits(int expected) {
        assertThat(status).as("exit status; the standard error was:%n%s", err).isEqualTo(expected);
        return this;
    }

    public String out() {
        return new String(bytes, StandardCharsets.UTF_8);
    }

    /** The standard output's lines as JSON. */
    public List<JsonNode> json() {
        return out().lines().map(Run::parse).toList();
    }

    public static JsonNode parse(String json) {
        try {
            return JSON.readTree(json);
        } catch (IOException e) {
            throw new AssertionError("not JSON: " + json, e);
        }
    }
}

package dev.kiruna.cli.internal.encode;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.CharConversionException;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads JSON objects one by one: a line each, spread over lines, or in one array. It takes UTF-8, -16 and -32, comments
 * and trailing commas, and refuses a key that is given twice.
 */
public final class JsonRecords implements Closeable {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_YAML_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_SINGLE_QUOTES)
            .enable(JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES, JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    /** Jackson's advice is for programmers. */
    private static final Pattern PARSER_DETAIL =
            Pattern.compile(" \\((start marker at|for \\w+ starting at) .*|: enable `.*");

    /**
     * Of one record. Its values take up to 16 times as much in memory. The longest packet that can be built takes 64 MiB,
     * as hex among both the values and the raw values.
     */
    private final long mostBytes = Math.min(256 << 20, Runtime.getRuntime().maxMemory() / 16);

    private final String name;
    private final JsonParser parser;
    private int line;
    private long bytesOfRecord;

    public JsonRecords(String name, InputStream in) throws IOException {
        this.name = name;
        parser = JSON.createParser(new FilterInputStream(in) {
            @Override
            public int read(byte[] target, int offset, int length) throws IOException {
                if (bytesOfRecord > mostBytes) {
                    throw tooLong();
                }
                int read = super.read(target, offset, length);
                bytesOfRecord += read;
                return read;
            }
        });
    }

    private IllegalArgumentException tooLong() {
        return new IllegalArgumentException(
                name + ":" + parser.currentLocation().getLineNr() + ": a record of more than " + mostBytes
                        + " bytes; expected one packet a line. The limit is a 16th of the heap, up to 256 MiB");
    }

    /** The records of a file, or of the standard input for {@code -}. */
    public static JsonRecords open(Path file, InputStream standardInput) throws IOException {
        if (file.toString().equals("-")) {
            return new JsonRecords("standard input", standardInput);
        }
        if (Files.isDirectory(file)) {
            throw new IOException(file + " is a folder; expected a file of JSON lines");
        }
        return new JsonRecords(file.toString(), Files.newInputStream(file));
    }

    /**
     * One value as maps, lists, strings, numbers and booleans.
     *
     * @throws IllegalArgumentException if the text is anything else
     */
    static @Nullable Object parse(String text) {
        try (JsonParser parser = JSON.createParser(text)) {
            parser.nextToken();
            Object value = value(parser);
            if (parser.nextToken() != null) {
                throw new IllegalArgumentException("more follows after the JSON value");
            }
            return value;
        } catch (IOException e) {
            throw new IllegalArgumentException(reason(e), e);
        }
    }

    public String name() {
        return name;
    }

    /** The line on which the last record starts. */
    public int line() {
        return line;
    }

    /** The file and line of the last record, as the start of a message. */
    public String place() {
        return name + ":" + line + ": ";
    }

    /** The next record, or null at the end. */
    public @Nullable Map<String, @Nullable Object> next() throws IOException {
        bytesOfRecord = 0;
        try {
            JsonToken token = parser.nextToken();
            while (token == JsonToken.START_ARRAY || token == JsonToken.END_ARRAY) {
                token = parser.nextToken();
            }
            if (token == null) {
                return null;
            }
            line = parser.currentTokenLocation().getLineNr();
            if (token != JsonToken.START_OBJECT) {
                throw new IllegalArgumentException(
                        place() + "found " + parser.getText() + "; expected {\"packet\":NAME,\"values\":{...}}");
            }
            return object(parser);
        } catch (JsonProcessingException | CharConversionException e) {
            JsonLocation at = parser.currentLocation();
            String advice = reason(e).contains("UTF-8") ? "; save the file as UTF-8" : "";
            throw new IllegalArgumentException(
                    name + ":" + at.getLineNr() + ":" + at.getColumnNr() + ": not JSON: " + reason(e) + advice, e);
        }
    }

    private static Map<String, @Nullable Object> object(JsonParser parser) throws IOException {
        Map<String, @Nullable Object> members = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String key = parser.currentName();
            parser.nextToken();
            members.put(key, value(parser));
        }
        return members;
    }

    private static @Nullable Object value(JsonParser parser) throws IOException {
        return switch (parser.currentToken()) {
            case START_OBJECT -> object(parser);
            case START_ARRAY -> {
                List<@Nullable Object> elements = new ArrayList<>();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    elements.add(value(parser));
                }
                yield elements;
            }
            case VALUE_NUMBER_INT ->
                parser.getNumberType() == JsonParser.NumberType.BIG_INTEGER
                        ? parser.getBigIntegerValue()
                        : (Object) parser.getLongValue();
            case VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            case VALUE_NULL -> null;
            default -> parser.getText();
        };
    }

    private static String reason(IOException failure) {
        String message =
                failure instanceof JsonProcessingException json ? json.getOriginalMessage() : failure.getMessage();
        return PARSER_DETAIL.matcher(String.valueOf(message)).replaceFirst("");
    }

    @Override
    public void close() throws IOException {
        parser.close();
    }
}

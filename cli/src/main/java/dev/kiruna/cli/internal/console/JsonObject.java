package dev.kiruna.cli.internal.console;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import dev.kiruna.batch.internal.text.JsonText;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A JSON object on one line, with its members in the order in which they were put. */
public final class JsonObject {
    private static final JsonFactory FACTORY =
            new JsonFactoryBuilder().characterEscapes(new TerminalEscapes()).build();

    /** Jackson sees one char at a time, and cannot tell these from the halves of a pair. */
    private static final Pattern LONE_SURROGATE = Pattern.compile("\\p{Cs}");

    private final Map<String, Object> members = new LinkedHashMap<>();

    /** Adds a text, an integer, a boolean, another object, or a collection of such. */
    public JsonObject put(String key, Object value) {
        members.put(key, value);
        return this;
    }

    /** Adds a text unless it is empty. */
    public JsonObject putIfAny(String key, String text) {
        return text.isEmpty() ? this : put(key, text);
    }

    /** Adds an array with an object for each item. */
    public <T> JsonObject putEach(String key, Collection<T> items, Function<T, JsonObject> object) {
        return put(key, items.stream().map(object).toList());
    }

    /** The object and a line feed, in UTF-8. */
    public byte[] line() {
        return (this + "\n").getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public String toString() {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = FACTORY.createGenerator(text)) {
            write(this, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return LONE_SURROGATE
                .matcher(text.toString())
                .replaceAll(half -> "\\" + escape(half.group().charAt(0)));
    }

    private static void write(Object value, JsonGenerator out) throws IOException {
        if (value instanceof JsonObject object) {
            out.writeStartObject();
            for (Map.Entry<String, Object> member : object.members.entrySet()) {
                out.writeFieldName(member.getKey());
                write(member.getValue(), out);
            }
            out.writeEndObject();
        } else if (value instanceof Collection<?> items) {
            out.writeStartArray();
            for (Object item : items) {
                write(item, out);
            }
            out.writeEndArray();
        } else {
            out.writeObject(value instanceof Number || value instanceof Boolean ? value : value.toString());
        }
    }

    private static String escape(int c) {
        return "\\u" + HexFormat.of().toHexDigits((char) c);
    }

    /** Escapes whatever could act on a terminal, as the lines of {@code decode} do. */
    private static final class TerminalEscapes extends CharacterEscapes {
        private static final long serialVersionUID = 1;

        @Override
        public int[] getEscapeCodesForAscii() {
            int[] codes = standardAsciiEscapesForJSON();
            for (int c = 0; c < codes.length; c++) {
                codes[c] = c != '\n' && JsonText.isControl(c) ? ESCAPE_CUSTOM : codes[c];
            }
            return codes;
        }

        @Override
        public @Nullable SerializableString getEscapeSequence(int c) {
            return JsonText.isControl(c) ? new SerializedString(escape(c)) : null;
        }
    }
}

package dev.kiruna.batch.internal.text;

import com.fasterxml.jackson.core.io.NumberOutput;
import dev.kiruna.batch.internal.io.Bytes;
import dev.kiruna.core.Column;
import dev.kiruna.core.time.TimeScale;
import dev.kiruna.core.time.Timestamp;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Spells single values as JSON, the same in every locale and on every JDK. */
public final class JsonText {
    private static final byte[] HEX = "0123456789abcdef".getBytes(StandardCharsets.US_ASCII);
    private static final byte[] NULL = "null".getBytes(StandardCharsets.US_ASCII);
    private static final byte[] TRUE = "true".getBytes(StandardCharsets.US_ASCII);
    private static final byte[] FALSE = "false".getBytes(StandardCharsets.US_ASCII);

    private JsonText() {}

    static void bool(boolean value, Bytes out) {
        out.put(value ? TRUE : FALSE);
    }

    /** The shortest decimal that reads back as the same double. NaN and the infinities are strings. */
    static void real(double value, Bytes out) {
        if (Double.isFinite(value)) {
            DecimalText.real(value, out);
        } else {
            string(Double.toString(value), out);
        }
    }

    static void hex(byte[] bytes, Bytes out) {
        byte[] array = out.reserve(2 * bytes.length);
        int at = out.length();
        for (byte b : bytes) {
            array[at++] = HEX[(b >> 4) & 15];
            array[at++] = HEX[b & 15];
        }
        out.setLength(at);
    }

    /** A string in quotes. Beyond what JSON demands, it escapes whatever could act on a terminal. */
    static void string(String text, Bytes out) {
        out.put('"');
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            i += Character.charCount(c);
            if (c == '"' || c == '\\') {
                out.put('\\').put(c);
            } else if (c >= ' ' && c <= '~') {
                out.put(c);
            } else if (c == '\n') {
                out.put('\\').put('n');
            } else if (isControl(c) || Character.getType(c) == Character.SURROGATE) {
                out.put('\\').put('u').putUtf8(HexFormat.of().toHexDigits((char) c));
            } else {
                out.putUtf8(Character.toString(c));
            }
        }
        out.put('"');
    }

    /** C0 and C1 controls, the Unicode line separators, and the marks that reorder the text around them. */
    public static boolean isControl(int c) {
        return Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
    }

    /** A string in quotes. */
    public static String quoted(String text) {
        return new String(quoted("", text, ""), StandardCharsets.UTF_8);
    }

    /** The bytes of a string in quotes, between two pieces of punctuation. */
    static byte[] quoted(String before, String text, String after) {
        Bytes bytes = new Bytes().putUtf8(before);
        string(text, bytes);
        return bytes.putUtf8(after).toArray();
    }

    /** A {@link Number} as it stands in JSON. */
    public static String number(Object number) {
        return number instanceof Double real ? NumberOutput.toString(real, true) : number.toString();
    }

    /** A single value of a packet, as the lines of a decode spell it. */
    public static String scalar(@Nullable Object value) {
        Bytes out = new Bytes();
        value(value, out);
        return out.toString();
    }

    /** An object of strings. */
    public static String object(Map<String, String> members) {
        Bytes out = new Bytes().put('{');
        members.forEach((name, text) -> string(text, out.put(quoted(out.length() == 1 ? "" : ",", name, ":"))));
        return out.put('}').toString();
    }

    /** Any value that {@link Column#value} gives. */
    static void value(@Nullable Object value, Bytes out) {
        if (value == null) {
            out.put(NULL);
        } else if (value instanceof Double real) {
            real(real, out);
        } else if (value instanceof Long integer) {
            DecimalText.integer(integer, out);
        } else if (value instanceof Number || value instanceof Boolean) {
            out.putUtf8(value.toString());
        } else if (value instanceof byte[] bytes) {
            hex(bytes, out.put('"'));
            out.put('"');
        } else {
            string(value.toString(), out);
        }
    }

    /** The same, or maps and lists of such values. */
    static void tree(@Nullable Object value, TimeScale scale, Bytes out) {
        int first = out.length() + 1;
        if (value instanceof Map<?, ?> members) {
            out.put('{');
            members.forEach((name, inner) ->
                    tree(inner, scale, out.put(quoted(out.length() == first ? "" : ",", name.toString(), ":"))));
            out.put('}');
        } else if (value instanceof List<?> elements) {
            out.put('[');
            elements.forEach(inner -> tree(inner, scale, out.length() == first ? out : out.put(',')));
            out.put(']');
        } else {
            value(value instanceof Timestamp time ? time.toString(scale) : value, out);
        }
    }
}

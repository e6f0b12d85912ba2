package dev.kiruna.core.internal.text;

import dev.kiruna.core.time.LeapSeconds;
import dev.kiruna.core.time.Timestamp;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the forms in which callers and databases give values. A wrong one throws {@link IllegalArgumentException}. */
public final class GivenValues {
    private static final Pattern DECIMAL = Pattern.compile("[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]{1,4})?");
    private static final Pattern RADIX = Pattern.compile("([-+]?)0(?:[xX]([0-9a-fA-F]+)|[bB]([01]+))");
    private static final int LONGEST_NUMBER = 1100;
    private static final int LONGEST_SHOWN = 80;

    private GivenValues() {}

    /** The exact number that a value stands for, or null where it is none, or not finite. */
    public static @Nullable BigDecimal number(Object value) {
        if (value instanceof BigDecimal decimal) {
            return Math.abs((long) decimal.scale()) > 20_000 ? null : decimal;
        }
        if (value instanceof BigInteger integer) {
            return new BigDecimal(integer);
        }
        if (value instanceof Long || value instanceof Integer || value instanceof Short || value instanceof Byte) {
            return BigDecimal.valueOf(((Number) value).longValue());
        }
        if (value instanceof Number real) {
            double x = real.doubleValue();
            // A whole double is exact; any other stands for the shortest decimal that gives it.
            return !Double.isFinite(x) ? null : x == Math.rint(x) ? new BigDecimal(x) : BigDecimal.valueOf(x);
        }
        if (value instanceof Boolean truth) {
            return truth ? BigDecimal.ONE : BigDecimal.ZERO;
        }
        if (!(value instanceof String given) || given.length() > LONGEST_NUMBER) {
            return null;
        }
        String text = given.strip();
        Matcher radix = RADIX.matcher(text);
        if (radix.matches()) {
            boolean hex = radix.group(2) != null;
            return new BigDecimal(new BigInteger(radix.group(1) + radix.group(hex ? 2 : 3), hex ? 16 : 2));
        }
        return DECIMAL.matcher(text).matches() ? new BigDecimal(text) : null;
    }

    /** The double that a value stands for, with NaN, the infinities and -0.0; null where it is none. */
    public static @Nullable Double real(Object value) {
        if (value instanceof Double || value instanceof Float) {
            return ((Number) value).doubleValue();
        }
        if (value instanceof String text && text.strip().matches("NaN|[-+]?Infinity|-0\\.0*")) {
            return Double.parseDouble(text);
        }
        BigDecimal number = number(value);
        return number == null || Double.isInfinite(number.doubleValue()) ? null : number.doubleValue();
    }

    /** Bytes, from an array or from hex. */
    public static byte[] bytes(Object value) {
        if (value instanceof byte[] bytes) {
            return bytes;
        }
        String hex = value instanceof String text ? text.replaceAll("\\s+", "").replaceFirst("^0[xX]", "") : "?";
        if (hex.length() % 2 != 0 || !hex.chars().allMatch(HexFormat::isHexDigit)) {
            throw new IllegalArgumentException(show(value) + " is not bytes; expected pairs of hex digits");
        }
        return HexFormat.of().parseHex(hex);
    }

    /** A time, from a {@link Timestamp}, an {@link Instant} or ISO text. */
    public static Timestamp time(Object value, LeapSeconds leaps) {
        if (value instanceof Timestamp time) {
            return time;
        }
        if (value instanceof Instant || value instanceof String) {
            return Timestamp.parse(value.toString(), leaps);
        }
        throw new IllegalArgumentException(show(value) + " is not a time; expected one such as 2024-01-31T12:00:00Z");
    }

    /** A value for a message. */
    public static String show(@Nullable Object value) {
        String text;
        if (value instanceof byte[] bytes) {
            text = HexFormat.of().formatHex(bytes);
        } else if (value instanceof Double real) {
            text = Words.number(real);
        } else if (value instanceof String given && number(given) == null) {
            text = "'" + given + "'";
        } else {
            text = value == null ? "malformed" : value.toString();
        }
        return text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text;
    }
}

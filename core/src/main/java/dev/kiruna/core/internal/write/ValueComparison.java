package dev.kiruna.core.internal.write;

import dev.kiruna.core.internal.identify.PlanSet;
import dev.kiruna.core.internal.read.InnerPackets;
import dev.kiruna.core.internal.text.GivenValues;
import dev.kiruna.core.time.TimeScale;
import dev.kiruna.core.time.Timestamp;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares a decoded value with one that a caller gave, which may have been through JSON. */
final class ValueComparison {
    /** Allows for a real number that was printed with fewer digits. */
    private static final double TOLERANCE = 1e-12;

    private ValueComparison() {}

    static boolean same(@Nullable Object decoded, @Nullable Object given) {
        if (decoded == null || given == null) {
            return decoded == null && given == null;
        }
        if (decoded instanceof Double real) {
            Double other = GivenValues.real(given);
            return other != null
                    && (real.equals(other)
                            || (Double.isFinite(real) && Math.abs(real - other) <= TOLERANCE * Math.abs(real)));
        }
        if (decoded instanceof Number) {
            BigDecimal other = GivenValues.number(given);
            return other != null && other.compareTo(GivenValues.number(decoded)) == 0;
        }
        if (decoded instanceof byte[] bytes) {
            return given instanceof byte[] others
                    ? Arrays.equals(bytes, others)
                    : HexFormat.of().formatHex(bytes).equalsIgnoreCase(given.toString());
        }
        if (decoded instanceof Timestamp time) {
            return Stream.of(TimeScale.values()).map(time::toString).anyMatch(given.toString()::equals);
        }
        return decoded.toString().equals(given.toString());
    }

    /**
     * The first value that is given and differs from the decoded one, in words; null where there is none.
     *
     * @param raw whether they are raw values, among which stored lines have null for a string that is no text
     * @param database defines the commands that are given by their values
     */
    static @Nullable String difference(
            String path, @Nullable Object decoded, @Nullable Object given, boolean raw, PlanSet database) {
        if (decoded instanceof byte[] command && given instanceof Map<?, ?> shown) {
            Map<Object, @Nullable Object> stated = new LinkedHashMap<>(shown);
            stated.keySet().removeAll(List.of("flags", "problem"));
            Object inner =
                    shown.containsKey("hex") ? Map.of("hex", command) : new InnerPackets(database).describe(command);
            return difference(path, inner, stated, raw, database);
        }
        if (decoded instanceof Map<?, ?> members && given instanceof Map<?, ?> others) {
            return others.keySet().stream()
                    .map(name -> difference(
                            path + (path.isEmpty() ? "" : ".") + name,
                            members.get(name),
                            others.get(name),
                            raw,
                            database))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null);
        }
        if (decoded instanceof List<?> elements && given instanceof List<?> others) {
            if (elements.size() != others.size()) {
                return path + " has " + others.size() + " elements, but " + elements.size() + " raw ones";
            }
            return IntStream.range(0, elements.size())
                    .mapToObj(i -> difference(path + "[" + i + "]", elements.get(i), others.get(i), raw, database))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null);
        }
        return same(decoded, given) || (decoded instanceof String && (given == null ? raw : startsWithMark(given)))
                ? null
                : path + " is " + show(given) + ", but the raw values give " + show(decoded);
    }

    /** Stored lines may hold a byte-order mark as a character, and the rest of its text in the wrong order. */
    private static boolean startsWithMark(Object given) {
        return given instanceof String text && (text.startsWith("\uFEFF") || text.startsWith("\uFFFE"));
    }

    private static String show(@Nullable Object value) {
        return value == null ? "none" : GivenValues.show(value);
    }
}

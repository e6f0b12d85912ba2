package dev.kiruna.cli.internal.encode;

import dev.kiruna.core.command.Validator;
import dev.kiruna.core.internal.spi.Phrases;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A line of a procedure that is no command. */
public sealed interface ProcedureStep {
    /** Throws {@link IllegalArgumentException} if the validator's database has no such state. */
    void applyTo(Validator validator);

    /** {@code {"wait": SECONDS}}. */
    record Wait(Duration time) implements ProcedureStep {
        private static final double MOST_SECONDS = 9e9;

        private static Wait of(@Nullable Object given) {
            Object seconds = given instanceof String text && text.matches("\\d{1,10}(\\.\\d{1,20})?")
                    ? new BigDecimal(text)
                    : given;
            if (!(seconds instanceof Number number)
                    || !(number.doubleValue() >= 0 && number.doubleValue() <= MOST_SECONDS)) {
                throw new IllegalArgumentException("\"wait\" is " + (seconds == null ? "null" : Phrases.show(seconds))
                        + "; expected a number of seconds, from 0 to 9e9");
            }
            BigDecimal nanos = new BigDecimal(number.toString()).movePointRight(9);
            return new Wait(
                    Duration.ofNanos(nanos.setScale(0, RoundingMode.HALF_EVEN).longValueExact()));
        }

        @Override
        public void applyTo(Validator validator) {
            validator.elapse(time);
        }
    }

    /** {@code {"assume": {NAME: VALUE, ...}}}. */
    record Assume(Map<String, String> values) implements ProcedureStep {
        private static Assume of(@Nullable Object given) {
            if (!(given instanceof Map<?, ?> members) || members.isEmpty()) {
                throw new IllegalArgumentException(
                        "\"assume\" is " + given + "; expected names and values, as in {\"mode\": \"STANDBY\"}");
            }
            Map<String, String> values = new LinkedHashMap<>();
            members.forEach((name, value) -> {
                if (value instanceof Map<?, ?> inner && !inner.isEmpty()) {
                    of(inner).values().forEach((member, text) -> values.put(name + "." + member, text));
                } else if (value instanceof String || value instanceof Number || value instanceof Boolean) {
                    values.put(name.toString(), value.toString());
                } else {
                    throw new IllegalArgumentException(
                            name + " is assumed to be " + value + "; expected a label, a number or \"unknown\"");
                }
            });
            return new Assume(values);
        }

        @Override
        public void applyTo(Validator validator) {
            values.forEach(validator::assume);
        }
    }

    /**
     * The step that a line holds; null if it holds none. In a line with a packet, these words may name parameters.
     *
     * @throws IllegalArgumentException if it is not well formed
     */
    static @Nullable ProcedureStep of(Map<String, @Nullable Object> line) {
        String kind = line.containsKey("wait") ? "wait" : "assume";
        if (line.containsKey("packet") || !line.containsKey(kind)) {
            return null;
        }
        for (String key : line.keySet()) {
            if (!key.equals(kind) && !key.equals("comment")) {
                throw new IllegalArgumentException(
                        "a line with \"" + kind + "\" has no key \"" + key + "\"; give each step a line of its own");
            }
        }
        return kind.equals("wait") ? Wait.of(line.get(kind)) : Assume.of(line.get(kind));
    }
}

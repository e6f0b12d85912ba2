package dev.kiruna.core.internal.model;

import dev.kiruna.core.internal.expr.Expr;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A receiver of commands.
 *
 * @param header the name of the abstract command that all of its commands extend
 * @param instance an expression on the header that tells several units of this kind apart
 * @param commandKey the values of a command that its answers repeat
 */
public record Unit(
        Info info,
        String header,
        @Nullable Expr instance,
        List<Variable> state,
        List<Fault> faults,
        List<Check> checks,
        List<String> assumes,
        List<Expr> commandKey,
        List<Answer> answers) {
    public Unit {
        state = List.copyOf(state);
        faults = List.copyOf(faults);
        checks = List.copyOf(checks);
        assumes = List.copyOf(assumes);
        commandKey = List.copyOf(commandKey);
        answers = List.copyOf(answers);
    }

    /**
     * An integer of the unit's state, or one for each key.
     *
     * @param labels a curve of labels, or the identity
     * @param initial the power-on value; null where it is unknown
     * @param entries power-on values that differ from {@code initial}, by key
     */
    public record Variable(
            String name,
            Curve labels,
            boolean keyed,
            @Nullable Long initial,
            Map<Long, Long> entries) {
        public Variable {
            entries = Collections.unmodifiableMap(new TreeMap<>(entries));
        }
    }

    /** A fault that the unit reports; {@code report} names the kind of report, or is empty. */
    public record Fault(String name, long code, String report, boolean warning, String doc) {}

    /** Telemetry that answers a command; where {@code codeIsBits}, each set bit of the code is a fault. */
    public record Answer(
            List<String> packets,
            @Nullable Expr when,
            List<Expr> key,
            Outcome outcome,
            @Nullable Expr code,
            boolean codeIsBits,
            Origin origin) {
        public Answer {
            packets = List.copyOf(packets);
            key = List.copyOf(key);
        }
    }

    /** What an {@link Answer} says. */
    public enum Outcome {
        ACCEPTED,
        COMPLETED,
        FAILED
    }
}

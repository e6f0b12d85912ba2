package dev.kiruna.core.internal.model;

import dev.kiruna.core.internal.expr.Expr;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A receiver of commands.
 *
 * @param header the name of the abstract command that all of its commands extend
 * @param instance an expression on the header that tells several units of this kind apart
 * @param instances the names of those units, by the value of {@code instance}
 * @param telemetry the packets that show its state
 * @param commandKey the values of a command that its answers repeat
 */
public record Unit(
        Info info,
        String header,
        @Nullable Expr instance,
        Map<Long, String> instances,
        List<Variable> state,
        List<Observation> telemetry,
        List<Fault> faults,
        List<Check> checks,
        List<String> assumes,
        List<Expr> commandKey,
        List<Answer> answers) {
    public Unit {
        instances = Collections.unmodifiableMap(new TreeMap<>(instances));
        state = List.copyOf(state);
        telemetry = List.copyOf(telemetry);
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
     * @param aliases other names of its values, such as the labels of telemetry
     * @param expiries how the values end that do not last
     * @param powerOn the assumption that it starts with its initial value, as a sentence; or empty
     */
    public record Variable(
            String name,
            Curve labels,
            boolean keyed,
            @Nullable Long initial,
            Map<Long, Long> entries,
            Map<String, Long> aliases,
            Map<Long, Expiry> expiries,
            String powerOn) {
        public Variable {
            entries = Collections.unmodifiableMap(new TreeMap<>(entries));
            aliases = Collections.unmodifiableMap(new LinkedHashMap<>(aliases));
            expiries = Collections.unmodifiableMap(new TreeMap<>(expiries));
        }
    }

    /** After this time a value gives way to another, which is null where it is unknown. */
    public record Expiry(Duration after, @Nullable Long to) {}

    /** Packets that show the state of the unit that {@code instance} names, as the effects to apply. */
    public record Observation(
            List<String> packets, @Nullable Expr instance, List<Effect> effects, Origin origin) {
        public Observation {
            packets = List.copyOf(packets);
            effects = List.copyOf(effects);
        }
    }

    /** A fault that the unit reports; {@code report} names the kind of report, or is empty. */
    public record Fault(String name, long code, String report, boolean warning, String doc) {}

    /**
     * Telemetry that answers a command; where {@code codeIsBits}, each set bit of the code is a fault.
     *
     * @param commandWhen on the header: the commands for which it means this
     * @param commandKey on the header: what {@code key} repeats, where that is not the unit's key
     * @param asked on the header: whether the command asks for it
     */
    public record Answer(
            List<String> packets,
            @Nullable Expr when,
            List<Expr> key,
            Outcome outcome,
            @Nullable Expr code,
            boolean codeIsBits,
            @Nullable Expr commandWhen,
            List<Expr> commandKey,
            @Nullable Expr asked,
            Origin origin) {
        public Answer {
            packets = List.copyOf(packets);
            key = List.copyOf(key);
            commandKey = List.copyOf(commandKey);
        }
    }

    /** What an {@link Answer} says. */
    public enum Outcome {
        ACCEPTED,
        STARTED,
        PROGRESS,
        COMPLETED,
        FAILED
    }
}

package dev.kiruna.core.internal.model;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a command adds to a packet. No {@code modes} means the base's, or else all.
 *
 * @param inTurn the path of an array whose elements the unit takes one by one, or empty
 * @param together groups of arguments that are meant to be given all or none
 * @param timeouts for each stage, the time from sending to its report; the base's hold for the others
 */
public record Commanding(
        List<String> modes,
        List<Check> rules,
        List<Effect> effects,
        List<String> assumes,
        boolean critical,
        String inTurn,
        List<List<String>> together,
        List<Special> special,
        Map<Unit.Outcome, Duration> timeouts) {
    public static final Duration LONGEST_TIMEOUT = Duration.ofSeconds(1_000_000_000);
    public static final Commanding NONE = new Commanding(List.of(), List.of(), List.of(), List.of(), false);

    public Commanding {
        modes = List.copyOf(modes);
        rules = List.copyOf(rules);
        effects = List.copyOf(effects);
        assumes = List.copyOf(assumes);
        together = together.isEmpty()
                ? List.of()
                : together.stream().map(List::copyOf).toList();
        special = List.copyOf(special);
        timeouts = Collections.unmodifiableMap(new TreeMap<>(timeouts));
    }

    /** With only what the formats of other tools can say. */
    public Commanding(
            List<String> modes, List<Check> rules, List<Effect> effects, List<String> assumes, boolean critical) {
        this(modes, rules, effects, assumes, critical, "", List.of(), List.of(), Map.of());
    }

    /** With these time-outs in place of its own for the same stages. */
    public Commanding withTimeouts(Map<Unit.Outcome, Duration> more) {
        Map<Unit.Outcome, Duration> all = new TreeMap<>(timeouts);
        all.putAll(more);
        return new Commanding(modes, rules, effects, assumes, critical, inTurn, together, special, all);
    }

    /** A raw value of an argument that the unit does not take as a quantity, and what it means. */
    public record Special(String argument, long raw, String meaning) {}
}

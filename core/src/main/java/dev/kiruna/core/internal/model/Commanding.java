package dev.kiruna.core.internal.model;

import java.util.List;

/**
 * What a command adds to a packet. No {@code modes} means the base's, or else all.
 *
 * @param inTurn the path of an array whose elements the unit takes one by one, or empty
 * @param together groups of arguments that are meant to be given all or none
 */
public record Commanding(
        List<String> modes,
        List<Check> rules,
        List<Effect> effects,
        List<String> assumes,
        boolean critical,
        String inTurn,
        List<List<String>> together,
        List<Special> special) {
    public static final Commanding NONE = new Commanding(List.of(), List.of(), List.of(), List.of(), false);

    public Commanding {
        modes = List.copyOf(modes);
        rules = List.copyOf(rules);
        effects = List.copyOf(effects);
        assumes = List.copyOf(assumes);
        together = together.stream().map(List::copyOf).toList();
        special = List.copyOf(special);
    }

    /** With only what the formats of other tools can say. */
    public Commanding(
            List<String> modes, List<Check> rules, List<Effect> effects, List<String> assumes, boolean critical) {
        this(modes, rules, effects, assumes, critical, "", List.of(), List.of());
    }

    /** A raw value of an argument that the unit does not take as a quantity, and what it means. */
    public record Special(String argument, long raw, String meaning) {}
}

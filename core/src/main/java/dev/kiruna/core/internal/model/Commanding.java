package dev.kiruna.core.internal.model;

import java.util.List;

/** What a command adds to a packet. No {@code modes} means the base's, or else all. */
public record Commanding(List<String> modes, List<Check> rules, List<Effect> effects, List<String> assumes) {
    public static final Commanding NONE = new Commanding(List.of(), List.of(), List.of(), List.of());

    public Commanding {
        modes = List.copyOf(modes);
        rules = List.copyOf(rules);
        effects = List.copyOf(effects);
        assumes = List.copyOf(assumes);
    }
}

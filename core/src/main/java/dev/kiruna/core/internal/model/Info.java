package dev.kiruna.core.internal.model;

import java.util.List;

/** The names and documentation of a definition or parameter; {@code source} is the section of its ICD. */
public record Info(String name, List<String> aliases, String doc, String source, Origin origin) {
    public Info {
        aliases = List.copyOf(aliases);
    }

    public static Info of(String name, Origin origin) {
        return new Info(name, List.of(), "", "", origin);
    }

    public static Info of(String name) {
        return of(name, Origin.NONE);
    }
}

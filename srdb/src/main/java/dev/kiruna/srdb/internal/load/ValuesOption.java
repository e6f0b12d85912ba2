package dev.kiruna.srdb.internal.load;

import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Origin;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The option {@code values}, which gives parameters a value until their first packets come. */
public final class ValuesOption {
    public static final String NAME = "values";

    private ValuesOption() {}

    /** The values by name, in the order given. */
    public static Map<String, String> parse(String option, Origin file, Problems problems) {
        Map<String, String> values = new LinkedHashMap<>();
        for (String pair : option.split(",", -1)) {
            int equals = pair.indexOf('=');
            if (equals > 0) {
                values.put(
                        pair.substring(0, equals).strip(),
                        pair.substring(equals + 1).strip());
            } else if (!pair.isBlank()) {
                problems.error(file, "the option values has \"" + pair + "\"; expected NAME=VALUE,NAME=VALUE");
            }
        }
        return values;
    }

    /** Whether the key of a starting value names a parameter of these definitions. */
    public static boolean namesAParameter(String key, List<Definition> definitions) {
        String name = key.replaceFirst(":raw$", "");
        for (String path : List.of(name, name.replaceAll("\\[[0-9]+]", ""))) {
            for (Definition definition : definitions) {
                String prefix = definition.name() + ".";
                if (!definition.isAbstract()
                        && definition.kind() != PacketType.Kind.COMMAND
                        && (holds(definition.layout(), path, true)
                                || (path.startsWith(prefix)
                                        && holds(definition.layout(), path.substring(prefix.length()), false)))) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean holds(Item item, String path, boolean atAnyDepth) {
        if (item instanceof Item.Named named && !(item instanceof Item.Array)) {
            List<String> names = new ArrayList<>(named.info().aliases());
            names.add(named.info().name());
            for (String name : names) {
                if (item instanceof Item.Group group
                        ? path.startsWith(name + ".") && holds(group.block(), path.substring(name.length() + 1), false)
                        : path.equals(name)) {
                    return true;
                }
            }
            if (!atAnyDepth) {
                return false;
            }
        }
        return item.children().stream().anyMatch(child -> holds(child, path, atAnyDepth));
    }
}

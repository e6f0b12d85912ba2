package dev.kiruna.core.internal.write;

import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.identify.PlanSet;
import dev.kiruna.core.internal.identify.PlannedType;
import dev.kiruna.core.internal.model.Content;
import dev.kiruna.core.internal.text.GivenValues;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds the commands within one packet, each from a map with its {@code packet} and its {@code values}. */
final class InnerBuilder {
    private static final String RAW = ":raw";

    /** Keys that the decoder or an author adds, and that set nothing. */
    private static final Set<String> REMARKS = Set.of("packet", "comment", "flags");

    final List<String> warnings = new ArrayList<>();

    private final PlanSet database;
    private final boolean checked;
    private final int depth;

    /** The depth is that of the commands that it builds, from 1. */
    InnerBuilder(PlanSet database, boolean checked, int depth) {
        this.database = database;
        this.checked = checked;
        this.depth = depth;
    }

    /** It throws {@link IllegalArgumentException}, with the field's path, if the command cannot be built. */
    byte[] build(String path, Map<?, ?> command) {
        try {
            if (command.get("hex") instanceof String hex
                    && Set.of("hex", "problem").containsAll(command.keySet())) {
                return GivenValues.bytes(hex);
            }
            Builder builder = builder(command);
            byte[] bytes = checked ? builder.build() : builder.buildUnchecked();
            builder.warnings().forEach(warning -> warnings.add(path + ": " + warning));
            return bytes;
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    path + ": " + String.valueOf(e.getMessage()).replace("\n", "; "), e);
        }
    }

    private Builder builder(Map<?, ?> command) {
        if (depth > Content.Command.MAX_DEPTH) {
            throw new IllegalArgumentException(Content.Command.TOO_DEEP);
        }
        if (!(command.get("packet") instanceof String name)) {
            throw new IllegalArgumentException("expected a command, as {\"packet\":NAME,\"values\":{...}} or in hex");
        }
        PlannedType type = PlannedType.of(database.packetType(name));
        if (type.kind() != PacketType.Kind.COMMAND) {
            throw new IllegalArgumentException(type + " is no command");
        }
        Builder builder = new Builder(type, null, database, depth);
        Set<Object> given = new HashSet<>();
        command.forEach((key, value) -> {
            boolean raw = key.equals("raw");
            if ((raw || key.equals("values")) && value instanceof Map<?, ?> values) {
                values.forEach((inner, its) -> set(builder, inner.toString(), its, raw, given));
            } else if (raw || key.equals("values")) {
                throw new IllegalArgumentException(
                        "\"" + key + "\" is " + value + "; expected an object of names and values");
            } else if (!REMARKS.contains(key.toString())) {
                set(builder, key.toString(), value, false, given);
            }
        });
        return builder;
    }

    private static void set(Builder builder, String key, @Nullable Object value, boolean raw, Set<Object> given) {
        String name = key.endsWith(RAW) ? key.substring(0, key.length() - RAW.length()) : key;
        if (value == null) {
            throw new IllegalArgumentException(name + " is null; give a value, or leave it out for its default");
        }
        if (!given.add(builder.slot(name))) {
            throw new IllegalArgumentException(name + " is given twice");
        }
        builder.put(name, value, raw || key.endsWith(RAW));
    }
}

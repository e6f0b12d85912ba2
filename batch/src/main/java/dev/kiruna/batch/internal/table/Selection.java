package dev.kiruna.batch.internal.table;

import dev.kiruna.core.Database;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.Parameter;
import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.core.internal.plan.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which packet types and parameters are written. Immutable. */
public final class Selection {
    private final @Nullable PacketType only;
    private final List<String> names;

    /**
     * A selection among a database's packets.
     *
     * @param only the one type to write, or null
     * @param names of parameters ({@code NAME}, {@code GROUP.NAME} or {@code PACKET.NAME}) or of whole packets; empty
     *     for everything
     * @throws IllegalArgumentException if a name matches nothing
     */
    public Selection(Database database, @Nullable PacketType only, List<String> names) {
        this.only = only;
        this.names = List.copyOf(names);
        for (String name : names) {
            List<PacketType> types = only == null ? database.packetTypes() : List.of(only);
            if (types.stream().allMatch(type -> matches(type, name).isEmpty())) {
                Set<String> known = new LinkedHashSet<>();
                for (PacketType type : types) {
                    known.add(type.name());
                    collectPaths("", type.parameters(), known);
                }
                throw new IllegalArgumentException("cannot select '" + name + "': "
                        + (only == null ? database.name() + " has no packet or" : only.name() + " has no")
                        + " parameter of that name" + hint(name, known, types));
            }
        }
    }

    /** Whether every parameter of a written packet is written. */
    public boolean isWhole(PacketType type) {
        return names.isEmpty() || fields(type).equals(Field.all(type.parameters()));
    }

    /** Whether packets of this type are written. */
    public boolean includes(PacketType type) {
        return (only == null || only.equals(type))
                && (names.isEmpty() || !fields(type).isEmpty());
    }

    /** The type's parameters that are written, in the order of their definition. */
    public List<Field> fields(PacketType type) {
        if (names.isEmpty()) {
            return Field.all(type.parameters());
        }
        Set<Parameter> chosen = Collections.newSetFromMap(new IdentityHashMap<>());
        names.forEach(name -> chosen.addAll(matches(type, name)));
        return prune(type.parameters(), chosen);
    }

    private static List<Field> prune(List<Parameter> parameters, Set<Parameter> chosen) {
        List<Field> fields = new ArrayList<>();
        for (int i = 0; i < parameters.size(); i++) {
            Parameter parameter = parameters.get(i);
            boolean whole = chosen.contains(parameter);
            List<Field> children = whole ? Field.all(parameter.children()) : prune(parameter.children(), chosen);
            if (whole || !children.isEmpty()) {
                fields.add(new Field(parameter, i, children));
            }
        }
        return fields;
    }

    private static List<Parameter> matches(PacketType type, String name) {
        if (type.name().equals(name)
                || ((Plan) type).definition().info().aliases().contains(name)) {
            return type.parameters();
        }
        List<Parameter> found = new ArrayList<>();
        find(type.parameters(), name, true, found);
        if (name.startsWith(type.name() + ".")) {
            find(type.parameters(), name.substring(type.name().length() + 1), true, found);
        }
        return found;
    }

    /** With {@code anyDepth}, the path may start inside a group, so that a member is found by its plain name. */
    private static void find(List<Parameter> parameters, String path, boolean anyDepth, List<Parameter> found) {
        for (Parameter parameter : parameters) {
            List<String> spellings = new ArrayList<>(parameter.aliases());
            spellings.add(parameter.name());
            for (String spelling : spellings) {
                if (path.equals(spelling)) {
                    found.add(parameter);
                } else if (path.startsWith(spelling + ".")) {
                    find(members(parameter), path.substring(spelling.length() + 1), false, found);
                }
            }
            if (anyDepth) {
                find(members(parameter), path, true, found);
            }
        }
    }

    /** The near names; or else, as mission names are often codes, those whose description has the word. */
    private static String hint(String name, Set<String> known, List<PacketType> types) {
        String near = Words.didYouMean(name, known);
        if (!near.isEmpty() || name.length() < 3) {
            return near;
        }
        Set<String> described = new LinkedHashSet<>();
        types.forEach(type -> collectDescribed(name.toLowerCase(Locale.ROOT), type.parameters(), described));
        return described.isEmpty() ? "" : "; it is in the description of " + Words.list(described, one -> one);
    }

    private static void collectDescribed(String word, List<Parameter> parameters, Set<String> names) {
        for (Parameter parameter : parameters) {
            if (parameter.description().toLowerCase(Locale.ROOT).contains(word)) {
                names.add(parameter.name());
            }
            collectDescribed(word, members(parameter), names);
        }
    }

    private static void collectPaths(String prefix, List<Parameter> parameters, Set<String> paths) {
        for (Parameter parameter : parameters) {
            paths.add(prefix + parameter.name());
            paths.add(parameter.name());
            paths.addAll(parameter.aliases());
            collectPaths(prefix + parameter.name() + ".", members(parameter), paths);
        }
    }

    private static List<Parameter> members(Parameter parameter) {
        return parameter.type() == ValueType.ARRAY
                ? members(parameter.children().get(0))
                : parameter.children();
    }
}

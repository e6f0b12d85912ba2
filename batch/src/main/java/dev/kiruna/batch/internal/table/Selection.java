package dev.kiruna.batch.internal.table;

import dev.kiruna.core.Database;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.Parameter;
import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.spi.Phrases;
import dev.kiruna.core.internal.spi.TypeFacts;
import dev.kiruna.core.internal.spi.TypeNames;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which packet types and parameters are written. Immutable. */
public final class Selection {
    private final Database database;
    private final @Nullable PacketType only;
    private final List<String> names;

    /** The name of the array whose elements are the rows; null where rows are packets. */
    private final @Nullable String rows;

    /**
     * A selection among a database's packets.
     *
     * @param only the one type to write, or null
     * @param names of parameters ({@code NAME}, {@code GROUP.NAME} or {@code PACKET.NAME}) or of whole packets, with
     *     {@code *} and {@code ?} as wildcards; empty for everything
     * @throws IllegalArgumentException if a name matches nothing
     */
    public Selection(Database database, @Nullable PacketType only, List<String> names) {
        this(database, only, names, null);
    }

    private Selection(Database database, @Nullable PacketType only, List<String> names, @Nullable String rows) {
        this.database = database;
        this.only = only;
        this.names = List.copyOf(names);
        this.rows = rows;
        for (String name : names) {
            if (types().stream().allMatch(type -> matches(type, name).isEmpty())) {
                Set<String> known = new LinkedHashSet<>();
                for (PacketType type : types()) {
                    known.add(type.name());
                    collectPaths("", type.parameters(), known);
                }
                throw new IllegalArgumentException("cannot select '" + name + "': "
                        + (only == null ? database.name() + " has no packet or" : only.name() + " has no")
                        + " parameter of that name" + hint(name, known, types()));
            }
        }
        // Every type is looked at, so that an ambiguous name is refused before the run.
        if (rows != null && types().stream().filter(this::includes).toList().isEmpty()) {
            Set<String> arrays = new LinkedHashSet<>();
            types().stream().filter(this::isChosen).forEach(type -> collectArrays(type.parameters(), arrays));
            String near = Phrases.didYouMean(rows, arrays);
            throw new IllegalArgumentException("cannot make rows of '" + rows + "': "
                    + (only != null
                            ? only.name() + " has no"
                            : names.isEmpty() ? database.name() + " has no" : "no selected packet has an")
                    + " array or repeated group of that name"
                    + (near.isEmpty() && !arrays.isEmpty() ? "; there are " + Phrases.list(arrays) : near));
        }
    }

    /** The same for one type alone. */
    public Selection only(PacketType type) {
        // This refuses a type of another database, which no packet would ever be identified as.
        new TypeNames(database).position(type);
        return new Selection(database, type, names, rows);
    }

    /** The same with other names. */
    public Selection of(List<String> others) {
        return new Selection(database, only, others, rows);
    }

    /**
     * The same with a row for each element of an array, and only the types that have it.
     *
     * @throws IllegalArgumentException if no selected type has an array of that name, or one has several
     */
    public Selection rowsOf(String array) {
        return new Selection(database, only, names, array);
    }

    private List<PacketType> types() {
        return only == null ? database.packetTypes() : List.of(only);
    }

    /** The array whose elements are a type's rows. */
    Optional<Parameter> rowArray(PacketType type) {
        if (rows == null) {
            return Optional.empty();
        }
        List<Parameter> arrays = parameters(type, rows).stream()
                .filter(parameter -> parameter.type() == ValueType.ARRAY)
                .distinct()
                .toList();
        // The name of a top-level array cannot be made longer, so it wins over those inside groups.
        List<Parameter> top =
                arrays.stream().filter(type.parameters()::contains).toList();
        if (arrays.size() > 1 && top.size() != 1) {
            throw new IllegalArgumentException("cannot make rows of '" + rows + "': " + type.name() + " has "
                    + arrays.size() + " arrays of that name; name one, as GROUP.NAME");
        }
        return (top.isEmpty() ? arrays : top).stream().findFirst();
    }

    /** The one type that is written; empty where there are several. */
    Optional<PacketType> soleType() {
        List<PacketType> included =
                types().stream().filter(this::includes).limit(2).toList();
        return included.size() == 1 ? Optional.of(included.get(0)) : Optional.empty();
    }

    /** Whether every parameter of a written packet is written. */
    public boolean isWhole(PacketType type) {
        return names.isEmpty() || fields(type).equals(SelectedField.all(type.parameters()));
    }

    /** Whether packets of this type are written. */
    public boolean includes(PacketType type) {
        return isChosen(type) && (rows == null || rowArray(type).isPresent());
    }

    private boolean isChosen(PacketType type) {
        return (only == null || only.equals(type))
                && (names.isEmpty() || !fields(type).isEmpty());
    }

    /** The type's parameters that are written, in the order of their definition. */
    public List<SelectedField> fields(PacketType type) {
        if (names.isEmpty()) {
            return SelectedField.all(type.parameters());
        }
        Set<Parameter> chosen = Collections.newSetFromMap(new IdentityHashMap<>());
        names.forEach(name -> chosen.addAll(matches(type, name)));
        return prune(type.parameters(), chosen);
    }

    private static List<SelectedField> prune(List<Parameter> parameters, Set<Parameter> chosen) {
        List<SelectedField> fields = new ArrayList<>();
        for (int i = 0; i < parameters.size(); i++) {
            Parameter parameter = parameters.get(i);
            boolean whole = chosen.contains(parameter);
            List<SelectedField> children =
                    whole ? SelectedField.all(parameter.children()) : prune(parameter.children(), chosen);
            if (whole || !children.isEmpty()) {
                fields.add(new SelectedField(parameter, i, children));
            }
        }
        return fields;
    }

    Database database() {
        return database;
    }

    /** The name of the type's database where another database has a type of its name, and else nothing. */
    String databaseOf(PacketType type) {
        return new TypeNames(database).databaseOf(type);
    }

    /** Its name, and DATABASE.NAME where that differs. A wildcard alone stands for no database. */
    private List<String> spellings(PacketType type, String pattern) {
        String prefix = databaseOf(type) + ".";
        return prefix.length() > 1 && pattern.startsWith(prefix)
                ? List.of(type.name(), prefix + type.name())
                : List.of(type.name());
    }

    private List<Parameter> matches(PacketType type, String name) {
        boolean whole = spellings(type, name).stream().anyMatch(spelling -> fits(name, spelling))
                || TypeFacts.aliases(type).stream().anyMatch(alias -> fits(name, alias));
        return whole ? type.parameters() : parameters(type, name);
    }

    private List<Parameter> parameters(PacketType type, String path) {
        List<Parameter> found = new ArrayList<>();
        find(type.parameters(), path, true, found);
        for (String spelling : spellings(type, path)) {
            after(spelling, path).forEach(rest -> find(type.parameters(), rest, true, found));
        }
        return found;
    }

    /** With {@code anyDepth}, the path may start inside a group, so that a member is found by its plain name. */
    private static void find(List<Parameter> parameters, String path, boolean anyDepth, List<Parameter> found) {
        for (Parameter parameter : parameters) {
            List<String> spellings = new ArrayList<>(parameter.aliases());
            spellings.add(parameter.name());
            for (String spelling : spellings) {
                if (fits(path, spelling)) {
                    found.add(parameter);
                }
                for (String rest : after(spelling, path)) {
                    find(members(parameter), rest, false, found);
                }
            }
            if (anyDepth) {
                find(members(parameter), path, true, found);
            }
        }
    }

    /** What follows the name and a dot in a path. A name may itself hold dots, so there can be several answers. */
    private static List<String> after(String name, String path) {
        List<String> rests = new ArrayList<>();
        for (int dot = path.indexOf('.'); dot >= 0; dot = path.indexOf('.', dot + 1)) {
            if (fits(path.substring(0, dot), name)) {
                rests.add(path.substring(dot + 1));
            }
        }
        return rests;
    }

    /** Whether a name is the pattern, in which {@code *} stands for any characters and {@code ?} for one. */
    private static boolean fits(String pattern, String name) {
        int next = 0;
        int afterStar = -1;
        int starEnd = 0;
        for (int at = 0; at < name.length(); ) {
            int wanted = next < pattern.length() ? pattern.charAt(next) : -1;
            if (wanted == '*') {
                afterStar = ++next;
                starEnd = at;
            } else if (wanted == '?' || wanted == name.charAt(at)) {
                next++;
                at++;
            } else if (afterStar >= 0) {
                next = afterStar;
                at = ++starEnd;
            } else {
                return false;
            }
        }
        while (next < pattern.length() && pattern.charAt(next) == '*') {
            next++;
        }
        return next == pattern.length();
    }

    private static void collectArrays(List<Parameter> parameters, Set<String> arrays) {
        for (Parameter parameter : parameters) {
            if (parameter.type() == ValueType.ARRAY) {
                arrays.add(parameter.name());
            }
            collectArrays(members(parameter), arrays);
        }
    }

    /** The near names; or else, as mission names are often codes, those whose description has the word. */
    private static String hint(String name, Set<String> known, List<PacketType> types) {
        String near = Phrases.didYouMean(name, known);
        if (!near.isEmpty() || name.length() < 3) {
            return near;
        }
        Set<String> described = new LinkedHashSet<>();
        types.forEach(type -> collectDescribed(name.toLowerCase(Locale.ROOT), type.parameters(), described));
        return described.isEmpty() ? "" : "; it is in the description of " + Phrases.list(described, one -> one);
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

package dev.kiruna.srdb.internal.load;

import dev.kiruna.core.Database;
import dev.kiruna.core.DatabaseException;
import dev.kiruna.core.internal.catalog.Catalog;
import dev.kiruna.core.internal.compile.Compilation;
import dev.kiruna.core.internal.model.Origin;
import dev.kiruna.core.internal.model.Schema;
import dev.kiruna.core.time.LeapSeconds;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * A database that has been found, with its format and its options.
 *
 * @param paths none for a bundled database, and several where files refer to each other
 */
public record Located(String name, List<Path> paths, Loader loader, Map<String, String> options) {
    static final String LEAP_SECONDS = "leap_seconds";

    /** Marks the option {@code values} as meant for several databases, of which one may lack a parameter. */
    private static final String SHARED_VALUES = "values, shared";

    /** With options that are meant for this database alone. */
    public Located with(Map<String, String> own) {
        return share(List.of(this), own).get(0);
    }

    /** Gives each database those of the options that its format has. An option that none has is an error. */
    public static List<Located> share(List<Located> databases, Map<String, String> options) {
        if (options.isEmpty()) {
            return databases;
        }
        Set<String> known = new TreeSet<>();
        List<Located> given = new ArrayList<>();
        for (Located next : databases) {
            known.addAll(next.optionNames());
            Map<String, String> own = new LinkedHashMap<>(options);
            own.keySet().retainAll(next.optionNames());
            if (databases.size() > 1
                    && own.containsKey(ValuesOption.NAME)
                    && !next.options.containsKey(ValuesOption.NAME)) {
                own.put(SHARED_VALUES, "");
            }
            own.putAll(next.options);
            given.add(new Located(next.name, next.paths, next.loader, own));
        }
        for (String option : options.keySet()) {
            if (!known.contains(option)) {
                throw failure(
                        databases.get(0).name,
                        "unknown option \"" + option + "\"; the options here are " + String.join(", ", known));
            }
        }
        return given;
    }

    public Set<String> optionNames() {
        Set<String> names = new TreeSet<>(loader.options());
        names.add(LEAP_SECONDS);
        names.add(ValuesOption.NAME);
        return names;
    }

    /** Makes one database of those whose files refer to each other, in the place of the first. */
    public static Collection<Located> join(List<Located> databases) {
        if (databases.size() == 1) {
            return databases;
        }
        Map<Integer, Located> joined = new TreeMap<>();
        Map<String, List<Integer>> byFormat = new LinkedHashMap<>();
        for (int i = 0; i < databases.size(); i++) {
            if (databases.get(i).paths.isEmpty()) {
                joined.put(i, databases.get(i));
            } else {
                byFormat.computeIfAbsent(databases.get(i).loader.format(), key -> new ArrayList<>())
                        .add(i);
            }
        }
        for (List<Integer> places : byFormat.values()) {
            List<Located> alike = places.stream().map(databases::get).toList();
            for (List<Integer> group : groups(alike)) {
                joined.put(
                        places.get(group.get(0)),
                        group.stream().map(alike::get).reduce(Located::and).orElseThrow());
            }
        }
        return joined.values();
    }

    private static List<List<Integer>> groups(List<Located> alike) {
        try {
            return alike.size() == 1
                    ? List.of(List.of(0))
                    : alike.get(0)
                            .loader
                            .groups(alike.stream().map(one -> one.paths.get(0)).toList());
        } catch (IOException e) {
            throw failure(Problems.fileOf(e, alike.get(0).name), Problems.reason(e));
        }
    }

    private Located and(Located other) {
        List<Path> both = new ArrayList<>(paths);
        both.addAll(other.paths);
        Map<String, String> all = new LinkedHashMap<>(options);
        other.options.forEach((key, value) -> {
            String first = all.putIfAbsent(key, value);
            if (first != null && !first.equals(value)) {
                throw failure(
                        other.name,
                        "this file is one database with " + name + ", since they refer to each other; the option " + key
                                + " cannot be both " + first + " and " + value);
            }
        });
        return new Located(name, both, loader, all);
    }

    /** Compiles one database, which may be in several files. */
    public Database compile() {
        try {
            Schema schema = read(new Problems());
            return loader.keepsWhatLoads() ? Catalog.compileWhatLoads(schema) : compileStrictly(schema);
        } catch (OutOfMemoryError e) {
            // All that the load took is unreachable by now.
            throw failure(name, Compilation.tooLargeForHeap());
        }
    }

    /** A database for another to build on, without the definitions that its own load would leave out. */
    public Schema readWhatLoads(SuppliedParameters supplied, Problems problems) {
        Schema schema = read(supplied, problems);
        return loader.keepsWhatLoads()
                ? Catalog.of(Catalog.compileWhatLoads(schema, supplied.derived()))
                        .schemas()
                        .get(0)
                : schema;
    }

    /** An error that an included database has on its own is among the warnings already, and stays one. */
    private static Database compileStrictly(Schema schema) {
        try {
            return Catalog.compile(schema);
        } catch (DatabaseException e) {
            List<String> errors = newErrors(e, schema);
            if (errors.isEmpty()) {
                return Catalog.compileWhatLoads(schema);
            }
            throw errors.size() == e.errors().size() ? e : new DatabaseException(errors);
        }
    }

    private static List<String> compileErrors(Schema schema) {
        try {
            Catalog.compile(schema);
            return List.of();
        } catch (DatabaseException e) {
            return newErrors(e, schema);
        }
    }

    private static List<String> newErrors(DatabaseException e, Schema schema) {
        Set<String> known = Set.copyOf(schema.warnings());
        return e.errors().stream().filter(error -> !known.contains(error)).toList();
    }

    /** The database before the checks of {@link Catalog#compile}. */
    public Schema read(Problems problems) {
        return read(new SuppliedParameters(Set.of()), problems);
    }

    private Schema read(SuppliedParameters supplied, Problems problems) {
        Map<String, String> own = new LinkedHashMap<>(options);
        String table = own.remove(LEAP_SECONDS);
        boolean shared = own.remove(SHARED_VALUES) != null;
        String values = loader.options().contains(ValuesOption.NAME) ? null : own.remove(ValuesOption.NAME);
        supplied.begin(values == null ? Map.of() : ValuesOption.parse(values, new Origin(name, 0), problems));
        Schema schema;
        try {
            schema = paths.isEmpty() ? loader.loadBundled(name, problems) : loader.load(paths, own, supplied, problems);
        } catch (IOException e) {
            throw problems.fatal(new Origin(Problems.fileOf(e, name), 0), Problems.reason(e));
        }
        LeapSeconds leapSeconds =
                table == null ? schema.leapSeconds() : TextFile.leapSeconds(Path.of(table), Origin.NONE, problems);
        if (problems.hasErrors() && loader.recoversFromErrors()) {
            throw problems.with(compileErrors(schema));
        }
        for (String fault : supplied.faults()) {
            problems.error(new Origin(name, 0), fault);
        }
        Map<String, String> starting = supplied.startingValues();
        for (String key : List.copyOf(starting.keySet())) {
            if (!ValuesOption.namesAParameter(key, schema.definitions())
                    && !supplied.isDerived(key.replaceFirst(":raw$", ""))) {
                String fault = "the option values names " + key + ", which is no parameter";
                starting.remove(key);
                if (shared) {
                    problems.warn(new Origin(name, 0), fault + " here");
                } else {
                    problems.error(new Origin(name, 0), fault);
                }
            }
        }
        problems.throwIfErrors();
        Set<String> warnings = new LinkedHashSet<>(problems.warnings());
        warnings.addAll(schema.warnings());
        return new Schema(
                        schema.name(),
                        schema.doc(),
                        schema.definitions(),
                        schema.framings(),
                        schema.tables(),
                        schema.units(),
                        leapSeconds,
                        List.copyOf(warnings),
                        schema.caveats().and(problems.caveats()),
                        problems.files(),
                        null,
                        schema.startingValues(),
                        schema.products())
                .startingWith(starting);
    }

    public static DatabaseException failure(String name, String message) {
        return new Problems().fatal(new Origin(name, 0), message);
    }
}

package dev.kiruna.srdb.internal;

import dev.kiruna.core.DatabaseException;
import dev.kiruna.core.internal.model.Origin;
import dev.kiruna.srdb.internal.yaml.YamlLoader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A database that has been found, with its format and its options.
 *
 * @param paths none for a bundled database, and several where files refer to each other
 */
public record Located(String name, List<Path> paths, Loader loader, Map<String, String> options) {
    static final String LEAP_SECONDS = "leap_seconds";

    /** The bundled database with this name, or else the file or folder. */
    public static Located of(String name) {
        String bundled = name.startsWith(Bundled.PREFIX) ? name.substring(Bundled.PREFIX.length()) : name;
        if (Bundled.isDatabase(bundled) || (!bundled.equals(name) && Bundled.exists(bundled))) {
            return new Located(bundled, List.of(), new YamlLoader(), Map.of());
        }
        try {
            if (!name.isEmpty() && Files.exists(Path.of(name))) {
                return of(Path.of(name));
            }
        } catch (InvalidPathException e) {
            throw failure(name, "not a path: " + e.getReason());
        }
        throw failure(
                name,
                name.contains("://")
                        ? "Kiruna opens no URL; download the database and give its path"
                        : "no such file, folder or bundled database; the bundled ones are "
                                + String.join(", ", Bundled.names()));
    }

    public static Located of(Path path) {
        String name = path.toString();
        boolean folder = Files.isDirectory(path);
        if (!folder && Files.exists(path) && !Files.isRegularFile(path)) {
            throw failure(name, "expected a regular file or a folder, not a pipe or device");
        }
        Loader loader;
        try {
            String head = folder ? "" : TextFile.head(path, Loaders.HEAD_CHARS);
            if (!folder && head.isBlank() && head.length() < Loaders.HEAD_CHARS) {
                throw failure(name, "the file is empty");
            }
            loader = loaderOf(path, head);
        } catch (IOException e) {
            throw failure(name, Loaders.reason(e));
        }
        if (loader == null) {
            throw failure(
                    name,
                    "this " + (folder ? "folder" : "file") + " is in none of the database formats: "
                            + Loaders.all().stream().map(Loader::format).collect(Collectors.joining(", ")));
        }
        return new Located(name, List.of(path), loader, Map.of());
    }

    private static @Nullable Loader loaderOf(Path path, String head) throws IOException {
        for (Loader loader : Loaders.all()) {
            if (loader.accepts(path, head)) {
                return loader;
            }
        }
        return null;
    }

    /** With options that are meant for this database alone. */
    public Located with(Map<String, String> own) {
        return share(List.of(this), own).get(0);
    }

    /** Gives each database those of the options that its format has. An option that none has is an error. */
    static List<Located> share(List<Located> databases, Map<String, String> options) {
        if (options.isEmpty()) {
            return databases;
        }
        Set<String> known = new TreeSet<>();
        List<Located> given = new ArrayList<>();
        for (Located next : databases) {
            known.addAll(next.optionNames());
            Map<String, String> own = new LinkedHashMap<>(options);
            own.keySet().retainAll(next.optionNames());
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
            throw failure(Loaders.fileOf(e, alike.get(0).name), Loaders.reason(e));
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

    static DatabaseException failure(String name, String message) {
        return new Problems().fatal(new Origin(name, 0), message);
    }
}

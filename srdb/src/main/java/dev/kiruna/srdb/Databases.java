package dev.kiruna.srdb;

import dev.kiruna.core.Database;
import dev.kiruna.core.DatabaseException;
import dev.kiruna.srdb.internal.Loaders;
import dev.kiruna.srdb.internal.load.Bundled;
import dev.kiruna.srdb.internal.load.Located;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * Loads databases. The format is detected from the content: Kiruna's YAML, XTCE, a SCOS-2000 MIB folder, an SRDB
 * extract or a CSV table. Nothing is cached, so keep the result; it is immutable and thread-safe.
 *
 * <p>Every method throws a {@link DatabaseException} that lists all errors, each with file and line, if the database
 * is missing, unreadable or wrong. No loader opens a URL.
 */
public final class Databases {
    private Databases() {}

    /** The bundled database with this name, or else the database in this file or folder. */
    public static Database load(String nameOrPath) {
        return load(nameOrPath, Map.of());
    }

    /** As {@link #load(String)}, with the options of {@link #load(Path, Map)}. */
    public static Database load(String nameOrPath, Map<String, String> options) {
        return load(List.of(nameOrPath), options);
    }

    /**
     * Several databases as one, in which the first match wins. XTCE files that refer to each other
     * are read together. Each option goes to those whose format has it.
     *
     * @throws IllegalArgumentException if the list is empty
     */
    public static Database load(List<String> namesOrPaths, Map<String, String> options) {
        List<Located> databases = new ArrayList<>();
        for (String name : namesOrPaths) {
            databases.add(Loaders.locate(name));
        }
        return Loaders.load(databases, options);
    }

    /**
     * The databases in these files and folders as one, as {@link #load(List, Map)} joins them.
     *
     * @throws IllegalArgumentException if the list is empty
     */
    public static Database load(List<Path> paths) {
        return load(paths, Collections.nCopies(paths.size(), Map.of()));
    }

    /**
     * As {@link #load(List)}, with the options of each path in turn.
     *
     * @throws IllegalArgumentException if the lists are empty or differ in length
     */
    public static Database load(List<Path> paths, List<Map<String, String>> options) {
        if (paths.size() != options.size()) {
            throw new IllegalArgumentException(
                    "expected options for each of " + paths.size() + " paths, not for " + options.size());
        }
        List<Located> databases = new ArrayList<>();
        for (int i = 0; i < paths.size(); i++) {
            databases.add(Loaders.locate(paths.get(i)).with(options.get(i)));
        }
        return Loaders.load(databases, Map.of());
    }

    /** The database in this file or folder. */
    public static Database load(Path path) {
        return load(path, Map.of());
    }

    /**
     * The database in this file or folder, with options for what its format cannot say.
     *
     * @param options {@code leap_seconds}, a file in the IERS {@code leap-seconds.list} format, and those that the
     *     format's page of the manual lists. An option that the format does not have is an error.
     */
    public static Database load(Path path, Map<String, String> options) {
        return Loaders.locate(path).with(options).compile();
    }

    /** The names of the bundled databases, in alphabetical order. */
    public static List<String> bundledNames() {
        return Bundled.names();
    }
}

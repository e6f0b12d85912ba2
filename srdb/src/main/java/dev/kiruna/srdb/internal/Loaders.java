package dev.kiruna.srdb.internal;

import dev.kiruna.core.Database;
import dev.kiruna.core.DatabaseException;
import dev.kiruna.core.internal.model.Origin;
import dev.kiruna.core.internal.model.Schema;
import dev.kiruna.core.internal.plan.Catalog;
import dev.kiruna.core.internal.plan.Compilation;
import dev.kiruna.core.time.LeapSeconds;
import dev.kiruna.srdb.internal.csv.CsvLoader;
import dev.kiruna.srdb.internal.extract.ExtractLoader;
import dev.kiruna.srdb.internal.mib.MibLoader;
import dev.kiruna.srdb.internal.xtce.XtceLoader;
import dev.kiruna.srdb.internal.yaml.YamlLoader;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds a database, tells its format and runs its loader. */
public final class Loaders {
    /** How much of a file a loader sees to tell whether it is its own. */
    public static final int HEAD_CHARS = 1 << 16;

    private static final String LEAP_SECONDS = "leap_seconds";

    private Loaders() {}

    /** Every format. The first that accepts a file reads it, so those with the surest marks come first. */
    private static List<Loader> all() {
        List<Loader> all = new ArrayList<>();
        all.add(new MibLoader());
        all.add(new XtceLoader());
        all.add(new YamlLoader());
        all.add(new ExtractLoader());
        all.add(new CsvLoader());
        return all;
    }

    /** A database that has been found; {@code path} is null for a bundled one. */
    private record Found(String name, @Nullable Path path, Loader loader) {}

    /** The compiled databases with these bundled names or paths, as one. */
    public static Database load(List<String> namesOrPaths, Map<String, String> options) {
        if (namesOrPaths.isEmpty()) {
            throw new IllegalArgumentException("no database is given");
        }
        List<Database> each = loadEach(namesOrPaths, options);
        Database all = each.get(0);
        for (Database next : each.subList(1, each.size())) {
            all = all.orElse(next);
        }
        return all;
    }

    /** Each of these databases, with those of the options that its format has. */
    public static List<Database> loadEach(List<String> namesOrPaths, Map<String, String> options) {
        List<Found> found = new ArrayList<>();
        for (String name : namesOrPaths) {
            found.add(find(name));
        }
        checkOptions(found, options);
        List<Database> databases = new ArrayList<>();
        for (Found next : found) {
            databases.add(compile(next, options));
        }
        return databases;
    }

    /** The compiled database in this file or folder. */
    public static Database load(Path path, Map<String, String> options) {
        Found found = find(path);
        checkOptions(List.of(found), options);
        return compile(found, options);
    }

    /** The database with this bundled name or path, before the checks of {@link Catalog#compile}. */
    public static Schema read(String nameOrPath, Map<String, String> options) {
        Found found = find(nameOrPath);
        checkOptions(List.of(found), options);
        return read(found, options, false);
    }

    /** The database in this file or folder, before the checks of {@link Catalog#compile}. */
    public static Schema read(Path path, Map<String, String> options) {
        Found found = find(path);
        checkOptions(List.of(found), options);
        return read(found, options, false);
    }

    /** A database's schema without the definitions that were left out when it was compiled. */
    public static Schema whatLoaded(Database database) {
        return Catalog.of(database).schemas().get(0);
    }

    /** The file's name without its extension, which names a database that has no name of its own. */
    public static String baseName(Path path) {
        Path last = path.toAbsolutePath().normalize().getFileName();
        String name = last == null ? "database" : last.toString();
        int dot = name.lastIndexOf('.');
        return dot > 0 ? name.substring(0, dot) : name;
    }

    /** The format that this file or folder has the marks of, if any. It is not loaded. */
    public static Optional<String> formatOf(Path path) {
        try {
            return Optional.of(find(path).loader().format());
        } catch (DatabaseException noDatabase) {
            return Optional.empty();
        }
    }

    /** Why a file could not be read, in words. */
    public static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file";
        }
        return e instanceof AccessDeniedException ? "permission denied" : String.valueOf(e.getMessage());
    }

    /** What to say of a database that is within the limits but not within the memory. */
    public static String tooLargeForHeap() {
        return Compilation.tooLargeForHeap();
    }

    /** The table in a {@code leap-seconds.list} file; after an error, the built-in one. */
    public static LeapSeconds leapSeconds(Path file, Origin namedAt, Problems problems) {
        try {
            return LeapSeconds.parse(TextFile.read(file, problems));
        } catch (IOException e) {
            problems.error(namedAt, "cannot read the leap seconds in " + file + ": " + reason(e));
        } catch (IllegalArgumentException e) {
            problems.error(new Origin(file.toString(), 0), String.valueOf(e.getMessage()));
        }
        return LeapSeconds.builtIn();
    }

    private static Database compile(Found found, Map<String, String> options) {
        try {
            // The tests vouch for a bundled database, but not for what an option makes of it.
            boolean trusted = found.path() == null && options.isEmpty() && Bundled.isDatabase(found.name());
            Schema schema = read(found, options, trusted);
            return found.loader().keepsWhatLoads() ? Catalog.compileWhatLoads(schema) : Catalog.compile(schema);
        } catch (OutOfMemoryError e) {
            // All that the load took is unreachable by now.
            throw failure(found.name(), tooLargeForHeap());
        }
    }

    private static List<String> compileErrors(Schema schema) {
        try {
            Catalog.compile(schema);
            return List.of();
        } catch (DatabaseException e) {
            return e.errors();
        }
    }

    private static Found find(String name) {
        String bundled = name.startsWith(Bundled.PREFIX) ? name.substring(Bundled.PREFIX.length()) : name;
        if (Bundled.isDatabase(bundled) || (!bundled.equals(name) && Bundled.exists(bundled))) {
            return new Found(bundled, null, new YamlLoader());
        }
        try {
            if (!name.isEmpty() && Files.exists(Path.of(name))) {
                return find(Path.of(name));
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

    private static Found find(Path path) {
        String name = path.toString();
        boolean folder = Files.isDirectory(path);
        if (!folder && Files.exists(path) && !Files.isRegularFile(path)) {
            throw failure(name, "expected a regular file or a folder, not a pipe or device");
        }
        try {
            String head = folder ? "" : TextFile.head(path, HEAD_CHARS);
            if (!folder && head.isBlank() && head.length() < HEAD_CHARS) {
                throw failure(name, "the file is empty");
            }
            for (Loader loader : all()) {
                if (loader.accepts(path, head)) {
                    return new Found(name, path, loader);
                }
            }
        } catch (IOException e) {
            throw failure(name, reason(e));
        }
        throw failure(
                name,
                "this " + (folder ? "folder" : "file") + " is in none of the database formats: "
                        + all().stream().map(Loader::format).collect(Collectors.joining(", ")));
    }

    private static void checkOptions(List<Found> databases, Map<String, String> options) {
        Set<String> known = new TreeSet<>(Set.of(LEAP_SECONDS));
        for (Found found : databases) {
            known.addAll(found.loader().options());
        }
        for (String option : options.keySet()) {
            if (!known.contains(option)) {
                throw failure(
                        databases.get(0).name(),
                        "unknown option \"" + option + "\"; the options here are " + String.join(", ", known));
            }
        }
    }

    private static Schema read(Found found, Map<String, String> options, boolean trusted) {
        Problems problems = new Problems();
        Map<String, String> own = new LinkedHashMap<>(options);
        own.keySet().retainAll(found.loader().options());
        Schema schema;
        try {
            Path path = found.path();
            if (path != null) {
                schema = found.loader().load(path, own, problems);
            } else {
                schema = trusted
                        ? YamlLoader.shelved(found.name(), problems)
                        : YamlLoader.bundled(found.name(), problems);
            }
        } catch (IOException e) {
            throw problems.fatal(new Origin(found.name(), 0), reason(e));
        }
        String table = options.get(LEAP_SECONDS);
        LeapSeconds leapSeconds =
                table == null ? schema.leapSeconds() : leapSeconds(Path.of(table), Origin.NONE, problems);
        if (problems.hasErrors() && found.loader().recoversFromErrors()) {
            throw problems.with(compileErrors(schema));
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
                problems.files());
    }

    private static DatabaseException failure(String name, String message) {
        return new Problems().fatal(new Origin(name, 0), message);
    }
}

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
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Runs the loaders, and compiles what they read. */
public final class Loaders {
    /** How much of a file a loader sees to tell whether it is its own. */
    public static final int HEAD_CHARS = 1 << 16;

    private Loaders() {}

    /** Every format. The first that accepts a file reads it, so those with the surest marks come first. */
    static List<Loader> all() {
        List<Loader> all = new ArrayList<>();
        all.add(new MibLoader());
        all.add(new XtceLoader());
        all.add(new YamlLoader());
        all.add(new ExtractLoader());
        all.add(new CsvLoader());
        return all;
    }

    /** The compiled databases as one. Each of the {@code shared} options goes to those whose format has it. */
    public static Database load(List<Located> databases, Map<String, String> shared) {
        Database all = null;
        for (Located next : Located.join(Located.share(requireSome(databases), shared))) {
            all = all == null ? compile(next) : all.orElse(compile(next));
        }
        return Objects.requireNonNull(all);
    }

    private static List<Located> requireSome(List<Located> databases) {
        if (databases.isEmpty()) {
            throw new IllegalArgumentException("no database is given");
        }
        return databases;
    }

    /** Each of these databases on its own, with those of the options that its format has. */
    public static List<Database> loadEach(List<Located> databases, Map<String, String> shared) {
        return Located.share(databases, shared).stream().map(Loaders::compile).toList();
    }

    /** The database with this bundled name or path, before the checks of {@link Catalog#compile}. */
    public static Schema read(String nameOrPath, Map<String, String> options) {
        return read(Located.of(nameOrPath).with(options), false, new Problems());
    }

    /** The database in this file or folder, before the checks of {@link Catalog#compile}. */
    public static Schema read(Path path, Map<String, String> options) {
        return read(Located.of(path).with(options), false, new Problems());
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
            return Optional.of(Located.of(path).loader().format());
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

    /** The file that could not be read, which may lie within the folder that was named. */
    static String fileOf(IOException e, String named) {
        return e instanceof FileSystemException failed && failed.getFile() != null ? failed.getFile() : named;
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

    /** Compiles one database, which may be in several files. */
    public static Database compile(Located found) {
        try {
            // The tests vouch for a bundled database, but not for what an option makes of it.
            boolean trusted = found.paths().isEmpty() && found.options().isEmpty() && Bundled.isDatabase(found.name());
            Schema schema = read(found, trusted, new Problems());
            return found.loader().keepsWhatLoads() ? Catalog.compileWhatLoads(schema) : compileStrictly(schema);
        } catch (OutOfMemoryError e) {
            // All that the load took is unreachable by now.
            throw Located.failure(found.name(), tooLargeForHeap());
        }
    }

    /** A database for another to build on, without the definitions that its own load would leave out. */
    public static Schema readWhatLoads(Located found, Problems problems) {
        Schema schema = read(found, false, problems);
        return found.loader().keepsWhatLoads() ? whatLoaded(Catalog.compileWhatLoads(schema)) : schema;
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

    private static Schema read(Located found, boolean trusted, Problems problems) {
        Map<String, String> own = new LinkedHashMap<>(found.options());
        String table = own.remove(Located.LEAP_SECONDS);
        Schema schema;
        try {
            if (!found.paths().isEmpty()) {
                schema = found.loader().load(found.paths(), own, problems);
            } else {
                schema = trusted
                        ? YamlLoader.shelved(found.name(), problems)
                        : YamlLoader.bundled(found.name(), problems);
            }
        } catch (IOException e) {
            throw problems.fatal(new Origin(fileOf(e, found.name()), 0), reason(e));
        }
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
}

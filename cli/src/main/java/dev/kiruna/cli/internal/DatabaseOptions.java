package dev.kiruna.cli.internal;

import dev.kiruna.core.Database;
import dev.kiruna.core.internal.model.Schema;
import dev.kiruna.core.internal.plan.Catalog;
import dev.kiruna.srdb.Databases;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;

/** The mixin for {@code -d}. */
public final class DatabaseOptions {
    private static final int WARNINGS_SHOWN = 5;

    @Option(
            names = {"-d", "--database"},
            order = -2,
            paramLabel = "DB",
            completionCandidates = BundledNames.class,
            description = "A bundled name, a file or a MIB folder. Repeat it for several; the first match wins.")
    private List<String> names = new ArrayList<>();

    @Option(
            names = "--db-option",
            order = 900,
            paramLabel = "KEY=VALUE",
            description = "An option of the database's format, such as leap_seconds=FILE.")
    private Map<String, String> options = new LinkedHashMap<>();

    /** The values of {@code -d}; empty where there is none. */
    public List<String> names() {
        return names;
    }

    /** The files and folders that these names stand for, and every file that was read for their database. */
    public static List<String> sources(List<String> names, Database database) {
        List<String> sources = new ArrayList<>(names);
        for (Schema schema : Catalog.of(database).schemas()) {
            sources.addAll(schema.files());
        }
        return sources;
    }

    /** The same for the values of {@code -d}. */
    public List<String> sources(Database loaded) {
        return sources(names, loaded);
    }

    /**
     * Loads the databases as one, and shows their first warnings.
     *
     * @throws IllegalArgumentException if none was given
     */
    public Database load(Console console) {
        if (names.isEmpty()) {
            throw new IllegalArgumentException("name a database with -d: a file, a MIB folder or a bundled one ("
                    + String.join(", ", Databases.bundledNames()) + ")");
        }
        return warnOf(Databases.load(names, options), console);
    }

    /** Shows the database's first warnings, and returns it. */
    public static Database warnOf(Database database, Console console) {
        List<String> warnings = database.warnings();
        warnings.stream().limit(WARNINGS_SHOWN).forEach(warning -> console.warn(SafeText.line(warning)));
        if (warnings.size() > WARNINGS_SHOWN) {
            console.warn((warnings.size() - WARNINGS_SHOWN) + " more; 'kiruna db lint DB' lists them all");
        }
        return database;
    }

    /** Offers the bundled databases to shell completion. */
    public static final class BundledNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Databases.bundledNames().iterator();
        }
    }
}

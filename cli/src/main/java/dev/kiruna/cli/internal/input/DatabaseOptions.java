package dev.kiruna.cli.internal.input;

import dev.kiruna.cli.internal.console.Columns;
import dev.kiruna.cli.internal.console.Console;
import dev.kiruna.cli.internal.console.SafeText;
import dev.kiruna.core.Database;
import dev.kiruna.core.internal.spi.DatabaseFacts;
import dev.kiruna.core.internal.spi.TypeFacts;
import dev.kiruna.srdb.ClockCorrelation;
import dev.kiruna.srdb.Databases;
import dev.kiruna.srdb.internal.Loaders;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The mixin for {@code -d} and {@code --clock}. */
public final class DatabaseOptions {
    private static final int WARNINGS_SHOWN = 5;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command = CommandSpec.create();

    @Option(
            names = {"-d", "--database"},
            order = -2,
            paramLabel = "DB",
            completionCandidates = BundledNames.class,
            description = "A bundled name, a file or a folder. Repeat it for several; the first match wins.")
    private List<String> names = new ArrayList<>();

    @Option(
            names = NamedDatabases.OPTION,
            order = 900,
            paramLabel = "KEY=VALUE",
            description =
                    "An option of the database's format, such as leap_seconds=FILE. A repeated KEY belongs to the -d before it.")
    private Map<String, String> options = new LinkedHashMap<>();

    @Option(
            names = "--clock",
            order = 901,
            paramLabel = "FILE",
            description = "Correct on-board times by a SPICE clock kernel, or a CSV with the columns onboard and utc.")
    private @Nullable Path clock;

    @Option(
            names = "--clock-option",
            order = 902,
            paramLabel = "KEY=VALUE",
            description = "What that file leaves open: id, partition, dates or decimal.")
    private Map<String, String> clockOptions = new LinkedHashMap<>();

    /** Whether an option was given that needs a database, for a command that also runs without one. */
    public boolean isWanted() {
        return !names.isEmpty() || clock != null || !clockOptions.isEmpty();
    }

    /** The files and folders that these names stand for, and every file that was read for their database. */
    public static List<String> sources(List<String> names, Database database) {
        List<String> sources = new ArrayList<>(names);
        sources.addAll(DatabaseFacts.files(database));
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
        return warnOf(correlated(console), console);
    }

    /** The same for a caller that shows the warnings about each definition that it uses: those are only counted. */
    public Database loadForCommands(Console console) {
        Database database = correlated(console);
        show(DatabaseFacts.generalWarnings(database), database.warnings().size(), console);
        return database;
    }

    private Database correlated(Console console) {
        if (clock == null && !clockOptions.isEmpty()) {
            throw new IllegalArgumentException("--clock-option needs --clock, the kernel or table that it is for");
        }
        if (clock == null) {
            return load();
        }
        Database database = ClockCorrelation.load(clock, clockOptions).applyTo(load());
        if (database.packetTypes().stream()
                .flatMap(type -> type.parameters().stream())
                .noneMatch(TypeFacts::isCorrelated)) {
            console.warn(
                    "--clock changes nothing: no packet of the database has an on-board time; an overlay can name one");
        }
        return database;
    }

    private Database load() {
        if (names.isEmpty()) {
            throw new IllegalArgumentException("name a database with -d: a file, a folder or a bundled one ("
                    + String.join(", ", Databases.bundledNames()) + ")");
        }
        EarlyLoad early = earlyLoad();
        if (early != null) {
            return early.result();
        }
        NamedDatabases named = NamedDatabases.of(command, names, command.findOption("-d")::equals);
        return Loaders.load(named.databases(), named.shared());
    }

    /** Whether {@link #load} would now wait for another thread. */
    public boolean isLoading() {
        EarlyLoad early = earlyLoad();
        return early != null && !early.isDone();
    }

    private @Nullable EarlyLoad earlyLoad() {
        EarlyLoad early = command.root().userObject() instanceof EarlyLoad.Starter root ? root.earlyLoad() : null;
        return early != null && early.isOf(names, options) ? early : null;
    }

    /** Shows the database's first warnings, and returns it. */
    public static Database warnOf(Database database, Console console) {
        show(database.warnings(), database.warnings().size(), console);
        return database;
    }

    private static void show(List<String> warnings, int all, Console console) {
        warnings.stream().limit(WARNINGS_SHOWN).forEach(warning -> console.warn(SafeText.line(warning)));
        int shown = Math.min(warnings.size(), WARNINGS_SHOWN);
        if (all > shown) {
            console.warn((shown > 0 ? all - shown + " more" : "the database has " + Columns.count(all, "warning"))
                    + "; 'kiruna db lint DB' lists them all");
        }
    }

    /** Offers the bundled databases to shell completion. */
    public static final class BundledNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Databases.bundledNames().iterator();
        }
    }
}

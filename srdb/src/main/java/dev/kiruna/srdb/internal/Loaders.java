package dev.kiruna.srdb.internal;

import dev.kiruna.core.Database;
import dev.kiruna.core.DatabaseException;
import dev.kiruna.core.internal.catalog.Catalog;
import dev.kiruna.core.internal.model.Schema;
import dev.kiruna.srdb.internal.csv.CsvLoader;
import dev.kiruna.srdb.internal.extract.ExtractLoader;
import dev.kiruna.srdb.internal.load.Bundled;
import dev.kiruna.srdb.internal.load.Loader;
import dev.kiruna.srdb.internal.load.Located;
import dev.kiruna.srdb.internal.load.Problems;
import dev.kiruna.srdb.internal.load.TextFile;
import dev.kiruna.srdb.internal.mib.MibLoader;
import dev.kiruna.srdb.internal.xtce.XtceLoader;
import dev.kiruna.srdb.internal.yaml.YamlLoader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Knows every format, and finds the loader for a name or a path. */
public final class Loaders {
    private static final Loader YAML = new YamlLoader(Loaders::locate);

    private Loaders() {}

    /** Every format. The first that accepts a file reads it, so those with the surest marks come first. */
    static List<Loader> all() {
        List<Loader> all = new ArrayList<>();
        all.add(new MibLoader());
        all.add(new XtceLoader());
        all.add(YAML);
        all.add(new ExtractLoader(Loaders::locate));
        all.add(new CsvLoader(YAML));
        return all;
    }

    /** The compiled databases as one. Each of the {@code shared} options goes to those whose format has it. */
    public static Database load(List<Located> databases, Map<String, String> shared) {
        if (databases.isEmpty()) {
            throw new IllegalArgumentException("no database is given");
        }
        Database all = null;
        for (Located next : Located.join(Located.share(databases, shared))) {
            all = all == null ? next.compile() : all.orElse(next.compile());
        }
        return Objects.requireNonNull(all);
    }

    /** Each of these databases on its own, with those of the options that its format has. */
    public static List<Database> loadEach(List<Located> databases, Map<String, String> shared) {
        return Located.share(databases, shared).stream().map(Located::compile).toList();
    }

    /** The database with this bundled name or path, before the checks of {@link Catalog#compile}. */
    public static Schema read(String nameOrPath, Map<String, String> options) {
        return locate(nameOrPath).with(options).read(new Problems());
    }

    /** A database's schema without the definitions that were left out when it was compiled. */
    public static Schema whatLoaded(Database database) {
        return Catalog.of(database).schemas().get(0);
    }

    /** The format that this file or folder has the marks of, if any. It is not loaded. */
    public static Optional<String> formatOf(Path path) {
        try {
            return Optional.of(locate(path).loader().format());
        } catch (DatabaseException noDatabase) {
            return Optional.empty();
        }
    }

    /** The bundled database with this name, or else the file or folder. */
    public static Located locate(String name) {
        String bundled = name.startsWith(Bundled.PREFIX) ? name.substring(Bundled.PREFIX.length()) : name;
        if (Bundled.isDatabase(bundled) || (!bundled.equals(name) && Bundled.exists(bundled))) {
            return new Located(bundled, List.of(), YAML, Map.of());
        }
        try {
            if (!name.isEmpty() && Files.exists(Path.of(name))) {
                return locate(Path.of(name));
            }
        } catch (InvalidPathException e) {
            throw Located.failure(name, "not a path: " + e.getReason());
        }
        throw Located.failure(
                name,
                name.contains("://")
                        ? "Kiruna opens no URL; download the database and give its path"
                        : "no such file, folder or bundled database; the bundled ones are "
                                + String.join(", ", Bundled.names()));
    }

    public static Located locate(Path path) {
        String name = path.toString();
        boolean folder = Files.isDirectory(path);
        if (!folder && Files.exists(path) && !Files.isRegularFile(path)) {
            throw Located.failure(name, "expected a regular file or a folder, not a pipe or device");
        }
        Loader loader;
        try {
            String head = folder ? "" : TextFile.head(path, TextFile.HEAD_CHARS);
            if (!folder && head.isBlank() && head.length() < TextFile.HEAD_CHARS) {
                throw Located.failure(name, "the file is empty");
            }
            loader = loaderOf(path, head);
        } catch (IOException e) {
            throw Located.failure(name, Problems.reason(e));
        }
        if (loader == null) {
            throw Located.failure(
                    name,
                    "this " + (folder ? "folder" : "file") + " is in none of the database formats: "
                            + all().stream().map(Loader::format).collect(Collectors.joining(", ")));
        }
        return new Located(name, List.of(path), loader, Map.of());
    }

    private static @Nullable Loader loaderOf(Path path, String head) throws IOException {
        for (Loader loader : all()) {
            if (loader.accepts(path, head)) {
                return loader;
            }
        }
        return null;
    }
}

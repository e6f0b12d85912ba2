package dev.kiruna.srdb.internal.yaml;

import dev.kiruna.core.DatabaseException;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Origin;
import dev.kiruna.core.internal.model.Schema;
import dev.kiruna.srdb.internal.load.Bundled;
import dev.kiruna.srdb.internal.load.Loader;
import dev.kiruna.srdb.internal.load.Located;
import dev.kiruna.srdb.internal.load.Problems;
import dev.kiruna.srdb.internal.load.SuppliedParameters;
import dev.kiruna.srdb.internal.yaml.tree.YamlValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The databases in other formats that a YAML database includes. */
final class ForeignIncludes {
    private static final int MAX_DATABASES = 1_000;

    private final Function<Path, Located> locate;
    private final Problems problems;

    /** By their real paths. */
    private final Map<Path, Located> found = new LinkedHashMap<>();

    private final Map<String, YamlValue> includes = new HashMap<>();

    /**
     * What loaded of one database.
     *
     * @param merged see {@link dev.kiruna.srdb.internal.load.Loader#mergedBases}
     */
    record Imported(Schema schema, Map<String, List<Info>> merged) {
        /** What an amendment may call a definition: the bases that are merged into it, and last its own names. */
        List<Info> names(Definition definition) {
            List<Info> names = new ArrayList<>(merged.getOrDefault(definition.name(), List.of()));
            names.add(definition.info());
            return names;
        }
    }

    ForeignIncludes(Function<Path, Located> locate, Problems problems) {
        this.locate = locate;
        this.problems = problems;
    }

    /** The database in another format at this path, or null. A file of no format is taken for a part in YAML. */
    private @Nullable Located foreign(Path path, YamlValue include) {
        boolean folder = Files.isDirectory(path);
        if (!folder && (path.toString().endsWith(".yaml") || path.toString().endsWith(".yml"))) {
            return null;
        }
        try {
            Located located = locate.apply(path);
            return located.loader() instanceof YamlLoader ? null : located;
        } catch (DatabaseException noFormat) {
            if (folder) {
                throw include.fatal("cannot include " + noFormat.errors().get(0));
            }
            return null;
        }
    }

    /** Notes a database that the file {@code from} includes, and returns false if it is YAML. */
    boolean add(Path path, YamlValue include, Path from) throws IOException {
        Located located = foreign(path, include);
        if (located == null) {
            return false;
        }
        Loader loader = located.loader();
        Map<String, String> options = new LinkedHashMap<>();
        for (YamlValue.Entry option : include.get("options").entries()) {
            String key = option.key().text();
            String text = String.join(",", option.value().texts());
            if (key.equals("leap_seconds")) {
                option.key().error("leap_seconds holds for the whole database; give it at the top level");
                continue;
            } else if (!located.optionNames().contains(key)) {
                String known = String.join(", ", new TreeSet<>(loader.options()));
                option.key().error("unknown option \"" + key + "\"; those of " + loader.format() + " are " + known);
                continue;
            }
            boolean relative = loader.databaseOptions().contains(key)
                    && !text.startsWith(Bundled.PREFIX)
                    && !Bundled.isDatabase(text);
            options.put(key, relative ? from.resolveSibling(text).toString() : text);
        }
        Located before = found.putIfAbsent(path.toRealPath(), located.with(options));
        if (before != null && !before.options().equals(options)) {
            include.error(located.name() + " is included already, with other options");
        }
        if (found.size() > MAX_DATABASES) {
            throw include.fatal("more than " + MAX_DATABASES + " databases in other formats are included");
        }
        includes.putIfAbsent(located.name(), include);
        return true;
    }

    boolean isEmpty() {
        return found.isEmpty();
    }

    /** Loads them all. Files that refer to each other are one database. */
    List<Imported> load(boolean forAmending, SuppliedParameters supplied) {
        List<Imported> all = new ArrayList<>();
        if (found.isEmpty()) {
            return all;
        }
        for (Located located : Located.join(List.copyOf(found.values()))) {
            Origin include =
                    Objects.requireNonNull(includes.get(located.name())).origin();
            try {
                Schema schema = located.readWhatLoads(supplied, problems.nested(include));
                schema.files().forEach(problems::reads);
                all.add(new Imported(
                        schema,
                        forAmending ? located.loader().mergedBases(located.paths(), schema.definitions()) : Map.of()));
            } catch (DatabaseException e) {
                problems.error(include, "cannot include " + located.name() + ", which has errors");
                e.errors().forEach(error -> problems.error(Origin.NONE, error));
                problems.throwIfErrors();
            } catch (IOException e) {
                throw problems.fatal(include, "cannot include " + located.name() + ": " + Problems.reason(e));
            }
        }
        return all;
    }
}

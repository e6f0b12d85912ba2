package dev.kiruna.srdb.internal.load;

import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Schema;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One database format. A loader keeps no state, and is listed in {@code Loaders}. */
public interface Loader {
    /** The format's name in messages. */
    String format();

    /**
     * Whether the content is in this format.
     *
     * @param head the file's first {@link TextFile#HEAD_CHARS} characters, decoded; empty for a folder
     */
    boolean accepts(Path path, String head) throws IOException;

    /** The names of the options that {@link #load} understands. */
    default Set<String> options() {
        return Set.of();
    }

    /** Those of the options whose value is another database, which an overlay gives relative to itself. */
    default Set<String> databaseOptions() {
        return Set.of();
    }

    /** Whether a definition that does not compile is left out with a warning, instead of failing the whole load. */
    default boolean keepsWhatLoads() {
        return false;
    }

    /** Whether what {@link #load} returns after errors is sound enough to be searched for further ones. */
    default boolean recoversFromErrors() {
        return false;
    }

    /**
     * Reads the database. The caller discards the result if there are errors among the problems, and otherwise adds
     * their warnings to it.
     */
    Schema load(Path path, Map<String, String> options, Problems problems) throws IOException;

    /** Which of the paths that were given together make one database, by their indices. By default, none do. */
    default List<List<Integer>> groups(List<Path> paths) throws IOException {
        List<List<Integer>> groups = new ArrayList<>();
        for (int i = 0; i < paths.size(); i++) {
            groups.add(List.of(i));
        }
        return groups;
    }

    /**
     * For a format whose definitions hold all that they inherit: the names of what went into each, from the root down,
     * by which an overlay can amend it.
     */
    default Map<String, List<Info>> mergedBases(List<Path> paths, List<Definition> definitions) throws IOException {
        return Map.of();
    }

    /** Reads one of the {@link #groups}. */
    default Schema load(List<Path> paths, Map<String, String> options, Problems problems) throws IOException {
        return load(paths.get(0), options, problems);
    }

    /** The same, for a format that leaves some parameters to the user. */
    default Schema load(List<Path> paths, Map<String, String> options, SuppliedParameters supplied, Problems problems)
            throws IOException {
        return load(paths, options, problems);
    }

    /** Reads the {@link Bundled} file with this path. */
    default Schema loadBundled(String path, Problems problems) throws IOException {
        throw new NoSuchFileException(Bundled.PREFIX + path);
    }

    /** The file's name without its extension, which names a database that has no name of its own. */
    static String baseName(Path path) {
        Path last = path.toAbsolutePath().normalize().getFileName();
        String name = last == null ? "database" : last.toString();
        int dot = name.lastIndexOf('.');
        return dot > 0 ? name.substring(0, dot) : name;
    }
}

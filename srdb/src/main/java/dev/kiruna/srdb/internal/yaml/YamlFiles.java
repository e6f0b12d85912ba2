package dev.kiruna.srdb.internal.yaml;

import dev.kiruna.core.internal.model.Origin;
import dev.kiruna.srdb.internal.load.Bundled;
import dev.kiruna.srdb.internal.load.Located;
import dev.kiruna.srdb.internal.load.Problems;
import dev.kiruna.srdb.internal.load.TextFile;
import dev.kiruna.srdb.internal.yaml.tree.MappingKind;
import dev.kiruna.srdb.internal.yaml.tree.TreeReader;
import dev.kiruna.srdb.internal.yaml.tree.YamlNode;
import dev.kiruna.srdb.internal.yaml.tree.YamlValue;
import java.io.IOException;
import java.io.Reader;
import java.net.URI;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads a file and those that it includes. */
public final class YamlFiles {
    public static final int VERSION = 1;

    private static final int MAX_FILES = 10_000;
    private static final int MAX_DEPTH = 64;

    private final Problems problems;

    private final YamlValue.Reading reading;
    private final Set<String> seen = new HashSet<>();
    private final List<String> open = new ArrayList<>();
    private final List<Source> sources = new ArrayList<>();
    private final ForeignIncludes imports;
    private final TreeReader trees;
    private boolean complete = true;

    /** One file's content; {@code path} is null for a bundled one. */
    record Source(YamlValue root, @Nullable Path path) {}

    private YamlFiles(Function<Path, Located> locate, Problems problems) {
        this.problems = problems;
        imports = new ForeignIncludes(locate, problems);
        trees = new TreeReader(problems);
        reading = new YamlValue.Reading(problems);
    }

    /**
     * Reads the YAML files, and finds the other databases that they include.
     *
     * @param name the path of a bundled file, where {@code path} is null
     * @throws DatabaseException if one cannot be read, since every name in it would be reported as missing
     */
    static YamlFiles read(String name, @Nullable Path path, Function<Path, Located> locate, Problems problems)
            throws IOException {
        YamlFiles all = new YamlFiles(locate, problems);
        all.visit(name, path, null);
        if (!all.complete) {
            problems.throwIfErrors();
        }
        return all;
    }

    /** The YAML files, each after those that it includes. */
    List<Source> files() {
        return sources;
    }

    ForeignIncludes imports() {
        return imports;
    }

    private void visit(String name, @Nullable Path path, @Nullable YamlValue include) throws IOException {
        String shown = path == null ? Bundled.PREFIX + name : path.toString();
        String identity = path == null ? shown : path.toRealPath().toString();
        if (include != null && open.contains(identity)) {
            include.error("a cycle: " + shown + " includes itself through this file");
        }
        if (!seen.add(identity)) {
            return;
        }
        if (include != null && (seen.size() > MAX_FILES || open.size() >= MAX_DEPTH)) {
            throw include.fatal("more than " + MAX_FILES + " files, or more than " + MAX_DEPTH + " levels of includes");
        }

        int errors = problems.errorCount();
        YamlNode node = parse(shown, path == null ? Bundled.open(name) : TextFile.open(path, problems));
        if (!(node instanceof YamlNode.Mapping)) {
            if (problems.errorCount() == errors && (node != null || include == null)) {
                problems.error(
                        new Origin(shown, node == null ? 1 : node.origin().line()),
                        "expected a Kiruna database, which starts with \"kiruna: 1\"");
            }
            complete &= problems.errorCount() == errors;
            return;
        }
        YamlValue root = reading.root(node);
        checkVersion(root, include == null);
        open.add(identity);
        for (YamlValue next : root.as(MappingKind.DATABASE).get("include").list()) {
            include(next, name, path);
        }
        open.remove(open.size() - 1);
        sources.add(new Source(root, path));
    }

    private @Nullable YamlNode parse(String name, Reader text) throws IOException {
        try (text) {
            long before = trees.values();
            YamlNode node = trees.read(name, text);
            reading.allowFor(trees.values() - before);
            return node;
        }
    }

    private static void checkVersion(YamlValue root, boolean top) {
        YamlValue version = root.get("kiruna");
        if (!version.exists() && top) {
            root.error("the key kiruna is missing; a database starts with \"kiruna: " + VERSION
                    + "\", its format version");
        } else if (version.exists() && !version.is(Integer.toString(VERSION))) {
            throw version.fatal("the format version is " + version.node().shown()
                    + ", but this release of Kiruna reads version " + VERSION);
        }
    }

    private void include(YamlValue include, String from, @Nullable Path fromPath) {
        String target = (include.isMapping() ? include.as(MappingKind.INCLUDE).get("file") : include).name();
        try {
            if (target.contains("://")) {
                include.error("Kiruna opens no URL; download " + target + " and include the file");
            } else if (target.startsWith(Bundled.PREFIX) || fromPath == null) {
                String name = target.startsWith(Bundled.PREFIX)
                        ? target.substring(Bundled.PREFIX.length())
                        : URI.create(from).resolve(target).getPath();
                visit(
                        name.endsWith(".yaml") ? name.substring(0, name.length() - ".yaml".length()) : name,
                        null,
                        include);
                include.refuse("options", "a database in another format than YAML");
                return;
            } else if (!target.isEmpty()) {
                Path path = fromPath.resolveSibling(target);
                if (!imports.add(path, include, fromPath)) {
                    visit(target, path, include);
                    include.refuse("options", "a database in another format than YAML");
                }
                return;
            }
        } catch (IOException e) {
            include.error("cannot include " + target + ": " + Problems.reason(e));
        } catch (InvalidPathException e) {
            include.error("cannot include " + target + ": " + e.getReason());
        }
        complete = false;
    }
}

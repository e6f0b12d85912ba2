package dev.kiruna.srdb.internal.yaml;

import dev.kiruna.core.internal.model.Schema;
import dev.kiruna.srdb.internal.Loader;
import dev.kiruna.srdb.internal.Loaders;
import dev.kiruna.srdb.internal.Problems;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Loads Kiruna's own format. */
public final class YamlLoader implements Loader {
    private static final Pattern VERSION_KEY = Pattern.compile("(?m)^[\\h{]*[\"']?kiruna[\"']?\\h*:");

    /** Reads the bundled file with this path. */
    public static Schema bundled(String path, Problems problems) throws IOException {
        return new SchemaReader(problems).read(Sources.read(path, null, problems), path, false);
    }

    /** The same for a whole bundled database, whose definitions are left to be read when they are needed. */
    public static Schema shelved(String name, Problems problems) throws IOException {
        return new SchemaReader(problems).read(Sources.read(name, null, problems), name, true);
    }

    @Override
    public String format() {
        return "YAML";
    }

    @Override
    public boolean accepts(Path path, String head) {
        String name = path.toString().toLowerCase(Locale.ROOT);
        return !head.isEmpty()
                && (name.endsWith(".yaml")
                        || name.endsWith(".yml")
                        || VERSION_KEY.matcher(head).find());
    }

    @Override
    public boolean recoversFromErrors() {
        return true;
    }

    @Override
    public Schema load(Path path, Map<String, String> options, Problems problems) throws IOException {
        return new SchemaReader(problems).read(Sources.read("", path, problems), Loaders.baseName(path), false);
    }
}

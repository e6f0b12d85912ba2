package dev.kiruna.srdb.internal.yaml;

import dev.kiruna.core.internal.model.Schema;
import dev.kiruna.srdb.internal.load.Loader;
import dev.kiruna.srdb.internal.load.Located;
import dev.kiruna.srdb.internal.load.Problems;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * Loads Kiruna's own format.
 *
 * @param locate tells the format of a file that a database includes
 */
public record YamlLoader(Function<Path, Located> locate) implements Loader {
    private static final Pattern VERSION_KEY = Pattern.compile("(?m)^[\\h{]*[\"']?kiruna[\"']?\\h*:");

    @Override
    public Schema loadBundled(String path, Problems problems) throws IOException {
        return new SchemaReader(problems).read(YamlFiles.read(path, null, locate, problems), path);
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
        return new SchemaReader(problems).read(YamlFiles.read("", path, locate, problems), Loader.baseName(path));
    }
}

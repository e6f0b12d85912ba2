package dev.kiruna.srdb.internal.load;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.regex.Pattern;

/** The YAML files that come with Kiruna. A path is relative to their folder, and has no {@code .yaml}. */
public final class Bundled {
    /** How an include or a message names a bundled file. */
    public static final String PREFIX = "kiruna:";

    private static final List<String> NAMES =
            List.of("gpsr", "gpsr-sentinel1", "sentinel2-msi", "sentinel2-sad", "sharad", "str");
    private static final Pattern PATH = Pattern.compile("(?!.*(\\.\\.|//))\\w[\\w./-]*");

    private Bundled() {}

    /** The whole databases, as opposed to the parts that they include. */
    public static List<String> names() {
        return NAMES.stream().filter(Bundled::exists).toList();
    }

    public static boolean isDatabase(String name) {
        return NAMES.contains(name) && exists(name);
    }

    public static boolean exists(String path) {
        return PATH.matcher(path).matches() && Bundled.class.getResource(resource(path)) != null;
    }

    public static Reader open(String path) throws IOException {
        InputStream in = PATH.matcher(path).matches() ? Bundled.class.getResourceAsStream(resource(path)) : null;
        if (in == null) {
            throw new NoSuchFileException(PREFIX + path);
        }
        try (in) {
            return new StringReader(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        }
    }

    private static String resource(String path) {
        return "/dev/kiruna/srdb/bundled/" + path + ".yaml";
    }
}

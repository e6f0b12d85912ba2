package dev.kiruna.srdb.internal.load;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The YAML files that come with Kiruna. A path is relative to their folder, and has no {@code .yaml}. */
public final class Bundled {
    /** How an include or a message names a bundled file. */
    public static final String PREFIX = "kiruna:";

    private static final List<String> NAMES =
            List.of("gpsr", "gpsr-sentinel1", "sentinel2-msi", "sentinel2-sad", "sharad", "str");
    private static final Pattern PATH = Pattern.compile("\\w[\\w./-]*");

    private Bundled() {}

    /** The whole databases, as opposed to the parts that they include. */
    public static List<String> names() {
        return NAMES.stream().filter(Bundled::exists).toList();
    }

    public static boolean isDatabase(String name) {
        return NAMES.contains(name) && exists(name);
    }

    public static boolean exists(String path) {
        try (InputStream in = stream(path)) {
            return in != null;
        } catch (IOException unreadable) {
            return false;
        }
    }

    public static Reader open(String path) throws IOException {
        InputStream in = stream(path);
        if (in == null) {
            throw new NoSuchFileException(PREFIX + path);
        }
        try (in) {
            return new StringReader(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        }
    }

    private static @Nullable InputStream stream(String path) throws IOException {
        if (path.contains("..") || path.contains("//") || !PATH.matcher(path).matches()) {
            return null;
        }
        // Asking the class would first search each module of the JDK. Not every class loader serves the shorter way.
        String resource = "/dev/kiruna/srdb/bundled/" + path + ".yaml";
        InputStream in = Bundled.class.getModule().getResourceAsStream(resource);
        return in != null ? in : Bundled.class.getResourceAsStream(resource);
    }
}

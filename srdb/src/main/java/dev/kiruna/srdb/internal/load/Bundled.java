package dev.kiruna.srdb.internal.load;

import java.io.IOException;
import java.io.InputStream;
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

    public static byte[] read(String path) throws IOException {
        byte[] bytes = PATH.matcher(path).matches() ? beside(path, "") : new byte[0];
        if (bytes.length == 0) {
            throw new NoSuchFileException(PREFIX + path);
        }
        return bytes;
    }

    /** The resource whose name is this file's with an extension added; no bytes where there is none. */
    public static byte[] beside(String path, String extension) throws IOException {
        try (InputStream in = Bundled.class.getResourceAsStream(resource(path) + extension)) {
            return in == null ? new byte[0] : in.readAllBytes();
        }
    }

    private static String resource(String path) {
        return "/dev/kiruna/srdb/bundled/" + path + ".yaml";
    }
}

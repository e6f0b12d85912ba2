package dev.kiruna.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import org.opentest4j.TestAbortedException;

/** Finds real packets and ICDs in the folder {@code shared} beside the project's root, which not every checkout has. */
public final class Shared {
    private Shared() {}

    /**
     * Returns a file or folder under {@code shared}. Skips the calling test where the whole folder is absent, and fails
     * it where only this path is.
     */
    public static Path path(String relative) {
        Path shared = projectRoot().resolveSibling("shared");
        if (!Files.isDirectory(shared)) {
            throw new TestAbortedException("needs the shared folder, which is absent: " + shared);
        }
        Path path = shared.resolve(relative);
        if (!Files.exists(path)) {
            throw new AssertionError("the shared folder has no " + relative);
        }
        return path;
    }

    /** Returns the folder of the parent POM, for tests that read {@code docs} or {@code examples}. */
    public static Path projectRoot() {
        Path start = Path.of("").toAbsolutePath();
        for (Path folder = start; folder != null; folder = folder.getParent()) {
            if (Files.isDirectory(folder.resolve("test-support"))) {
                return folder;
            }
        }
        throw new AssertionError("tests must run inside the project, not in " + start);
    }
}

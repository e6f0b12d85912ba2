package dev.kiruna.spark.internal;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/** Finds the files that paths name, through Hadoop's file systems. It opens none of them. */
final class FileListing {
    private FileListing() {}

    static void requirePaths(List<String> paths, Configuration hadoop) {
        try {
            for (String path : paths) {
                matches(new Path(path), hadoop);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    /** Each file once, whole. A folder gives all its files that are not hidden, at any depth. */
    static List<FileRange> files(List<String> paths, Configuration hadoop) {
        Map<String, FileRange> files = new LinkedHashMap<>();
        try {
            for (String path : paths) {
                add(matches(new Path(path), hadoop), false, hadoop, files);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
        return List.copyOf(files.values());
    }

    /** A name that exists is no glob, whatever brackets it holds. */
    private static List<FileStatus> matches(Path path, Configuration hadoop) throws IOException {
        FileSystem system = path.getFileSystem(hadoop);
        if (system.exists(path)) {
            return List.of(system.getFileStatus(path));
        }
        List<FileStatus> found = visible(system.globStatus(path));
        if (found.isEmpty()) {
            throw new FileNotFoundException(system.makeQualified(path) + ": no such file or folder");
        }
        return found;
    }

    private static List<FileStatus> visible(FileStatus @Nullable [] entries) {
        return Stream.ofNullable(entries)
                .flatMap(Stream::of)
                .filter(entry -> !entry.getPath().getName().startsWith("."))
                .sorted()
                .toList();
    }

    private static void add(
            List<FileStatus> entries, boolean inFolder, Configuration hadoop, Map<String, FileRange> files)
            throws IOException {
        for (FileStatus entry : entries) {
            Path path = entry.getPath();
            if (entry.isDirectory()) {
                add(visible(path.getFileSystem(hadoop).listStatus(path)), true, hadoop, files);
            } else {
                files.putIfAbsent(
                        path.toString(), new FileRange(path.toString(), entry.getLen(), inFolder, 0, entry.getLen()));
            }
        }
    }
}

package dev.kiruna.batch.internal.io;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * The files that one run writes. Each is written under a hidden name beside its target and renamed by {@link
 * #commit()}; closing without a commit, or the JVM's shutdown, removes them and leaves older files as they were.
 * Devices and pipes are written directly. Only a few files are open at once, however many there are. Thread-safe.
 */
public final class OutputFiles implements Closeable {
    private record Pending(Path target, @Nullable Path partial, OutputStream stream) {}

    private final List<Path> inputs;
    private final Map<Path, Pending> pending = new LinkedHashMap<>();
    private final Deque<Path> newFolders = new ArrayDeque<>();
    private final OpenFilePool pool = new OpenFilePool(this::requireOpen);
    private final Thread cleaner = new Thread(this::discard, "kiruna-cleaner");
    private boolean ended;

    /** Output that may replace none of these files. */
    public OutputFiles(Collection<Path> inputs) {
        this.inputs = List.copyOf(inputs);
        Runtime.getRuntime().addShutdownHook(cleaner);
    }

    /** Makes a folder and its parents. Those that it made are removed again unless the output is committed. */
    public synchronized void createFolder(Path folder) throws IOException {
        if (Files.isDirectory(folder)) {
            return;
        }
        if (Files.exists(folder)) {
            throw new IOException("cannot write into " + folder + ": it is a file; expected a folder");
        }
        Path parent = folder.getParent();
        if (parent != null) {
            createFolder(parent);
        }
        try {
            if (!Files.isDirectory(folder)) {
                newFolders.push(Files.createDirectory(folder));
            }
        } catch (IOException e) {
            throw new IOException("cannot make the folder " + folder + ": " + IoFailures.reason(e), e);
        }
    }

    /** Starts a file, and makes its folder. The stream is buffered, its errors name the file, and it need not be closed. */
    public synchronized OutputStream create(Path file) throws IOException {
        requireOpen();
        Path parent = file.getParent();
        if (parent != null) {
            createFolder(parent);
        }
        // Only now can a path such as new/../input be followed.
        if (Files.isDirectory(file)) {
            throw new IOException("cannot write " + file + ": it is a folder; expected a file's name");
        }
        refuseInput(file);
        if (Files.exists(file) && !Files.isWritable(file)) {
            throw new IOException("cannot write " + file + ": it is read-only");
        }
        boolean direct = isDeviceOrPipe(file);
        Path target = direct ? file : resolved(file);
        if (pending.containsKey(target)) {
            throw new IOException("cannot write " + file + ": it is named for two outputs");
        }
        Path partial = direct ? null : target.resolveSibling(hiddenName());
        String name = file.toString();
        try {
            OutputStream stream = partial == null
                    ? new BufferedOutputStream(new NamedOutput(
                            Files.newOutputStream(file, StandardOpenOption.WRITE, StandardOpenOption.APPEND), name))
                    : pool.streamTo(Files.createFile(partial), name);
            pending.put(target, new Pending(target, partial, stream));
            if (partial != null) {
                keepPermissions(target, partial, Set.of(PosixFilePermission.OWNER_WRITE));
            }
            return stream;
        } catch (IOException e) {
            throw new IOException("cannot write " + file + ": " + IoFailures.reason(e), e);
        }
    }

    /** The folder for the temporary files behind an output that was created: its own, where there must be room anyway. */
    public static Path scratchFor(Path file) throws IOException {
        return isDeviceOrPipe(file)
                ? systemScratch()
                : Objects.requireNonNull(resolved(file).getParent());
    }

    /** The folder in which Java makes temporary files. */
    public static Path systemScratch() throws IOException {
        Path probe = Files.createTempFile(".kiruna-", ".sort");
        Files.delete(probe);
        return Objects.requireNonNull(probe.toAbsolutePath().getParent());
    }

    /** Puts all files in place, once every one of them has been written to its end. */
    public void commit() throws IOException {
        // A pipe may block, and must not hold up the shutdown hook: so the streams are closed outside the lock.
        for (Pending file : snapshot()) {
            file.stream().close();
        }
        synchronized (this) {
            requireOpen();
            for (Pending file : pending.values()) {
                if (file.partial() != null) {
                    keepPermissions(file.target(), file.partial(), Set.of());
                    rename(file.partial(), file.target());
                }
            }
            pending.clear();
            newFolders.clear();
        }
    }

    @Override
    public void close() {
        for (Pending file : snapshot()) {
            try {
                file.stream().close();
            } catch (IOException ignored) {
                // The file is being given up, for a cause that is already on its way to the caller.
            }
        }
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(cleaner);
        } catch (IllegalStateException ignored) {
            // The JVM is shutting down, and runs the hook itself.
        }
    }

    private synchronized List<Pending> snapshot() {
        return List.copyOf(pending.values());
    }

    private synchronized void discard() {
        ended = true;
        for (Pending file : pending.values()) {
            if (file.partial() != null) {
                remove(file.partial());
            }
        }
        newFolders.forEach(OutputFiles::remove);
        pending.clear();
        newFolders.clear();
    }

    private synchronized void requireOpen() throws IOException {
        if (ended) {
            throw new IOException("interrupted");
        }
    }

    private void refuseInput(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return;
        }
        for (Path input : inputs) {
            if (Files.exists(input) && Files.isSameFile(input, file)) {
                throw new IOException("cannot write " + file + ": it is also an input; choose another name");
            }
        }
    }

    /** {@code /dev/stdout} may lead to a regular file, which the shell holds open and a rename would orphan. */
    private static boolean isDeviceOrPipe(Path file) {
        Path absolute = file.toAbsolutePath().normalize();
        return Files.exists(file)
                && (!Files.isRegularFile(file)
                        || absolute.startsWith("/dev/fd")
                        || absolute.startsWith("/proc")
                        || Path.of("/dev").equals(absolute.getParent()));
    }

    private static Path resolved(Path file) throws IOException {
        if (Files.exists(file)) {
            return file.toRealPath();
        }
        Path absolute = file.toAbsolutePath();
        return Objects.requireNonNull(absolute.getParent()).toRealPath().resolve(absolute.getFileName());
    }

    private static String hiddenName() {
        return ".kiruna-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".partial";
    }

    /** Until the commit, the owner must be able to open the file again. */
    private static void keepPermissions(Path target, Path partial, Set<PosixFilePermission> more) {
        try {
            if (Files.isRegularFile(target)) {
                Set<PosixFilePermission> permissions = new HashSet<>(Files.getPosixFilePermissions(target));
                permissions.addAll(more);
                Files.setPosixFilePermissions(partial, permissions);
            }
        } catch (IOException | UnsupportedOperationException ignored) {
            // The older file has gone, or its file system has no permissions to keep.
        }
    }

    private static void rename(Path partial, Path target) throws IOException {
        try {
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new IOException("cannot write " + target + ": " + IoFailures.reason(e), e);
        }
    }

    private static void remove(Path path) {
        try {
            Files.deleteIfExists(path);
        } catch (IOException ignored) {
            // What stays has a hidden name that ends in .partial, or is a folder that someone else now uses.
        }
    }
}

package dev.kiruna.cli.internal.input;

import dev.kiruna.core.Database;
import dev.kiruna.srdb.internal.Loaders;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/**
 * Loads what looks like a command line's only database while picocli parses that line, since both are slow in a new JVM.
 * {@link DatabaseOptions} takes the result only if the parsed line asks for exactly that database.
 */
public final class EarlyLoad implements Callable<Database> {
    private final String name;
    private final FutureTask<Database> task = new FutureTask<>(this);

    /** The root command, through which the options find the load. */
    public interface Starter {
        @Nullable
        EarlyLoad earlyLoad();
    }

    private EarlyLoad(String name) {
        this.name = name;
    }

    /** Null unless the line has one {@code -d NAME}, and no other word that could bear on the database. */
    public static @Nullable EarlyLoad start(String[] args) {
        int at = Arrays.asList(args).indexOf("-d");
        if (at < 0 || at + 1 == args.length) {
            return null;
        }
        for (int i = 0; i < args.length; i++) {
            String word = args[i];
            if (i != at && (word.startsWith("-d") || word.startsWith("--database") || word.startsWith("--db-"))) {
                return null;
            }
        }
        EarlyLoad load = new EarlyLoad(args[at + 1]);
        Thread thread = new Thread(load.task, "kiruna-load");
        thread.setDaemon(true);
        thread.start();
        return load;
    }

    @Override
    public Database call() {
        return Loaders.load(List.of(Loaders.locate(name)), Map.of());
    }

    boolean isOf(List<String> names, Map<String, String> options) {
        return options.isEmpty() && names.equals(List.of(name));
    }

    boolean isDone() {
        return task.isDone();
    }

    /** Waits for the database, and throws what its load threw. */
    Database result() {
        try {
            return task.get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("interrupted while loading " + name, e);
        }
    }
}

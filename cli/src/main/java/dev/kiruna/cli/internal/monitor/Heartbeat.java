package dev.kiruna.cli.internal.monitor;

import java.util.Timer;
import java.util.TimerTask;
import org.jspecify.annotations.Nullable;

/** Runs a task five times a second, also while the input is silent, and never during the reader's own steps. */
final class Heartbeat implements AutoCloseable {
    private static final int PERIOD_MILLIS = 200;

    private final Timer timer = new Timer("kiruna-monitor", true);
    private final Runnable task;
    private @Nullable RuntimeException failure;
    private boolean closed;

    Heartbeat(Runnable task) {
        this.task = task;
        timer.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        beat();
                    }
                },
                PERIOD_MILLIS,
                PERIOD_MILLIS);
    }

    private synchronized void beat() {
        try {
            if (!closed && failure == null) {
                task.run();
            }
        } catch (RuntimeException e) {
            failure = e;
        }
    }

    /** Runs a step between two beats. What the task has thrown comes out of this. */
    synchronized void between(Runnable step) {
        if (failure != null) {
            RuntimeException thrown = failure;
            closed = true;
            failure = null;
            throw thrown;
        }
        step.run();
    }

    @Override
    public void close() {
        timer.cancel();
        between(() -> closed = true);
    }
}

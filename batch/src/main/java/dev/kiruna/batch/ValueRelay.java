package dev.kiruna.batch;

import dev.kiruna.batch.internal.run.DecodeTask;
import dev.kiruna.codecs.stream.StreamListener;
import dev.kiruna.codecs.stream.StreamOptions;
import dev.kiruna.core.LatestValues;
import dev.kiruna.core.internal.spi.AcrossPackets;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicReference;

/**
 * Hands the latest values from each task to the next, so that references across packets do not depend on the threads. A
 * task first skims its stretch for the values that the next one starts with, which is much faster than writing it; so
 * the tasks still write at the same time. Thread-safe, where the tasks start in their order.
 */
final class ValueRelay {
    /** Reads all of a task's stretch with these options. */
    interface Reading {
        void read(StreamOptions options) throws IOException;
    }

    private final StreamOptions options;
    private final boolean skims;
    private final IdentityHashMap<DecodeTask, Integer> positions = new IdentityHashMap<>();

    /** The values with which each task starts, until it takes them; none where nothing needs any. */
    private final List<CompletableFuture<AtomicReference<LatestValues>>> starts = new ArrayList<>();

    ValueRelay(DecodeJob job, List<DecodeTask> tasks, boolean parallel) {
        options = job.options();
        skims = parallel;
        if (AcrossPackets.isUsedBy(job.database())) {
            for (DecodeTask task : tasks) {
                positions.put(task, starts.size());
                starts.add(new CompletableFuture<>());
            }
            starts.add(new CompletableFuture<>());
            starts.get(0)
                    .complete(new AtomicReference<>(
                            options.latestValues().orElseGet(() -> AcrossPackets.newMemory(job.database()))));
        }
    }

    /** Has a task read, with the values of all before it. */
    void run(DecodeTask task, Reading reading) throws IOException {
        Integer position = positions.get(task);
        if (position == null) {
            reading.read(options);
            return;
        }
        CompletableFuture<AtomicReference<LatestValues>> next = starts.get(position + 1);
        try {
            LatestValues latest = await(position);
            // Only a plain file is sure to give the same packets twice, and to say nothing while it does.
            if (skims && position + 1 < positions.size() && task.input().isSplittable()) {
                next.complete(new AtomicReference<>(skim(task, AcrossPackets.fork(latest))));
            }
            reading.read(options.latest(latest));
            next.complete(new AtomicReference<>(latest));
        } catch (IOException | RuntimeException | Error e) {
            next.completeExceptionally(e);
            throw e;
        }
    }

    private LatestValues skim(DecodeTask task, LatestValues latest) throws IOException {
        task.read(options.latest(latest).listener(new StreamListener() {}), reader -> {
            while (reader.next()) {
                // The reader updates the values.
            }
        });
        return latest;
    }

    private LatestValues await(int position) throws IOException {
        try {
            return Objects.requireNonNull(starts.get(position).get().getAndSet(null));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        } catch (ExecutionException e) {
            // Whichever thread reports first, the run fails for the same cause.
            if (e.getCause() instanceof IOException cause) {
                throw cause;
            } else if (e.getCause() instanceof Error cause) {
                throw cause;
            }
            throw (RuntimeException) Objects.requireNonNull(e.getCause());
        }
    }
}

package dev.kiruna.batch.internal.run;

import dev.kiruna.batch.internal.table.OutputPiece;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Performs tasks on several threads, and runs the pieces that they make on the calling thread, in the order of the
 * tasks. Memory is bounded twice: few tasks may start ahead of the one that is being written, and each of those waits
 * once its pieces fill their allowance. All state is guarded by this object's monitor.
 */
public final class OrderedWork<T> {
    /** What one thread does with each task that it takes. */
    public interface Worker<T> {
        void perform(T task, OutputPiece.Sink sink) throws IOException;
    }

    /** The pieces of one task. */
    private static final class Lane {
        final Deque<OutputPiece> pieces = new ArrayDeque<>();
        long bytes;
        boolean done;
    }

    /** Smaller pieces wait for company, so that the writer is not woken for each. */
    private static final int WORTH_WAKING_BYTES = 64 << 10;

    private final List<T> tasks;
    private final int threads;
    private final long allowanceBytes;
    private final Deque<Lane> lanes = new ArrayDeque<>();
    private int started;
    private boolean stopped;
    private @Nullable Throwable failure;

    public OrderedWork(List<T> tasks, int threads, long allowanceBytes) {
        this.tasks = tasks;
        this.threads = threads;
        this.allowanceBytes = allowanceBytes;
    }

    /** Returns, or throws the first failure, only when every thread has ended. */
    public void run(Supplier<Worker<T>> workers) throws IOException {
        List<Thread> running = new ArrayList<>();
        try {
            for (int i = 0; i < threads; i++) {
                Thread thread = new Thread(() -> work(workers), "kiruna-decoder-" + i);
                thread.setDaemon(true);
                thread.start();
                running.add(thread);
            }
            for (OutputPiece piece = take(); piece != null; piece = take()) {
                piece.action().run();
            }
        } finally {
            stop(null);
            join(running);
        }
    }

    private void work(Supplier<Worker<T>> workers) {
        try {
            Worker<T> worker = workers.get();
            while (true) {
                Lane lane = new Lane();
                T task = claim(lane);
                if (task == null) {
                    return;
                }
                worker.perform(task, piece -> put(lane, piece));
                complete(lane);
            }
        } catch (IOException | RuntimeException | Error e) {
            stop(e);
        }
    }

    private synchronized @Nullable T claim(Lane lane) throws IOException {
        while (!stopped && started < tasks.size() && lanes.size() > threads) {
            await();
        }
        if (stopped || started == tasks.size()) {
            return null;
        }
        lanes.add(lane);
        return tasks.get(started++);
    }

    private synchronized void put(Lane lane, OutputPiece piece) throws IOException {
        while (!stopped && lane.bytes >= allowanceBytes) {
            notifyAll();
            await();
        }
        if (stopped) {
            throw new InterruptedIOException("the run was given up");
        }
        lane.pieces.add(piece);
        lane.bytes += piece.bytes();
        if (lane.equals(lanes.peek()) && lane.bytes >= WORTH_WAKING_BYTES) {
            notifyAll();
        }
    }

    private synchronized void complete(Lane lane) {
        lane.done = true;
        notifyAll();
    }

    /** The next piece in order, or null after the last. */
    private synchronized @Nullable OutputPiece take() throws IOException {
        while (true) {
            throwFailure();
            Lane head = lanes.peek();
            if (head == null && started == tasks.size()) {
                return null;
            }
            if (head != null && !head.pieces.isEmpty()) {
                if (head.bytes >= allowanceBytes) {
                    notifyAll();
                }
                OutputPiece piece = head.pieces.remove();
                head.bytes -= piece.bytes();
                return piece;
            }
            if (head != null && head.done) {
                lanes.remove();
                notifyAll();
            } else {
                await();
            }
        }
    }

    private synchronized void stop(@Nullable Throwable cause) {
        if (!stopped) {
            stopped = true;
            failure = cause;
        }
        notifyAll();
    }

    private synchronized void throwFailure() throws IOException {
        if (failure instanceof IOException e) {
            throw e;
        }
        if (failure instanceof RuntimeException e) {
            throw e;
        }
        if (failure instanceof Error e) {
            throw e;
        }
    }

    @SuppressWarnings("WaitNotInLoop") // Every caller loops.
    private synchronized void await() throws InterruptedIOException {
        try {
            wait();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        }
    }

    private static void join(List<Thread> threads) {
        boolean interrupted = Thread.interrupted();
        for (Thread thread : threads) {
            while (thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}

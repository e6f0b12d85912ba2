package dev.kiruna.codecs.stream;

import dev.kiruna.codecs.internal.framing.InputWindow;
import dev.kiruna.codecs.internal.input.CutShortException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Reads an {@link InputStream}. */
final class StreamFeed implements WindowFeed {
    private static final long FIRST_POLL_NANOS = 10_000;
    private static final long LONGEST_POLL_NANOS = 5_000_000;

    private final InputStream input;
    private final boolean live;
    private final StreamListener listener;
    private long pausedAt = -1;
    private long waitingFor = -1;
    private long waitedNanos;

    /** Only a live input, whose {@code available()} is truthful, is ever paused. */
    public StreamFeed(InputStream input, boolean live, StreamListener listener) {
        this.input = input;
        this.live = live;
        this.listener = listener;
    }

    @Override
    public void fill(StreamEngine engine) throws IOException {
        InputWindow window = engine.window;
        if (live && input.available() == 0) {
            listener.waiting();
            if (engine.isUndecided() && pausedAt != window.limit() && runsOutOfPatience(engine)) {
                pausedAt = window.limit();
                engine.pause();
                return;
            }
        }
        engine.reserve(CHUNK);
        try {
            int read = input.read(window.array(), window.tail(), CHUNK);
            if (read < 0) {
                engine.finish();
            } else {
                window.added(read);
            }
        } catch (CutShortException e) {
            engine.breakOff(String.valueOf(e.getMessage()));
        }
    }

    /** The waits for one packet add up, so that a steady trickle behind a false length does not stall the reader. */
    private boolean runsOutOfPatience(StreamEngine engine) throws IOException {
        if (waitingFor != engine.position()) {
            waitingFor = engine.position();
            waitedNanos = 0;
        }
        long poll = FIRST_POLL_NANOS;
        while (waitedNanos < TimeUnit.MILLISECONDS.toNanos(InputWindow.PATIENCE_MILLIS)) {
            if (input.available() > 0) {
                return false;
            }
            if (Thread.currentThread().isInterrupted()) {
                throw new InterruptedIOException("interrupted while waiting for input");
            }
            LockSupport.parkNanos(poll);
            waitedNanos += poll;
            poll = Math.min(2 * poll, LONGEST_POLL_NANOS);
        }
        return true;
    }

    @Override
    public void close() throws IOException {
        input.close();
    }
}

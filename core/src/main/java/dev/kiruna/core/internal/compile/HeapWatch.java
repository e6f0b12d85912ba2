package dev.kiruna.core.internal.compile;

/**
 * Ends a load whose heap is as good as full. Left alone, the collector would win back a little at a time, for minutes in a
 * large heap, before it gave up. One thread's.
 */
public final class HeapWatch {
    private static final int STEPS_PER_LOOK = 256;
    private static final int COLLECTIONS = 3;
    private static final long PATIENCE_NANOS = 2_000_000_000L;

    private int steps;
    private long lastUsed;
    private long lastRoomAt = System.nanoTime();
    private int collections;

    /** Counts a small step of the load, and throws {@link OutOfMemoryError} where it is hopeless. */
    public void step() {
        Runtime runtime = Runtime.getRuntime();
        if (++steps % STEPS_PER_LOOK == 0
                && isHopeless(runtime.totalMemory() - runtime.freeMemory(), runtime.maxMemory(), System.nanoTime())) {
            throw new OutOfMemoryError("collections leave less than a tenth of the heap free");
        }
    }

    /** Whether less than a tenth has been free for some time, through several collections. */
    boolean isHopeless(long used, long heap, long nanos) {
        if (heap - used >= heap / 10) {
            lastRoomAt = nanos;
            collections = 0;
        } else if (used < lastUsed) {
            collections++;
        }
        lastUsed = used;
        return collections >= COLLECTIONS && nanos - lastRoomAt >= PATIENCE_NANOS;
    }
}

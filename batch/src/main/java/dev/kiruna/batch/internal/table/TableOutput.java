package dev.kiruna.batch.internal.table;

import java.io.IOException;

/** One run's destination in one format. Encoders work in parallel; all else happens on the thread that writes. */
public interface TableOutput {
    /** An encoder for one thread, whose share of the heap is so many bytes. */
    RowEncoder<?> newEncoder(long heapBytes);

    /** About how many bytes of output a byte of input gives. It sizes the tasks, and need not be exact. */
    int inflation();

    /** Whether someone may read the output while it is written, and so wants each packet of a live input at once. */
    default boolean isReadLive() {
        return false;
    }

    /** Lets such a reader see what was written so far. */
    default void flush() throws IOException {}

    /** Writes whatever is still held back. */
    default void finish() throws IOException {}
}

package dev.kiruna.core.internal.checksum;

/**
 * A compiled checksum. Immutable and thread-safe, and no call allocates: the running state is a {@code long} that the
 * caller holds. Any split of the data into pieces gives the same result.
 */
public interface Checksum {
    /** Returns the state before any data. */
    default long start() {
        return 0;
    }

    /** Returns the state after these bytes. */
    long update(long state, byte[] data, int offset, int length);

    /** Returns the value to store in the field, unsigned. */
    long finish(long state);

    /** Returns the checksum of data that is in one piece. */
    default long compute(byte[] data, int offset, int length) {
        return finish(update(start(), data, offset, length));
    }
}

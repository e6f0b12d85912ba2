package dev.kiruna.benchmarks;

import org.jspecify.annotations.Nullable;

/** Takes decoded values, by the index of the packet type in the workload and of the parameter in the type. */
public interface Sink {
    /** A column of integers, indices of labels, or TAI nanoseconds. */
    void longs(int type, int parameter, long[] values, int count);

    void doubles(int type, int parameter, double[] values, int count);

    /** An integer, or TAI nanoseconds. */
    void integer(int type, int parameter, long value);

    void real(int type, int parameter, double value);

    /** A label, or null for a raw value that has none. */
    void label(int type, int parameter, @Nullable String text);

    /** A peer's own result for one packet. It is unpacked only to check it, so that the peers are not charged for that. */
    void result(Object result, Unpacker unpacker);

    /** Passes the values of a peer's result on. */
    interface Unpacker {
        void unpack(Object result, Sink sink);
    }
}

package dev.kiruna.core;

import dev.kiruna.core.time.Timestamp;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A decoded packet that owns its bytes and values. {@link ValueType} lists the values' classes. Thread-safe. */
public interface Packet {
    /** The packet's definition. */
    PacketType type();

    /** The packet's time, if its definition names one and it has a value. */
    Optional<Timestamp> time();

    /** The APID in its primary header, whatever the database calls that field; empty unless it is a space packet. */
    OptionalInt apid();

    /** The 14-bit sequence count in its primary header; empty unless it is a space packet. */
    OptionalInt sequenceCount();

    /** The engineering values by name, in order; null where {@link #flags()} says that there is none. */
    Map<String, @Nullable Object> values();

    /** The raw values, in the same shape. */
    Map<String, @Nullable Object> raw();

    /** Each value whose status is notable, by a path such as {@code records[2].SNR}. */
    Map<String, ValueStatus> flags();

    /**
     * The engineering value with this name, alias or path, such as {@code records[2].SNR}; null if it has none.
     *
     * @throws IllegalArgumentException if the type has no such parameter
     */
    @Nullable
    Object get(String path);

    /**
     * The same as a number, or NaN if it has no value.
     *
     * @throws IllegalArgumentException if the type has no such parameter, or it is no number
     */
    double getDouble(String path);

    /**
     * An engineering value as an integer, as {@link PacketType#longHandle} reads it: a boolean is 0 or 1, a time is
     * its {@link Timestamp#taiNanos()}, and an {@link ValueType#UNSIGNED} value is its 64 bits.
     *
     * @throws IllegalArgumentException if the type has no such parameter, or it is of another type
     * @throws NoSuchElementException if it has no value
     */
    long getLong(String path);

    /** A copy of the packet's bytes. */
    byte[] bytes();
}

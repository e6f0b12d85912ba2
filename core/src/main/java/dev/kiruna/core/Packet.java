package dev.kiruna.core;

import dev.kiruna.core.time.Timestamp;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A decoded packet that owns its bytes and values. {@link ValueType} lists the values' classes. Thread-safe. */
public interface Packet {
    /** The packet's definition. */
    PacketType type();

    /** The packet's time, if its definition names one and it has a value. */
    Optional<Timestamp> time();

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

    /** A copy of the packet's bytes. */
    byte[] bytes();
}

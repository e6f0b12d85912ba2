package dev.kiruna.core;

import dev.kiruna.core.time.Timestamp;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Each parameter's latest value, and the memory that lets one packet's values depend on another's. Units that share a
 * definition are kept apart by their APIDs.
 *
 * <p>The caller owns it. One thread at a time updates it, and any thread may take a {@link #snapshot()}.
 */
public interface LatestValues {
    /**
     * Accepts the view's packet. Until the view is wrapped again, what it reads of other packets are the values that
     * were the latest before this call. Once each type and unit has been seen at its greatest length, this allocates
     * nothing, except for a string that another packet refers to.
     *
     * @throws IllegalStateException unless the view's packet was decoded
     * @throws IllegalArgumentException if it is of another database
     */
    void update(PacketView view);

    /** The values as they are between two updates. It holds the next update up only while it copies bytes. */
    Snapshot snapshot();

    /** The latest values at one moment. Immutable and thread-safe. */
    interface Snapshot {
        /** The latest packet of each type and APID, in the order in which they came. */
        List<Packet> packets();

        /**
         * A parameter as in the latest packet of a type that held it, from any unit; empty before the first.
         *
         * @param parameter a name, an alias or {@code GROUP.NAME}; an array comes whole
         * @throws IllegalArgumentException if there is no such type, or it has no such parameter outside arrays
         */
        Optional<Sample> get(String packet, String parameter);

        /** The same, from the unit with this APID. */
        Optional<Sample> get(String packet, String parameter, int apid);
    }

    /** One parameter in one packet. Immutable and thread-safe. */
    interface Sample {
        /** Its raw value, as a {@link Packet} gives it. */
        @Nullable
        Object raw();

        /** Its engineering value, as a {@link Packet} gives it; null where its status says that there is none. */
        @Nullable
        Object value();

        /** Its status when the packet came. Those of an array's elements are among the packet's flags. */
        ValueStatus status();

        /** The packet's time, if it has one. */
        Optional<Timestamp> time();

        /** The packet that held it. */
        Packet packet();
    }
}

package dev.kiruna.core;

import dev.kiruna.core.time.Timestamp;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Follows each parameter's state through a stream of telemetry: limits with their repeat counts, checks of change, and
 * staleness. Units that share a definition are kept apart by their APIDs, and an array's elements by their indices.
 *
 * <p>{@link Database#newMonitor} makes one. It has no thread or timer, and belongs to one thread at a time. Its listener
 * may call it. What the listener throws comes out of the call that caused the change; the rest is told with the next
 * call.
 */
public interface Monitor {
    /** The state of a parameter. */
    enum State {
        /** No alarm is raised. Every parameter starts so. */
        OK,
        /** It is outside its soft limits. */
        SOFT,
        /** It is outside its hard limits. */
        HARD,
        /** Its packet is overdue. */
        STALE
    }

    /**
     * Checks the view's packet. Where limits depend on other packets, the view must come from a reader, or have been
     * given to {@link LatestValues#update}. A command is ignored.
     *
     * @param offset where the packet is in its input, which the changes repeat
     * @throws IllegalStateException unless the view's packet was decoded
     * @throws IllegalArgumentException if it is of another database
     */
    void update(PacketView view, long offset);

    /** Reads the given clock, and makes stale what is overdue, as {@link #update} does. Without one it does nothing. */
    void tick();

    /** The last change of each parameter that is not {@link State#OK} now, in the order in which they came. */
    List<Change> alarms();

    /** One parameter's change of state. Immutable and thread-safe. */
    interface Change {
        /** The offset of the packet that showed it; after a {@link #tick}, that of the latest packet. */
        long offset();

        /** The packet's time, or else that of a given clock. For {@link State#STALE}, when the packet was due. */
        Optional<Timestamp> time();

        /** The type that has the parameter. */
        PacketType type();

        /** The unit's APID, if it sends space packets. */
        OptionalInt apid();

        /** The parameter's path, such as {@code cells[2].volts}. */
        String parameter();

        /** The state before. */
        State from();

        /** The state now. */
        State to();

        /** The engineering value, as a {@link Packet} gives it; null if there is none, for an array, and when stale. */
        @Nullable
        Object value();
    }
}

package dev.kiruna.core;

import java.time.InstantSource;
import java.util.List;
import java.util.function.Consumer;

/**
 * Checked and compiled packet definitions. A database is immutable and thread-safe; the views, batches, builders and
 * validators that it makes each belong to one thread.
 *
 * <p>Only Kiruna implements this and the other interfaces of this package; they may gain methods.
 */
public interface Database {
    /** The database's name. */
    String name();

    /** What the loader repaired or could not represent, each with file and line. */
    List<String> warnings();

    /** All packets, commands and structures, in the order of their definition. */
    List<PacketType> packetTypes();

    /**
     * The definition with this name or alias. Where several databases have it, this is the first's, and
     * {@code DATABASE.NAME} gives any.
     *
     * @throws IllegalArgumentException if there is none; the message says why it was left out, with file and line, or
     *     else suggests similar names
     */
    PacketType packetType(String name);

    /** A view that identifies each packet among these definitions. */
    PacketView newView();

    /** An empty store for the latest values of its packets. */
    LatestValues newLatestValues();

    /** A monitor that judges staleness by the packets' times, and tells the listener of each change of state. */
    Monitor newMonitor(Consumer<? super Monitor.Change> listener);

    /** A monitor for a live link, which judges staleness by a clock. A {@link java.time.Clock} will do. */
    Monitor newMonitor(InstantSource clock, Consumer<? super Monitor.Change> listener);

    /** Traces one packet, whatever its bytes are. */
    Explanation explain(byte[] packet);

    /**
     * A database in which this one's definitions are tried first, and then the other's.
     *
     * @param other another database that Kiruna loaded
     */
    Database orElse(Database other);
}

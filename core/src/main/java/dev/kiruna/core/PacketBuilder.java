package dev.kiruna.core;

import dev.kiruna.core.time.Timestamp;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/**
 * Makes packets of one type from named values, filling in constants, defaults, counts, lengths and checksums. It keeps
 * its values after a build, and belongs to one thread.
 *
 * <p>A value is a {@link Number}, {@link Boolean}, {@code byte[]}, {@link Timestamp} or {@link Instant}; a {@link
 * String} with a number, a label in any letter case, a text, hex or an ISO time; a {@link List} or Java array for an
 * array; or a {@link Map} for a group. A command within the packet is its bytes, or a map with its {@code packet} and
 * its {@code values}. In a space packet, {@code apid} and {@code seq} name those header fields,
 * whatever the database calls them.
 */
public interface PacketBuilder {
    /**
     * Sets an engineering value, which becomes the nearest raw value; a tie goes to the even one.
     *
     * @param name a top-level name or alias, or {@code GROUP.NAME}
     * @throws IllegalArgumentException if the type has no such parameter
     */
    PacketBuilder set(String name, Object value);

    /**
     * Sets a raw value; for an array or group, raw values throughout.
     *
     * <p>For a string field, a {@link String} is always its text, and a {@code byte[]} its stored bytes. Take care in
     * copying from {@link Packet#raw()}: a string that is flagged {@link ValueStatus#MALFORMED} stands there as the hex
     * of its bytes. Parse that into a {@code byte[]}, or else the digits are written as text.
     *
     * @param name a top-level name or alias, or {@code GROUP.NAME}
     * @throws IllegalArgumentException if the type has no such parameter
     */
    PacketBuilder setRaw(String name, Object value);

    /**
     * Builds the packet. A command must also pass every check that needs no state.
     *
     * @throws IllegalArgumentException naming each value that is missing, does not fit or is not allowed
     */
    byte[] build();

    /**
     * Builds the packet even if it is invalid, to test a unit: values may lie outside their ranges and labels, and may
     * replace constants, counts and checksums.
     *
     * @throws IllegalArgumentException naming each value that is missing or does not fit its bits
     */
    byte[] buildUnchecked();

    /**
     * Where the last packet that was built may not say what was meant: a value was rounded to one that has a meaning
     * of its own, or defaults completed arguments that belong together.
     */
    List<String> warnings();
}

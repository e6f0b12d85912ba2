package dev.kiruna.core;

import dev.kiruna.core.time.Timestamp;
import io.netty.buffer.ByteBuf;
import java.nio.ByteBuffer;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A reusable window on one packet in the caller's memory. It copies nothing, never reads outside the packet, and
 * changes no buffer's position or reference count; the bytes must stay as they are while it is read. Wrapping a good
 * packet and reading numbers and labels allocate nothing. A view belongs to one thread.
 *
 * <p>The reading methods throw {@link IllegalStateException} unless the last packet was {@link Result#DECODED}, and
 * {@link IllegalArgumentException} for a handle of another packet type. An {@code index} counts a parameter's values
 * through the whole packet, across nested arrays, up to {@link #count}.
 */
public interface PacketView {
    /** What became of the bytes. */
    enum Result {
        /** One definition matches, and the packet is sound. */
        DECODED,
        /** No definition matches. */
        UNKNOWN,
        /** Several definitions match equally well. */
        AMBIGUOUS,
        /** A definition matches, but a length, constant or checksum is wrong. */
        DAMAGED
    }

    /** Points the view at one whole packet, and identifies and checks it. */
    Result wrap(byte[] bytes, int offset, int byteLength);

    /** Points the view at one whole packet at an absolute index, and identifies and checks it. */
    Result wrap(ByteBuffer buffer, int index, int byteLength);

    /** Points the view at one whole packet at an absolute index, and identifies and checks it. */
    Result wrap(ByteBuf buffer, int index, int byteLength);

    /** Why the last packet was not decoded, or the empty string if it was. */
    String problem();

    /** The packet's type. */
    PacketType type();

    /** The packet's bytes. */
    int byteLength();

    /** The bytes after the last field, in a packet whose definition states no length. */
    int leftoverBytes();

    /** The packet's time, if its definition names one and it has a value. */
    Optional<Timestamp> time();

    /** How many values the handle's parameter has in this packet: 1 outside arrays. */
    int count(Handle handle);

    /** The status of a value outside arrays. */
    ValueStatus status(Handle handle);

    /** The status of a value. */
    ValueStatus status(Handle handle, int index);

    /**
     * An integer outside arrays.
     *
     * @throws NoSuchElementException if it has no value; see {@link #status(Handle)}
     */
    long getLong(LongHandle handle);

    /**
     * An integer.
     *
     * @throws NoSuchElementException if it has no value; see {@link #status(Handle, int)}
     */
    long getLong(LongHandle handle, int index);

    /** A number outside arrays, or NaN if it has no value. */
    double getDouble(DoubleHandle handle);

    /** A number, or NaN if it has no value. */
    double getDouble(DoubleHandle handle, int index);

    /** A label or text outside arrays, or null if there is none. */
    @Nullable
    String getString(StringHandle handle);

    /** A label or text, or null if there is none. */
    @Nullable
    String getString(StringHandle handle, int index);

    /** A copy of the packet with all its values, bytes and times included. */
    Packet toPacket();
}

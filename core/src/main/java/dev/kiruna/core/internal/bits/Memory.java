package dev.kiruna.core.internal.bits;

import dev.kiruna.core.internal.checksum.Checksum;
import io.netty.buffer.ByteBuf;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One packet in the caller's memory, of any of the three kinds. Positions count from the packet's start. No read leaves
 * the packet, and none allocates. It belongs to one thread.
 */
public final class Memory {
    private static final VarHandle ARRAY_LONG =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);
    private static final VarHandle BUFFER_LONG =
            MethodHandles.byteBufferViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);
    private static final byte[] NOTHING = {};
    private static final int CHUNK = 1024;

    private byte @Nullable [] array = NOTHING;
    private @Nullable ByteBuffer buffer;
    private @Nullable ByteBuf netty;
    private int base;
    private int length;
    private byte[] chunk = NOTHING;

    public void point(byte[] bytes, int offset, int byteLength) {
        Objects.checkFromIndexSize(offset, byteLength, bytes.length);
        // Storing a reference costs a collector barrier, and a stream keeps its array.
        if (array != bytes) {
            array = bytes;
            buffer = null;
            netty = null;
        }
        base = offset;
        length = byteLength;
    }

    public void point(ByteBuffer source, int index, int byteLength) {
        Objects.checkFromIndexSize(index, byteLength, source.limit());
        if (source.hasArray()) {
            point(source.array(), source.arrayOffset() + index, byteLength);
            return;
        }
        array = null;
        buffer = source;
        netty = null;
        base = index;
        length = byteLength;
    }

    @SuppressWarnings("deprecation") // A buffer from the deprecated order(LITTLE_ENDIAN) would swap getLong.
    public void point(ByteBuf source, int index, int byteLength) {
        Objects.checkFromIndexSize(index, byteLength, source.capacity());
        if (source.hasArray()) {
            point(source.array(), source.arrayOffset() + index, byteLength);
            return;
        }
        array = null;
        buffer = null;
        netty = source.order(ByteOrder.BIG_ENDIAN);
        base = index;
        length = byteLength;
    }

    public int length() {
        return length;
    }

    /** Eight bytes from this one on, big-endian, with zeros for those beyond the packet. */
    public long window(int at) {
        return at <= length - 8 ? whole(at) : clipped(at);
    }

    /** Stores the windows at these bytes in one row of the columns. */
    public void scatter(int[] offsets, long[][] columns, int row) {
        byte[] bytes = array;
        int last = offsets.length - 1;
        if (bytes != null && last >= 0 && offsets[last] <= length - 8) {
            int start = base;
            for (int i = 0; i < offsets.length; i++) {
                columns[i][row] = (long) ARRAY_LONG.get(bytes, start + offsets[i]);
            }
        } else {
            for (int i = 0; i < offsets.length; i++) {
                columns[i][row] = window(offsets[i]);
            }
        }
    }

    /** Stores the window at the same place of packets that lie at equal distances in an array. */
    public static void gather(byte[] bytes, int first, int stride, long[] column, int row, int count) {
        for (int i = row, at = first; i < row + count; i++, at += stride) {
            column[i] = (long) ARRAY_LONG.get(bytes, at);
        }
    }

    /** Stores the window that lies so many bytes from each of these places in an array. */
    public static void gather(byte[] bytes, int[] places, int distance, long[] column, int row, int count) {
        for (int i = 0; i < count; i++) {
            column[row + i] = (long) ARRAY_LONG.get(bytes, places[i] + distance);
        }
    }

    /** Stores the 64 bits at each of some evenly spaced places of this packet, with zeros for those beyond its end. */
    public void gather(int firstBit, int stepBits, long[] column, int row, int count) {
        byte[] bytes = array;
        int done = 0;
        if (bytes != null && ((firstBit | stepBits) & 7) == 0) {
            int step = stepBits >>> 3;
            int last = base + length - 8;
            for (int at = base + (firstBit >>> 3); done < count && at <= last; done++, at += step) {
                column[row + done] = (long) ARRAY_LONG.get(bytes, at);
            }
        }
        for (; done < count; done++) {
            column[row + done] = bits(firstBit + done * stepBits, 64);
        }
    }

    /** How many windows at equal distances in an array, from the first on, have this value under the mask. */
    public static int countEqual(byte[] bytes, int first, int stride, int count, long mask, long value) {
        int equal = 0;
        for (int at = first; equal < count && ((long) ARRAY_LONG.get(bytes, at) & mask) == value; at += stride) {
            equal++;
        }
        return equal;
    }

    private long whole(int at) {
        byte[] bytes = array;
        return bytes != null ? (long) ARRAY_LONG.get(bytes, base + at) : wholeOffHeap(at);
    }

    private long wholeOffHeap(int at) {
        return buffer != null
                ? (long) BUFFER_LONG.get(buffer, base + at)
                : Objects.requireNonNull(netty).getLong(base + at);
    }

    private long clipped(int at) {
        if (at >= length) {
            return 0;
        }
        if (length >= 8) {
            return whole(length - 8) << (8 * (at - (length - 8)));
        }
        long word = 0;
        for (int i = at; i < length; i++) {
            word |= (long) byteAt(i) << (56 - 8 * (i - at));
        }
        return word;
    }

    /** One unsigned byte. */
    public int byteAt(int at) {
        int index = base + Objects.checkIndex(at, length);
        if (array != null) {
            return array[index] & 0xFF;
        }
        return (buffer != null
                        ? buffer.get(index)
                        : Objects.requireNonNull(netty).getByte(index))
                & 0xFF;
    }

    /** From 1 to 64 bits, the most significant first. */
    public long bits(int bitOffset, int count) {
        int skip = bitOffset & 7;
        long word = window(bitOffset >>> 3) << skip;
        if (skip + count > 64) {
            word |= window((bitOffset >>> 3) + 8) >>> (64 - skip);
        }
        return word >>> (64 - count);
    }

    /** From 1 to 64 bits, counted from the low end of each byte, the least significant first. */
    public long bitsLsbFirst(int bitOffset, int count) {
        int skip = bitOffset & 7;
        long word = Long.reverseBytes(window(bitOffset >>> 3)) >>> skip;
        if (skip + count > 64) {
            word |= Long.reverseBytes(window((bitOffset >>> 3) + 8)) << (64 - skip);
        }
        return word & (-1L >>> (64 - count));
    }

    /** Whether all of these bits are zero. */
    public boolean isZero(int bitOffset, int count) {
        for (int done = 0; done < count; done += 64) {
            if (bits(bitOffset + done, Math.min(64, count - done)) != 0) {
                return false;
            }
        }
        return true;
    }

    /** A copy of these bits; a last, partial byte is filled with zeros at its low end. */
    public byte[] copy(int bitOffset, int count) {
        byte[] bytes = new byte[(count + 7) >>> 3];
        copy(bitOffset, count, bytes, 0);
        return bytes;
    }

    /** Copies bits as {@link #copy(int, int)} does, into an array. */
    public void copy(int bitOffset, int count, byte[] target, int at) {
        int whole = count >>> 3;
        if ((bitOffset & 7) == 0) {
            copyBytes(bitOffset >>> 3, whole, target, at);
        } else {
            for (int i = 0; i < whole; i++) {
                target[at + i] = (byte) bits(bitOffset + 8 * i, 8);
            }
        }
        int left = count & 7;
        if (left != 0) {
            target[at + whole] = (byte) (bits(bitOffset + 8 * whole, left) << (8 - left));
        }
    }

    /** Copies whole bytes into an array. */
    public void copyBytes(int from, int count, byte[] target, int at) {
        int index = base + Objects.checkFromIndexSize(from, count, length);
        if (array != null) {
            System.arraycopy(array, index, target, at, count);
        } else if (buffer != null) {
            buffer.get(index, target, at, count);
        } else {
            Objects.requireNonNull(netty).getBytes(index, target, at, count);
        }
    }

    /** Feeds the bytes from one up to another to a checksum, and returns its new state. */
    public long feed(Checksum checksum, long state, int from, int to) {
        Objects.checkFromToIndex(from, to, length);
        if (array != null) {
            return checksum.update(state, array, base + from, to - from);
        }
        long running = state;
        for (int at = from; at < to; at += CHUNK) {
            int count = Math.min(CHUNK, to - at);
            copyBytes(at, count, chunk(), 0);
            running = checksum.update(running, chunk, 0, count);
        }
        return running;
    }

    /** Feeds the low bytes of a word to a checksum, big-endian, and returns its new state. */
    public long feedWord(Checksum checksum, long state, long word, int byteCount) {
        ARRAY_LONG.set(chunk(), 0, word);
        return checksum.update(state, chunk, 8 - byteCount, byteCount);
    }

    private byte[] chunk() {
        if (chunk.length == 0) {
            chunk = new byte[CHUNK];
        }
        return chunk;
    }
}

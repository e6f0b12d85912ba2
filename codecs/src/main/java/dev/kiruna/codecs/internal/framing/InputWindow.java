package dev.kiruna.codecs.internal.framing;

import dev.kiruna.core.PacketView;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * The part of the input that is in memory, addressed by stream offset.
 *
 * <p>A question about bytes that have not arrived is answered as if the input had ended, and marks the window as
 * starved. Whoever asked must then drop the answer and ask again later. So no decision depends on the chunking.
 */
public final class InputWindow {
    /** How long a packet that has arrived whole may wait for evidence. */
    public static final int PATIENCE_MILLIS = 200;

    private static final VarHandle SHORT = MethodHandles.byteArrayViewVarHandle(short[].class, ByteOrder.BIG_ENDIAN);
    private static final VarHandle INT = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);
    private static final byte[] EMPTY = {};

    private final CRC32C crc = new CRC32C();
    private byte[] array = EMPTY;
    private @Nullable ByteBuffer buffer;
    private long base;
    private long limit;
    private long needed;
    private boolean ended;

    /** Shows the buffer's remaining bytes as the whole input. */
    public void show(ByteBuffer bytes) {
        boolean onHeap = bytes.hasArray();
        array = onHeap ? bytes.array() : EMPTY;
        buffer = onHeap ? null : bytes.slice().order(ByteOrder.BIG_ENDIAN);
        base = onHeap ? -(bytes.arrayOffset() + bytes.position()) : 0;
        limit = bytes.remaining();
        needed = 0;
        ended = true;
    }

    public void startAt(long offset) {
        base = offset;
        limit = offset;
    }

    /** Makes room for so many bytes at {@link #tail()} of {@link #array()}, dropping those before an offset. */
    public void reserve(long keepFrom, int bytes) {
        if (hasRoom(bytes)) {
            return;
        }
        long from = Math.min(keepFrom, limit);
        int kept = (int) (limit - from);
        // With room for as much again as is kept, each byte is moved a bounded number of times.
        long wanted = 2L * kept + bytes;
        byte[] target = wanted <= array.length ? array : new byte[Math.toIntExact(wanted + Math.min(bytes, 1 << 16))];
        System.arraycopy(array, (int) (from - base), target, 0, kept);
        array = target;
        base = from;
    }

    public boolean hasRoom(int bytes) {
        return array.length - tail() >= bytes;
    }

    public byte[] array() {
        return array;
    }

    boolean isArray() {
        return buffer == null;
    }

    public int tail() {
        return (int) (limit - base);
    }

    public void added(int bytes) {
        limit += bytes;
    }

    /** The offset after the last byte that has arrived. */
    public long limit() {
        return limit;
    }

    /** Says whether a packet may go on beyond the limit. */
    public void setEnded(boolean ended) {
        this.ended = ended;
    }

    public boolean isEnded() {
        return ended;
    }

    public boolean has(long end) {
        if (end <= limit) {
            return true;
        }
        if (!ended && needed == 0) {
            needed = end;
        }
        return false;
    }

    boolean endsAt(long offset) {
        return !has(offset + 1) && offset == limit;
    }

    public boolean isStarved() {
        return needed != 0;
    }

    /** Whether it is worth asking again; if so, the window is no longer starved. */
    public boolean resume() {
        if (needed > limit && !ended) {
            return false;
        }
        needed = 0;
        return true;
    }

    /** Forgets what was asked for. */
    public void forget() {
        needed = 0;
    }

    public int u8(long at) {
        ByteBuffer direct = buffer;
        return (direct == null ? array[(int) (at - base)] : direct.get((int) at)) & 0xFF;
    }

    int u16(long at) {
        ByteBuffer direct = buffer;
        return (direct == null ? (short) SHORT.get(array, (int) (at - base)) : direct.getShort((int) at)) & 0xFFFF;
    }

    int i32(long at) {
        ByteBuffer direct = buffer;
        return direct == null ? (int) INT.get(array, (int) (at - base)) : direct.getInt((int) at);
    }

    public void copy(long at, byte[] target, int offset, int length) {
        if (buffer == null) {
            System.arraycopy(array, (int) (at - base), target, offset, length);
        } else {
            buffer.get((int) at, target, offset, length);
        }
    }

    /** Tells packets of the same count apart. */
    public int digest(long at, int length) {
        crc.reset();
        if (buffer == null) {
            crc.update(array, (int) (at - base), length);
        } else {
            crc.update(buffer.slice((int) at, length));
        }
        return (int) crc.getValue();
    }

    public PacketView.Result wrap(PacketView view, long at, int length) {
        ByteBuffer direct = buffer;
        return direct == null ? view.wrap(array, (int) (at - base), length) : view.wrap(direct, (int) at, length);
    }
}

package dev.kiruna.codecs.internal.framing;

import dev.kiruna.core.ColumnBatch;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.internal.spi.FramingProbe;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * The tightest loop: packets of one source and length in an array, each decoded and followed by its successor. As
 * the length is only compared, no address waits for a load. The scanner catches up with the accounts afterwards.
 */
public final class SteadyRun {
    private static final VarHandle SHORT = MethodHandles.byteArrayViewVarHandle(short[].class, ByteOrder.BIG_ENDIAN);
    private static final VarHandle INT = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);

    private final PacketView view;

    private final int prefix;
    private byte[] array = {};

    /** The last index at which a whole header stands. */
    private int lastHeader;

    /** The next packet's index and stored word, which the last one has checked. */
    private int index;

    private int word;

    private int length;
    private short lengthField;
    private int stride;
    private int startIndex;
    private long base;

    SteadyRun(PacketView view, int prefix) {
        this.view = view;
        this.prefix = prefix;
    }

    /** Starts at a whole header that is known to be due, and goes no further than the limit. */
    void start(InputWindow window, long at, int packetLength, long limit) {
        array = window.array();
        base = window.limit() - window.tail();
        index = (int) (at - base);
        startIndex = index;
        length = packetLength;
        lengthField = (short) (packetLength - 7);
        stride = packetLength + prefix;
        word = window.i32(at);
        lastHeader = (int) (limit - base) - SpaceHeader.BYTES;
    }

    /** Moves on by one packet. After false, the view is on no particular packet. */
    public boolean next() {
        byte[] bytes = array;
        int at = index;
        int following = at + stride;
        int successor = SpaceHeader.successor(word);
        if (stride > lastHeader - at
                || (short) SHORT.get(bytes, at + 4) != lengthField
                || (int) INT.get(bytes, following) != successor
                || view.wrap(bytes, at, length) != PacketView.Result.DECODED
                || view.leftoverBytes() != 0) {
            return false;
        }
        index = following;
        word = successor;
        return true;
    }

    /** Moves on by as many packets as the batch can take in bulk. The view must be on the packet before them. */
    public void addTo(ColumnBatch batch) {
        byte[] bytes = array;
        if (view.leftoverBytes() != 0
                || FramingProbe.countAlike(view, bytes, index, stride, Math.min(1, (lastHeader - index) / stride))
                        <= 0) {
            return;
        }
        int most = Math.min(FramingProbe.roomForAlike(batch), (lastHeader - index) / stride);
        int linked = 0;
        for (int at = index, expected = word; linked < most; linked++, at += stride) {
            expected = SpaceHeader.successor(expected);
            if ((short) SHORT.get(bytes, at + 4) != lengthField || (int) INT.get(bytes, at + stride) != expected) {
                break;
            }
        }
        int count = FramingProbe.countAlike(view, bytes, index, stride, linked);
        if (count > 0) {
            FramingProbe.addAlike(batch, bytes, index, stride, count);
            index += count * stride;
            word = (int) INT.get(bytes, index);
            view.wrap(bytes, index - stride, length);
        }
    }

    /** The packets passed since the start. */
    public int packets() {
        return (index - startIndex) / stride;
    }

    /** Where the last packet starts: one of this run, or the one of the same source and length before it. */
    public long lastOffset() {
        return base + index - stride;
    }

    public int lastCount() {
        return SpaceHeader.step(1, word);
    }
}

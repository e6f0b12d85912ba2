package dev.kiruna.codecs.internal.stream;

import dev.kiruna.core.PacketView;
import dev.kiruna.core.internal.plan.View;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * The tightest loop: packets of one source in an array, each decoded and followed by its successor. It keeps its place
 * in a few fields, and the scanner catches up with it afterwards.
 */
final class Run {
    private static final VarHandle SHORT = MethodHandles.byteArrayViewVarHandle(short[].class, ByteOrder.BIG_ENDIAN);
    private static final VarHandle INT = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);

    private final View view;
    private final Candidate packet;
    private final int prefix;
    private byte[] array = {};

    /** The last index at which a whole header stands. */
    private int lastHeader;

    /** The next packet's index and stored word, which the last one has checked. */
    private int index;

    private int word;

    private int packets;
    private int startIndex;
    private long base;

    Run(View view, Candidate packet, int prefix) {
        this.packet = packet;
        this.view = view;
        this.prefix = prefix;
    }

    /** Starts at a whole header that is known to be due, and goes no further than the limit. */
    void start(Window window, long at, long limit) {
        array = window.array();
        base = window.limit() - window.tail();
        index = (int) (at - base);
        startIndex = index;
        packets = 0;
        word = window.i32(at);
        lastHeader = (int) (limit - base) - SpaceHeader.BYTES;
    }

    /** Moves on by one packet. After false, the view is on no particular packet. */
    boolean next() {
        int at = index;
        int last = lastHeader;

        byte[] bytes = array;
        int length = ((short) SHORT.get(bytes, at + 4) & 0xFFFF) + 7;
        int successor = SpaceHeader.successor(word);
        int stride = length + prefix;
        if (stride > last - at
                || (int) INT.get(bytes, at + stride) != successor
                || view.wrap(bytes, at, length) != PacketView.Result.DECODED
                || view.leftoverBytes() != 0) {
            return false;
        }
        packet.at = base + at;
        packet.length = length;
        packet.word = word;
        index = at + stride;
        word = successor;
        packets++;
        return true;
    }

    /** The packets passed since the start. */
    int packets() {
        return packets;
    }

    /** Their bytes, without prefixes. */
    long bytes() {
        return index - startIndex - (long) packets * prefix;
    }
}

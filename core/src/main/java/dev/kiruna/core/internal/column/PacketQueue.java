package dev.kiruna.core.internal.column;

import dev.kiruna.core.internal.bits.Memory;
import dev.kiruna.core.internal.layout.CountedLayout;
import dev.kiruna.core.internal.layout.NestedLayout;
import dev.kiruna.core.internal.plan.Plan;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Packets that wait, as plain copies, to be cut into windows. Where types take turns, adding a packet then touches one
 * array and not dozens, and the windows are filled in long loops. Their layout is fixed, a {@link CountedLayout} or a {@link NestedLayout}.
 */
final class PacketQueue {
    /** A longer packet fills windows by itself as cheaply. */
    static final int LONGEST_PACKET = 2048;

    private static final int MOST_BYTES = 32 << 10;
    private static final int FIRST_PACKETS = 4;
    private static final int[] NO_PLACES = {};
    private static final VarHandle LENGTH = MethodHandles.byteArrayViewVarHandle(char[].class, ByteOrder.BIG_ENDIAN);

    final @Nullable CountedLayout layout;
    final @Nullable NestedLayout nested;

    /** Each packet after its length, and then room for a window that starts within the last. */
    private byte[] bytes = {};

    private int filled;
    private int count;
    private int[] starts = NO_PLACES;
    private int[] ends = NO_PLACES;
    private int[] elements = NO_PLACES;
    private NestedLayout.@Nullable StepPlaces steps;

    PacketQueue(Plan plan) {
        layout = CountedLayout.of(plan);
        nested = layout == null ? NestedLayout.of(plan) : null;
    }

    int count() {
        return count;
    }

    boolean isFull() {
        return filled > MOST_BYTES - LONGEST_PACKET - Character.BYTES - Long.BYTES;
    }

    void add(Memory packet) {
        int length = packet.length();
        int at = filled + Character.BYTES;
        int needed = at + length + Long.BYTES;
        if (needed > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.min(MOST_BYTES, FIRST_PACKETS * needed));
        }
        LENGTH.set(bytes, filled, (char) length);
        filled = at + length;
        count++;
        packet.copyBytes(0, length, bytes, at);
    }

    void clear() {
        filled = 0;
        count = 0;
    }

    byte[] bytes() {
        return bytes;
    }

    /** Where each packet starts in the bytes. It also makes {@link #ends}. */
    int[] findStarts() {
        if (starts.length < count) {
            starts = new int[2 * count];
            ends = new int[2 * count];
        }
        for (int i = 0, at = 0; i < count; i++) {
            int start = at + Character.BYTES;
            at = start + (char) LENGTH.get(bytes, at);
            starts[i] = start;
            ends[i] = at;
        }
        return starts;
    }

    int[] ends() {
        return ends;
    }

    /** Where the steps of a nested layout start in the bytes, once {@link #findStarts} has run. */
    NestedLayout.StepPlaces findSteps(NestedLayout shape) {
        NestedLayout.StepPlaces places = steps != null ? steps : new NestedLayout.StepPlaces(shape);
        steps = places;
        shape.find(bytes, starts, ends, count, places);
        return places;
    }

    /** Where each element starts in the bytes. It extends the offsets of the array's column from this row on. */
    int[] findElements(int[] offsets, int row) {
        CountedLayout counted = Objects.requireNonNull(layout);
        int step = counted.stepBytes;
        if (elements.length < filled / step) {
            elements = new int[bytes.length / step];
        }
        int[] places = elements;
        int found = 0;
        for (int i = 0, before = offsets[row]; i < count; i++) {
            for (int at = starts[i] + counted.headBytes, end = ends[i] - counted.tailBytes; at < end; at += step) {
                places[found++] = at;
            }
            offsets[row + i + 1] = before + found;
        }
        return places;
    }
}

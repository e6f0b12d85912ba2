package dev.kiruna.core.internal.column;

import dev.kiruna.core.internal.bits.Memory;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.Slot;
import dev.kiruna.core.internal.plan.Strip;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The 8-byte windows that a batch copies from each packet or element, one array for each. They hold fields that lie at
 * fixed distances from the start of the packet or of one {@link Strip}.
 */
final class Windows {
    private static final long[] NO_ROWS = {};

    /** A field's window, and the bits that stand before the field in it. Both are known once the windows are sealed. */
    final class Place {
        private int index;
        private int left;
        private int end;

        long[] rows() {
            return windows[index];
        }

        boolean sharesWindowWith(Place other) {
            return index == other.index && owner().equals(other.owner());
        }

        private Windows owner() {
            return Windows.this;
        }

        int left() {
            return left;
        }
    }

    /** The first parameter of the strip; null where places count from the packet's start. */
    private final @Nullable Slot lead;

    private final TreeMap<Integer, Place> places = new TreeMap<>();
    private int[] offsets = {};
    private long[][] windows = {};

    Windows(@Nullable Slot lead) {
        this.lead = lead;
    }

    /** Whether one window can hold such a field. */
    static boolean canHold(int bitOffset, int bits) {
        return bits > 0 && (bitOffset % 8) + bits <= Long.SIZE;
    }

    Place place(int bitOffset, int bits) {
        Place place = places.get(bitOffset);
        if (place == null) {
            place = new Place();
            places.put(bitOffset, place);
        }
        place.end = Math.max(place.end, bitOffset + bits);
        return place;
    }

    /** Chooses few windows that hold all the places. */
    void seal() {
        // The last window is moved back to end with the last field, and so within the packet.
        int last = 0;
        for (Place place : places.values()) {
            last = Math.max(last, (place.end + 7) / 8 - 8);
        }
        int[] chosen = new int[places.size()];
        int count = 0;
        for (Map.Entry<Integer, Place> field : places.entrySet()) {
            Place place = field.getValue();
            if (count == 0 || place.end > 8 * chosen[count - 1] + 64) {
                chosen[count++] = Math.min(field.getKey() / 8, last);
            }
            place.index = count - 1;
            place.left = field.getKey() - 8 * chosen[count - 1];
        }
        places.clear();
        offsets = Arrays.copyOf(chosen, count);
        windows = new long[count][];
        Arrays.fill(windows, NO_ROWS);
    }

    void grow(int capacity) {
        for (int i = 0; i < windows.length; i++) {
            windows[i] = Arrays.copyOf(windows[i], capacity);
        }
    }

    /** Adds a packet, where places count from its start. */
    void add(Memory packet, int row) {
        packet.scatter(offsets, windows, row);
    }

    /** Adds packets that lie at equal distances in an array. */
    void add(byte[] bytes, int first, int stride, int row, int count) {
        for (int i = 0; i < offsets.length; i++) {
            Memory.gather(bytes, first + offsets[i], stride, windows[i], row, count);
        }
    }

    /** Adds packets or strips that start so many bytes from these places in an array. */
    void add(byte[] bytes, int[] places, int distance, int row, int count) {
        for (int i = 0; i < offsets.length; i++) {
            Memory.gather(bytes, places, distance + offsets[i], windows[i], row, count);
        }
    }

    Strip strip() {
        return Objects.requireNonNull(Objects.requireNonNull(lead).strip());
    }

    /** Adds strips that lie at equal distances in a packet. */
    void add(Memory packet, int firstBit, int stepBits, int row, int count) {
        for (int i = 0; i < offsets.length; i++) {
            packet.gather(firstBit + 8 * offsets[i], stepBits, windows[i], row, count);
        }
    }

    /** Adds the strip of each of a packet's elements; zeros where one lacks it. */
    void add(Cursor cursor, int row, int elements) {
        Slot first = Objects.requireNonNull(lead);
        for (int element = 0; element < elements; element++) {
            boolean present = cursor.isPresent(first, element);
            int start = cursor.bitOffset(first, element) - first.bitInStrip();
            for (int i = 0; i < offsets.length; i++) {
                windows[i][row + element] = present ? cursor.memory.bits(start + 8 * offsets[i], 64) : 0;
            }
        }
    }
}

package dev.kiruna.core.internal.column;

import dev.kiruna.core.internal.bits.Memory;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** The 8-byte windows that a batch copies from each packet, one array for each. */
final class Windows {
    /** A window's value in each row, and the bits that stand before a field in it. */
    record Place(long[] rows, int left) {}

    private final TreeMap<Integer, long[]> byOffset = new TreeMap<>();
    private final int[] offsets;
    private final long[][] windows;

    /** Windows that hold these fields, given as the bit after the longest field that starts at each bit. */
    Windows(NavigableMap<Integer, Integer> ends, int capacity) {
        // The last window is moved back to end with the last field, and so within the packet.
        int last = 0;
        for (int end : ends.values()) {
            last = Math.max(last, (end + 7) / 8 - 8);
        }
        for (Map.Entry<Integer, Integer> field : ends.entrySet()) {
            if (byOffset.isEmpty() || field.getValue() > 8 * byOffset.lastKey() + 64) {
                byOffset.put(Math.min(field.getKey() / 8, last), new long[capacity]);
            }
        }
        offsets = new int[byOffset.size()];
        int at = 0;
        for (int offset : byOffset.keySet()) {
            offsets[at++] = offset;
        }
        windows = byOffset.values().toArray(new long[0][]);
    }

    /** Where one of those fields is. */
    Place place(int bitOffset) {
        Map.Entry<Integer, long[]> window = Objects.requireNonNull(byOffset.floorEntry(bitOffset / 8));
        return new Place(window.getValue(), bitOffset - 8 * window.getKey());
    }

    void add(Memory packet, int row) {
        packet.scatter(offsets, windows, row);
    }

    /** Adds packets that lie at equal distances in an array. */
    void add(byte[] bytes, int first, int stride, int row, int count) {
        for (int i = 0; i < offsets.length; i++) {
            Memory.gather(bytes, first + offsets[i], stride, windows[i], row, count);
        }
    }
}

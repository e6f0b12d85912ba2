package dev.kiruna.core.internal.identify;

import dev.kiruna.core.internal.bits.Bits;
import java.util.ArrayList;
import java.util.List;

/** Gathers fields of up to 57 bits, in rising order, into few 8-byte windows, each with a mask and a value. */
final class WindowMasks {
    private final List<long[]> windows = new ArrayList<>();

    /** Returns false where the field overlaps an earlier one that has another value there. */
    boolean add(int bitOffset, int bits, long value) {
        long[] window = windows.isEmpty() ? null : windows.get(windows.size() - 1);
        if (window == null || bitOffset < 8 * window[0] || bitOffset + bits > 8 * window[0] + 64) {
            window = new long[] {bitOffset / 8, 0, 0};
            windows.add(window);
        }
        int shift = (int) (8 * window[0] + 64 - bitOffset - bits);
        long mask = Bits.mask(bits) << shift;
        boolean agrees = ((window[2] ^ (value << shift)) & window[1] & mask) == 0;
        window[1] |= mask;
        window[2] |= (value << shift) & mask;
        return agrees;
    }

    int[] offsets() {
        int[] offsets = new int[windows.size()];
        for (int i = 0; i < offsets.length; i++) {
            offsets[i] = (int) windows.get(i)[0];
        }
        return offsets;
    }

    long[] masks() {
        return column(1);
    }

    long[] values() {
        return column(2);
    }

    private long[] column(int part) {
        long[] column = new long[windows.size()];
        for (int i = 0; i < column.length; i++) {
            column[i] = windows.get(i)[part];
        }
        return column;
    }
}

package dev.kiruna.core.internal.model;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The order of a number's bytes and bits.
 *
 * @param bytes empty for big-endian; else the significance of each stored byte, from 1 for the highest
 * @param lsbFirst whether positions count from the low end of each byte, with the field's low bit first
 * @param reversed whether the number is the mirror image of its bits, once its bytes are in order
 */
public record Order(List<Integer> bytes, boolean lsbFirst, boolean reversed) {
    public static final Order BIG = new Order(List.of(), false);
    public static final Order LSB_FIRST = new Order(List.of(), true);

    public Order {
        bytes = List.copyOf(bytes);
    }

    public Order(List<Integer> bytes, boolean lsbFirst) {
        this(bytes, lsbFirst, false);
    }

    /** Little-endian, for a number of so many bits. */
    public static Order little(int bits) {
        int count = (bits + 7) / 8;
        return count == 1
                ? BIG
                : new Order(IntStream.range(0, count).mapToObj(i -> count - i).toList(), false);
    }
}

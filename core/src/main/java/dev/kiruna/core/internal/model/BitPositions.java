package dev.kiruna.core.internal.model;

/** The arithmetic of a layout, which is the same whether it is compiled, read, written or converted. All is in bits. */
public final class BitPositions {
    /** A position, size or count that differs between packets. */
    public static final int VARIES = -1;

    /** The longest packet, which keeps every sum of two positions within an int. */
    public static final int MAX_BITS = 1 << 29;

    private BitPositions() {}

    /** The position so many bits on; either may vary. */
    public static long after(long position, long bits) {
        return position < 0 || bits < 0 ? VARIES : position + bits;
    }

    /** Where an {@link Item.Seek} of so many bits leads, which may be outside the packet. */
    public static long seek(Item.Anchor from, long bits, long blockStart, long here, long packetBits) {
        return switch (from) {
            case BLOCK -> blockStart + bits;
            case HERE -> here + bits;
            case PACKET -> bits;
            case END -> packetBits - bits;
        };
    }

    /** From the start of an array's element to that of the next. */
    public static long step(int strideBits, long elementBits) {
        return strideBits == 0 ? elementBits : strideBits;
    }

    /** From the start of an array's first element to the end of its last; count and size may vary. */
    public static long span(long count, int strideBits, long elementBits) {
        if (count <= 0 || elementBits < 0) {
            return count == 0 ? 0 : VARIES;
        }
        return (count - 1) * step(strideBits, elementBits) + elementBits;
    }
}

package dev.kiruna.conformance;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * One input in the making. Its bits only need to be plausible, so that strings end and counts are small: what they mean
 * is for the two readers to say.
 */
final class Draft {
    final Dice dice;

    /** The raw values of the fields that conditions and sizes refer to. */
    final Map<String, Integer> keys = new HashMap<>();

    int bitOffset;
    private int endBit;
    private byte[] bytes = {};

    Draft(Dice dice) {
        this.dice = dice;
    }

    /** A little-endian value fills each byte from its low end. */
    void put(BigInteger value, int bits, boolean little) {
        endBit = Math.max(endBit, bitOffset + bits);
        if (bytes.length * 8 < endBit) {
            byte[] longer = dice.bytes(endBit / 4 + 8);
            System.arraycopy(bytes, 0, longer, 0, bytes.length);
            bytes = longer;
        }
        for (int i = 0; i < bits; i++, bitOffset++) {
            int mask = little ? 1 << (bitOffset % 8) : 0x80 >> (bitOffset % 8);
            int old = bytes[bitOffset / 8];
            bytes[bitOffset / 8] = (byte) (value.testBit(little ? i : bits - 1 - i) ? old | mask : old & ~mask);
        }
    }

    void put(long value, int bits) {
        put(BigInteger.valueOf(value), bits, false);
    }

    void put(byte[] block) {
        put(new BigInteger(1, block), block.length * 8, false);
    }

    byte[] bytes() {
        return Arrays.copyOf(bytes, (endBit + 7) / 8);
    }
}

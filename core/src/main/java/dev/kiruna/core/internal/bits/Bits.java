package dev.kiruna.core.internal.bits;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Writes bits into arrays, and converts unsigned integers. */
public final class Bits {
    private Bits() {}

    /** The low 1 to 64 bits set. */
    public static long mask(int count) {
        return -1L >>> (64 - count);
    }

    /** Writes the low bits of a value, the most significant first. */
    public static void put(byte[] target, int bitOffset, int count, long value) {
        int at = bitOffset;
        for (int left = count; left > 0; ) {
            int room = 8 - (at & 7);
            int take = Math.min(room, left);
            int mask = ((1 << take) - 1) << (room - take);
            int piece = (int) (value >>> (left - take)) << (room - take);
            target[at >>> 3] = (byte) ((target[at >>> 3] & ~mask) | (piece & mask));
            at += take;
            left -= take;
        }
    }

    /** Writes the low bits of a value from the low end of each byte, the least significant first. */
    public static void putLsbFirst(byte[] target, int bitOffset, int count, long value) {
        for (int i = 0; i < count; i++) {
            int at = bitOffset + i;
            target[at >>> 3] = (byte) ((target[at >>> 3] & ~(1 << (at & 7))) | (((value >>> i) & 1) << (at & 7)));
        }
    }

    /** Sets the bits that a field takes. */
    public static void mark(byte[] mask, @Nullable NumberCodec codec, int bitOffset, int bits) {
        if (codec != null) {
            codec.put(mask, bitOffset, -1);
        }
        for (int done = 0; codec == null && done < bits; done += 64) {
            put(mask, bitOffset + done, Math.min(64, bits - done), -1);
        }
    }

    /** The nearest double to 64 unsigned bits. */
    public static double unsignedToDouble(long value) {
        return value >= 0 ? (double) value : (double) ((value >>> 1) | (value & 1)) * 2;
    }

    /** The integer that 64 bits stand for. */
    public static BigInteger toBig(long value, boolean unsigned) {
        BigInteger signed = BigInteger.valueOf(value);
        return unsigned && value < 0 ? signed.add(BigInteger.ONE.shiftLeft(64)) : signed;
    }
}

package dev.kiruna.core.internal.bits;

import org.jspecify.annotations.Nullable;

/**
 * A value as a field stores it: a number's pattern, or else bytes.
 *
 * @param padded whether zeros may follow, in a field that is longer
 */
public record FieldImage(@Nullable NumberCodec codec, long pattern, byte[] bytes, int bits, boolean padded) {
    private static final byte[] NONE = {};

    public static FieldImage of(NumberCodec codec, long pattern) {
        return new FieldImage(codec, pattern, NONE, codec.bits(), false);
    }

    public static FieldImage of(byte[] bytes, int bits, boolean padded) {
        return new FieldImage(null, 0, bytes, bits, padded);
    }

    /** Writes it, and zeros up to the field's end. */
    public void put(byte[] target, int bitOffset, int fieldBits) {
        if (codec != null) {
            codec.put(target, bitOffset, pattern);
            return;
        }
        for (int at = 0; at < fieldBits; at += 8) {
            int width = Math.min(8, fieldBits - at);
            Bits.put(target, bitOffset + at, width, at / 8 < bytes.length ? bytes[at / 8] >> (8 - width) : 0);
        }
    }

    /** Whether a field of so many bits can hold it. */
    public boolean fits(long fieldBits) {
        if (fieldBits >= bits) {
            return padded || fieldBits == bits;
        }
        // A last, partial byte holds only its high bits.
        return codec == null
                && fieldBits >= 0
                && bits - fieldBits < 8
                && (bytes[bytes.length - 1] & Bits.mask((int) (bits - fieldBits))) == 0;
    }

    /** Whether the packet holds it in this field. */
    public boolean isAt(Memory memory, int bitOffset, int fieldBits) {
        if (codec != null) {
            return codec.pattern(memory, bitOffset) == pattern;
        }
        for (int at = 0; at < fieldBits; at += 8) {
            int width = Math.min(8, fieldBits - at);
            int expected = at / 8 < bytes.length ? (bytes[at / 8] & 0xFF) >> (8 - width) : 0;
            if (memory.bits(bitOffset + at, width) != expected) {
                return false;
            }
        }
        return fits(fieldBits);
    }
}

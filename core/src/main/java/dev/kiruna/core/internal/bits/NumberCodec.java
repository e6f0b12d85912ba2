package dev.kiruna.core.internal.bits;

import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Order;
import java.math.BigInteger;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/**
 * Converts between a number and its bits. The <em>pattern</em> is the field's bits with their byte and bit order undone.
 * Immutable; reading allocates nothing.
 */
public final class NumberCodec {
    /** How a pattern stands for a number. */
    public enum Format {
        UNSIGNED,
        TWOS_COMPLEMENT,
        ONES_COMPLEMENT,
        SIGN_MAGNITUDE,
        PACKED_BCD,
        UNPACKED_BCD,
        BOOLEAN,
        IEEE_754,
        MIL_1750A
    }

    private final Format format;
    private final int bits;
    private final boolean lsbFirst;
    private final boolean reversed;

    /** Whether the packet holds a text in place of the pattern. */
    private final boolean spelled;

    /** For each stored byte, its shift within the pattern; empty for big-endian. */
    private final int[] shifts;

    private NumberCodec(Format format, int bits, Order order, boolean spelled) {
        if (bits < 1 || bits > 64) {
            throw new IllegalArgumentException("a number of " + bits + " bits; expected 1 to 64");
        }
        boolean sound = switch (format) {
            case IEEE_754 -> bits == 16 || bits == 32 || bits == 64;
            case MIL_1750A -> bits == 32 || bits == 48;
            default -> true;
        };
        if (!sound) {
            throw new IllegalArgumentException("there is no " + format + " number of " + bits + " bits");
        }
        this.format = format;
        this.bits = bits;
        this.lsbFirst = order.lsbFirst();
        this.reversed = order.reversed();
        this.spelled = spelled;
        this.shifts = shifts(bits, order);
    }

    /**
     * The codec of an integer, real or boolean encoding.
     *
     * @throws IllegalArgumentException if there is no such number
     */
    public static NumberCodec of(Encoding given) {
        Encoding encoding = given.logical();
        boolean spelled = given instanceof Encoding.Spelled;
        if (encoding instanceof Encoding.Int integer) {
            return new NumberCodec(Format.valueOf(integer.format().name()), integer.bits(), integer.order(), spelled);
        }
        if (encoding instanceof Encoding.Real real) {
            return new NumberCodec(Format.valueOf(real.format().name()), real.bits(), real.order(), spelled);
        }
        if (encoding instanceof Encoding.Bool bool) {
            return new NumberCodec(Format.BOOLEAN, bool.bits(), bool.order(), spelled);
        }
        throw new IllegalArgumentException("expected an integer or a real number");
    }

    private static int[] shifts(int bits, Order order) {
        List<Integer> ranks = order.bytes();
        if (ranks.isEmpty()
                || (order.lsbFirst() && ranks.equals(Order.little(bits).bytes()))) {
            return new int[0];
        }
        int count = (bits + 7) / 8;
        List<Integer> big = IntStream.rangeClosed(1, count).boxed().toList();
        if (ranks.size() != count || !ranks.containsAll(big)) {
            throw new IllegalArgumentException(
                    "the byte order " + ranks + " must name each of the field's " + count + " bytes once");
        }
        if (order.lsbFirst()) {
            throw new IllegalArgumentException("a field whose low bit comes first can only be little-endian");
        }
        return ranks.equals(big)
                ? new int[0]
                : ranks.stream().mapToInt(rank -> 8 * (count - rank)).toArray();
    }

    public Format format() {
        return format;
    }

    public int bits() {
        return bits;
    }

    public boolean isReal() {
        return format == Format.IEEE_754 || format == Format.MIL_1750A;
    }

    /** Whether its values are 64 unsigned bits, which a {@code long} holds only as a pattern. */
    public boolean isUnsigned64() {
        return format == Format.UNSIGNED && bits == 64;
    }

    /** Whether the pattern is the packet's bits as they stand. */
    public boolean isBigEndian() {
        return !spelled && !lsbFirst && !reversed && shifts.length == 0;
    }

    public boolean isLsbFirst() {
        return lsbFirst;
    }

    /** Whether a shift reads it: a big-endian integer, unsigned or in two's complement. */
    public boolean isPlainInteger() {
        return isBigEndian() && (format == Format.UNSIGNED || format == Format.TWOS_COMPLEMENT);
    }

    /** Whether some patterns are no number. */
    public boolean hasGaps() {
        return format == Format.PACKED_BCD || format == Format.UNPACKED_BCD;
    }

    public long pattern(Memory memory, int bitOffset) {
        return lsbFirst ? mirror(memory.bitsLsbFirst(bitOffset, bits)) : reorder(memory.bits(bitOffset, bits));
    }

    /** The pattern of stored bits whose most significant comes first. The highest byte is the partial one. */
    public long reorder(long stored) {
        if (shifts.length == 0) {
            return mirror(stored);
        }
        long pattern = 0;
        int left = bits;
        for (int shift : shifts) {
            int width = Math.min(8, bits - shift);
            left -= width;
            pattern |= ((stored >>> left) & Bits.mask(width)) << shift;
        }
        return mirror(pattern);
    }

    private long mirror(long pattern) {
        return reversed ? Long.reverse(pattern) >>> (64 - bits) : pattern;
    }

    public void put(byte[] target, int bitOffset, long number) {
        long pattern = mirror(number);
        if (lsbFirst) {
            Bits.putLsbFirst(target, bitOffset, bits, pattern);
        } else if (shifts.length == 0) {
            Bits.put(target, bitOffset, bits, pattern);
        } else {
            int at = bitOffset;
            for (int shift : shifts) {
                int width = Math.min(8, bits - shift);
                Bits.put(target, at, width, pattern >>> shift);
                at += width;
            }
        }
    }

    /** Whether the pattern is a number. */
    public boolean isSound(long pattern) {
        return !hasGaps() || decimal(pattern) >= 0;
    }

    /** The integer of a sound pattern. */
    public long toLong(long pattern) {
        return switch (format) {
            case UNSIGNED -> pattern;
            case TWOS_COMPLEMENT -> pattern << (64 - bits) >> (64 - bits);
            case ONES_COMPLEMENT -> pattern >>> (bits - 1) == 0 ? pattern : -(~pattern & Bits.mask(bits));
            case SIGN_MAGNITUDE -> pattern >>> (bits - 1) == 0 ? pattern : -(pattern ^ (1L << (bits - 1)));
            case PACKED_BCD, UNPACKED_BCD -> decimal(pattern);
            case BOOLEAN -> pattern == 0 ? 0 : 1;
            case IEEE_754, MIL_1750A -> throw new IllegalStateException("not an integer");
        };
    }

    /** The number of a sound pattern. */
    public double toDouble(long pattern) {
        if (format == Format.IEEE_754) {
            return bits == 32
                    ? Float.intBitsToFloat((int) pattern)
                    : bits == 64 ? Double.longBitsToDouble(pattern) : Reals.fromHalf(pattern);
        }
        if (format == Format.MIL_1750A) {
            return Reals.fromMil(pattern, bits);
        }
        return format == Format.UNSIGNED ? Bits.unsignedToDouble(pattern) : (double) toLong(pattern);
    }

    private int digitBits() {
        return format == Format.PACKED_BCD ? 4 : 8;
    }

    private long decimal(long pattern) {
        int step = digitBits();
        long value = 0;
        for (int shift = (bits - 1) / step * step; shift >= 0; shift -= step) {
            long digit = (pattern >>> shift) & Bits.mask(step);
            if (digit > 9) {
                return -1;
            }
            value = value * 10 + digit;
        }
        return value;
    }

    /** The least integer. */
    public BigInteger min() {
        return switch (format) {
            case TWOS_COMPLEMENT -> max().not();
            case ONES_COMPLEMENT, SIGN_MAGNITUDE -> max().negate();
            default -> BigInteger.ZERO;
        };
    }

    /** The greatest integer. */
    public BigInteger max() {
        return switch (format) {
            case UNSIGNED -> Bits.toBig(Bits.mask(bits), true);
            case BOOLEAN -> BigInteger.ONE;
            case PACKED_BCD, UNPACKED_BCD ->
                BigInteger.TEN
                        .pow(bits / digitBits())
                        .multiply(BigInteger.valueOf(Math.min(10, 1 << (bits % digitBits()))))
                        .subtract(BigInteger.ONE);
            default -> BigInteger.valueOf(Bits.mask(bits) >>> 1);
        };
    }

    public boolean fits(BigInteger value) {
        return value.compareTo(min()) >= 0 && value.compareTo(max()) <= 0;
    }

    /** The pattern of an integer that {@link #fits}. */
    public long fromLong(long value) {
        if (hasGaps()) {
            long pattern = 0;
            int shift = 0;
            for (long left = value; left != 0; left /= 10, shift += digitBits()) {
                pattern |= (left % 10) << shift;
            }
            return pattern;
        }
        if (value < 0 && format == Format.ONES_COMPLEMENT) {
            return (value - 1) & Bits.mask(bits);
        }
        return value < 0 && format == Format.SIGN_MAGNITUDE ? -value | (1L << (bits - 1)) : value & Bits.mask(bits);
    }

    /** The pattern of the nearest real number; empty where the value is beyond the format's greatest. */
    public OptionalLong fromDouble(double value) {
        if (bits == 64) {
            return OptionalLong.of(Double.doubleToLongBits(value));
        }
        long pattern;
        if (format == Format.MIL_1750A) {
            pattern = Reals.toMil(value, bits);
        } else if (bits == 16) {
            pattern = Reals.toHalf(value);
        } else {
            boolean overflows = Double.isFinite(value) && Float.isInfinite((float) value);
            pattern = overflows ? Reals.NO_FIT : Float.floatToIntBits((float) value) & 0xFFFFFFFFL;
        }
        return pattern == Reals.NO_FIT ? OptionalLong.empty() : OptionalLong.of(pattern);
    }

    /** The nearest number that a real format holds, or the value itself where it holds none so large. */
    public double nearest(double value) {
        OptionalLong pattern = fromDouble(value);
        return pattern.isPresent() ? toDouble(pattern.getAsLong()) : value;
    }
}

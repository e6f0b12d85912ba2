package dev.kiruna.batch.internal.text;

import com.fasterxml.jackson.core.io.NumberOutput;
import dev.kiruna.batch.internal.io.Bytes;

/**
 * Spells numbers in decimal, the same in every locale and on every JDK. Digits are made and stored eight at a time, in
 * a long whose lowest byte is the first; what a store leaves beyond the number's end is overwritten by the next.
 */
final class DecimalText {
    private static final int GROUP = 100_000_000;
    private static final long TWO_GROUPS = (long) GROUP * GROUP;
    private static final long ASCII_ZEROS = 0x3030_3030_3030_3030L;
    private static final long ASCII_ZERO_POINT_ZEROS = 0x3030_3030_3030_2E30L;

    /** The powers of ten whose numbers are spelled without an exponent. */
    private static final int LEAST_PLAIN = -3;

    private static final int GREATEST_PLAIN = 6;

    /** For a sign, {@code 0.00}, 17 digits, and the excess of a store. */
    private static final int ROOM = 32;

    private DecimalText() {}

    static void integer(long value, Bytes out) {
        if (value >= 0 && value < GROUP) {
            small((int) value, out);
        } else {
            unsigned(Math.abs(value), sign(value, out));
        }
    }

    static void unsigned(long value, Bytes out) {
        if (value >= 0 && value < GROUP) {
            small((int) value, out);
            return;
        }
        long high = (value >>> 1) / (GROUP / 2);
        if (high < GROUP) {
            small((int) high, out);
        } else {
            small((int) (high / GROUP), out);
            padded((int) (high % GROUP), 8, out);
        }
        padded((int) (value - high * GROUP), 8, out);
    }

    /** The last digits, one to eight, of a number from 0 to 99,999,999. */
    static void padded(int value, int digits, Bytes out) {
        out.putLong((group(value) | ASCII_ZEROS) >>> (Long.SIZE - 8 * digits), digits);
    }

    private static void small(int value, Bytes out) {
        long digits = group(value);
        int zeros = Long.numberOfTrailingZeros(digits | (1L << 56)) >>> 3;
        out.putLong((digits | ASCII_ZEROS) >>> (8 * zeros), 8 - zeros);
    }

    /** Without a branch, which a column of both signs would mispredict. */
    private static Bytes sign(long signed, Bytes out) {
        out.putLong('-', (int) (signed >>> 63));
        return out;
    }

    /** Eight digits from 0 to 9. Each step divides all the lanes of the long at once, by multiplying. */
    private static long group(int value) {
        long high = (value * 109_951_163L) >>> 40;
        long fours = high | ((value - 10_000 * high) << 32);
        long hundreds = ((fours * 10_486) >>> 20) & 0x0000_007F_0000_007FL;
        long twos = hundreds | ((fours - 100 * hundreds) << 16);
        long tens = ((twos * 103) >>> 10) & 0x000F_000F_000F_000FL;
        return tens | ((twos - 10 * tens) << 8);
    }

    /** The shortest decimal that reads back as a finite double, as {@link Double#toString} has it from Java 19 on. */
    static void real(double value, Bytes out) {
        long signed = Double.doubleToRawLongBits(value);
        long bits = signed & Long.MAX_VALUE;
        if (Math.abs(value) >= Double.MIN_NORMAL) {
            int scale = ShortestDecimal.scale(bits);
            long digits = ShortestDecimal.digits(bits, scale);
            long oneShort = (digits - TWO_GROUPS) >>> 63;
            decimal(digits + 9 * digits * oneShort, scale + 16 - (int) oneShort, sign(signed, out));
        } else if (bits == 0) {
            sign(signed, out).putLong(ASCII_ZERO_POINT_ZEROS, 3);
        } else {
            // Subnormal numbers have rules of their own, and no sensor gives one.
            out.putUtf8(NumberOutput.toString(value, true));
        }
    }

    /** Seventeen digits, of which the first stands for this power of ten. */
    private static void decimal(long digits, int exponent, Bytes out) {
        int leading = (int) (digits / GROUP);
        int first = leading / GROUP;
        long middle = group(leading - first * GROUP);
        long last = group((int) (digits - (long) leading * GROUP));
        int lastZeros = Long.numberOfLeadingZeros(last) >>> 3;
        int count = 17 - lastZeros - (lastZeros >>> 3) * (Long.numberOfLeadingZeros(middle) >>> 3);

        out.reserve(ROOM);
        int at = out.length();
        if (exponent < 0 && exponent >= LEAST_PLAIN) {
            out.setLong(at, ASCII_ZERO_POINT_ZEROS);
            at += 1 - exponent;
            out.array()[at] = (byte) ('0' + first);
            out.setLong(at + 1, middle | ASCII_ZEROS);
            out.setLong(at + 9, last | ASCII_ZEROS);
            out.setLength(at + count);
            return;
        }
        boolean plain = exponent >= 0 && exponent <= GREATEST_PLAIN;
        int point = plain ? exponent + 1 : 1;
        out.array()[at] = (byte) ('0' + first);
        out.setLong(at + 1, middle | ASCII_ZEROS);
        out.array()[at + point] = '.';
        out.setLong(at + point + 1, (middle | ASCII_ZEROS) >>> (8 * (point - 1)));
        out.setLong(at + 10, last | ASCII_ZEROS);
        out.setLength(at + 1 + Math.max(count, point + 1));
        if (!plain) {
            small(Math.abs(exponent), sign(exponent, out.put('E')));
        }
    }
}

package dev.kiruna.batch.internal.text;

import com.fasterxml.jackson.core.io.NumberOutput;
import dev.kiruna.batch.internal.io.Bytes;
import java.nio.charset.StandardCharsets;

/**
 * Spells numbers in decimal, the same in every locale and on every JDK. Digits are made and stored eight at a time, in
 * a long whose lowest byte is the first; what a store leaves beyond the number's end is overwritten by the next.
 * A method that takes an array needs {@link #ROOM} bytes in it, and returns the index after the number.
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
    static final int ROOM = 32;

    /** The four digits of each number below 10,000. */
    private static final int[] FOURS = fours();

    private DecimalText() {}

    static void integer(long value, Bytes out) {
        out.setLength(integer(value, out.reserve(ROOM), out.length()));
    }

    static int integer(long value, byte[] to, int at) {
        return value >= 0 && value < GROUP
                ? small((int) value, to, at)
                : unsigned(Math.abs(value), to, sign(value, to, at));
    }

    static void unsigned(long value, Bytes out) {
        out.setLength(unsigned(value, out.reserve(ROOM), out.length()));
    }

    private static int unsigned(long value, byte[] to, int at) {
        long high = (value >>> 1) / (GROUP / 2);
        if (high == 0) {
            return small((int) value, to, at);
        }
        int end = high < GROUP ? small((int) high, to, at) : unsigned(high, to, at);
        Bytes.setLong(to, end, group((int) (value - high * GROUP)) | ASCII_ZEROS);
        return end + 8;
    }

    /** The eight digits of a number from 0 to 99,999,999. */
    static long digits(int value) {
        return group(value) | ASCII_ZEROS;
    }

    private static int small(int value, byte[] to, int at) {
        long digits = group(value);
        int zeroBits = Long.numberOfTrailingZeros(digits | (1L << 56)) & 56;
        Bytes.setLong(to, at, (digits | ASCII_ZEROS) >>> zeroBits);
        return at + 8 - (zeroBits >>> 3);
    }

    /** Without a branch, which a column of both signs would mispredict. */
    private static int sign(long signed, byte[] to, int at) {
        to[at] = '-';
        return at + (int) (signed >>> 63);
    }

    /** Eight digits from 0 to 9. */
    private static long group(int value) {
        int high = (int) ((value * 109_951_163L) >>> 40);
        return FOURS[high] | ((long) FOURS[value - high * 10_000] << Integer.SIZE);
    }

    private static int[] fours() {
        int[] fours = new int[10_000];
        for (int value = 1; value < fours.length; value++) {
            fours[value] = (fours[value / 10] >>> 8) | ((value % 10) << 24);
        }
        return fours;
    }

    static void real(double value, Bytes out) {
        out.setLength(real(value, out.reserve(ROOM), out.length()));
    }

    /** The shortest decimal that reads back as a finite double, as {@link Double#toString} has it from Java 19 on. */
    static int real(double value, byte[] to, int at) {
        long signed = Double.doubleToRawLongBits(value);
        long bits = signed & Long.MAX_VALUE;
        int start = sign(signed, to, at);
        if (Math.abs(value) >= Double.MIN_NORMAL) {
            int scale = ShortestDecimal.scale(bits);
            long digits = ShortestDecimal.digits(bits, scale);
            long oneShort = (digits - TWO_GROUPS) >> 63;
            return decimal(digits + ((9 * digits) & oneShort), scale + 16 + (int) oneShort, to, start);
        }
        if (bits == 0) {
            Bytes.setLong(to, start, ASCII_ZERO_POINT_ZEROS);
            return start + 3;
        }
        // Subnormal numbers have rules of their own, and no sensor gives one.
        byte[] text = NumberOutput.toString(value, true).getBytes(StandardCharsets.US_ASCII);
        System.arraycopy(text, 0, to, at, text.length);
        return at + text.length;
    }

    /** Seventeen digits, of which the first stands for this power of ten. */
    private static int decimal(long digits, int exponent, byte[] to, int at) {
        int leading = (int) (digits / GROUP);
        int first = (int) (digits / TWO_GROUPS);
        long middle = group(leading - first * GROUP);
        long last = group((int) (digits - (long) leading * GROUP));
        int lastZeros = Long.numberOfLeadingZeros(last) >>> 3;
        int count = 17 - lastZeros - (lastZeros >>> 3) * (Long.numberOfLeadingZeros(middle) >>> 3);
        if (exponent < 0 && exponent >= LEAST_PLAIN) {
            Bytes.setLong(to, at, ASCII_ZERO_POINT_ZEROS);
            int start = at + 1 - exponent;
            to[start] = (byte) ('0' + first);
            Bytes.setLong(to, start + 1, middle | ASCII_ZEROS);
            Bytes.setLong(to, start + 9, last | ASCII_ZEROS);
            return start + count;
        }
        boolean plain = exponent >= 0 && exponent <= GREATEST_PLAIN;
        int point = plain ? exponent + 1 : 1;
        Bytes.setLong(to, at, (middle << 8) | first | ASCII_ZEROS);
        to[at + point] = '.';
        Bytes.setLong(to, at + point + 1, (middle | ASCII_ZEROS) >>> (8 * (point - 1)));
        Bytes.setLong(to, at + 10, last | ASCII_ZEROS);
        int end = at + 1 + Math.max(count, point + 1);
        if (plain) {
            return end;
        }
        to[end] = 'E';
        return integer(exponent, to, end + 1);
    }
}

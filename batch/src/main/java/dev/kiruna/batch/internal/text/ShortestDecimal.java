package dev.kiruna.batch.internal.text;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Finds the shortest decimal that reads back as a given double, and of several such the nearest. The method and its proof
 * are Raffaello Giulietti's, in "The Schubfach way to render doubles". It takes the bits of a positive, normal number,
 * which is {@code digits × 10^scale}. Thread-safe.
 */
final class ShortestDecimal {
    /** The leading 126 bits of a power of ten, plus one, in two halves of 63. */
    private record Power(long high, long low) {}

    private static final int FRACTION_BITS = 52;
    private static final long FRACTION = (1L << FRACTION_BITS) - 1;
    private static final int EXPONENT_BIAS = 1023 + FRACTION_BITS;
    private static final int HALF_BITS = 63;
    private static final int LEAST_SCALE = -324;
    private static final int GREATEST_SCALE = 292;

    /** Times 2^41, 2^41 and 2^38. Each gives exact floors for all the exponents of a double. */
    private static final long LOG10_OF_2 = 661_971_961_083L;

    private static final long LOG10_OF_THREE_QUARTERS = -274_743_187_321L;
    private static final long LOG2_OF_10 = 913_124_641_741L;

    /** Each is made when first needed. Threads that race make equal ones, and see them whole as the fields are final. */
    private static final @Nullable Power[] POWERS = new Power[GREATEST_SCALE - LEAST_SCALE + 1];

    /** The powers of ten that 63 bits hold exactly, shifted to fill those. */
    private static final long[] EXACT_POWERS = exactPowers();

    /** 2^64 / 10, rounded up: a product's high half is the exact quotient for any number of 18 digits. */
    private static final long TENTH = 0x1999_9999_9999_999AL;

    private ShortestDecimal() {}

    private static long[] exactPowers() {
        long[] powers = new long[28];
        long fives = 1;
        for (int i = 0; i < powers.length; i++, fives *= 5) {
            powers[i] = fives << (Long.numberOfLeadingZeros(fives) - 1);
        }
        return powers;
    }

    /** The greatest power of ten that fits the interval of the reals that round to this double. */
    static int scale(long bits) {
        long exponent = (bits >>> FRACTION_BITS) - EXPONENT_BIAS;
        return (int) ((exponent * LOG10_OF_2 + (isLopsided(bits) ? LOG10_OF_THREE_QUARTERS : 0)) >> 41);
    }

    /** A number of 16 or 17 digits, which ends in zeros where fewer are enough. */
    static long digits(long bits, int scale) {
        int shift = (int) (bits >>> FRACTION_BITS) - EXPONENT_BIAS + binaryExponent(-scale) + 2;
        if (scale > 0 || -scale >= EXACT_POWERS.length || (bits & FRACTION) == 0) {
            return byInterval(bits, power(scale), shift);
        }
        // At the usual magnitudes one product is exact: the digits, and a fraction of 64 bits.
        long power = EXACT_POWERS[-scale];
        long factor = ((bits & FRACTION) | (1L << FRACTION_BITS)) << shift;
        long whole = Math.multiplyHigh(power, factor);
        long fraction = power * factor;
        long tens = 10 * Math.multiplyHigh(whole, TENTH);

        // How far the multiples of ten on both sides lie beyond the interval, with 59 bits after the point.
        long reach = power >>> (6 - shift);
        long above = ((whole - tens) << 59) | (fraction >>> 5);
        long downBy = above - reach;
        long upBy = (10L << 59) - above - reach;
        if (((downBy + 2) >>> 2) == 0 || ((upBy + 2) >>> 2) == 0) {
            return byInterval(bits, power(scale), shift);
        }
        long nearest = whole + ((((fraction >>> 1) | (fraction & 1)) + (whole & 1) + (1L << 62) - 1) >>> 63);
        long anyTens = (downBy | upBy) >> 63;
        return ((tens + (10 & (upBy >> 63))) & anyTens) | (nearest & ~anyTens);
    }

    private static long byInterval(long bits, Power power, int shift) {
        // The double and the ends of its interval, in quarters of the last digit. An odd double does not own its ends.
        long quarters = ((bits & FRACTION) | (1L << FRACTION_BITS)) << 2;
        long exact = times(power, quarters << shift);
        long least = times(power, (quarters - (isLopsided(bits) ? 1 : 2)) << shift) + (bits & 1);
        long greatest = times(power, (quarters + 2) << shift) - (bits & 1);

        // The interval is under ten digits wide, so at most one multiple of ten lies in it.
        long tens = greatest / 40;
        long nearest = (exact + 1 + ((exact >> 2) & 1)) >> 2;
        // The nearest can lie outside only on the narrow side of a lopsided interval.
        long inside = nearest + ((4 * nearest - least) >>> 63);
        long noTens = (40 * tens - least) >> 63;
        return (inside & noTens) | ((10 * tens) & ~noTens);
    }

    /** Below a power of two the doubles lie twice as close as above it, except below the least normal one. */
    private static boolean isLopsided(long bits) {
        return (bits & FRACTION) == 0 && bits != 1L << FRACTION_BITS;
    }

    /** Of the leading bit of a power of ten. */
    private static int binaryExponent(int decimalExponent) {
        return (int) ((decimalExponent * LOG2_OF_10) >> 38);
    }

    /** The product over 2^127, rounded to odd: it then compares with any even number as the exact one does. */
    private static long times(Power power, long factor) {
        long middle = ((power.high() * factor) >>> 1) + Math.multiplyHigh(power.low(), factor);
        long whole = Math.multiplyHigh(power.high(), factor) + (middle >>> HALF_BITS);
        return whole | (((middle & Long.MAX_VALUE) + Long.MAX_VALUE) >>> HALF_BITS);
    }

    private static Power power(int scale) {
        Power known = POWERS[scale - LEAST_SCALE];
        return known != null ? known : compute(scale);
    }

    private static Power compute(int scale) {
        int shift = 2 * HALF_BITS - 1 - binaryExponent(-scale);
        BigInteger ten = BigInteger.TEN.pow(Math.abs(scale));
        BigInteger bits =
                (scale > 0 ? BigInteger.ONE.shiftLeft(shift).divide(ten) : ten.shiftLeft(shift)).add(BigInteger.ONE);
        Power power = new Power(bits.shiftRight(HALF_BITS).longValueExact(), bits.longValue() & Long.MAX_VALUE);
        POWERS[scale - LEAST_SCALE] = power;
        return power;
    }
}

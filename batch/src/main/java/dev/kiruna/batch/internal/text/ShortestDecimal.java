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

    private ShortestDecimal() {}

    /** The greatest power of ten that fits the interval of the reals that round to this double. */
    static int scale(long bits) {
        long exponent = (bits >>> FRACTION_BITS) - EXPONENT_BIAS;
        return (int) ((exponent * LOG10_OF_2 + (isLopsided(bits) ? LOG10_OF_THREE_QUARTERS : 0)) >> 41);
    }

    /** A number of 16 or 17 digits, which ends in zeros where fewer are enough. */
    static long digits(long bits, int scale) {
        Power power = power(scale);
        int shift = (int) (bits >>> FRACTION_BITS) - EXPONENT_BIAS + binaryExponent(-scale) + 2;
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
        // Up to 10^27, which serves the usual magnitudes, the high half is exact and the low one adds nothing.
        long middle = ((power.high() * factor) >>> 1) + (power.low() == 1 ? 0 : Math.multiplyHigh(power.low(), factor));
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

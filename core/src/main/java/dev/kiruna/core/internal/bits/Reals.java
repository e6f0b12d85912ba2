package dev.kiruna.core.internal.bits;

/** The floating-point formats that Java lacks: IEEE 754 binary16 and MIL-STD-1750A. */
final class Reals {
    /** What the encoders return for a number that the format cannot hold. */
    static final long NO_FIT = -1;

    private Reals() {}

    static double fromHalf(long bits) {
        int exponent = (int) ((bits >>> 10) & 0x1F);
        double fraction = (double) (bits & 0x3FF);
        double magnitude;
        if (exponent == 0x1F) {
            magnitude = fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
        } else {
            magnitude = exponent == 0 ? Math.scalb(fraction, -24) : Math.scalb(fraction + 1024, exponent - 25);
        }
        return (bits & 0x8000) == 0 ? magnitude : -magnitude;
    }

    static long toHalf(double value) {
        if (Double.isNaN(value)) {
            return 0x7E00;
        }
        long sign = (Double.doubleToRawLongBits(value) >>> 48) & 0x8000;
        if (Double.isInfinite(value)) {
            return sign | 0x7C00;
        }
        int exponent = Math.max(Math.getExponent(value), -14);
        // A fraction that rounds up to 2048 carries into the exponent.
        long bits = ((long) (exponent + 14) << 10) + (long) Math.rint(Math.scalb(Math.abs(value), 10 - exponent));
        return bits >= 0x7C00 ? NO_FIT : sign | bits;
    }

    /** MIL-STD-1750A, 4.1.5 and 4.1.6: the top 24 bits of the mantissa, the exponent, and any further mantissa. */
    static double fromMil(long bits, int width) {
        int extra = width - 32;
        long mantissa = ((bits << (64 - width) >> 40) << extra) | (bits & ((1L << extra) - 1));
        return Math.scalb((double) mantissa, (byte) (bits >>> extra) - 23 - extra);
    }

    static long toMil(double value, int width) {
        if (!Double.isFinite(value)) {
            return NO_FIT;
        }
        int extra = width - 32;
        int point = 23 + extra;
        int exponent = Math.max(Math.getExponent(value) + 1, -128);
        long mantissa = (long) Math.rint(Math.scalb(value, point - exponent));
        // A normal mantissa lies in [0.5, 1) or in [-1, -0.5).
        if (mantissa == 1L << point) {
            mantissa >>= 1;
            exponent++;
        } else if (mantissa == -1L << (point - 1) && exponent > -128) {
            mantissa <<= 1;
            exponent--;
        }
        if (mantissa == 0) {
            return 0;
        }
        return exponent > 127
                ? NO_FIT
                : (((((mantissa >> extra) & 0xFFFFFF) << 8) | (exponent & 0xFF)) << extra)
                        | (mantissa & ((1L << extra) - 1));
    }
}

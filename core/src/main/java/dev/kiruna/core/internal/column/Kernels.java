package dev.kiruna.core.internal.column;

import dev.kiruna.core.internal.calibrate.Calibrations;

/**
 * The loops that turn a column of windows into a column of values. Each is a method of its own, with one index into all
 * its arrays, so that the JIT compiler drops the bounds checks and can use vector instructions.
 */
final class Kernels {
    private Kernels() {}

    static void unsigned(long[] window, int rows, int left, int right, long[] out) {
        for (int row = 0; row < rows; row++) {
            out[row] = window[row] << left >>> right;
        }
    }

    static void signed(long[] window, int rows, int left, int right, long[] out) {
        for (int row = 0; row < rows; row++) {
            out[row] = window[row] << left >> right;
        }
    }

    static void floats(long[] window, int rows, int shift, double[] out) {
        for (int row = 0; row < rows; row++) {
            out[row] = Float.intBitsToFloat((int) (window[row] >>> shift));
        }
    }

    static void doubles(long[] window, int rows, double[] out) {
        for (int row = 0; row < rows; row++) {
            out[row] = Double.longBitsToDouble(window[row]);
        }
    }

    /** The table has an entry for each raw value, so its length is a power of two. */
    static void lookUp(long[] window, int rows, int shift, long[] table, long[] out) {
        for (int row = 0; row < rows; row++) {
            out[row] = table[(int) (window[row] >>> shift) & (table.length - 1)];
        }
    }

    /** Gives the same bits as {@link Calibrations.Polynomial#apply}, by the same operations in the same order. */
    static void polynomial(
            long[] window, int rows, int left, int right, long mask, Calibrations.Polynomial curve, double[] out) {
        widen(window, rows, left, right, mask, out);
        double[] c = curve.coefficients;
        if (curve.divisor != 0) {
            divide(out, rows, curve.divisor, c[0]);
        } else if (c.length == 2) {
            line(out, rows, c[0], c[1]);
        } else if (c.length == 3) {
            quadratic(out, rows, c[0], c[1], c[2]);
        } else {
            for (int row = 0; row < rows; row++) {
                out[row] = curve.at(out[row]);
            }
        }
    }

    private static void widen(long[] window, int rows, int left, int right, long mask, double[] out) {
        for (int row = 0; row < rows; row++) {
            out[row] = (double) ((window[row] << left >> right) & mask);
        }
    }

    private static void divide(double[] values, int rows, double divisor, double offset) {
        for (int row = 0; row < rows; row++) {
            values[row] = values[row] / divisor + offset;
        }
    }

    private static void line(double[] values, int rows, double c0, double c1) {
        for (int row = 0; row < rows; row++) {
            values[row] = c1 * values[row] + c0;
        }
    }

    private static void quadratic(double[] values, int rows, double c0, double c1, double c2) {
        for (int row = 0; row < rows; row++) {
            double x = values[row];
            values[row] = (c2 * x + c1) * x + c0;
        }
    }

    static boolean noneNegative(long[] values, int rows) {
        long all = 0;
        for (int row = 0; row < rows; row++) {
            all |= values[row];
        }
        return all >= 0;
    }

    static boolean noneNaN(double[] values, int rows) {
        for (int row = 0; row < rows; row++) {
            if (Double.isNaN(values[row])) {
                return false;
            }
        }
        return true;
    }
}

package dev.kiruna.core.internal.column;

import dev.kiruna.core.internal.calibrate.Calibrations;
import dev.kiruna.core.internal.expr.Operator;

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

    /** The table has an entry for each raw value, so its length is a power of two. Returns whether none is negative. */
    static boolean lookUp(long[] window, int rows, int shift, long[] table, long[] out) {
        long all = 0;
        for (int row = 0; row < rows; row++) {
            all |= out[row] = table[(int) (window[row] >>> shift) & (table.length - 1)];
        }
        return all >= 0;
    }

    static void lookUp(long[] window, int rows, int shift, double[] table, double[] out) {
        for (int row = 0; row < rows; row++) {
            out[row] = table[(int) (window[row] >>> shift) & (table.length - 1)];
        }
    }

    /** Returns whether each has a label. */
    static boolean labels(long[] raws, int rows, Calibrations.Labelled labels, long[] out) {
        long all = 0;
        for (int row = 0; row < rows; row++) {
            all |= out[row] = labels.index(raws[row]);
        }
        return all >= 0;
    }

    /** An operator on signed integers that do not overflow. A condition gives 0 or 1, without a branch. */
    static void operate(Operator operator, long[] a, long[] b, int rows, long[] out) {
        switch (operator) {
            case BIT_AND -> and(a, b, rows, out);
            case BIT_OR -> or(a, b, rows, out);
            case PLUS -> add(a, b, 1, rows, out);
            case MINUS -> add(a, b, -1, rows, out);
            case TIMES -> multiply(a, b, rows, out);
            case AND -> both(a, b, rows, out);
            case OR -> either(a, b, rows, out);
            case EQUAL -> differ(a, b, 1, rows, out);
            case NOT_EQUAL -> differ(a, b, 0, rows, out);
            case LESS -> less(a, b, 0, rows, out);
            case AT_LEAST -> less(a, b, 1, rows, out);
            case GREATER -> less(b, a, 0, rows, out);
            case AT_MOST -> less(b, a, 1, rows, out);
            default -> throw new IllegalArgumentException("there is no loop for " + operator);
        }
    }

    private static void and(long[] a, long[] b, int rows, long[] out) {
        for (int row = 0; row < rows; row++) {
            out[row] = a[row] & b[row];
        }
    }

    private static void or(long[] a, long[] b, int rows, long[] out) {
        for (int row = 0; row < rows; row++) {
            out[row] = a[row] | b[row];
        }
    }

    private static void add(long[] a, long[] b, long sign, int rows, long[] out) {
        for (int row = 0; row < rows; row++) {
            out[row] = a[row] + sign * b[row];
        }
    }

    private static void multiply(long[] a, long[] b, int rows, long[] out) {
        for (int row = 0; row < rows; row++) {
            out[row] = a[row] * b[row];
        }
    }

    private static void both(long[] a, long[] b, int rows, long[] out) {
        for (int row = 0; row < rows; row++) {
            out[row] = truth(a[row]) & truth(b[row]);
        }
    }

    private static void either(long[] a, long[] b, int rows, long[] out) {
        for (int row = 0; row < rows; row++) {
            out[row] = truth(a[row] | b[row]);
        }
    }

    private static void differ(long[] a, long[] b, long flip, int rows, long[] out) {
        for (int row = 0; row < rows; row++) {
            out[row] = truth(a[row] ^ b[row]) ^ flip;
        }
    }

    private static void less(long[] a, long[] b, long flip, int rows, long[] out) {
        for (int row = 0; row < rows; row++) {
            // The sign of the difference, corrected for its overflow.
            long difference = a[row] - b[row];
            out[row] = ((difference ^ ((a[row] ^ b[row]) & (difference ^ a[row]))) >>> 63) ^ flip;
        }
    }

    private static long truth(long value) {
        return (value | -value) >>> 63;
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

    /** Whether all lie from one number to another. */
    static boolean within(long[] values, int rows, long least, long most) {
        // As unsigned numbers, no distance from the least may exceed the span; a borrow shows where one does.
        long span = most - least;
        long borrows = 0;
        for (int row = 0; row < rows; row++) {
            long distance = values[row] - least;
            borrows |= (~span & distance) | (~(span ^ distance) & (span - distance));
        }
        return borrows >= 0;
    }
}

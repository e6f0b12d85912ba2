package dev.kiruna.codecs.internal.coding;

import java.util.Arrays;

/** Corrects codewords of the (255,223) code of CCSDS 131.0-B, whole or shortened. For one thread. */
public final class ReedSolomon {
    public static final int CHECK_SYMBOLS = 32;
    static final int DATA_SYMBOLS = 223;
    static final int UNCORRECTABLE = -1;

    private static final int MAX_ERRORS = CHECK_SYMBOLS / 2;

    // The generator's roots are alpha^(11 j) for j from 112 to 143.
    private static final int ROOT_STEP = 11;
    private static final int FIRST_ROOT = 112;

    /**
     * Each symbol times the generator, as four longs. The change of basis is linear, so with this table in the dual
     * basis a codeword is divided as it was sent, and a clean one costs nothing more.
     */
    private static final long[] MULTIPLES = multiples();

    private final int[] remainder = new int[CHECK_SYMBOLS];
    private final int[] syndromes = new int[CHECK_SYMBOLS];
    private final int[] locator = new int[CHECK_SYMBOLS + 1];
    private final int[] previous = new int[CHECK_SYMBOLS + 1];
    private final int[] saved = new int[CHECK_SYMBOLS + 1];
    private final int[] evaluator = new int[MAX_ERRORS];
    private final int[] derivative = new int[MAX_ERRORS];
    private final int[] errorPowers = new int[MAX_ERRORS];

    private static long[] multiples() {
        int[] generator = new int[CHECK_SYMBOLS + 1];
        generator[0] = 1;
        for (int j = 0; j < CHECK_SYMBOLS; j++) {
            int root = GaloisField.power(ROOT_STEP * (FIRST_ROOT + j));
            for (int i = j + 1; i >= 0; i--) {
                generator[i] = GaloisField.multiply(generator[i], root) ^ (i > 0 ? generator[i - 1] : 0);
            }
        }
        long[] table = new long[256 * 4];
        for (int symbol = 0; symbol < 256; symbol++) {
            for (int i = 0; i < CHECK_SYMBOLS; i++) {
                long product = GaloisField.toDual(GaloisField.multiply(GaloisField.fromDual(symbol), generator[i]));
                table[symbol * 4 + i / 8] |= product << (i % 8 * 8);
            }
        }
        return table;
    }

    /**
     * Corrects the codeword whose symbols are every {@code depth}-th byte of the block from {@code first} on, and
     * returns how many were wrong. An {@link #UNCORRECTABLE} one is left as it is.
     */
    int correct(byte[] block, int first, int depth) {
        if (divide(block, first, depth)) {
            return 0;
        }
        for (int j = 0; j < CHECK_SYMBOLS; j++) {
            syndromes[j] =
                    GaloisField.evaluate(remainder, CHECK_SYMBOLS - 1, GaloisField.power(ROOT_STEP * (FIRST_ROOT + j)));
        }
        int errors = findLocator();
        int symbols = block.length / depth;
        if (errors > MAX_ERRORS || findErrors(errors, symbols) != errors) {
            return UNCORRECTABLE;
        }
        for (int i = 0; i < errors; i++) {
            evaluator[i] = convolve(i, i);
            derivative[i] = i % 2 == 0 ? locator[i + 1] : 0;
        }
        for (int i = 0; i < errors; i++) {
            // Forney's formula.
            int inverse = GaloisField.power(-ROOT_STEP * errorPowers[i]);
            int ratio = GaloisField.divide(
                    GaloisField.evaluate(evaluator, errors - 1, inverse),
                    GaloisField.evaluate(derivative, errors - 1, inverse));
            int error = GaloisField.multiply(ratio, GaloisField.power(ROOT_STEP * errorPowers[i] * (1 - FIRST_ROOT)));
            block[first + (symbols - 1 - errorPowers[i]) * depth] ^= (byte) GaloisField.toDual(error);
        }
        return errors;
    }

    /** Divides by the generator, and returns whether nothing remains. */
    private boolean divide(byte[] block, int first, int depth) {
        long r0 = 0;
        long r1 = 0;
        long r2 = 0;
        long r3 = 0;
        for (int i = first; i < block.length; i += depth) {
            int row = (int) (r3 >>> 56) * 4;
            r3 = ((r3 << 8) | (r2 >>> 56)) ^ MULTIPLES[row + 3];
            r2 = ((r2 << 8) | (r1 >>> 56)) ^ MULTIPLES[row + 2];
            r1 = ((r1 << 8) | (r0 >>> 56)) ^ MULTIPLES[row + 1];
            r0 = ((r0 << 8) | (block[i] & 0xFF)) ^ MULTIPLES[row];
        }
        if ((r0 | r1 | r2 | r3) == 0) {
            return true;
        }
        long[] words = {r0, r1, r2, r3};
        for (int i = 0; i < CHECK_SYMBOLS; i++) {
            remainder[i] = GaloisField.fromDual((int) (words[i / 8] >>> (i % 8 * 8)) & 0xFF);
        }
        return false;
    }

    /** Berlekamp and Massey's algorithm; returns the number of errors that the locator stands for. */
    private int findLocator() {
        Arrays.fill(locator, 0);
        Arrays.fill(previous, 0);
        locator[0] = 1;
        previous[0] = 1;
        int degree = 0;
        int lastChange = -1;
        int lastDiscrepancy = 1;
        for (int n = 0; n < CHECK_SYMBOLS; n++) {
            int discrepancy = convolve(n, degree);
            if (discrepancy == 0) {
                continue;
            }
            System.arraycopy(locator, 0, saved, 0, locator.length);
            int factor = GaloisField.divide(discrepancy, lastDiscrepancy);
            for (int shift = n - lastChange, i = shift; i < locator.length; i++) {
                locator[i] ^= GaloisField.multiply(factor, previous[i - shift]);
            }
            if (2 * degree <= n) {
                degree = n + 1 - degree;
                lastChange = n;
                lastDiscrepancy = discrepancy;
                System.arraycopy(saved, 0, previous, 0, saved.length);
            }
        }
        return degree;
    }

    /** Coefficient n of the product of the syndromes and the locator up to this degree. */
    private int convolve(int n, int degree) {
        int sum = 0;
        for (int i = 0; i <= degree; i++) {
            sum ^= GaloisField.multiply(locator[i], syndromes[n - i]);
        }
        return sum;
    }

    /** Chien's search. It skips the fill of a shortened codeword, where a root means too many errors. */
    private int findErrors(int degree, int symbols) {
        int found = 0;
        for (int power = 0; power < symbols && found < degree; power++) {
            if (GaloisField.evaluate(locator, degree, GaloisField.power(-ROOT_STEP * power)) == 0) {
                errorPowers[found++] = power;
            }
        }
        return found;
    }
}

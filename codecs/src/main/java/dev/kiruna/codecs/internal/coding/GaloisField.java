package dev.kiruna.codecs.internal.coding;

/** The field GF(256) of CCSDS 131.0-B: x^8 + x^7 + x^2 + x + 1, with symbols sent in Berlekamp's dual basis. */
final class GaloisField {
    static final int ORDER = 255;

    private static final int POLYNOMIAL = 0x187;

    /** The basis in which symbols are sent is dual to the powers of this power of alpha. */
    private static final int BASIS_POWER = 117;

    private static final int[] EXP = new int[2 * ORDER];
    private static final int[] LOG = new int[256];
    private static final int[] TO_DUAL = new int[256];
    private static final int[] FROM_DUAL = new int[256];

    static {
        for (int i = 0, x = 1; i < ORDER; i++) {
            EXP[i] = x;
            EXP[i + ORDER] = x;
            LOG[x] = i;
            x = x < 0x80 ? x << 1 : (x << 1) ^ POLYNOMIAL;
        }
        for (int x = 0; x < 256; x++) {
            int dual = 0;
            for (int bit = 0; bit < 8; bit++) {
                dual = (dual << 1) | trace(multiply(x, power(BASIS_POWER * bit)));
            }
            TO_DUAL[x] = dual;
            FROM_DUAL[dual] = x;
        }
    }

    private GaloisField() {}

    /** Alpha to any power, negative too. */
    static int power(int exponent) {
        return EXP[Math.floorMod(exponent, ORDER)];
    }

    static int multiply(int a, int b) {
        return a == 0 || b == 0 ? 0 : EXP[LOG[a] + LOG[b]];
    }

    /** The divisor is not zero. */
    static int divide(int a, int b) {
        return a == 0 ? 0 : EXP[LOG[a] + ORDER - LOG[b]];
    }

    /** The value at x of a polynomial whose coefficient i belongs to x^i. */
    static int evaluate(int[] polynomial, int degree, int x) {
        int sum = 0;
        for (int i = degree; i >= 0; i--) {
            sum = multiply(sum, x) ^ polynomial[i];
        }
        return sum;
    }

    static int toDual(int x) {
        return TO_DUAL[x];
    }

    static int fromDual(int symbol) {
        return FROM_DUAL[symbol];
    }

    private static int trace(int x) {
        int sum = 0;
        for (int i = 0, term = x; i < 8; i++, term = multiply(term, term)) {
            sum ^= term;
        }
        return sum;
    }
}

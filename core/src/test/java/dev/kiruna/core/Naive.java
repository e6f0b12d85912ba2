package dev.kiruna.core;

import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Order;
import java.math.BigInteger;

/** Reads numbers bit by bit, straight from the definitions of their formats. It shares no code with the engine. */
final class Naive {
    private Naive() {}

    /** The bits as text, the most significant first. */
    static String bits(byte[] bytes, int offset, int count, Order order) {
        StringBuilder bits = new StringBuilder();
        for (int at = offset; at < offset + count; at++) {
            bits.append(bytes[at / 8] >> (order.lsbFirst() ? at % 8 : 7 - at % 8) & 1);
        }
        if (order.lsbFirst()) {
            return bits.reverse().toString();
        }
        String[] bySignificance = new String[order.bytes().size()];
        for (int i = 0; i < bySignificance.length; i++) {
            bySignificance[order.bytes().get(i) - 1] = bits.substring(8 * i, 8 * i + 8);
        }
        StringBuilder ordered = bySignificance.length == 0 ? bits : new StringBuilder(String.join("", bySignificance));
        return (order.reversed() ? ordered.reverse() : ordered).toString();
    }

    /** The value as a packet gives it; null for a digit above 9. */
    static Object read(byte[] bytes, int offset, Encoding encoding) {
        if (encoding instanceof Encoding.Real real) {
            return real(bits(bytes, offset, real.bits(), real.order()), real.format());
        }
        if (encoding instanceof Encoding.Bool bool) {
            return bits(bytes, offset, bool.bits(), Order.BIG).contains("1");
        }
        Encoding.Int integer = (Encoding.Int) encoding;
        BigInteger value = integer(bits(bytes, offset, integer.bits(), integer.order()), integer.format());
        boolean big = integer.bits() == 64 && integer.format() == Encoding.IntFormat.UNSIGNED;
        return value == null || big ? value : (Object) value.longValueExact();
    }

    static int width(Encoding encoding) {
        return encoding instanceof Encoding.Real real
                ? real.bits()
                : encoding instanceof Encoding.Bool bool ? bool.bits() : ((Encoding.Int) encoding).bits();
    }

    private static BigInteger integer(String bits, Encoding.IntFormat format) {
        BigInteger plain = new BigInteger(bits, 2);
        BigInteger modulus = BigInteger.TWO.pow(bits.length());
        boolean negative = bits.startsWith("1");
        return switch (format) {
            case UNSIGNED -> plain;
            case TWOS_COMPLEMENT -> negative ? plain.subtract(modulus) : plain;
            case ONES_COMPLEMENT -> negative ? plain.subtract(modulus).add(BigInteger.ONE) : plain;
            case SIGN_MAGNITUDE -> negative ? new BigInteger("0" + bits.substring(1), 2).negate() : plain;
            case PACKED_BCD -> plain.toString(16).matches("[0-9]+") ? new BigInteger(plain.toString(16)) : null;
            case UNPACKED_BCD -> {
                String hex = String.format("%016x", plain);
                yield hex.matches("(0[0-9])+") ? new BigInteger(hex.replaceAll("0(.)", "$1")) : null;
            }
        };
    }

    private static double real(String bits, Encoding.RealFormat format) {
        if (format == Encoding.RealFormat.MIL_1750A) {
            String mantissa = bits.substring(0, 24) + bits.substring(32);
            int exponent = integer(bits.substring(24, 32), Encoding.IntFormat.TWOS_COMPLEMENT)
                    .intValue();
            return integer(mantissa, Encoding.IntFormat.TWOS_COMPLEMENT).doubleValue()
                    * Math.pow(2, exponent - mantissa.length() + 1);
        }
        int exponentBits = bits.length() == 16 ? 5 : bits.length() == 32 ? 8 : 11;
        int exponent = Integer.parseInt(bits.substring(1, 1 + exponentBits), 2);
        double fraction =
                Long.parseLong(bits.substring(1 + exponentBits), 2) / Math.pow(2, bits.length() - 1 - exponentBits);
        int bias = (1 << exponentBits - 1) - 1;
        double magnitude;
        if (exponent == 2 * bias + 1) {
            magnitude = fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
        } else {
            magnitude = (exponent == 0 ? fraction : 1 + fraction) * Math.pow(2, Math.max(exponent, 1) - bias);
        }
        return bits.startsWith("1") ? -magnitude : magnitude;
    }
}

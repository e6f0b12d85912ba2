package dev.kiruna.srdb.internal.xtce.xml;

import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.expr.Operator;
import dev.kiruna.core.internal.model.Encoding;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The numbers, flags and hex of XTCE's attributes and texts. */
public final class XmlLiterals {
    private static final int MAX_CHARS = 400;
    private static final Pattern HEX = Pattern.compile("[0-9a-fA-F]*");

    private static final Pattern ESCAPE =
            Pattern.compile("(?s)\\\\([0-7]{1,3}|x\\p{XDigit}{1,2}|u\\p{XDigit}{4}|[\\x00-\\x7f]?)");

    private XmlLiterals() {}

    /** A decimal number, or one after 0x, 0o or 0b; null if the text is none or lies beyond a double. */
    public static @Nullable BigDecimal tryNumber(String text) {
        String digits = text.strip();
        if (digits.isEmpty() || digits.length() > MAX_CHARS) {
            return null;
        }
        int at = digits.startsWith("-") ? 1 : 0;
        int radix = digits.length() < at + 3 || digits.charAt(at) != '0'
                ? 10
                : switch (digits.charAt(at + 1)) {
                    case 'x', 'X' -> 16;
                    case 'o', 'O' -> 8;
                    case 'b', 'B' -> 2;
                    default -> 10;
                };
        try {
            BigDecimal number = radix == 10
                    ? new BigDecimal(digits)
                    : new BigDecimal(new BigInteger(digits.substring(0, at) + digits.substring(at + 2), radix));
            return Math.abs((long) number.scale()) > MAX_CHARS || Double.isInfinite(number.doubleValue())
                    ? null
                    : number;
        } catch (NumberFormatException e) {
            return null;
        }
    }

    public static BigDecimal number(Xml at, String text) {
        BigDecimal number = tryNumber(text);
        if (number == null) {
            throw at.malformed(at.tag() + " has \"" + text + "\"; expected a finite number");
        }
        return number;
    }

    public static int integer(Xml at, String text) {
        try {
            return number(at, text).intValueExact();
        } catch (ArithmeticException e) {
            throw at.malformed(at.tag() + " has \"" + text + "\"; expected a whole number below 2^31");
        }
    }

    public static boolean isWhole(BigDecimal number) {
        return number.scale() <= 0 || number.stripTrailingZeros().scale() <= 0;
    }

    public static @Nullable Boolean flag(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "true", "1" -> true;
            case "false", "0" -> false;
            default -> null;
        };
    }

    /** What the standard calls an integer's encoding. */
    public static String word(Encoding.IntFormat format) {
        return switch (format) {
            case UNSIGNED -> "unsigned";
            case TWOS_COMPLEMENT -> "twosComplement";
            case ONES_COMPLEMENT -> "onesComplement";
            case SIGN_MAGNITUDE -> "signMagnitude";
            case PACKED_BCD -> "packedBCD";
            case UNPACKED_BCD -> "BCD";
        };
    }

    /** Whole bytes of lower-case hex. */
    public static String hex(Xml at, String text) {
        String digits = text.strip().replaceFirst("^0[xX]", "").toLowerCase(Locale.ROOT);
        if (!HEX.matcher(digits).matches()) {
            throw at.malformed(at.tag() + " has \"" + text + "\"; expected hex digits");
        }
        return digits.length() % 2 == 0 ? digits : "0" + digits;
    }

    /** A text with C's escapes resolved. */
    public static String unescape(Xml at, String text) {
        return ESCAPE.matcher(text).replaceAll(escape -> {
            String code = escape.group(1);
            int simple = code.length() == 1 ? "abfnrtv\\\"'?".indexOf(code) : -1;
            if (simple < 0 && code.length() < 2 && !code.matches("[0-7]")) {
                throw at.malformed(escape.group() + " is no escape; write a backslash as two");
            }
            int character = simple >= 0
                    ? "\007\b\f\n\r\t\013\\\"'?".charAt(simple)
                    : code.charAt(0) > '7' ? Integer.parseInt(code.substring(1), 16) : Integer.parseInt(code, 8);
            return Matcher.quoteReplacement(Character.toString(character));
        });
    }

    /** The low bits of a number in hex. */
    public static BigInteger lowBits(String hex, int bits) {
        BigInteger value = new BigInteger("0" + hex.substring(Math.max(0, hex.length() - (bits + 3) / 4)), 16);
        return value.and(BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE));
    }

    public static Expr expr(BigDecimal number) {
        return isWhole(number) && number.toBigInteger().bitLength() <= (number.signum() < 0 ? 63 : 64)
                ? new Expr.Int(number.toBigInteger())
                : new Expr.Real(number.doubleValue());
    }

    /** The value of an integer literal that is small enough to be a count or position. */
    public static @Nullable Long constant(Expr expr) {
        return expr instanceof Expr.Int literal && literal.value().bitLength() < 32
                ? literal.value().longValue()
                : null;
    }

    public static Expr plus(Expr expr, long addend) {
        Long known = constant(expr);
        if (known != null) {
            return Expr.of(known + addend);
        }
        if (expr instanceof Expr.Binary sum && (sum.operator() == Operator.PLUS || sum.operator() == Operator.MINUS)) {
            Long last = constant(sum.right());
            if (last != null) {
                return plus(sum.left(), addend + (sum.operator() == Operator.PLUS ? last : -last));
            }
        }
        return addend == 0
                ? expr
                : new Expr.Binary(addend < 0 ? Operator.MINUS : Operator.PLUS, expr, Expr.of(Math.abs(addend)));
    }

    public static Expr call(String function, Expr... arguments) {
        return new Expr.Call(function, List.of(arguments));
    }
}

package dev.kiruna.srdb.internal.yaml.tree;

import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.expr.Operator;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Works out numbers and constant expressions, exactly wherever a decimal fraction can hold the result. */
public final class ConstantEvaluator {
    private static final MathContext WORKING = new MathContext(120);
    private static final MathContext RESULT = new MathContext(100);
    private static final int MAX_DIGITS = 1_200;
    private static final int MAX_EXPONENT = 400;
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d{1,4})?");
    private static final Pattern LATER_CALL =
            Pattern.compile("\\b(min|max|round|atan2|signed|bit|xor|float32|float64)\\W*\\(");

    private ConstantEvaluator() {}

    /** The value, or null if the text is no constant or has no finite value. */
    public static @Nullable BigDecimal parse(String text) {
        if (text.isEmpty() || text.length() > MAX_DIGITS) {
            return null;
        }
        int digits = 0;
        while (digits < text.length() && text.charAt(digits) >= '0' && text.charAt(digits) <= '9') {
            digits++;
        }
        if (digits == text.length() && digits < 19) {
            return BigDecimal.valueOf(Long.parseLong(text));
        }
        try {
            return DECIMAL.matcher(text).matches() ? bounded(new BigDecimal(text)) : of(Expr.parse(text));
        } catch (IllegalArgumentException | ArithmeticException e) {
            return null;
        }
    }

    /** The value, or null if the expression is not constant or has no finite value. */
    public static @Nullable BigDecimal of(Expr expr) {
        try {
            BigDecimal value = value(expr);
            return expr instanceof Expr.Int ? value : value.round(RESULT).stripTrailingZeros();
        } catch (NumberFormatException | ArithmeticException e) {
            return null;
        }
    }

    /**
     * Whether the text calls a function that the first release did not have in constants. Where a label or an expression
     * over the packet may stand too, format 1 takes such a text for that.
     */
    public static boolean callsLaterFunction(String text) {
        return text.indexOf('(') > 0 && LATER_CALL.matcher(text).find();
    }

    public static boolean isWhole(BigDecimal value) {
        return value.scale() <= 0 || value.stripTrailingZeros().scale() <= 0;
    }

    private static BigDecimal value(Expr expr) {
        if (expr instanceof Expr.Int literal) {
            return bounded(new BigDecimal(literal.value()));
        } else if (expr instanceof Expr.Real literal) {
            return BigDecimal.valueOf(literal.value());
        } else if (expr instanceof Expr.Unary unary && unary.operator() == Operator.Prefix.NEGATE) {
            return value(unary.operand()).negate();
        } else if (expr instanceof Expr.Unary unary && unary.operator() == Operator.Prefix.COMPLEMENT) {
            return value(unary.operand()).negate().subtract(BigDecimal.ONE);
        } else if (expr instanceof Expr.Binary binary) {
            return bounded(apply(binary.operator(), value(binary.left()), value(binary.right())));
        } else if (expr instanceof Expr.Call call) {
            return call(
                    call.function(),
                    call.arguments().stream().map(ConstantEvaluator::value).toList());
        }
        throw notConstant();
    }

    private static BigDecimal call(String function, List<BigDecimal> arguments) {
        if (function.equals("min") || function.equals("max")) {
            return arguments.stream()
                    .reduce(function.equals("min") ? BigDecimal::min : BigDecimal::max)
                    .orElseThrow(ConstantEvaluator::notConstant);
        }
        return switch (arguments.size()) {
            case 1 -> apply(function, arguments.get(0));
            case 2 -> call(function, arguments.get(0), arguments.get(1));
            default -> throw notConstant();
        };
    }

    private static BigDecimal call(String function, BigDecimal a, BigDecimal b) {
        return switch (function) {
            case "atan2" -> BigDecimal.valueOf(StrictMath.atan2(a.doubleValue(), b.doubleValue()));
            case "xor" -> new BigDecimal(a.toBigIntegerExact().xor(b.toBigIntegerExact()));
            case "bit" -> a.toBigIntegerExact().testBit(shift(b)) ? BigDecimal.ONE : BigDecimal.ZERO;
            case "signed" -> {
                if (shift(b) == 0) {
                    throw notConstant();
                }
                int unused = Long.SIZE - shift(b);
                yield BigDecimal.valueOf((bits(a) << unused) >> unused);
            }
            default -> throw notConstant();
        };
    }

    private static long bits(BigDecimal whole) {
        return whole.toBigIntegerExact().longValue();
    }

    private static BigDecimal apply(Operator operator, BigDecimal a, BigDecimal b) {
        return switch (operator) {
            case PLUS -> a.add(b, WORKING);
            case MINUS -> a.subtract(b, WORKING);
            case TIMES -> a.multiply(b, WORKING);
            case DIVIDE -> a.divide(b, WORKING);
            case FLOOR_DIVIDE -> a.divide(b, 0, RoundingMode.FLOOR);
            case MODULO -> a.subtract(a.divide(b, 0, RoundingMode.FLOOR).multiply(b));
            case POWER ->
                isWhole(b)
                        ? power(a, b.intValueExact())
                        : BigDecimal.valueOf(Math.pow(a.doubleValue(), b.doubleValue()));
            case BIT_OR -> new BigDecimal(a.toBigIntegerExact().or(b.toBigIntegerExact()));
            case BIT_AND -> new BigDecimal(a.toBigIntegerExact().and(b.toBigIntegerExact()));
            case SHIFT_LEFT -> new BigDecimal(a.toBigIntegerExact().shiftLeft(shift(b)));
            case SHIFT_RIGHT -> new BigDecimal(a.toBigIntegerExact().shiftRight(shift(b)));
            default -> throw notConstant();
        };
    }

    private static BigDecimal power(BigDecimal base, int exponent) {
        // The usual scale of a field, without a long division: 2^-n is 5^n / 10^n.
        return exponent < 0 && exponent >= -RESULT.getPrecision() && base.compareTo(BigDecimal.valueOf(2)) == 0
                ? new BigDecimal(BigInteger.valueOf(5).pow(-exponent), -exponent)
                : base.pow(exponent, WORKING);
    }

    private static BigDecimal apply(String function, BigDecimal x) {
        double real = x.doubleValue();
        return switch (function) {
            case "abs" -> x.abs();
            case "floor" -> x.setScale(0, RoundingMode.FLOOR);
            case "ceil" -> x.setScale(0, RoundingMode.CEILING);
            case "round" -> x.setScale(0, RoundingMode.HALF_EVEN);
            case "float32" -> BigDecimal.valueOf(Float.intBitsToFloat((int) bits(x)));
            case "float64" -> BigDecimal.valueOf(Double.longBitsToDouble(bits(x)));
            case "sqrt" -> BigDecimal.valueOf(Math.sqrt(real));
            case "exp" -> BigDecimal.valueOf(Math.exp(real));
            case "ln" -> BigDecimal.valueOf(Math.log(real));
            case "log10" -> BigDecimal.valueOf(Math.log10(real));
            case "sin" -> BigDecimal.valueOf(Math.sin(real));
            case "cos" -> BigDecimal.valueOf(Math.cos(real));
            case "tan" -> BigDecimal.valueOf(Math.tan(real));
            case "asin" -> BigDecimal.valueOf(Math.asin(real));
            case "acos" -> BigDecimal.valueOf(Math.acos(real));
            case "atan" -> BigDecimal.valueOf(Math.atan(real));
            default -> throw notConstant();
        };
    }

    private static int shift(BigDecimal bits) {
        int count = bits.intValueExact();
        if (count < 0 || count > Long.SIZE) {
            throw notConstant();
        }
        return count;
    }

    private static BigDecimal bounded(BigDecimal value) {
        if (value.signum() == 0) {
            return BigDecimal.ZERO;
        }
        if (Math.abs((long) value.precision() - value.scale()) > MAX_EXPONENT) {
            throw notConstant();
        }
        return value;
    }

    private static ArithmeticException notConstant() {
        return new ArithmeticException("not a finite constant");
    }
}

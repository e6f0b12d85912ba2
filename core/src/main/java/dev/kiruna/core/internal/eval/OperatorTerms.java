package dev.kiruna.core.internal.eval;

import dev.kiruna.core.internal.expr.Operator;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.NoValue;
import dev.kiruna.core.internal.plan.Term;

/** The operators of the expression language, on typed terms. Integer arithmetic is exact or has no value. */
public final class OperatorTerms {
    /** What {@link #order} gives where one side is NaN. */
    private static final int UNORDERED = 2;

    private OperatorTerms() {}

    public static Term unary(Operator.Prefix operator, Term operand) {
        Term x = operand.number();
        return switch (operator) {
            case NOT -> Term.condition(c -> !x.test(c));
            case COMPLEMENT -> Term.of(patternType(x, x), c -> ~x.bits(c));
            case NEGATE ->
                x.type() == Term.Type.REAL
                        ? Term.real(c -> -x.asDouble(c))
                        : arithmetic(Operator.MINUS, Term.constant(Term.Type.INTEGER, 0), x);
        };
    }

    public static Term binary(Operator operator, Term left, Term right) {
        if (left.type() == Term.Type.TEXT
                && right.type() == Term.Type.TEXT
                && (operator == Operator.EQUAL || operator == Operator.NOT_EQUAL)) {
            boolean equal = operator == Operator.EQUAL;
            return Term.condition(c -> left.text(c).equals(right.text(c)) == equal);
        }
        Term a = left.number();
        Term b = right.number();
        return switch (operator) {
            case AND -> Term.condition(c -> !decides(a, b, false, c));
            case OR -> Term.condition(c -> decides(a, b, true, c));
            case EQUAL -> Term.condition(c -> order(a, b, c) == 0);
            case NOT_EQUAL -> Term.condition(c -> order(a, b, c) != 0);
            case LESS -> Term.condition(c -> order(a, b, c) == -1);
            case GREATER -> Term.condition(c -> order(b, a, c) == -1);
            case AT_MOST -> Term.condition(c -> order(a, b, c) <= 0);
            case AT_LEAST -> Term.condition(c -> order(b, a, c) <= 0);
            case BIT_AND -> Term.of(patternType(a, b), c -> a.bits(c) & b.bits(c));
            case BIT_OR -> Term.of(patternType(a, b), c -> a.bits(c) | b.bits(c));
            case SHIFT_LEFT -> Term.of(patternType(a, a), c -> a.bits(c) << shift(b.asLong(c)));
            case SHIFT_RIGHT ->
                a.type() == Term.Type.UNSIGNED
                        ? Term.of(a.type(), c -> a.bits(c) >>> shift(b.asLong(c)))
                        : Term.integer(c -> a.bits(c) >> shift(b.asLong(c)));
            case POWER -> Term.real(c -> StrictMath.pow(a.asDouble(c), b.asDouble(c)));
            case DIVIDE -> Term.real(c -> a.asDouble(c) / divisor(b.asDouble(c)));
            case PLUS, MINUS, TIMES, FLOOR_DIVIDE, MODULO -> arithmetic(operator, a, b);
            case IN, RANGE -> throw unknown(operator);
        };
    }

    static Term.Type patternType(Term a, Term b) {
        return a.type() == Term.Type.UNSIGNED || b.type() == Term.Type.UNSIGNED
                ? Term.Type.UNSIGNED
                : Term.Type.INTEGER;
    }

    static int shift(long count) {
        if (count < 0 || count > 63) {
            throw NoValue.SHIFT;
        }
        return (int) count;
    }

    /** Whether either side has the deciding value. The right side can decide where the left needs unknown state. */
    private static boolean decides(Term a, Term b, boolean deciding, Cursor cursor) {
        try {
            if (a.test(cursor) == deciding) {
                return true;
            }
        } catch (NoValue none) {
            if (none == NoValue.UNKNOWN_STATE && b.test(cursor) == deciding) {
                return true;
            }
            throw none;
        }
        return b.test(cursor) == deciding;
    }

    private static int order(Term a, Term b, Cursor cursor) {
        if (a.type() == Term.Type.REAL || b.type() == Term.Type.REAL) {
            double x = a.asDouble(cursor);
            double y = b.asDouble(cursor);
            if (x == y && a.type() != b.type() && Math.abs(x) >= 0x1p53) {
                return a.type() == Term.Type.REAL ? -roundedOff(b, x, cursor) : roundedOff(a, x, cursor);
            }
            return x < y ? -1 : x > y ? 1 : x == y ? 0 : UNORDERED;
        }
        long x = a.bits(cursor);
        long y = b.bits(cursor);
        boolean xHuge = x < 0 && a.type() == Term.Type.UNSIGNED;
        boolean yHuge = y < 0 && b.type() == Term.Type.UNSIGNED;
        return xHuge == yHuge ? Integer.signum(Long.compare(x, y)) : xHuge ? 1 : -1;
    }

    /** How a large integer compares with the double that it rounds to. */
    private static int roundedOff(Term integer, double rounded, Cursor cursor) {
        // They are near each other, so their difference is right modulo 2^64.
        return Long.signum(integer.bits(cursor) - 4 * (long) (rounded / 4) - (long) (rounded % 4));
    }

    private static Term arithmetic(Operator operator, Term a, Term b) {
        if (a.type() == Term.Type.REAL || b.type() == Term.Type.REAL) {
            return switch (operator) {
                case PLUS -> Term.real(c -> a.asDouble(c) + b.asDouble(c));
                case MINUS -> Term.real(c -> a.asDouble(c) - b.asDouble(c));
                case TIMES -> Term.real(c -> a.asDouble(c) * b.asDouble(c));
                case FLOOR_DIVIDE -> Term.integer(c -> Term.whole(Math.floor(a.asDouble(c) / divisor(b.asDouble(c)))));
                case MODULO -> Term.real(c -> floorMod(a.asDouble(c), divisor(b.asDouble(c))));
                default -> throw unknown(operator);
            };
        }
        boolean unsigned = a.type() == Term.Type.UNSIGNED;
        return switch (operator) {
            case PLUS -> Term.integer(c -> add(a.asLong(c), b.asLong(c)));
            case MINUS -> Term.integer(c -> subtract(a.asLong(c), b.asLong(c)));
            case TIMES -> Term.integer(c -> multiply(a.asLong(c), b.asLong(c)));
            case FLOOR_DIVIDE -> Term.integer(c -> divide(a.bits(c), unsigned, b.asLong(c), false));
            case MODULO -> Term.integer(c -> divide(a.bits(c), unsigned, b.asLong(c), true));
            default -> throw unknown(operator);
        };
    }

    private static IllegalArgumentException unknown(Operator operator) {
        return new IllegalArgumentException("the operator " + operator + " cannot stand here");
    }

    private static double divisor(double value) {
        if (value == 0) {
            throw NoValue.DIVISION;
        }
        return value;
    }

    private static double floorMod(double x, double y) {
        double rest = x % y;
        return rest != 0 && (rest < 0) != (y < 0) ? rest + y : rest;
    }

    static long add(long x, long y) {
        long sum = x + y;
        if (((x ^ sum) & (y ^ sum)) < 0) {
            throw NoValue.OVERFLOW;
        }
        return sum;
    }

    static long subtract(long x, long y) {
        long difference = x - y;
        if (((x ^ y) & (x ^ difference)) < 0) {
            throw NoValue.OVERFLOW;
        }
        return difference;
    }

    static long multiply(long x, long y) {
        long product = x * y;
        if (Math.multiplyHigh(x, y) != product >> 63) {
            throw NoValue.OVERFLOW;
        }
        return product;
    }

    private static long divide(long x, boolean unsigned, long y, boolean remainder) {
        if (y == 0) {
            throw NoValue.DIVISION;
        }
        if (unsigned && x < 0) {
            if (y < 0 || (y == 1 && !remainder)) {
                throw NoValue.OVERFLOW;
            }
            return remainder ? Long.remainderUnsigned(x, y) : Long.divideUnsigned(x, y);
        }
        return remainder ? Math.floorMod(x, y) : y == -1 ? subtract(0, x) : Math.floorDiv(x, y);
    }

    public static Term conditional(Term condition, Term a, Term b) {
        Term test = condition.number();
        if (a.type() == Term.Type.TEXT && b.type() == Term.Type.TEXT) {
            return Term.text(c -> (test.test(c) ? a : b).text(c));
        }
        if (a.number().type() == Term.Type.REAL || b.number().type() == Term.Type.REAL) {
            return Term.real(c -> (test.test(c) ? a : b).asDouble(c));
        }
        return a.type() == b.type()
                ? Term.of(a.type(), c -> (test.test(c) ? a : b).bits(c))
                : Term.integer(c -> (test.test(c) ? a : b).asLong(c));
    }
}

package dev.kiruna.core.internal.eval;

import dev.kiruna.core.internal.bits.Memory;
import dev.kiruna.core.internal.plan.Environment;
import dev.kiruna.core.internal.plan.NoValue;
import dev.kiruna.core.internal.plan.Term;
import dev.kiruna.core.internal.text.Words;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The functions of the expression language that take only values. */
public final class FunctionTerms {
    private static final List<String> NAMES = List.of(
            ("abs min max floor ceil round sqrt exp ln log10 sin cos tan asin acos atan atan2 signed bit xor float32"
                            + " float64 word eng count offset end present sum all any characters matches")
                    .split(" "));

    private FunctionTerms() {}

    public static Term call(String name, List<Term> arguments) {
        arguments.forEach(Term::number);
        Term x = arguments.get(0);
        if (name.equals("min") || name.equals("max")) {
            return arguments.stream()
                    .reduce((a, b) -> extreme(name.equals("max"), a, b))
                    .orElseThrow();
        }
        Term term = arguments.size() == 1
                ? ofOne(name, x)
                : arguments.size() == 2 ? ofTwo(name, x, arguments.get(1)) : null;
        if (term == null) {
            throw new IllegalArgumentException(
                    NAMES.contains(name)
                            ? name + " does not take " + arguments.size() + " arguments"
                            : "there is no function " + name + Words.didYouMean(name, NAMES));
        }
        return term;
    }

    private static Term extreme(boolean most, Term a, Term b) {
        if (a.type() == Term.Type.REAL || b.type() == Term.Type.REAL) {
            return Term.real(
                    c -> most ? Math.max(a.asDouble(c), b.asDouble(c)) : Math.min(a.asDouble(c), b.asDouble(c)));
        }
        return Term.integer(c -> most ? Math.max(a.asLong(c), b.asLong(c)) : Math.min(a.asLong(c), b.asLong(c)));
    }

    /** StrictMath gives the same bits on every machine. */
    private static @Nullable Term ofOne(String name, Term x) {
        boolean real = x.type() == Term.Type.REAL;
        return switch (name) {
            case "abs" -> real ? Term.real(c -> Math.abs(x.asDouble(c))) : Term.integer(c -> abs(x.asLong(c)));
            case "floor" -> real ? Term.integer(c -> Term.whole(Math.floor(x.asDouble(c)))) : x;
            case "ceil" -> real ? Term.integer(c -> Term.whole(Math.ceil(x.asDouble(c)))) : x;
            case "round" -> real ? Term.integer(c -> Term.whole(Math.rint(x.asDouble(c)))) : x;
            case "sqrt" -> real(StrictMath::sqrt, x);
            case "exp" -> real(StrictMath::exp, x);
            case "ln" -> real(StrictMath::log, x);
            case "log10" -> real(StrictMath::log10, x);
            case "sin" -> real(StrictMath::sin, x);
            case "cos" -> real(StrictMath::cos, x);
            case "tan" -> real(StrictMath::tan, x);
            case "asin" -> real(StrictMath::asin, x);
            case "acos" -> real(StrictMath::acos, x);
            case "atan" -> real(StrictMath::atan, x);
            case "float32" -> Term.real(c -> Float.intBitsToFloat((int) x.bits(c)));
            case "float64" -> Term.real(c -> Double.longBitsToDouble(x.bits(c)));
            default -> null;
        };
    }

    private static @Nullable Term ofTwo(String name, Term x, Term y) {
        return switch (name) {
            case "atan2" -> Term.real(c -> StrictMath.atan2(x.asDouble(c), y.asDouble(c)));
            case "signed" ->
                Term.integer(c -> {
                    int unused = OperatorTerms.shift(64 - y.asLong(c));
                    return x.bits(c) << unused >> unused;
                });
            case "bit" -> Term.integer(c -> (x.bits(c) >>> OperatorTerms.shift(y.asLong(c))) & 1);
            case "xor" -> Term.of(OperatorTerms.patternType(x, y), c -> x.bits(c) ^ y.bits(c));
            case "word" ->
                Term.of(Term.Type.UNSIGNED, c -> {
                    c.needs(Environment.Need.ANY_BYTES);
                    long first = x.asLong(c);
                    long bytes = y.asLong(c);
                    c.environment().readsUpTo(first + bytes);
                    return word(c.memory, first, bytes);
                });
            default -> null;
        };
    }

    private static Term real(DoubleUnaryOperator function, Term x) {
        return Term.real(c -> function.applyAsDouble(x.asDouble(c)));
    }

    private static long abs(long value) {
        return value < 0 ? OperatorTerms.subtract(0, value) : value;
    }

    private static long word(Memory memory, long at, long bytes) {
        if (bytes < 1 || bytes > 8 || at < 0 || at > memory.length() - bytes) {
            throw NoValue.OUTSIDE;
        }
        return memory.window((int) at) >>> (64 - 8 * (int) bytes);
    }
}

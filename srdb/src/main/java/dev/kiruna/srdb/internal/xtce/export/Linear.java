package dev.kiruna.srdb.internal.xtce.export;

import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.expr.Operator;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.srdb.internal.xtce.Literals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An expression of the form {@code slope * variable + intercept}, which is all that a dynamic value can be.
 *
 * @param variable null for a constant
 */
record Linear(@Nullable Expr variable, BigDecimal slope, BigDecimal intercept) {
    /** Adds the FixedValue or DynamicValue for the expression to the element. */
    static Tag into(Tag holder, Expr expr, Subject subject, Symbols scope) {
        Linear line = of(expr, subject::length);
        Expr variable = line == null ? null : line.variable();
        if (line != null && variable == null) {
            return holder.add(Tag.text("FixedValue", line.intercept().toBigInteger()));
        }
        Tag field = variable == null ? null : field(variable, subject, scope);
        if (line == null || field == null) {
            return holder.add(new Tag("DynamicValue").add(Formulas.helper(expr, subject, scope)));
        }
        if (!Literals.isWhole(line.slope()) || !Literals.isWhole(line.intercept())) {
            subject.lose("Yamcs misreads a size or count that is a fraction of a value");
        }
        return holder.add(new Tag("DynamicValue")
                .add(field)
                .add(new Tag("LinearAdjustment", "slope", line.slope(), "intercept", line.intercept())));
    }

    /** What the expression's values are multiples of. */
    static long step(Expr expr) {
        Linear line = of(expr, () -> new Expr.Name("length"));
        return line == null || !Literals.isWhole(line.slope()) || !Literals.isWhole(line.intercept())
                ? 1
                : Math.max(
                        1,
                        line.slope()
                                .toBigInteger()
                                .gcd(line.intercept().toBigInteger())
                                .longValue());
    }

    static @Nullable BigDecimal constant(Expr expr) {
        Linear line = of(expr, () -> new Expr.Name("length"));
        return line == null || line.variable() != null ? null : line.intercept();
    }

    /** The reference, if the expression is no more than a field's raw or engineering value. */
    static @Nullable Tag field(Expr expr, Subject subject, Symbols scope) {
        Expr reference = expr instanceof Expr.Call call && call.function().equals("eng")
                ? call.arguments().get(0)
                : expr;
        if (!(reference instanceof Expr.Name
                || (reference instanceof Expr.Member member && !(member.of() instanceof Expr.Index)))) {
            return null;
        }
        Symbols.Symbol symbol = scope.find(reference);
        return symbol.item instanceof Item.Field
                ? subject.instance(symbol, scope, !reference.equals(expr), "ParameterInstanceRef")
                : null;
    }

    private static @Nullable Linear of(Expr expr, Supplier<Expr> length) {
        if (expr instanceof Expr.Int whole) {
            return new Linear(null, BigDecimal.ZERO, new BigDecimal(whole.value()));
        } else if (expr instanceof Expr.Real real) {
            return new Linear(null, BigDecimal.ZERO, BigDecimal.valueOf(real.value()));
        } else if (expr.equals(new Expr.Special("length"))) {
            return of(length.get(), length);
        } else if (expr instanceof Expr.Unary minus && minus.operator() == Operator.Prefix.NEGATE) {
            return of(new Expr.Binary(Operator.MINUS, Expr.of(0), minus.operand()), length);
        } else if (expr instanceof Expr.Binary binary) {
            Linear left = of(binary.left(), length);
            Linear right = of(binary.right(), length);
            return left == null || right == null ? null : left.apply(binary.operator(), right);
        }
        return new Linear(expr, BigDecimal.ONE, BigDecimal.ZERO);
    }

    private @Nullable Linear apply(Operator operator, Linear other) {
        if (variable != null && other.variable != null) {
            return null;
        }
        return switch (operator) {
            case PLUS ->
                new Linear(
                        variable != null ? variable : other.variable,
                        slope.add(other.slope),
                        intercept.add(other.intercept));
            case MINUS -> apply(Operator.PLUS, other.times(BigDecimal.ONE.negate()));
            case TIMES -> variable == null ? other.times(intercept) : times(other.intercept);
            case DIVIDE -> other.variable == null ? over(other.intercept) : null;
            default -> null;
        };
    }

    private Linear times(BigDecimal factor) {
        return new Linear(variable, slope.multiply(factor), intercept.multiply(factor));
    }

    /** Only a quotient that a double holds exactly keeps a count whole. */
    private @Nullable Linear over(BigDecimal divisor) {
        if (divisor.signum() == 0) {
            return null;
        }
        Linear quotient = new Linear(
                variable,
                slope.divide(divisor, MathContext.DECIMAL128),
                intercept.divide(divisor, MathContext.DECIMAL128));
        return Stream.of(quotient.slope, quotient.intercept)
                        .allMatch(part -> new BigDecimal(part.doubleValue()).compareTo(part) == 0)
                ? quotient
                : null;
    }
}

package dev.kiruna.srdb.internal.xtce.export;

import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.expr.Operator;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.srdb.internal.xtce.xml.XmlLiterals;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An expression of the form {@code slope * variable + intercept}, which is all that a dynamic value can be.
 *
 * @param variable null for a constant
 */
record LinearForm(@Nullable Expr variable, BigDecimal slope, BigDecimal intercept) {
    /** Adds the FixedValue or DynamicValue for the expression to the element. */
    static XmlTag into(XmlTag holder, Expr expr, ExportedDefinition subject, ItemSymbols scope) {
        LinearForm line = of(expr, subject::length);
        Expr variable = line == null ? null : line.variable();
        if (line != null && variable == null) {
            return holder.add(XmlTag.text("FixedValue", line.intercept().toBigInteger()));
        }
        XmlTag field = variable == null ? null : field(variable, subject, scope);
        if (line == null || field == null) {
            return holder.add(new XmlTag("DynamicValue").add(MathOperationWriter.helper(expr, subject, scope)));
        }
        if (!line.isWhole()) {
            subject.lose("Yamcs misreads a size or count that is a fraction of a value");
        }
        return holder.add(new XmlTag("DynamicValue")
                .add(field)
                .add(new XmlTag("LinearAdjustment", "slope", line.slope(), "intercept", line.intercept())));
    }

    /** What the expression's values are multiples of. */
    static long step(Expr expr) {
        LinearForm line = of(expr, () -> new Expr.Name("length"));
        if (line == null || !line.isWhole()) {
            return 1;
        }
        BigInteger common = line.slope.toBigInteger().gcd(line.intercept.toBigInteger());
        return Math.max(1, common.longValue());
    }

    static @Nullable BigDecimal constant(Expr expr) {
        LinearForm line = of(expr, () -> new Expr.Name("length"));
        return line == null || line.variable() != null ? null : line.intercept();
    }

    /** The reference, if the expression is no more than a field's raw or engineering value. */
    static @Nullable XmlTag field(Expr expr, ExportedDefinition subject, ItemSymbols scope) {
        Expr reference = expr instanceof Expr.Call call && call.function().equals("eng")
                ? call.arguments().get(0)
                : expr;
        if (!(reference instanceof Expr.Name
                || (reference instanceof Expr.Member member && !(member.of() instanceof Expr.Index)))) {
            return null;
        }
        ItemSymbols.Symbol symbol = scope.find(reference);
        return symbol.item instanceof Item.Field
                ? subject.instance(symbol, scope, !reference.equals(expr), "ParameterInstanceRef")
                : null;
    }

    private static @Nullable LinearForm of(Expr expr, Supplier<Expr> length) {
        if (expr instanceof Expr.Int whole) {
            return new LinearForm(null, BigDecimal.ZERO, new BigDecimal(whole.value()));
        } else if (expr instanceof Expr.Real real) {
            return new LinearForm(null, BigDecimal.ZERO, BigDecimal.valueOf(real.value()));
        } else if (expr.equals(new Expr.Special("length"))) {
            return of(length.get(), length);
        } else if (expr instanceof Expr.Unary minus && minus.operator() == Operator.Prefix.NEGATE) {
            return of(new Expr.Binary(Operator.MINUS, Expr.of(0), minus.operand()), length);
        } else if (expr instanceof Expr.Binary binary) {
            LinearForm left = of(binary.left(), length);
            LinearForm right = of(binary.right(), length);
            return left == null || right == null ? null : left.apply(binary.operator(), right);
        }
        return new LinearForm(expr, BigDecimal.ONE, BigDecimal.ZERO);
    }

    private @Nullable LinearForm apply(Operator operator, LinearForm other) {
        if (variable != null && other.variable != null) {
            return null;
        }
        Expr either = variable != null ? variable : other.variable;
        return switch (operator) {
            case PLUS -> new LinearForm(either, slope.add(other.slope), intercept.add(other.intercept));
            case MINUS -> apply(Operator.PLUS, other.times(BigDecimal.ONE.negate()));
            case TIMES -> variable == null ? other.times(intercept) : times(other.intercept);
            case DIVIDE -> other.variable == null ? over(other.intercept) : null;
            default -> null;
        };
    }

    private LinearForm times(BigDecimal factor) {
        return new LinearForm(variable, slope.multiply(factor), intercept.multiply(factor));
    }

    private boolean isWhole() {
        return XmlLiterals.isWhole(slope) && XmlLiterals.isWhole(intercept);
    }

    /** Only a quotient that a double holds exactly keeps a count whole. */
    private @Nullable LinearForm over(BigDecimal divisor) {
        if (divisor.signum() == 0) {
            return null;
        }
        LinearForm quotient = new LinearForm(
                variable,
                slope.divide(divisor, MathContext.DECIMAL128),
                intercept.divide(divisor, MathContext.DECIMAL128));
        return Stream.of(quotient.slope, quotient.intercept)
                        .allMatch(part -> new BigDecimal(part.doubleValue()).compareTo(part) == 0)
                ? quotient
                : null;
    }
}

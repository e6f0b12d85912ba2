package dev.kiruna.core.internal.expr;

import java.math.BigInteger;
import java.util.List;

/** A parsed expression. {@code toString} gives text that parses to an equal one. */
public sealed interface Expr {
    /**
     * Parses an expression.
     *
     * @throws IllegalArgumentException naming the column and what was expected there
     */
    static Expr parse(String text) {
        return new ExprParser(text).parse();
    }

    static Expr of(long value) {
        return new Int(BigInteger.valueOf(value));
    }

    /** An integer. */
    record Int(BigInteger value) implements Expr {
        @Override
        public String toString() {
            return value.toString();
        }
    }

    /** A real number. */
    record Real(double value) implements Expr {
        @Override
        public String toString() {
            return Double.toString(value);
        }
    }

    /** True or false. */
    record Bool(boolean value) implements Expr {
        @Override
        public String toString() {
            return Boolean.toString(value);
        }
    }

    /** A string or a label. */
    record Text(String value) implements Expr {
        @Override
        public String toString() {
            return ExprPrinter.quote(value, '\'');
        }
    }

    /** A parameter, a table or {@code state}. */
    record Name(String name) implements Expr {
        @Override
        public String toString() {
            return ExprPrinter.name(name);
        }
    }

    /** A value of the context, such as {@code $length}; the name has no dollar sign. */
    record Special(String name) implements Expr {
        @Override
        public String toString() {
            return "$" + name;
        }
    }

    /** A member of a group, a column of a table or a variable of the state. */
    record Member(Expr of, String name) implements Expr {
        @Override
        public String toString() {
            return ExprPrinter.operand(of, ExprPrinter.POSTFIX) + "." + ExprPrinter.name(name);
        }
    }

    /** An element of an array or a row of a table. */
    record Index(Expr of, Expr index) implements Expr {
        @Override
        public String toString() {
            return ExprPrinter.operand(of, ExprPrinter.POSTFIX) + "[" + index + "]";
        }
    }

    /** A prefix operator. */
    record Unary(Operator.Prefix operator, Expr operand) implements Expr {
        @Override
        public String toString() {
            return operator.symbol() + ExprPrinter.operand(operand, ExprPrinter.UNARY);
        }
    }

    /** An infix operator. */
    record Binary(Operator operator, Expr left, Expr right) implements Expr {
        @Override
        public String toString() {
            return ExprPrinter.binary(this);
        }
    }

    /** {@code condition ? then : otherwise}. */
    record Conditional(Expr condition, Expr then, Expr otherwise) implements Expr {
        @Override
        public String toString() {
            return ExprPrinter.operand(condition, 1) + " ? " + then + " : " + otherwise;
        }
    }

    /** A call of a built-in function. */
    record Call(String function, List<Expr> arguments) implements Expr {
        public Call {
            arguments = List.copyOf(arguments);
        }

        @Override
        public String toString() {
            return function + "(" + ExprPrinter.list(arguments) + ")";
        }
    }

    /** The right side of {@code in}: values, and ranges as a {@link Binary} with the operator {@code ..}. */
    record Values(List<Expr> values) implements Expr {
        public Values {
            values = List.copyOf(values);
        }

        @Override
        public String toString() {
            return "[" + ExprPrinter.list(values) + "]";
        }
    }
}

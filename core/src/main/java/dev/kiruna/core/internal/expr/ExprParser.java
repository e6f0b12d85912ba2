package dev.kiruna.core.internal.expr;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A precedence-climbing parser. Its limits keep every later recursion over the tree within the stack. */
final class ExprParser {
    private static final int MAX_DEPTH = 100;
    private static final int MAX_TERMS = 2_000;
    private static final Pattern WORD = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");
    private static final Pattern NUMBER =
            Pattern.compile("0[xX]([0-9a-fA-F]+)|0[bB]([01]+)|[0-9]+(\\.[0-9]+)?([eE][-+]?[0-9]+)?");

    private final String text;
    private int at;
    private int depth;
    private int terms;

    ExprParser(String text) {
        this.text = text;
    }

    Expr parse() {
        Expr expr = conditional();
        skipSpace();
        if (at < text.length()) {
            throw error(text.charAt(at) == '=' ? "expected == for a comparison" : "expected an operator");
        }
        return expr;
    }

    private Expr conditional() {
        descend();
        Expr expr = binary(1);
        if (accept("?")) {
            Expr then = conditional();
            expect(":");
            expr = new Expr.Conditional(expr, then, conditional());
        }
        depth--;
        return expr;
    }

    private Expr binary(int atLeast) {
        Expr left = unary();
        boolean compared = false;
        for (Operator operator = peekOperator();
                operator != null && operator.precedence >= atLeast;
                operator = peekOperator()) {
            int level = operator.precedence;
            if (compared && level == ExprPrinter.COMPARISON) {
                throw error("comparisons do not chain; join them with &&");
            }
            compared = level == ExprPrinter.COMPARISON;
            at += operator.symbol.length();
            boolean listed = operator == Operator.IN && accept("[");
            left = new Expr.Binary(operator, left, listed ? values() : binary(level + 1));
        }
        return left;
    }

    /** The longest operator that stands here. A power has been taken with its operand. */
    private @Nullable Operator peekOperator() {
        skipSpace();
        Matcher word = WORD.matcher(text).region(at, text.length());
        if (word.lookingAt()) {
            return word.group().equals(Operator.IN.symbol) ? Operator.IN : null;
        }
        Operator found = null;
        for (Operator operator : Operator.values()) {
            if (text.startsWith(operator.symbol, at) && (found == null || operator.symbol.startsWith(found.symbol))) {
                found = operator;
            }
        }
        return found == Operator.POWER ? null : found;
    }

    private Expr values() {
        List<Expr> values = new ArrayList<>();
        do {
            Expr value = conditional();
            values.add(accept("..") ? new Expr.Binary(Operator.RANGE, value, conditional()) : value);
        } while (accept(","));
        expect("]");
        return new Expr.Values(values);
    }

    private Expr unary() {
        for (Operator.Prefix operator : Operator.Prefix.values()) {
            if (accept(operator.symbol())) {
                Expr operand = nested();
                if (operator == Operator.Prefix.NEGATE && operand instanceof Expr.Int literal) {
                    return new Expr.Int(literal.value().negate());
                }
                if (operator == Operator.Prefix.NEGATE && operand instanceof Expr.Real literal) {
                    return new Expr.Real(-literal.value());
                }
                return new Expr.Unary(operator, operand);
            }
        }
        Expr base = postfix();
        return accept("^") ? new Expr.Binary(Operator.POWER, base, nested()) : base;
    }

    private Expr nested() {
        descend();
        Expr expr = unary();
        depth--;
        return expr;
    }

    private Expr postfix() {
        Expr expr = primary();
        while (true) {
            if (++terms > MAX_TERMS) {
                throw error("more than " + MAX_TERMS + " terms");
            }
            skipSpace();
            if (!text.startsWith("..", at) && accept(".")) {
                expr = new Expr.Member(expr, accept("`") ? quoted('`') : word());
            } else if (accept("[")) {
                expr = new Expr.Index(expr, conditional());
                expect("]");
            } else {
                return expr;
            }
        }
    }

    private Expr primary() {
        if (accept("(")) {
            Expr expr = conditional();
            expect(")");
            return expr;
        }
        if (accept("'") || accept("\"")) {
            return new Expr.Text(quoted(text.charAt(at - 1)));
        }
        if (accept("`")) {
            return new Expr.Name(quoted('`'));
        }
        if (accept("$")) {
            return new Expr.Special(word());
        }
        Matcher number = NUMBER.matcher(text).region(at, text.length());
        if (number.lookingAt()) {
            return number(number);
        }
        String word = word();
        if (word.equals("true") || word.equals("false")) {
            return new Expr.Bool(word.equals("true"));
        }
        if (!accept("(")) {
            return new Expr.Name(word);
        }
        List<Expr> arguments = new ArrayList<>();
        do {
            arguments.add(conditional());
        } while (accept(","));
        expect(")");
        return new Expr.Call(word, arguments);
    }

    private Expr number(Matcher number) {
        if (number.end() - at > 400) {
            throw error("the number is too long");
        }
        Expr expr;
        if (number.group(1) != null) {
            expr = new Expr.Int(new BigInteger(number.group(1), 16));
        } else if (number.group(2) != null) {
            expr = new Expr.Int(new BigInteger(number.group(2), 2));
        } else if (number.group(3) == null && number.group(4) == null) {
            expr = new Expr.Int(new BigInteger(number.group()));
        } else {
            double value = Double.parseDouble(number.group());
            if (Double.isInfinite(value)) {
                throw error("the number is too large");
            }
            expr = new Expr.Real(value);
        }
        at = number.end();
        return expr;
    }

    private String word() {
        skipSpace();
        Matcher word = WORD.matcher(text).region(at, text.length());
        if (!word.lookingAt()) {
            throw error("expected a name or a number");
        }
        at = word.end();
        return word.group();
    }

    private String quoted(char quote) {
        StringBuilder value = new StringBuilder();
        while (at < text.length()) {
            char next = text.charAt(at++);
            if (next == quote) {
                return value.toString();
            }
            value.append(next == '\\' && at < text.length() ? text.charAt(at++) : next);
        }
        throw error("expected a closing " + quote);
    }

    private void descend() {
        if (++depth > MAX_DEPTH) {
            throw error("more than " + MAX_DEPTH + " levels of nesting");
        }
    }

    private void skipSpace() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
    }

    private boolean accept(String token) {
        skipSpace();
        boolean found = text.startsWith(token, at);
        at += found ? token.length() : 0;
        return found;
    }

    private void expect(String token) {
        if (!accept(token)) {
            throw error("expected " + token);
        }
    }

    private IllegalArgumentException error(String problem) {
        String shown = text.length() > 80 ? text.substring(0, 80) + "..." : text;
        return new IllegalArgumentException(problem + " at column " + (at + 1) + " of \"" + shown + "\"");
    }
}

package dev.kiruna.core.internal.expr;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes expressions with no more parentheses than they need. */
final class ExprPrinter {
    static final int COMPARISON = Operator.EQUAL.precedence;
    static final int POWER = Operator.POWER.precedence;
    static final int UNARY = POWER - 1;
    static final int POSTFIX = POWER + 1;

    private static final Pattern PLAIN = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");
    private static final Set<String> KEYWORDS = Set.of("true", "false", "in");

    private ExprPrinter() {}

    static String binary(Expr.Binary binary) {
        if (binary.operator() == Operator.RANGE) {
            return binary.left() + ".." + binary.right();
        }
        int level = binary.operator().precedence;
        int left = level == POWER || level == COMPARISON ? level + 1 : level;
        int right = level == POWER ? UNARY : level + 1;
        return operand(binary.left(), left) + " " + binary.operator() + " " + operand(binary.right(), right);
    }

    static String operand(Expr expr, int atLeast) {
        String text = expr.toString();
        int level = POSTFIX;
        if (expr instanceof Expr.Binary binary) {
            level = binary.operator().precedence;
        } else if (expr instanceof Expr.Conditional) {
            level = 0;
        } else if (expr instanceof Expr.Unary || text.startsWith("-")) {
            level = UNARY;
        }
        return level < atLeast ? "(" + text + ")" : text;
    }

    static String list(List<Expr> exprs) {
        return exprs.stream().map(Expr::toString).collect(Collectors.joining(", "));
    }

    static String name(String name) {
        return PLAIN.matcher(name).matches() && !KEYWORDS.contains(name) ? name : quote(name, '`');
    }

    static String quote(String text, char quote) {
        return quote + text.replace("\\", "\\\\").replace(String.valueOf(quote), "\\" + quote) + quote;
    }
}

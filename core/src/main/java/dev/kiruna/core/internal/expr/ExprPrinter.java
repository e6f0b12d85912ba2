package dev.kiruna.core.internal.expr;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes expressions with no more parentheses than they need, and holds the operators' precedence. */
final class ExprPrinter {
    static final int COMPARISON = 3;
    static final int UNARY = 9;
    static final int POWER = 10;
    static final int POSTFIX = 11;

    private static final Pattern PLAIN = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");
    private static final Set<String> KEYWORDS = Set.of("true", "false", "in");

    private ExprPrinter() {}

    /** How tightly an infix operator binds, or 0 if it is none. */
    static int precedence(String operator) {
        return switch (operator) {
            case "||" -> 1;
            case "&&" -> 2;
            case "==", "!=", "<", "<=", ">", ">=", "in" -> COMPARISON;
            case "|" -> 4;
            case "&" -> 5;
            case "<<", ">>" -> 6;
            case "+", "-" -> 7;
            case "*", "/", "//", "%" -> 8;
            case "^" -> POWER;
            default -> 0;
        };
    }

    static String binary(Expr.Binary binary) {
        if (binary.operator().equals("..")) {
            return binary.left() + ".." + binary.right();
        }
        int level = precedence(binary.operator());
        int left = level == POWER || level == COMPARISON ? level + 1 : level;
        int right = level == POWER ? UNARY : level + 1;
        return operand(binary.left(), left) + " " + binary.operator() + " " + operand(binary.right(), right);
    }

    static String operand(Expr expr, int atLeast) {
        String text = expr.toString();
        int level = POSTFIX;
        if (expr instanceof Expr.Binary binary) {
            level = precedence(binary.operator());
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

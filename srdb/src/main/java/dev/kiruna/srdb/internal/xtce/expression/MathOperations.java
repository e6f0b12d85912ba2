package dev.kiruna.srdb.internal.xtce.expression;

import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.srdb.internal.xtce.xml.Xml;
import dev.kiruna.srdb.internal.xtce.xml.XmlLiterals;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Turns XTCE's postfix operations into expressions. */
public final class MathOperations {
    private static final int MAX_TERMS = 2_000;
    private static final int MAX_DEPTH = 90;

    /** Near 0, the formulas of the odd hyperbolic functions lose their digits, and x itself is closer. */
    private static final String NEAR_ZERO = "abs(x) < 1e-5 ? x : ";

    /** Templates in the top of the stack {@code x}, or in the two topmost, {@code x} and then {@code y}. */
    private static final Map<String, String> TEMPLATES = Map.ofEntries(
            Map.entry("y^x", "y ^ x"),
            Map.entry("log", "log10(x)"),
            Map.entry("e^x", "exp(x)"),
            Map.entry("1/x", "1 / x"),
            Map.entry("atan2", "atan2(y, x)"),
            Map.entry("sinh", NEAR_ZERO + "(exp(x) - exp(-x)) / 2"),
            Map.entry("cosh", "(exp(x) + exp(-x)) / 2"),
            Map.entry("tanh", NEAR_ZERO + "1 - 2 / (exp(min(2 * x, 700)) + 1)"),
            Map.entry("asinh", NEAR_ZERO + "(x < 0 ? -1 : 1) * ln(abs(x) + sqrt(x ^ 2 + 1))"),
            Map.entry("acosh", "ln(x + sqrt(x ^ 2 - 1))"),
            Map.entry("atanh", NEAR_ZERO + "ln((1 + x) / (1 - x)) / 2"),
            Map.entry("int", "x < 0 ? ceil(x) : floor(x)"),
            Map.entry("div", "y < 0 ? ceil(x / y) : floor(x / y)"),
            Map.entry("&&", "x != 0 && y != 0 ? 1 : 0"),
            Map.entry("||", "x != 0 || y != 0 ? 1 : 0"),
            Map.entry("!", "x == 0 ? 1 : 0"));

    /** An expression with its count of terms, its levels, and whether it is an integer. */
    public record Term(Expr expr, int size, int depth, boolean whole) {}

    private final Deque<Term> stack = new ArrayDeque<>();

    private MathOperations() {}

    /** The operation's result; {@code self} is the calibrated type, or null in an algorithm. */
    public static Term of(Xml operation, OperandReader operands, OperandReader.Use use, @Nullable Encoding self) {
        MathOperations math = new MathOperations();
        for (Xml step : operation.children()) {
            switch (step.tag()) {
                case "ValueOperand" -> {
                    BigDecimal number = XmlLiterals.number(step, step.text());
                    Expr value = number.scale() == 0 ? XmlLiterals.expr(number) : new Expr.Real(number.doubleValue());
                    math.push(value, value instanceof Expr.Int);
                }
                case "ThisParameterOperand" -> {
                    if (self == null) {
                        throw step.unsupported("ThisParameterOperand outside a calibrator");
                    }
                    math.push(new Expr.Special("raw"), self instanceof Encoding.Int);
                }
                case "ParameterInstanceRefOperand" -> {
                    Expr value = operands.number(step, use);
                    PacketScope.Slot slot = operands.slot(step, use);
                    math.push(
                            value,
                            slot != null && slot.encoding() instanceof Encoding.Int && value.equals(slot.expr()));
                }
                case "Operator" -> math.apply(step);
                default -> {}
            }
        }
        if (math.stack.size() != 1) {
            throw operation.malformed("the operation leaves " + math.stack.size() + " values; expected 1");
        }
        return math.stack.pop();
    }

    private void push(Expr operand, boolean whole) {
        stack.push(new Term(operand, 2, 2, whole));
    }

    private void apply(Xml step) {
        String operator = step.text();
        Term top = pop(step);
        switch (operator) {
            case "drop" -> {}
            case "dup" -> pushAll(top, top);
            case "swap" -> pushAll(top, pop(step));
            case "over" -> {
                Term under = pop(step);
                pushAll(under, top, under);
            }
            case "+", "-", "*", "%" -> {
                Term under = pop(step);
                build(step, "x " + operator + " y", under, top, under.whole() && top.whole());
            }
            case "/", "^" -> build(step, "x " + operator + " y", pop(step), top, false);
            case "<<", ">>", "&", "|", "xor" -> {
                Term under = pop(step);
                String x = under.whole() ? "x" : "round(x)";
                String y = top.whole() ? "y" : "round(y)";
                build(step, operator.equals("xor") ? "xor(" + x + ", " + y + ")" : x + operator + y, under, top, true);
            }
            case "==", "!=", "<", "<=", ">", ">=" -> build(step, "x " + operator + " y ? 1 : 0", pop(step), top, true);
            case "min", "max" -> build(step, operator + "(x, y)", pop(step), top, false);
            case "ln", "sin", "cos", "tan", "asin", "acos", "atan", "abs" ->
                build(step, operator + "(x)", top, top, false);
            default -> {
                String template = TEMPLATES.get(operator);
                if (template == null) {
                    throw step.unsupported("the operator \"" + operator + "\"");
                }
                boolean whole = Set.of("int", "div", "&&", "||", "!").contains(operator);
                build(step, template, template.contains("y") ? pop(step) : top, top, whole);
            }
        }
    }

    private void build(Xml step, String template, Term x, Term y, boolean whole) {
        Term made = fill(Expr.parse(template), x, y);
        if (made.size() > MAX_TERMS || made.depth() > MAX_DEPTH) {
            throw step.refusal("the operation passes the limit of " + MAX_TERMS + " terms or " + MAX_DEPTH + " levels");
        }
        stack.push(new Term(made.expr(), made.size(), made.depth(), whole));
    }

    private static Term fill(Expr template, Term x, Term y) {
        List<Term> parts = new ArrayList<>();
        UnaryOperator<Expr> filled = part -> {
            parts.add(fill(part, x, y));
            return parts.get(parts.size() - 1).expr();
        };
        Expr expr = template;
        if (template instanceof Expr.Name name) {
            return name.name().equals("x") ? x : y;
        } else if (template instanceof Expr.Unary unary) {
            expr = new Expr.Unary(unary.operator(), filled.apply(unary.operand()));
        } else if (template instanceof Expr.Binary binary) {
            expr = new Expr.Binary(binary.operator(), filled.apply(binary.left()), filled.apply(binary.right()));
        } else if (template instanceof Expr.Conditional choice) {
            expr = new Expr.Conditional(
                    filled.apply(choice.condition()), filled.apply(choice.then()), filled.apply(choice.otherwise()));
        } else if (template instanceof Expr.Call call) {
            expr = new Expr.Call(
                    call.function(), call.arguments().stream().map(filled).toList());
        }
        return new Term(
                expr,
                1 + parts.stream().mapToInt(Term::size).sum(),
                1 + parts.stream().mapToInt(Term::depth).max().orElse(0),
                false);
    }

    private void pushAll(Term... terms) {
        Arrays.stream(terms).forEach(stack::push);
    }

    private Term pop(Xml step) {
        if (stack.isEmpty()) {
            throw step.malformed("the operator " + step.text() + " has too few operands");
        }
        return stack.pop();
    }
}

package dev.kiruna.srdb.internal.xtce.export;

import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.expr.Operator;
import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Table;
import dev.kiruna.srdb.internal.xtce.document.ExportMarks;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Writes an expression as the postfix steps of a math operation. */
final class MathOperationWriter {
    /** What a formula yields. */
    enum Result {
        WHOLE,
        REAL,
        TRUTH
    }

    private static final int MAX_STEPS = 4_000;
    private static final Map<String, String> FUNCTIONS = Map.of(
            "exp", "e^x", "log10", "log", "ln", "ln", "sin", "sin", "cos", "cos", "tan", "tan", "asin", "asin", "acos",
            "acos", "atan", "atan");

    /**
     * The operators that Yamcs refuses, as steps that it takes. A test for zero is {@code 0 ^ |x|}, and a last bitwise
     * step makes a result an integer again.
     */
    private static final Map<String, String> RESPELT = Map.ofEntries(
            Map.entry("zero", "abs 0 y^x 1 &"),
            Map.entry("not", "1 swap -"),
            Map.entry("==", "- zero"),
            Map.entry("!=", "== not"),
            Map.entry("<=", "- dup abs + zero"),
            Map.entry(">=", "swap <="),
            Map.entry(">", "<= not"),
            Map.entry("<", ">= not"),
            Map.entry("&&", "&"),
            Map.entry("||", "|"),
            Map.entry("xor", "over over & 2 * - +"),
            Map.entry("floor", "dup dup 1 % - swap over < - 0 |"));

    final List<XmlTag> steps = new ArrayList<>();
    private final ExportedDefinition subject;
    private @Nullable Supplier<Result> raw;
    private @Nullable String input;

    MathOperationWriter(ExportedDefinition subject) {
        this.subject = subject;
    }

    /** The steps of a calibrator, in which {@code $raw} is the parameter itself. */
    static XmlTag calibrator(Expr expr, ExportedDefinition subject, ItemSymbols scope) {
        MathOperationWriter formula = new MathOperationWriter(subject);
        formula.raw = () -> {
            formula.steps.add(new XmlTag("ThisParameterOperand"));
            return Result.REAL;
        };
        formula.add(expr, scope);
        return new XmlTag("MathOperationCalibrator").addAll(formula.steps);
    }

    /** A curve as a formula in {@code $raw}. */
    static Expr of(Curve curve) {
        if (curve.unnamed() instanceof Curve.Formula formula) {
            return formula.expr();
        } else if (curve.unnamed() instanceof Curve.Polynomial polynomial) {
            return horner(polynomial.coefficients(), new Expr.Special("raw"));
        } else if (curve.unnamed() instanceof Curve.Logarithmic log) {
            // The numerator is 1, but has no value at a raw value of 0, as the curve has none.
            return new Expr.Binary(
                    Operator.DIVIDE, Expr.parse("$raw / $raw"), horner(log.coefficients(), Expr.parse("ln($raw)")));
        } else if (curve.unnamed() instanceof Curve.Identity) {
            return new Expr.Special("raw");
        }
        throw new Inexpressible("a formula over the engineering value of a derived parameter");
    }

    private static Expr horner(List<Double> coefficients, Expr x) {
        Expr sum = new Expr.Real(coefficients.get(coefficients.size() - 1));
        for (int i = coefficients.size() - 2; i >= 0; i--) {
            sum = new Expr.Binary(
                    Operator.PLUS, new Expr.Binary(Operator.TIMES, sum, x), new Expr.Real(coefficients.get(i)));
        }
        return sum;
    }

    /**
     * An algorithm with these steps, whose output is a value of the container's packets. Yamcs refuses a trigger on a
     * container, so an input is the trigger, and the container is a mark.
     */
    void algorithm(String output, @Nullable String container) {
        XmlTag trigger = new XmlTag("OnParameterUpdateTrigger", "parameterRef", input == null ? output : input);
        XmlTag operation = new XmlTag("MathOperation", "outputParameterRef", output)
                .addAll(steps)
                .add(new XmlTag("TriggerSet").add(trigger));
        subject.out.algorithms.tags.add(new XmlTag("MathAlgorithm", "name", subject.out.algorithms.reserve(output))
                .add(
                        container == null
                                ? ExportedSets.marks(ExportMarks.PART, "")
                                : ExportedSets.marks(ExportMarks.CONTAINER, container))
                .add(operation));
    }

    /** A parameter of the type that an algorithm sets to the expression's value, for others to refer to. */
    static String helper(Expr expr, String type, ExportedDefinition subject, ItemSymbols scope) {
        if (subject.command) {
            throw new Inexpressible("a formula over a command's arguments");
        }
        MathOperationWriter formula = new MathOperationWriter(subject);
        formula.add(expr, scope);
        String name = subject.out.parameters.reserve(subject.definition.name() + "-formula");
        subject.out.parameters.tags.add(new XmlTag("Parameter", "name", name, "parameterTypeRef", type)
                .add(new XmlTag("ParameterProperties", "dataSource", "derived")));
        formula.algorithm(name, null);
        return name;
    }

    static XmlTag helper(Expr expr, ExportedDefinition subject, ItemSymbols scope) {
        subject.lose("a size or condition is the output of an algorithm, which Yamcs runs only after reading a packet");
        String type = subject.out.parameterTypes.share(new XmlTag("IntegerParameterType", "sizeInBits", 64), "formula");
        return new XmlTag("ParameterInstanceRef", "parameterRef", helper(expr, type, subject, scope));
    }

    Result add(Expr expr, ItemSymbols scope) {
        if (steps.size() > MAX_STEPS) {
            throw new Inexpressible("a formula of more than " + MAX_STEPS + " steps");
        }
        if (expr instanceof Expr.Int || expr instanceof Expr.Real) {
            steps.add(XmlTag.text("ValueOperand", expr));
            return expr instanceof Expr.Int ? Result.WHOLE : Result.REAL;
        } else if (expr instanceof Expr.Bool bool) {
            return then(Result.TRUTH, bool.value() ? "1" : "0");
        } else if (expr instanceof Expr.Special special && special.name().equals("raw") && raw != null) {
            return raw.get();
        } else if (expr.equals(new Expr.Special("length"))) {
            return add(subject.length(), subject.symbols);
        } else if (expr instanceof Expr.Member member
                && member.of() instanceof Expr.Index row
                && subject.table(row.of(), scope) != null) {
            return cell(Objects.requireNonNull(subject.table(row.of(), scope)), row.index(), member.name(), scope);
        } else if (expr instanceof Expr.Name || expr instanceof Expr.Member || expr instanceof Expr.Index) {
            return value(scope.find(expr), false);
        } else if (expr instanceof Expr.Unary unary) {
            if (unary.operator() == Operator.Prefix.NOT) {
                add(unary.operand(), scope);
                return then(Result.TRUTH, "not");
            }
            Expr from = Expr.of(unary.operator() == Operator.Prefix.NEGATE ? 0 : -1);
            return add(new Expr.Binary(Operator.MINUS, from, unary.operand()), scope);
        } else if (expr instanceof Expr.Binary binary) {
            return binary(binary, scope);
        } else if (expr instanceof Expr.Conditional choice) {
            // There is no branching, so both sides are computed and one is multiplied by zero.
            add(choice.condition(), scope);
            Result first = add(choice.then(), scope);
            then(first, "*");
            add(new Expr.Unary(Operator.Prefix.NOT, choice.condition()), scope);
            Result second = add(choice.otherwise(), scope);
            return then(first == second ? first : Result.REAL, "*", "+");
        } else if (expr instanceof Expr.Call call) {
            return call(call.function(), call.arguments(), scope);
        }
        throw new Inexpressible("text, $index or the state in a formula");
    }

    private Result value(ItemSymbols.Symbol symbol, boolean calibrated) {
        Curve curve = calibrated ? symbol.item.meaning().curve().unnamed() : Curve.IDENTITY;
        if (symbol.item instanceof Item.Derived derived) {
            Supplier<Result> outer = raw;
            raw = () -> add(derived.expr(), symbol.scope);
            Result result = add(of(curve), symbol.scope);
            raw = outer;
            return result;
        }
        if (!(symbol.item instanceof Item.Field field) || field.encoding() instanceof Encoding.Octets) {
            throw new Inexpressible("an array, group, block or time in a formula");
        }
        steps.add(subject.instance(
                symbol, subject.symbols, !curve.equals(Curve.IDENTITY), "ParameterInstanceRefOperand"));
        input = symbol.reference();
        if (field.encoding().logical() instanceof Encoding.Bool) {
            return then(Result.TRUTH, "0", "!=");
        }
        return curve.equals(Curve.IDENTITY) && !(field.encoding().logical() instanceof Encoding.Real)
                ? Result.WHOLE
                : Result.REAL;
    }

    private Result cell(Table table, Expr key, String column, ItemSymbols scope) {
        then(Result.WHOLE, "0");
        int index = table.columns().indexOf(column);
        table.rows().forEach((value, row) -> {
            add(key, scope);
            then(Result.WHOLE, value.toString(), "==", row.get(index).toString(), "*", "+");
        });
        return Result.WHOLE;
    }

    private Result binary(Expr.Binary binary, ItemSymbols scope) {
        Operator operator = binary.operator();
        if (operator == Operator.IN || binary.right() instanceof Expr.Text) {
            return add(ConditionWriter.spelt(binary, subject, scope), scope);
        }
        Result left = add(binary.left(), scope);
        Result right = add(binary.right(), scope);
        return switch (operator) {
            case PLUS, MINUS, TIMES, MODULO ->
                then(left == Result.REAL || right == Result.REAL ? Result.REAL : Result.WHOLE, operator.toString());
            case DIVIDE, POWER -> then(Result.REAL, operator.toString());
            case FLOOR_DIVIDE -> then(Result.WHOLE, "/", "floor");
            case SHIFT_LEFT, SHIFT_RIGHT, BIT_AND, BIT_OR -> then(Result.WHOLE, operator.toString());
            default -> then(Result.TRUTH, operator.toString());
        };
    }

    private Result call(String function, List<Expr> arguments, ItemSymbols scope) {
        if (function.equals("eng")) {
            return value(scope.find(arguments.get(0)), true);
        }
        if (!FUNCTIONS.containsKey(function) && !function.matches("abs|min|max|floor|ceil|sqrt|atan2|signed|bit|xor")) {
            throw new Inexpressible("the function " + function);
        }
        if (function.matches("min|max")) {
            Operator wins = function.equals("min") ? Operator.AT_MOST : Operator.AT_LEAST;
            Expr best = arguments.get(0);
            for (Expr next : arguments.subList(1, arguments.size())) {
                best = new Expr.Conditional(new Expr.Binary(wins, best, next), best, next);
            }
            return add(best, scope);
        }
        Result first = add(arguments.get(0), scope);
        if (function.equals("signed")) {
            if (!(arguments.get(1) instanceof Expr.Int width)) {
                throw new Inexpressible("the function signed with a width that varies");
            }
            int bits = width.value().intValue();
            long sign = 1L << (bits - 1);
            return bits == 64 ? first : then(Result.WHOLE, "dup " + (sign - 1) + " & swap " + sign + " & -");
        }
        for (Expr next : arguments.subList(1, arguments.size())) {
            first = add(next, scope) == Result.REAL ? Result.REAL : first;
            if (function.equals("xor")) {
                then(first, function);
            }
        }
        return switch (function) {
            case "xor" -> first;
            case "abs" -> then(first, "abs");
            case "floor" -> then(Result.WHOLE, "floor");
            case "ceil" -> then(Result.WHOLE, "-1", "*", "floor", "-1", "*");
            case "sqrt" -> then(Result.REAL, "0.5", "^");
            case "atan2" -> {
                subject.lose("Yamcs loads no document with the operator atan2");
                yield then(Result.REAL, "swap", "atan2");
            }
            case "bit" -> then(Result.WHOLE, ">>", "1", "&");
            default -> then(Result.REAL, FUNCTIONS.getOrDefault(function, function));
        };
    }

    /** Adds numbers and operators, of which a text may hold several. */
    private Result then(Result result, String... texts) {
        for (String word : String.join(" ", texts).split(" ")) {
            String respelt = RESPELT.get(word);
            if (respelt != null) {
                then(result, respelt);
            } else {
                steps.add(XmlTag.text(word.matches("-?[0-9.]+") ? "ValueOperand" : "Operator", word));
            }
        }
        return result;
    }
}

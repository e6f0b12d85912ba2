package dev.kiruna.srdb.internal.xtce.export;

import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.expr.Operator;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.core.internal.model.Table;
import dev.kiruna.core.internal.model.ValueSet;
import dev.kiruna.srdb.internal.xtce.xml.XmlLiterals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Writes conditions as boolean expressions. XTCE has no negation, so it is pushed down to the comparisons. */
record ConditionWriter(ExportedDefinition subject, ItemSymbols scope) {
    private static final Map<String, String> NEGATED =
            Map.of("==", "!=", "!=", "==", "<", ">=", ">=", "<", ">", "<=", "<=", ">");
    private static final String ALL = "ANDedConditions";
    private static final String ANY = "ORedConditions";

    /** An element such as IncludeCondition that holds all the conditions; null if there are none. */
    static @Nullable XmlTag match(String name, List<XmlTag> conditions) {
        return conditions.isEmpty()
                ? null
                : new XmlTag(name).add(new XmlTag("BooleanExpression").add(join(ALL, conditions)));
    }

    /** The element of that name which holds one condition. */
    @Nullable
    XmlTag match(String name, Expr condition) {
        return match(name, List.of(of(condition, true)));
    }

    /** The condition that a parameter's raw value lies outside the range. */
    static XmlTag outside(String parameter, Range range) {
        List<XmlTag> sides = new ArrayList<>();
        XmlTag raw = new XmlTag("ParameterInstanceRef", "parameterRef", parameter, "useCalibratedValue", false);
        BiConsumer<String, @Nullable BigDecimal> side = (operator, bound) -> {
            if (bound != null) {
                sides.add(condition(raw, operator, XmlTag.text("Value", bound.toPlainString())));
            }
        };
        side.accept(range.isSingle() ? "!=" : "<", range.min());
        side.accept(">", range.isSingle() ? null : range.max());
        if (sides.isEmpty()) {
            throw new Inexpressible("a value that is never available");
        }
        return join(ANY, sides);
    }

    /** The test that a value is in the set. */
    static Expr within(Expr key, ValueSet set) {
        List<Expr> values = new ArrayList<>();
        set.labels().forEach(label -> values.add(new Expr.Text(label)));
        Expr test = values.isEmpty() ? null : new Expr.Binary(Operator.IN, key, new Expr.Values(values));
        for (Range range : set.ranges()) {
            test = or(test, within(key, range));
        }
        return test == null ? new Expr.Bool(false) : test;
    }

    private static Expr within(Expr key, Range range) {
        Expr low = bound(key, range.isSingle() ? Operator.EQUAL : Operator.AT_LEAST, range.min());
        Expr high = range.isSingle() ? null : bound(key, Operator.AT_MOST, range.max());
        if (low != null && high != null) {
            return new Expr.Binary(Operator.AND, low, high);
        }
        return low != null ? low : high != null ? high : new Expr.Bool(true);
    }

    private static @Nullable Expr bound(Expr key, Operator operator, @Nullable BigDecimal value) {
        return value == null ? null : new Expr.Binary(operator, key, XmlLiterals.expr(value));
    }

    private static Expr or(@Nullable Expr first, Expr second) {
        return first == null ? second : new Expr.Binary(Operator.OR, first, second);
    }

    /** A test of a set, table or label, as comparisons of numbers. */
    static Expr spelt(Expr.Binary test, ExportedDefinition subject, ItemSymbols scope) {
        Expr key = test.left();
        if (test.right() instanceof Expr.Text text) {
            Expr field = key instanceof Expr.Call call && call.function().equals("eng")
                    ? call.arguments().get(0)
                    : key;
            List<Range> raw =
                    ExportedDefinition.raw(new ValueSet(List.of(), List.of(text.value())), scope.find(field).item);
            Expr equal = within(field, new ValueSet(raw, List.of()));
            return test.operator() == Operator.EQUAL ? equal : new Expr.Unary(Operator.Prefix.NOT, equal);
        }
        Table table = subject.table(test.right(), scope);
        List<Expr> values = table != null
                ? table.rows().keySet().stream().map(Expr::of).toList()
                : test.right() instanceof Expr.Values list ? list.values() : List.of();
        Expr any = null;
        for (Expr value : values) {
            if (value instanceof Expr.Binary range && range.operator() == Operator.RANGE) {
                Expr low = new Expr.Binary(Operator.AT_LEAST, key, range.left());
                any = or(
                        any, new Expr.Binary(Operator.AND, low, new Expr.Binary(Operator.AT_MOST, key, range.right())));
            } else {
                any = or(any, new Expr.Binary(Operator.EQUAL, key, value));
            }
        }
        return any == null ? new Expr.Bool(false) : any;
    }

    /** A Condition, ANDedConditions or ORedConditions. */
    XmlTag of(Expr condition, boolean holds) {
        if (condition instanceof Expr.Unary not && not.operator() == Operator.Prefix.NOT) {
            return of(not.operand(), !holds);
        }
        if (condition instanceof Expr.Binary binary) {
            Operator operator = binary.operator();
            if (operator == Operator.AND
                    && binary.left() instanceof Expr.Call call
                    && call.function().equals("present")
                    && holds) {
                // A comparison with a value that is absent is false already. That holds only for a value of this
                // packet.
                scope.find(call.arguments().get(0));
                return of(binary.right(), true);
            } else if (operator == Operator.AND || operator == Operator.OR) {
                return join(
                        (operator == Operator.AND) == holds ? ALL : ANY,
                        List.of(of(binary.left(), holds), of(binary.right(), holds)));
            } else if (operator == Operator.IN || (binary.right() instanceof Expr.Text && !isString(binary.left()))) {
                return of(spelt(binary, subject, scope), holds);
            } else if (NEGATED.containsKey(operator.toString())) {
                String symbol = holds ? operator.toString() : NEGATED.getOrDefault(operator.toString(), "");
                return comparison(binary.left(), symbol, binary.right());
            }
        }
        return comparison(condition, holds ? "!=" : "==", Expr.of(0));
    }

    private boolean isString(Expr key) {
        return (key instanceof Expr.Name || key instanceof Expr.Member)
                && scope.find(key).item instanceof Item.Field field
                && field.encoding() instanceof Encoding.Octets;
    }

    private XmlTag comparison(Expr left, String operator, Expr right) {
        BigDecimal number =
                right instanceof Expr.Bool bool ? BigDecimal.valueOf(bool.value() ? 1 : 0) : LinearForm.constant(right);
        XmlTag value = right instanceof Expr.Text text
                ? XmlTag.text("Value", text.value())
                : number != null ? XmlTag.text("Value", number.toPlainString()) : operand(right);
        return condition(operand(left), operator, value);
    }

    private static XmlTag condition(XmlTag left, String operator, XmlTag right) {
        XmlTag comparison = XmlTag.text("ComparisonOperator", operator);
        return new XmlTag("Condition").addAll(List.of(left, comparison, right));
    }

    private XmlTag operand(Expr expr) {
        XmlTag field = LinearForm.field(expr, subject, scope);
        return field != null ? field : MathOperationWriter.helper(expr, subject, scope);
    }

    /** The two kinds of list must alternate, and hold at least two. */
    private static XmlTag join(String kind, List<XmlTag> parts) {
        XmlTag joined = new XmlTag(kind);
        parts.forEach(part -> joined.addAll(part.name().equals(kind) ? part.children() : List.of(part)));
        return parts.size() == 1 ? parts.get(0) : joined;
    }
}

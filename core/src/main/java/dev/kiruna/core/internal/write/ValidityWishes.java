package dev.kiruna.core.internal.write;

import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.expr.Operator;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.core.internal.model.ValueSet;
import dev.kiruna.core.internal.plan.Leaf;
import dev.kiruna.core.internal.plan.Plan;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The raw values with which a simulated packet's flags leave its other values valid. It understands tests of one
 * parameter against constants, and of alternatives takes the first; any other condition is left to chance.
 */
final class ValidityWishes {
    private final Map<String, ValueSet> byName = new HashMap<>();

    ValidityWishes(Plan plan) {
        for (Leaf leaf : plan.leaves) {
            Expr condition = leaf.meaning.validWhen();
            if (condition != null) {
                note(condition);
            }
        }
    }

    /** Empty where no condition tests the leaf. */
    ValueSet of(Leaf leaf) {
        ValueSet wished = byName.getOrDefault(leaf.slot.name(), ValueSet.EMPTY);
        for (String alias : leaf.slot.aliases()) {
            wished = byName.getOrDefault(alias, wished);
        }
        return wished;
    }

    private void note(Expr condition) {
        if (!(condition instanceof Expr.Binary test)) {
            wish(condition, allBut(BigDecimal.ZERO));
        } else if (test.operator() == Operator.AND) {
            note(test.left());
            note(test.right());
        } else if (test.operator() == Operator.OR) {
            note(test.left());
        } else if (test.operator() == Operator.NOT_EQUAL && test.right() instanceof Expr.Int number) {
            wish(test.left(), allBut(new BigDecimal(number.value())));
        } else if (test.operator() == Operator.EQUAL) {
            wish(test.left(), constants(List.of(test.right())));
        } else if (test.operator() == Operator.IN && test.right() instanceof Expr.Values values) {
            wish(test.left(), constants(values.values()));
        }
    }

    private void wish(Expr subject, ValueSet values) {
        if (subject instanceof Expr.Index element) {
            wish(element.of(), values);
        } else if (subject instanceof Expr.Member member) {
            byName.putIfAbsent(member.name(), values);
        } else if (subject instanceof Expr.Name name) {
            byName.putIfAbsent(name.name(), values);
        }
    }

    private static ValueSet allBut(BigDecimal value) {
        return ValueSet.of(new Range(value.add(BigDecimal.ONE), null), new Range(null, value.subtract(BigDecimal.ONE)));
    }

    private static ValueSet constants(List<Expr> members) {
        List<Range> ranges = new ArrayList<>();
        List<String> labels = new ArrayList<>();
        for (Expr member : members) {
            if (member instanceof Expr.Int number) {
                ranges.add(Range.of(new BigDecimal(number.value())));
            } else if (member instanceof Expr.Text label) {
                labels.add(label.value());
            } else if (member instanceof Expr.Binary span
                    && span.operator() == Operator.RANGE
                    && span.left() instanceof Expr.Int first
                    && span.right() instanceof Expr.Int last) {
                ranges.add(new Range(new BigDecimal(first.value()), new BigDecimal(last.value())));
            }
        }
        return new ValueSet(ranges, labels);
    }
}

package dev.kiruna.report.internal.html;

import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.expr.Operator;
import dev.kiruna.core.internal.model.Check;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.core.internal.model.Unit;
import dev.kiruna.core.internal.model.ValueSet;
import dev.kiruna.srdb.internal.review.Inherited;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Which of a unit's own checks one command can fail. Only the fields that identify the command are known; whatever depends
 * on more is taken to be possible.
 */
final class FaultSources {
    private enum Truth {
        NO,
        MAYBE,
        YES;

        static Truth of(boolean holds) {
            return holds ? YES : NO;
        }

        Truth not() {
            return this == MAYBE ? MAYBE : of(this == NO);
        }

        Truth and(Truth other) {
            return compareTo(other) < 0 ? this : other;
        }

        Truth or(Truth other) {
            return compareTo(other) > 0 ? this : other;
        }
    }

    private final Definition command;
    private final Map<String, ValueSet> keys;

    private FaultSources(Definition command) {
        this.command = command;
        keys = command.allMatches();
    }

    /** The names of the faults. */
    static List<String> of(Definition command, Unit unit) {
        FaultSources sources = new FaultSources(command);
        return unit.checks().stream()
                .filter(check -> check.fault() != null && sources.canFail(check))
                .map(check -> Objects.requireNonNull(check.fault()).name())
                .distinct()
                .toList();
    }

    private boolean canFail(Check check) {
        if (check.when() != null && truth(check.when()) == Truth.NO) {
            return false;
        } else if (check.subject() instanceof Check.Condition condition) {
            return truth(condition.expr()) != Truth.YES;
        } else if (check.subject() == Check.Step.MODE) {
            return !Inherited.commanding(command).modes().isEmpty();
        } else if (check.subject() == Check.Step.RULES) {
            return Inherited.commanding(command).rules().stream().anyMatch(rule -> rule.fault() == null);
        }
        return check.subject() != Check.Step.IDENTITY;
    }

    private Truth truth(Expr expr) {
        if (expr instanceof Expr.Conditional choice) {
            Truth condition = truth(choice.condition());
            return condition == Truth.MAYBE
                    ? condition
                    : truth(condition == Truth.YES ? choice.then() : choice.otherwise());
        } else if (expr instanceof Expr.Unary unary && unary.operator() == Operator.Prefix.NOT) {
            return truth(unary.operand()).not();
        } else if (expr instanceof Expr.Binary binary) {
            return switch (binary.operator()) {
                case AND -> truth(binary.left()).and(truth(binary.right()));
                case OR -> truth(binary.left()).or(truth(binary.right()));
                case EQUAL -> within(binary.left(), binary.right());
                case NOT_EQUAL -> within(binary.left(), binary.right()).not();
                case IN ->
                    binary.right() instanceof Expr.Values list
                            ? list.values().stream()
                                    .map(value -> within(binary.left(), value))
                                    .reduce(Truth.NO, Truth::or)
                            : Truth.MAYBE;
                default -> Truth.MAYBE;
            };
        }
        return Truth.MAYBE;
    }

    /** Whether a value is another, or lies in a range. */
    private Truth within(Expr value, Expr other) {
        Expr.Binary range = other instanceof Expr.Binary ends && ends.operator() == Operator.RANGE ? ends : null;
        BigDecimal number = number(value);
        BigDecimal min = number(range == null ? other : range.left());
        BigDecimal max = number(range == null ? other : range.right());
        return number == null || min == null || max == null
                ? Truth.MAYBE
                : Truth.of(number.compareTo(min) >= 0 && number.compareTo(max) <= 0);
    }

    private @Nullable BigDecimal number(Expr expr) {
        if (expr instanceof Expr.Int integer) {
            return new BigDecimal(integer.value());
        }
        ValueSet set = expr instanceof Expr.Name name ? keys.get(name.name()) : null;
        Range only = set != null && set.labels().isEmpty() && set.ranges().size() == 1
                ? set.ranges().get(0)
                : null;
        return only != null && only.isSingle() ? only.min() : null;
    }
}

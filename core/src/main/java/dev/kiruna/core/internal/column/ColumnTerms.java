package dev.kiruna.core.internal.column;

import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.internal.bits.NumberCodec;
import dev.kiruna.core.internal.calibrate.Calibrations;
import dev.kiruna.core.internal.compile.VisibleNames;
import dev.kiruna.core.internal.eval.Expectations;
import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.expr.Operator;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.plan.Expectation;
import dev.kiruna.core.internal.plan.Leaf;
import dev.kiruna.core.internal.plan.NumberLeaf;
import dev.kiruna.core.internal.plan.Slot;
import dev.kiruna.core.internal.plan.Strip;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Turns a plan's expressions into {@link ColumnTerm}s over one batch's rows. It takes only what always has a value:
 * integers that every row holds, under operators that cannot fail on them. For anything else it gives null, and the
 * plan's own term is then evaluated row by row. The expressions have passed the compiler.
 */
final class ColumnTerms {
    /** Each term has an array of its own, so a long expression is left to the plan. */
    private static final int MOST_TERMS = 96;

    /** The widest result that is sure to be no overflow. */
    private static final int EXACT_BITS = 62;

    private final ScopeRows rows;
    private final @Nullable ColumnTerms outer;

    /** The raw value of each parameter that has been asked for, or null. */
    private final Map<Slot, @Nullable ColumnTerm> raws = new IdentityHashMap<>(2);

    private final Map<Slot, ColumnTerm> presences = new IdentityHashMap<>(2);
    private final Map<String, ColumnTerm> conditions = new HashMap<>();

    /** How many more terms the expression at hand may take, with all that it derives from. */
    private final int[] allowance;

    ColumnTerms(ScopeRows rows, @Nullable ColumnTerms outer) {
        this.rows = rows;
        this.outer = outer;
        this.allowance = outer == null ? new int[1] : outer.allowance;
    }

    /** Whether each row holds the parameter; null where all do. */
    @Nullable
    ColumnTerm presence(Slot slot) {
        if (!slot.isOptional()) {
            return null;
        }
        Strip strip = slot.strip();
        Slot lead = strip == null ? slot : Objects.requireNonNull(strip.lead());
        return presences.computeIfAbsent(
                lead, key -> rows.probe(cursor -> cursor.isPresent(lead) ? ValueStatus.OK : ValueStatus.ABSENT));
    }

    /** Whether a leaf's validity condition holds; null where it has none. Leaves of a group share equal ones. */
    @Nullable
    ColumnTerm validity(Leaf leaf) {
        Expr source = leaf.meaning.validWhen();
        if (source == null) {
            return null;
        }
        String key = Objects.requireNonNull(leaf.slot.parent()).rank + ":" + source;
        ColumnTerm condition = conditions.get(key);
        if (condition == null) {
            condition = of(source, leaf);
            condition = condition == null ? rows.probe(leaf::validity) : condition;
            conditions.put(key, condition);
        }
        return condition;
    }

    /** Whether a leaf holds its constant, computed value or checksum; null where every sound packet's does. */
    @Nullable
    ColumnTerm agreement(Leaf leaf) {
        Expectation expected = leaf.expectation();
        if (expected == null || !expected.lenient) {
            return null;
        }
        if (expected instanceof Expectations.Constant constant && leaf instanceof NumberLeaf number) {
            NumberCodec codec = number.storedCodec();
            Windows.Place place = codec != null && codec.isBigEndian() ? rows.place(leaf) : null;
            if (place != null) {
                ColumnTerm pattern = new ColumnTerm.Excerpt(rows, place, 0, leaf.bitLength(), false);
                return new ColumnTerm.Operation(Operator.EQUAL, pattern, constant(constant.image.pattern()), 1);
            }
        }
        return rows.probe(cursor ->
                !cursor.isPresent(leaf.slot) || expected.holds(cursor) ? ValueStatus.OK : ValueStatus.MISMATCH);
    }

    /** One of a leaf's own expressions. */
    @Nullable
    ColumnTerm of(Expr expr, Leaf leaf) {
        allowance[0] = MOST_TERMS;
        return term(expr, VisibleNames.around(leaf.slot));
    }

    private ColumnTerm constant(long value) {
        return new ColumnTerm.Constant(rows, value);
    }

    private @Nullable ColumnTerm term(Expr expr, VisibleNames names) {
        if (--allowance[0] < 0) {
            return null;
        }
        if (expr instanceof Expr.Int integer) {
            return integer.value().bitLength() < Long.SIZE
                    ? constant(integer.value().longValue())
                    : null;
        }
        if (expr instanceof Expr.Bool truth) {
            return constant(truth.value() ? 1 : 0);
        }
        if (expr instanceof Expr.Unary unary && unary.operator() == Operator.Prefix.NOT) {
            return not(term(unary.operand(), names));
        }
        if (expr instanceof Expr.Binary binary) {
            return binary(binary.operator(), binary.left(), binary.right(), names);
        }
        if (expr instanceof Expr.Call call && call.arguments().size() == 2) {
            return call(
                    call.function(), call.arguments().get(0), call.arguments().get(1), names);
        }
        Slot slot = names.named(expr);
        return slot == null ? null : raw(slot);
    }

    private @Nullable ColumnTerm raw(Slot slot) {
        if (!raws.containsKey(slot)) {
            ColumnTerm term = null;
            if (slot.scope() != rows.scope) {
                ColumnTerm around = outer == null ? null : outer.raw(slot);
                term = around == null ? null : new ColumnTerm.Repeated(rows, around);
            } else if (slot.shape == Slot.Shape.LEAF
                    && !slot.isOptional()
                    && slot.leaves().get(0) instanceof NumberLeaf leaf) {
                term = leaf.item instanceof Item.Derived derived ? derived(leaf, derived) : stored(leaf);
            }
            raws.put(slot, term);
        }
        return raws.get(slot);
    }

    private @Nullable ColumnTerm derived(NumberLeaf leaf, Item.Derived derived) {
        ColumnTerm term = term(derived.expr(), VisibleNames.around(leaf.slot));
        return term != null && term.isUnsigned() == leaf.isUnsigned() ? term : null;
    }

    private @Nullable ColumnTerm stored(NumberLeaf leaf) {
        NumberCodec codec = Objects.requireNonNull(leaf.codec);
        boolean truth = codec.format() == NumberCodec.Format.BOOLEAN && codec.isBigEndian();
        Windows.Place place = truth || codec.isPlainInteger() ? rows.place(leaf) : null;
        if (place == null) {
            return null;
        }
        boolean signed = codec.format() == NumberCodec.Format.TWOS_COMPLEMENT;
        ColumnTerm field = new ColumnTerm.Excerpt(rows, place, 0, codec.bits(), signed);
        return truth && codec.bits() > 1 ? new ColumnTerm.Operation(Operator.NOT_EQUAL, field, constant(0), 1) : field;
    }

    private @Nullable ColumnTerm not(@Nullable ColumnTerm operand) {
        return operand == null ? null : new ColumnTerm.Operation(Operator.EQUAL, operand, constant(0), 1);
    }

    private @Nullable ColumnTerm call(String function, Expr operand, Expr amount, VisibleNames names) {
        ColumnTerm x = function.equals("signed") || function.equals("bit") ? term(operand, names) : null;
        if (x == null || !(term(amount, names) instanceof ColumnTerm.Constant given)) {
            return null;
        }
        long n = given.value;
        if (function.equals("signed")) {
            return n < 1 || n > 64 ? null : new ColumnTerm.Shifted(x, 64 - (int) n, 64 - (int) n, (int) n - 1);
        }
        return n < 0 || n > 63
                ? null
                : new ColumnTerm.Operation(Operator.BIT_AND, new ColumnTerm.Shifted(x, 0, (int) n, 63), constant(1), 1);
    }

    private @Nullable ColumnTerm binary(Operator operator, Expr left, Expr right, VisibleNames names) {
        if (operator == Operator.IN) {
            return right instanceof Expr.Values values ? in(left, values.values(), names) : null;
        }
        if (right instanceof Expr.Text label && (operator == Operator.EQUAL || operator == Operator.NOT_EQUAL)) {
            Slot slot = names.named(left);
            ColumnTerm raw = slot == null ? null : raw(slot);
            if (slot == null
                    || raw == null
                    || !(((NumberLeaf) slot.leaves().get(0)).calibration() instanceof Calibrations.Labelled labels)) {
                return null;
            }
            ColumnTerm wanted = constant(slot.labels().indexOf(label.value()));
            return operation(operator, new ColumnTerm.LabelIndex(raw, labels), wanted);
        }
        return operation(operator, term(left, names), term(right, names));
    }

    private @Nullable ColumnTerm in(Expr left, List<Expr> values, VisibleNames names) {
        ColumnTerm any = constant(0);
        for (int i = 0; any != null && i < values.size(); i++) {
            ColumnTerm test = values.get(i) instanceof Expr.Binary range && range.operator() == Operator.RANGE
                    ? operation(
                            Operator.AND,
                            binary(Operator.AT_LEAST, left, range.left(), names),
                            binary(Operator.AT_MOST, left, range.right(), names))
                    : binary(Operator.EQUAL, left, values.get(i), names);
            any = --allowance[0] < 0 ? null : operation(Operator.OR, any, test);
        }
        return any;
    }

    private static @Nullable ColumnTerm operation(Operator operator, @Nullable ColumnTerm a, @Nullable ColumnTerm b) {
        if (a == null || b == null) {
            return null;
        }
        boolean unsigned = a.isUnsigned() || b.isUnsigned();
        int widest = Math.max(a.bits, b.bits);
        return switch (operator) {
            case AND, OR -> new ColumnTerm.Operation(operator, a, b, 1);
            case EQUAL, NOT_EQUAL, LESS, AT_MOST, GREATER, AT_LEAST ->
                unsigned ? null : new ColumnTerm.Operation(operator, a, b, 1);
            case BIT_AND, BIT_OR -> new ColumnTerm.Operation(operator, a, b, unsigned ? 64 : Math.min(widest + 1, 63));
            case SHIFT_LEFT, SHIFT_RIGHT -> shift(operator == Operator.SHIFT_LEFT, a, b);
            case PLUS, MINUS, TIMES -> {
                int bits = operator == Operator.TIMES ? a.bits + b.bits : widest + 1;
                yield bits > EXACT_BITS ? null : new ColumnTerm.Operation(operator, a, b, bits);
            }
            case DIVIDE, FLOOR_DIVIDE, MODULO, POWER, IN, RANGE -> null;
        };
    }

    private static @Nullable ColumnTerm shift(boolean toTheLeft, ColumnTerm operand, ColumnTerm amount) {
        if (!(amount instanceof ColumnTerm.Constant given) || given.value < 0 || given.value > 63) {
            return null;
        }
        int left = toTheLeft ? (int) given.value : 0;
        int bits = operand.isUnsigned() ? 64 : Math.min(operand.bits + left, 63);
        return new ColumnTerm.Shifted(operand, left, (int) given.value - left, bits);
    }
}

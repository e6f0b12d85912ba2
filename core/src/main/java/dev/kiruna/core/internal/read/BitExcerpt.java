package dev.kiruna.core.internal.read;

import dev.kiruna.core.internal.compile.VisibleNames;
import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.expr.Operator;
import dev.kiruna.core.internal.plan.Slot;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Some bits of a raw value, moved: {@code (raw >> down & (2^keep - 1)) << up}. An expression that only joins such
 * excerpts with {@code |} can be read by shifts, where their parameters turn out to be unsigned and at fixed places.
 */
record BitExcerpt(Slot slot, int down, int keep, int up) {
    /** The excerpts that make up an expression's value; none where it does more than move bits. */
    static List<BitExcerpt> of(Expr expr, VisibleNames names) {
        if (!(expr instanceof Expr.Binary binary)) {
            Slot slot = names.named(expr);
            return slot == null ? List.of() : List.of(new BitExcerpt(slot, 0, Long.SIZE, 0));
        }
        List<BitExcerpt> left = of(binary.left(), names);
        List<BitExcerpt> result = new ArrayList<>();
        if (binary.operator() == Operator.BIT_OR) {
            List<BitExcerpt> right = of(binary.right(), names);
            if (!left.isEmpty() && !right.isEmpty()) {
                result.addAll(left);
                result.addAll(right);
            }
        } else if (binary.right() instanceof Expr.Int operand
                && operand.value().signum() >= 0
                && operand.value().bitLength() < Long.SIZE) {
            for (BitExcerpt excerpt : left) {
                BitExcerpt moved =
                        excerpt.after(binary.operator(), operand.value().longValue());
                if (moved == null) {
                    return List.of();
                }
                result.add(moved);
            }
        }
        return result;
    }

    private @Nullable BitExcerpt after(Operator operator, long operand) {
        if (operator == Operator.SHIFT_LEFT && operand < Long.SIZE) {
            return new BitExcerpt(slot, down, keep, up + (int) operand);
        }
        if (operator == Operator.SHIFT_RIGHT && operand < keep && up == 0) {
            return new BitExcerpt(slot, down + (int) operand, keep - (int) operand, 0);
        }
        boolean lowBits = (operand & (operand + 1)) == 0;
        return operator == Operator.BIT_AND && lowBits && up == 0
                ? new BitExcerpt(slot, down, Math.min(keep, Long.bitCount(operand)), 0)
                : null;
    }
}

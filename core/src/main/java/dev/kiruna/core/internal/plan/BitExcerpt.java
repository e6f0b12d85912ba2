package dev.kiruna.core.internal.plan;

import dev.kiruna.core.internal.expr.Operator;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Some bits of a raw value, moved: {@code (raw >> down & (2^keep - 1)) << up}. An expression that only joins such
 * excerpts with {@code |} can be read by shifts, where their parameters turn out to be unsigned and at fixed places.
 */
public record BitExcerpt(Slot slot, int down, int keep, int up) {
    public static List<BitExcerpt> whole(Slot slot) {
        return List.of(new BitExcerpt(slot, 0, Long.SIZE, 0));
    }

    /** The excerpts that make up an operation's result; none where it does more than move bits. */
    public static List<BitExcerpt> of(Operator operator, Term left, Term right) {
        List<BitExcerpt> result = new ArrayList<>();
        if (operator == Operator.BIT_OR && !left.excerpts.isEmpty() && !right.excerpts.isEmpty()) {
            result.addAll(left.excerpts);
            result.addAll(right.excerpts);
        } else if (right.constant != null && right.constant >= 0) {
            for (BitExcerpt excerpt : left.excerpts) {
                BitExcerpt moved = excerpt.after(operator, right.constant);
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

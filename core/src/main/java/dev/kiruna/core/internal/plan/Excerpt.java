package dev.kiruna.core.internal.plan;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Some bits of a raw value, moved: {@code (raw >> down & (2^keep - 1)) << up}. An expression that only joins such
 * excerpts with {@code |} can be read by shifts, where their parameters turn out to be unsigned and at fixed places.
 */
record Excerpt(Slot slot, int down, int keep, int up) {
    static List<Excerpt> whole(Slot slot) {
        return List.of(new Excerpt(slot, 0, Long.SIZE, 0));
    }

    /** The excerpts that make up an operation's result; none where it does more than move bits. */
    static List<Excerpt> of(String operator, Term left, Term right) {
        List<Excerpt> result = new ArrayList<>();
        if (operator.equals("|") && !left.excerpts.isEmpty() && !right.excerpts.isEmpty()) {
            result.addAll(left.excerpts);
            result.addAll(right.excerpts);
        } else if (right.constant != null && right.constant >= 0) {
            for (Excerpt excerpt : left.excerpts) {
                Excerpt moved = excerpt.after(operator, right.constant);
                if (moved == null) {
                    return List.of();
                }
                result.add(moved);
            }
        }
        return result;
    }

    private @Nullable Excerpt after(String operator, long operand) {
        if (operator.equals("<<") && operand < Long.SIZE) {
            return new Excerpt(slot, down, keep, up + (int) operand);
        }
        if (operator.equals(">>") && operand < keep && up == 0) {
            return new Excerpt(slot, down + (int) operand, keep - (int) operand, 0);
        }
        boolean lowBits = (operand & operand + 1) == 0;
        return operator.equals("&") && lowBits && up == 0
                ? new Excerpt(slot, down, Math.min(keep, Long.bitCount(operand)), 0)
                : null;
    }
}

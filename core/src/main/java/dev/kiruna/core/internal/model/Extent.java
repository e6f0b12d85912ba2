package dev.kiruna.core.internal.model;

import dev.kiruna.core.internal.expr.Expr;
import org.jspecify.annotations.Nullable;

/** How many elements an array has, or how many bits a block or string. */
public sealed interface Extent {
    Extent REST = new Rest();

    static Extent of(long number) {
        return new Given(Expr.of(number));
    }

    /** Its number if that is a literal from 0 to 2^31 - 1, and else {@link BitPositions#VARIES}. */
    static int fixed(@Nullable Extent extent) {
        return extent instanceof Given given
                        && given.expr() instanceof Expr.Int size
                        && size.value().bitLength() < 32
                ? Math.max(size.value().intValue(), BitPositions.VARIES)
                : BitPositions.VARIES;
    }

    /** A number or an expression. */
    record Given(Expr expr) implements Extent {}

    /** All that lies before the fixed-size items that end the packet. */
    record Rest() implements Extent {}
}

package dev.kiruna.core.internal.model;

import dev.kiruna.core.internal.expr.Expr;

/** How many elements an array has, or how many bits a block or string. */
public sealed interface Extent {
    Extent REST = new Rest();

    static Extent of(long number) {
        return new Given(Expr.of(number));
    }

    /** A number or an expression. */
    record Given(Expr expr) implements Extent {}

    /** All that lies before the fixed-size items that end the packet. */
    record Rest() implements Extent {}
}

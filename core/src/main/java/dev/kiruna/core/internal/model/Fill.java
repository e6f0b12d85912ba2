package dev.kiruna.core.internal.model;

import dev.kiruna.core.internal.checksum.Algorithm;
import dev.kiruna.core.internal.expr.Expr;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the builder takes a field's value from. A value is a {@link Number}, a {@link Boolean} or a {@link String}:
 * a label, a text, hex, a time or a number as text, as the field requires. Where {@code lenient}, a mismatch is
 * flagged and is no damage.
 */
public sealed interface Fill {
    Fill REQUIRED = new Required();

    /** From the caller, or from the array or block whose extent the field gives. */
    record Required() implements Fill {}

    /**
     * From the caller, or else this. In an array, a {@link List} gives one value for each element; lists that nest deeper
     * than the field's own dimensions start with the arrays of groups around it.
     */
    record Default(Object value, boolean raw) implements Fill {}

    /** Always this raw value or label. */
    record Constant(Object value, boolean lenient) implements Fill {}

    /** The raw value is this expression's. */
    record Computed(Expr expr, boolean lenient) implements Fill {}

    /** A checksum over the spans, or over all earlier bytes where there is none; checked only {@code when}. */
    record Checksum(
            Algorithm algorithm, List<Span> over, @Nullable Expr when, boolean lenient) implements Fill {
        public Checksum {
            over = List.copyOf(over);
        }
    }

    /** A piece of a checksum's input. */
    sealed interface Span {}

    /** Bytes of the packet; {@code to} is exclusive. */
    record Bytes(Expr from, Expr to) implements Span {}

    /** A big-endian word that is not in the packet, as in UDP's pseudo-header. */
    record Word(Expr value, int bits) implements Span {}
}

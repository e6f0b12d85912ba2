package dev.kiruna.core.internal.plan;

import dev.kiruna.core.internal.text.GivenValues;
import org.jspecify.annotations.Nullable;

/**
 * What a field must hold: a constant, a computed value or a checksum, whose kinds are in the stage {@code eval}.
 * Checking one allocates nothing.
 */
public abstract class Expectation {
    public final Leaf leaf;

    /** Whether a mismatch is only flagged. */
    public final boolean lenient;

    protected Expectation(Leaf leaf, boolean lenient) {
        this.leaf = leaf;
        this.lenient = lenient;
    }

    public abstract boolean holds(Cursor cursor);

    /** The raw value that the field should hold. Throws {@link NoValue} where that cannot be worked out. */
    public abstract Object expected(Cursor cursor);

    /** Whether it is a checksum that every packet has checked. */
    public boolean isUnconditionalChecksum() {
        return false;
    }

    /** What is wrong, for a field that does not hold it. */
    public String describe(Cursor cursor) {
        String found = cursor.path(leaf.slot) + " is " + show(leaf.raw(cursor));
        try {
            return found + ", but " + reason() + " " + show(expected(cursor));
        } catch (NoValue none) {
            return found + ", and what it should be cannot be worked out: " + none.getMessage();
        }
    }

    protected abstract String reason();

    protected String show(@Nullable Object raw) {
        return GivenValues.show(raw);
    }
}

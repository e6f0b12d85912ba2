package dev.kiruna.core.internal.product;

import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.Leaf;
import dev.kiruna.core.internal.plan.Slot;
import java.util.Objects;

/**
 * One number of a state: a parameter, or an element of an array.
 *
 * @param index the element, or -1
 * @param divisor what makes it kilometres, or 1
 */
record Component(Slot slot, int index, double divisor) {
    /** Says why a state or block is left out. */
    static final class Unusable extends Exception {
        Unusable(String reason) {
            super(reason, null, false, false);
        }
    }

    /** The leaf of a parameter that holds a sound value. One beyond its limits is sound: they watch the spacecraft. */
    static Leaf sound(Slot slot, String name, Cursor cursor) throws Unusable {
        Leaf leaf = cursor.leaf(slot);
        ValueStatus status = leaf == null ? ValueStatus.ABSENT : leaf.status(cursor);
        if (!status.hasValue() || status == ValueStatus.OUT_OF_RANGE || status == ValueStatus.MISMATCH) {
            throw new Unusable(name + ": " + status.reason());
        }
        return Objects.requireNonNull(leaf);
    }

    double read(Cursor cursor) throws Unusable {
        Slot inner = slot.innermost();
        if (index >= 0) {
            if (!cursor.isPresent(slot) || index >= cursor.count(slot)) {
                throw new Unusable(slot.name() + ": too few elements");
            }
            cursor.select(inner.scope(), cursor.first(slot) + index);
        }
        double value = ((Number)
                        Objects.requireNonNull(sound(inner, slot.name(), cursor).value(cursor)))
                .doubleValue();
        if (!Double.isFinite(value)) {
            throw new Unusable(slot.name() + ": no finite number");
        }
        return value / divisor;
    }
}

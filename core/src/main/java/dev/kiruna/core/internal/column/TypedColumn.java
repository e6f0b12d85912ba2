package dev.kiruna.core.internal.column;

import dev.kiruna.core.Column;
import dev.kiruna.core.Parameter;
import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.plan.NumberLeaf;
import dev.kiruna.core.internal.plan.Slot;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What all columns share: the checks of their type, and the boxing of numbers. */
abstract class TypedColumn extends BulkWork implements Column {
    static final ValueStatus[] STATUSES = ValueStatus.values();

    final Slot slot;
    final ValueType type;
    final ValueType rawType;

    TypedColumn(Slot slot) {
        this.slot = slot;
        this.type = slot.type();
        this.rawType = slot.rawType();
    }

    static boolean isInteger(ValueType type) {
        return type == ValueType.INTEGER || type == ValueType.UNSIGNED || type == ValueType.BOOLEAN;
    }

    final void require(boolean condition, String what) {
        if (!condition) {
            throw lacks(what);
        }
    }

    final IllegalStateException lacks(String what) {
        return new IllegalStateException(slot + " is of type " + type + ", raw " + rawType + ", and has no " + what);
    }

    final Object rawNumber(int index) {
        return rawType == ValueType.REAL
                ? NumberLeaf.box(rawType, 0, rawDoubles()[index])
                : NumberLeaf.box(rawType, rawLongs()[index], 0);
    }

    /** The engineering value of a number or label that has one. */
    final Object number(int index) {
        if (type == ValueType.REAL) {
            return doubles()[index];
        }
        long value = longs()[index];
        return type != ValueType.LABEL
                ? NumberLeaf.box(type, value, 0)
                : value < 0 ? rawNumber(index) : slot.labels().get((int) value);
    }

    @Override
    public final Parameter parameter() {
        return slot;
    }

    @Override
    public long[] longs() {
        throw lacks("integers");
    }

    @Override
    public double[] doubles() {
        throw lacks("real numbers");
    }

    @Override
    public long[] rawLongs() {
        throw lacks("raw integers");
    }

    @Override
    public double[] rawDoubles() {
        throw lacks("raw real numbers");
    }

    @Override
    public @Nullable Object value(int index) {
        throw lacks("values of its own");
    }

    @Override
    public @Nullable Object rawValue(int index) {
        throw lacks("values of its own");
    }

    @Override
    public int[] offsets() {
        throw lacks("offsets");
    }

    @Override
    public List<Column> children() {
        return List.of();
    }
}

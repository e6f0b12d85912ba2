package dev.kiruna.core.internal.column;

import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.bits.NumberCodec;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.Leaf;
import dev.kiruna.core.internal.plan.NumberLeaf;
import dev.kiruna.core.internal.plan.Slot;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Numbers, booleans or labels whose place varies, or whose value needs others. */
final class NumberColumn extends RowColumn {
    private long[] longs = {};
    private double[] doubles = {};
    private long[] rawLongs = {};
    private double[] rawDoubles = {};
    private boolean[] hasRaw = {};

    /** The codec of an integer that is always its own value; null for any other. */
    private final @Nullable NumberCodec plain;

    NumberColumn(Slot slot) {
        super(slot);
        NumberLeaf leaf = (NumberLeaf) slot.leaves().get(0);
        boolean bare = slot.leaves().size() == 1
                && isInteger(type)
                && leaf.isDirect()
                && leaf.notAvailable() == null
                && leaf.bounds() == null
                && leaf.expectation() == null;
        plain = bare ? leaf.codec : null;
    }

    @Override
    void appendElements(Cursor cursor, int first, int elements) {
        NumberCodec codec = plain;
        if (codec == null) {
            super.appendElements(cursor, first, elements);
            return;
        }
        int at = appendOk(elements);
        Arrays.fill(hasRaw, at, at + elements, true);
        for (int i = 0; i < elements; i++) {
            rawLongs[at + i] = codec.toLong(cursor.memory.bits(cursor.bitOffset(slot, first + i), codec.bits()));
        }
    }

    @Override
    void grow(int capacity) {
        longs = Arrays.copyOf(longs, type == ValueType.LABEL ? capacity : 0);
        doubles = Arrays.copyOf(doubles, type == ValueType.REAL ? capacity : 0);
        rawLongs = Arrays.copyOf(rawLongs, rawType == ValueType.REAL ? 0 : capacity);
        rawDoubles = Arrays.copyOf(rawDoubles, rawType == ValueType.REAL ? capacity : 0);
        hasRaw = Arrays.copyOf(hasRaw, capacity);
    }

    @Override
    ValueStatus store(Cursor cursor, boolean present, int index) {
        Leaf leaf = present ? cursor.leaf(slot) : null;
        ValueStatus status = leaf == null ? ValueStatus.ABSENT : leaf.status(cursor);
        boolean raw = hasRaw[index] = leaf != null && cursor.registers.hasRaw();
        if (rawType == ValueType.REAL) {
            rawDoubles[index] = raw ? cursor.registers.rawDouble() : Double.NaN;
        } else {
            rawLongs[index] = raw ? cursor.registers.rawLong() : 0;
        }
        if (type == ValueType.REAL) {
            doubles[index] = status.hasValue() ? cursor.registers.engDouble() : Double.NaN;
        } else if (type == ValueType.LABEL) {
            longs[index] = status.hasValue() ? cursor.registers.engLong() : -1;
        }
        return status;
    }

    @Override
    public long[] longs() {
        require(type != ValueType.REAL, "integers");
        return type == ValueType.LABEL ? longs : rawLongs;
    }

    @Override
    public double[] doubles() {
        require(type == ValueType.REAL, "real numbers");
        return doubles;
    }

    @Override
    public long[] rawLongs() {
        require(rawType != ValueType.REAL, "raw integers");
        return rawLongs;
    }

    @Override
    public double[] rawDoubles() {
        require(rawType == ValueType.REAL, "raw real numbers");
        return rawDoubles;
    }

    @Override
    public @Nullable Object value(int index) {
        return status(index).hasValue() ? number(index) : null;
    }

    @Override
    public @Nullable Object rawValue(int index) {
        return hasRaw[Objects.checkIndex(index, valueCount())] ? rawNumber(index) : null;
    }
}

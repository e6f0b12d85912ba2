package dev.kiruna.core.internal.column;

import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.Leaf;
import dev.kiruna.core.internal.plan.Slot;
import dev.kiruna.core.internal.plan.TimeLeaf;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Times. Beside the nanoseconds it keeps each time's counts, from which a value with its whole fraction is made. */
final class TimeColumn extends RowColumn {
    private final int countStride;
    private final int rawStride;
    private long[] nanos = {};
    private long[] counts = {};
    private int[] variants = {};
    private long[] rawLongs = {};
    private byte[] rawBytes = {};

    TimeColumn(Slot slot) {
        super(slot);
        int most = 0;
        for (Leaf leaf : slot.leaves()) {
            most = Math.max(most, ((TimeLeaf) leaf).countCount());
        }
        countStride = most;
        rawStride = rawType == ValueType.BYTES ? (slot.leaves().get(0).bitLength() + 7) / 8 : 0;
    }

    @Override
    void grow(int capacity) {
        nanos = Arrays.copyOf(nanos, capacity);
        counts = Arrays.copyOf(counts, capacity * countStride);
        variants = Arrays.copyOf(variants, capacity);
        rawLongs = Arrays.copyOf(rawLongs, capacity);
        rawBytes = Arrays.copyOf(rawBytes, capacity * rawStride);
    }

    @Override
    ValueStatus store(Cursor cursor, boolean present, int index) {
        if (!present || !(cursor.leaf(slot) instanceof TimeLeaf leaf)) {
            nanos[index] = 0;
            rawLongs[index] = 0;
            return ValueStatus.ABSENT;
        }
        ValueStatus status = leaf.status(cursor);
        nanos[index] = status.hasValue() ? cursor.registers.engLong() : 0;
        rawLongs[index] = cursor.registers.rawLong();
        variants[index] = leaf.variant;
        long[] read = cursor.registers.counts(leaf.countCount());
        for (int i = 0; i < read.length; i++) {
            counts[index * countStride + i] = read[i];
        }
        if (rawStride > 0) {
            cursor.memory.copy(cursor.bitOffset(slot), leaf.bitLength(), rawBytes, index * rawStride);
        }
        return status;
    }

    @Override
    public long[] longs() {
        return nanos;
    }

    @Override
    public long[] rawLongs() {
        require(isInteger(rawType), "raw integers");
        return rawLongs;
    }

    @Override
    public @Nullable Object value(int index) {
        if (!status(index).hasValue()) {
            return null;
        }
        TimeLeaf leaf = (TimeLeaf) slot.leaves().get(variants[index] - 1);
        return leaf.toTime(Arrays.copyOfRange(counts, index * countStride, index * countStride + leaf.countCount()));
    }

    @Override
    public @Nullable Object rawValue(int index) {
        if (status(index) == ValueStatus.ABSENT || rawType == ValueType.TIME) {
            return value(index);
        }
        return rawStride > 0
                ? Arrays.copyOfRange(rawBytes, index * rawStride, (index + 1) * rawStride)
                : rawNumber(index);
    }
}

package dev.kiruna.core.internal.read;

import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.bits.NumberCodec;
import dev.kiruna.core.internal.layout.GroupKeys;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.Leaf;
import dev.kiruna.core.internal.plan.NumberLeaf;
import dev.kiruna.core.internal.plan.Registers;
import dev.kiruna.core.internal.plan.Slot;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Copies a packet's engineering values, raw values and flags out of a cursor, in one pass. Where a raw value is the
 * engineering value, the two are one object, and so are the groups and arrays that hold only such.
 */
final class ValueCopier {
    private final Cursor cursor;
    private final byte[] packet;
    private @Nullable Map<String, ValueStatus> flags;

    /** The raw form of what was read last. */
    private @Nullable Object raw;

    private Map<String, @Nullable Object> rawMembers = Map.of();

    /** The maps keep the copy of the packet's bytes, which nothing may change. */
    ValueCopier(Cursor cursor, byte[] copy) {
        this.cursor = cursor;
        packet = copy.length < Long.BYTES ? Arrays.copyOf(copy, Long.BYTES) : copy;
    }

    /** The raw values of the group that was read last. */
    Map<String, @Nullable Object> rawMembers() {
        return rawMembers;
    }

    Map<String, ValueStatus> flags() {
        return flags == null ? Collections.emptyMap() : flags;
    }

    @SuppressWarnings("ReferenceEquality")
    Map<String, @Nullable Object> group(GroupKeys keys) {
        @Nullable Object[] values = new Object[keys.copied.length];
        @Nullable Object[] raws = values;
        int absent = 0;
        for (int i = 0; i < values.length; i++) {
            Slot member = keys.copied[i];
            NumberLeaf curved = keys.onlyCalibrated(i);
            if (curved != null || cursor.isPresent(member)) {
                values[i] = curved != null ? calibrated(curved) : read(member, keys.inner(i));
                raws = raws == values && raw != values[i] ? values.clone() : raws;
                raws[i] = raw;
            } else {
                raws[i] = values[i] = MemberMap.ABSENT;
                absent++;
            }
        }
        Map<String, @Nullable Object> members = MemberMap.of(keys, values, packet, absent);
        rawMembers = raws == values ? members : MemberMap.of(keys, raws, packet, absent);
        raw = rawMembers;
        return members;
    }

    @SuppressWarnings("ReferenceEquality")
    private List<@Nullable Object> array(Slot array, @Nullable GroupKeys keys) {
        Slot element = array.element();
        int first = cursor.first(array);
        @Nullable Object[] values = new Object[cursor.count(array)];
        @Nullable Object[] raws = values;
        for (int i = 0; i < values.length; i++) {
            cursor.select(element.scope(), first + i);
            values[i] = read(element, keys);
            raws = raws == values && raw != values[i] ? values.clone() : raws;
            raws[i] = raw;
        }
        List<@Nullable Object> elements = Collections.unmodifiableList(Arrays.asList(values));
        raw = raws == values ? elements : Collections.unmodifiableList(Arrays.asList(raws));
        return elements;
    }

    /** The keys are those of the group that the parameter is, or is an array of. */
    private @Nullable Object read(Slot slot, @Nullable GroupKeys keys) {
        if (slot.shape != Slot.Shape.LEAF) {
            return slot.shape == Slot.Shape.GROUP ? group(Objects.requireNonNull(keys)) : array(slot, keys);
        }
        Leaf leaf = cursor.require(slot);
        if (leaf instanceof NumberLeaf number && number.isBare()) {
            raw = bare(number, cursor.bitOffset(slot));
            return raw;
        }
        ValueStatus status = leaf.status(cursor);
        if (status != ValueStatus.OK) {
            flags = flags == null ? new LinkedHashMap<>() : flags;
            flags.put(cursor.path(slot), status);
        }
        Object value = status.hasValue() ? leaf.value(cursor) : null;
        Registers read = cursor.registers;
        if (leaf instanceof NumberLeaf) {
            raw = read.hasRaw() ? NumberLeaf.box(leaf.rawType(), read.rawLong(), read.rawDouble()) : null;
        } else {
            raw = leaf.isStored() ? leaf.raw(cursor) : value;
        }
        return value;
    }

    private @Nullable Object calibrated(NumberLeaf leaf) {
        NumberCodec codec = Objects.requireNonNull(leaf.codec);
        long integer = codec.toLong(cursor.memory.bits(leaf.bitOffset(), codec.bits()));
        double value = leaf.calibration().apply(cursor, integer, (double) integer);
        if (!Double.isFinite(value)) {
            return read(leaf.slot, null);
        }
        raw = integer;
        return value;
    }

    private Object bare(NumberLeaf leaf, int bitOffset) {
        NumberCodec codec = Objects.requireNonNull(leaf.codec);
        long pattern = cursor.memory.bits(bitOffset, codec.bits());
        if (leaf.rawType() == ValueType.INTEGER) {
            return codec.format() == NumberCodec.Format.UNSIGNED ? pattern : codec.toLong(pattern);
        }
        return leaf.rawType() == ValueType.REAL
                ? codec.toDouble(pattern)
                : NumberLeaf.box(leaf.rawType(), codec.toLong(pattern), 0);
    }
}

package dev.kiruna.core.internal.plan;

import dev.kiruna.core.Packet;
import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.bits.NumberCodec;
import dev.kiruna.core.internal.bits.NumberSet;
import dev.kiruna.core.internal.model.Fill;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Meaning;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One variant of a parameter that has a value. Its methods read the cursor's current element, which must hold it. */
public abstract sealed class Leaf extends Node permits NumberLeaf, OctetsLeaf, TimeLeaf {
    public final Slot slot;
    public final Meaning meaning;

    /** Its number among the slot's leaves, from 1. */
    public final int variant;

    ValueType type = ValueType.INTEGER;
    ValueType rawType = ValueType.INTEGER;

    @Nullable
    Expectation expectation;

    @Nullable
    ValueBounds bounds;

    @Nullable
    NumberSet notAvailable;

    @Nullable
    Term validWhen;

    boolean assumesValidity;

    Leaf(Item.Named item, Slot slot, Meaning meaning) {
        super(Kind.LEAF, item, List.of());
        this.slot = slot;
        this.meaning = meaning;
        this.variant = slot.leaves.size() + 1;
    }

    public final ValueType type() {
        return type;
    }

    public final ValueType rawType() {
        return rawType;
    }

    /** Its constant, computed value or checksum. */
    public final @Nullable Expectation expectation() {
        return expectation;
    }

    public final @Nullable ValueBounds bounds() {
        return bounds;
    }

    public final @Nullable NumberSet notAvailable() {
        return notAvailable;
    }

    public final @Nullable Term validWhen() {
        return validWhen;
    }
    /** Whether it keeps its value where its validity condition needs state that is not known. */
    public final boolean assumesValidity() {
        return assumesValidity;
    }

    /** Its unit after a space, or nothing. */
    public final String unitSuffix() {
        return meaning.unit().isEmpty() ? "" : " " + meaning.unit();
    }

    @Override
    public Slot parameter() {
        return slot;
    }

    public Info info() {
        return ((Item.Named) item).info();
    }

    /** Whether it has bits in the packet. */
    public boolean isStored() {
        return item instanceof Item.Field;
    }

    /** The codec of a number whose pattern stands in the packet; null for anything else. */
    public @Nullable NumberCodec storedCodec() {
        return null;
    }

    public Fill fill() {
        return item instanceof Item.Field field ? field.fill() : Fill.REQUIRED;
    }

    /**
     * Reads the value into the cursor's registers. The result says whether there is one, and leaves out what only
     * {@link #status} checks.
     */
    public abstract ValueStatus read(Cursor cursor);

    /** The raw value as a {@link Packet} gives it; null where the bits stand for none. */
    public abstract @Nullable Object raw(Cursor cursor);

    /** The engineering value as a {@link Packet} gives it, straight after a read that found one. */
    public abstract @Nullable Object value(Cursor cursor);

    /** Reads the value as {@link #read} does, and checks its constant, range and limits. */
    public final ValueStatus status(Cursor cursor) {
        boolean doubtful = assumesValidity && validity(cursor, ValueStatus.UNCHECKED) == ValueStatus.UNCHECKED;
        ValueStatus status = checked(cursor);
        return doubtful && status == ValueStatus.OK ? ValueStatus.UNCHECKED : status;
    }

    private ValueStatus checked(Cursor cursor) {
        Expectation expected = expectation;
        // A strict expectation has been checked with the packet.
        boolean differs = expected != null && expected.lenient && !expected.holds(cursor);
        ValueBounds.Limit limit = bounds == null ? null : bounds.limit(cursor);
        ValueStatus status = read(cursor);
        if (status == ValueStatus.UNKNOWN && limit != null && limit.raw() && hasValidRaw(cursor)) {
            return ValueBounds.withoutCurve(limit, cursor.registers.rawLong, cursor.registers.rawDouble);
        }
        if (status != ValueStatus.OK) {
            status = ValueBounds.withRawLimits(status, limit, cursor.registers.rawLong, cursor.registers.rawDouble);
        }
        if (!status.hasValue()) {
            return status;
        }
        if (differs) {
            return ValueStatus.MISMATCH;
        }
        return bounds == null || status != ValueStatus.OK ? status : bounds.status(cursor, limit);
    }

    /** Reads a number that is unknown again, and says whether only its curve makes it so. */
    public final boolean hasValidRaw(Cursor cursor) {
        boolean valid = validity(cursor, ValueStatus.UNCHECKED) == ValueStatus.OK;
        read(cursor);
        return valid && cursor.registers.hasRaw;
    }

    /** What the validity condition says. It may read other values, so ask before setting the registers. */
    public final ValueStatus validity(Cursor cursor) {
        return validity(cursor, ValueStatus.OK);
    }

    private ValueStatus validity(Cursor cursor, ValueStatus whereAssumed) {
        try {
            return validWhen == null || validWhen.test(cursor) || cursor.waivesValidity
                    ? ValueStatus.OK
                    : ValueStatus.INVALID;
        } catch (NoValue none) {
            return none != NoValue.UNKNOWN_STATE
                    ? ValueStatus.INVALID
                    : assumesValidity ? whereAssumed : ValueStatus.UNKNOWN;
        }
    }
}

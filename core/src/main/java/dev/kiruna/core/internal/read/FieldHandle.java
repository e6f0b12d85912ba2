package dev.kiruna.core.internal.read;

import dev.kiruna.core.DoubleHandle;
import dev.kiruna.core.LongHandle;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.Parameter;
import dev.kiruna.core.StringHandle;
import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.bits.Bits;
import dev.kiruna.core.internal.bits.Memory;
import dev.kiruna.core.internal.bits.NumberCodec;
import dev.kiruna.core.internal.calibrate.Calibrations;
import dev.kiruna.core.internal.plan.Calibration;
import dev.kiruna.core.internal.plan.NumberLeaf;
import dev.kiruna.core.internal.plan.Slot;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Every kind of handle. Where a field has a fixed place and needs no other, it holds the shifts that read it. */
public final class FieldHandle implements LongHandle, DoubleHandle, StringHandle {
    /** What the shifts give. */
    enum Path {
        NONE,
        INTEGER,
        FLOAT,
        DOUBLE
    }

    /** The widest raw value whose labels are looked up in a table. */
    private static final int TABLE_BITS = 8;

    final PacketType type;
    final Slot slot;
    final boolean raw;
    final Path path;
    final int window;
    final int left;
    final int right;
    final long mask;

    /** Null where the raw value is the engineering value. */
    final @Nullable Calibration curve;

    final @Nullable FixedTime time;

    /** Whether the shifts give an integer whose curve needs other values, and nothing else decides its value. */
    final boolean inContext;

    /** The label of each raw value, where those are few. */
    final @Nullable String @Nullable [] labels;

    /** Where a validity condition bars the shifts: that, if it is simple, and a handle for the packets that meet it. */
    private final @Nullable FixedCondition condition;

    private final FieldHandle whereValid;

    public FieldHandle(PacketType type, Slot slot, boolean raw) {
        this(
                type,
                slot,
                raw,
                !raw && !slot.leaves().isEmpty() && slot.leaves().get(0).validWhen() != null);
    }

    private FieldHandle(PacketType type, Slot slot, boolean raw, boolean conditional) {
        condition = conditional ? FixedCondition.of(type, slot) : null;
        whereValid = condition == null ? this : new FieldHandle(type, slot, false, false);
        time = raw || conditional ? null : FixedTime.of(slot);
        this.type = type;
        this.slot = slot;
        this.raw = raw;
        NumberLeaf leaf = slot.fixed() instanceof NumberLeaf number ? number : null;
        int offset = leaf == null ? 0 : leaf.bitOffset();
        int bits = leaf == null ? 64 : leaf.bitLength();
        // A window that ends with the field lies within the packet.
        window = Math.max(0, (offset + bits + 7) / 8 - 8);
        left = offset - 8 * window;
        right = 64 - bits;
        path = leaf == null || left < 0 || conditional ? Path.NONE : path(leaf, raw);
        mask = leaf == null || leaf.codec == null || leaf.codec.min().signum() < 0
                ? -1
                : Bits.mask(bits) | (leaf.codec.isReal() ? -1 : 0);
        curve = leaf == null || leaf.calibration() == Calibration.IDENTITY ? null : leaf.calibration();
        inContext = leaf != null
                && left >= 0
                && leaf.type() == ValueType.REAL
                && path(leaf, true) == Path.INTEGER
                && !conditional
                && leaf.notAvailable() == null;
        labels = path == Path.INTEGER && mask >>> TABLE_BITS == 0 && curve instanceof Calibrations.Labelled labelled
                ? table(labelled, slot.labels(), (int) mask + 1)
                : null;
    }

    private static @Nullable String[] table(Calibrations.Labelled curve, List<String> texts, int size) {
        @Nullable String[] table = new String[size];
        for (int value = 0; value < size; value++) {
            int index = curve.index(value);
            table[value] = index < 0 ? null : texts.get(index);
        }
        return table;
    }

    private static Path path(NumberLeaf leaf, boolean raw) {
        NumberCodec codec = leaf.codec;
        if (codec == null
                || !codec.isBigEndian()
                || (!raw && (!leaf.isDirectWhereValid() || leaf.notAvailable() != null))) {
            return Path.NONE;
        }
        if ((codec.isPlainInteger() && !codec.isUnsigned64())
                || (codec.format() == NumberCodec.Format.BOOLEAN && codec.bits() == 1)) {
            return Path.INTEGER;
        }
        return codec.format() != NumberCodec.Format.IEEE_754 || codec.bits() == 16
                ? Path.NONE
                : codec.bits() == 32 ? Path.FLOAT : Path.DOUBLE;
    }

    /** This handle, or a quicker one that is right for this packet. */
    FieldHandle in(Memory packet) {
        return condition != null && condition.holds(packet) ? whereValid : this;
    }

    long read(Memory memory) {
        return (memory.window(window) << left >> right) & mask;
    }

    @Override
    public Parameter parameter() {
        return slot;
    }
}

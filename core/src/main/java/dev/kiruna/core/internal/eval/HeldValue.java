package dev.kiruna.core.internal.eval;

import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.Leaf;
import dev.kiruna.core.internal.plan.NoValue;
import dev.kiruna.core.internal.plan.NumberLeaf;
import dev.kiruna.core.internal.plan.OctetsLeaf;
import dev.kiruna.core.internal.plan.Registers;
import dev.kiruna.core.internal.plan.TimeLeaf;
import org.jspecify.annotations.Nullable;

/**
 * A parameter's value apart from its packet, as expressions read it. It starts as unknown, and is reused. A getter
 * throws {@link NoValue} where the same expression within the packet would have.
 */
public final class HeldValue {
    private @Nullable NoValue noRaw = NoValue.UNKNOWN_STATE;
    private @Nullable NoValue noValue = NoValue.UNKNOWN_STATE;
    private @Nullable NoValue noText = NoValue.UNKNOWN_STATE;
    private boolean received;
    private long rawLong;
    private double rawDouble;
    private double value;

    /** A string, or a label; null where no label covers the raw value. */
    private @Nullable String text;

    public static HeldValue[] many(int count) {
        HeldValue[] values = new HeldValue[count];
        for (int i = 0; i < count; i++) {
            values[i] = new HeldValue();
        }
        return values;
    }

    public void copy(HeldValue other) {
        noRaw = other.noRaw;
        noValue = other.noValue;
        noText = other.noText;
        received = other.received;
        rawLong = other.rawLong;
        rawDouble = other.rawDouble;
        value = other.value;
        text = other.text;
    }

    /** Takes the value that the cursor's current element holds. */
    public void take(Leaf leaf, Cursor cursor) {
        ValueStatus status = leaf.read(cursor);
        Registers read = cursor.registers;
        received = true;
        noValue = status.hasValue() ? null : NoValue.of(status);
        noRaw = null;
        noText = null;
        try {
            if (leaf instanceof NumberLeaf number) {
                noRaw = read.hasRaw() ? null : noValue;
                rawLong = read.rawLong();
                rawDouble = read.rawDouble();
                value = read.engDouble();
                if (leaf.type() == ValueType.LABEL) {
                    int label = status.hasValue() ? (int) read.engLong() : number.labelIndex(cursor);
                    text = label < 0 ? null : leaf.slot.labels().get(label);
                }
            } else if (leaf instanceof OctetsLeaf octets) {
                text = octets.text(cursor);
            } else {
                rawLong = ((TimeLeaf) leaf).rawLong(cursor);
            }
        } catch (NoValue none) {
            noText = none;
        }
    }

    public void setRaw(long integer, double real) {
        received = true;
        noRaw = null;
        rawLong = integer;
        rawDouble = real;
    }

    public void setValue(double given) {
        received = true;
        noValue = null;
        value = given;
    }

    /** Sets a string or a label, which is the engineering value too. */
    public void setText(@Nullable String given) {
        setValue(Double.NaN);
        noText = null;
        text = given;
    }

    /** Whether a packet or a starting value has given it, be that without a value. */
    public boolean isReceived() {
        return received;
    }

    public long rawLong() {
        require(noRaw);
        return rawLong;
    }

    public double rawDouble() {
        require(noRaw);
        return rawDouble;
    }

    public double value() {
        require(noValue);
        return value;
    }

    /** Itself, if it has an engineering value. */
    public HeldValue valid() {
        require(noValue);
        return this;
    }

    public @Nullable String text() {
        require(noText);
        return text;
    }

    private static void require(@Nullable NoValue lack) {
        if (lack != null) {
            throw lack;
        }
    }
}

package dev.kiruna.core.internal.layout;

import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.bits.NumberCodec;
import dev.kiruna.core.internal.plan.NumberLeaf;
import dev.kiruna.core.internal.plan.Slot;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What all maps of one group's values share: the keys, and the shifts of each number that can be read from a packet's
 * bytes whenever it is asked for. Such a number has a fixed place, is its own engineering value and is always OK.
 * Immutable.
 */
public final class GroupKeys {
    private static final VarHandle WINDOW = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    /** What the shifts give. */
    private static final int UNSIGNED = 0;

    private static final int SIGNED = 1;
    private static final int FLOAT = 2;
    private static final int DOUBLE = 3;

    public final Slot group;

    /** The members that must be copied out. */
    public final Slot[] copied;

    /** For each of those that is a group, or an array of groups: that group's keys. */
    private final @Nullable GroupKeys[] inner;

    private final @Nullable NumberLeaf[] onlyCalibrated;
    private final String[] names;

    /**
     * For each member, the complement of its position among the copied ones, or else:
     *
     * <pre>
     * bit  63 .. 32   23 .. 16   15 .. 8      7 .. 0
     *      window     kind       left shift   right shift
     * </pre>
     */
    private final long[] reads;

    public GroupKeys(Slot group) {
        this.group = group;
        List<Slot> members = group.members();
        List<Slot> others = new ArrayList<>();
        names = new String[members.size()];
        reads = new long[names.length];
        for (int i = 0; i < names.length; i++) {
            Slot member = members.get(i);
            names[i] = member.name();
            reads[i] = member.fixed() instanceof NumberLeaf leaf && leaf.isBare() ? shifts(leaf) : -1;
            if (reads[i] < 0) {
                reads[i] = ~others.size();
                others.add(member);
            }
        }
        copied = others.toArray(new Slot[0]);
        inner = new GroupKeys[copied.length];
        onlyCalibrated = new NumberLeaf[copied.length];
        for (int i = 0; i < inner.length; i++) {
            onlyCalibrated[i] = copied[i].fixed() instanceof NumberLeaf leaf && isOnlyCalibrated(leaf) ? leaf : null;
            Slot innermost = copied[i].innermost();
            inner[i] = innermost.shape == Slot.Shape.GROUP ? new GroupKeys(innermost) : null;
        }
    }

    private static boolean isOnlyCalibrated(NumberLeaf leaf) {
        return leaf.type() == ValueType.REAL
                && leaf.rawType() == ValueType.INTEGER
                && leaf.bounds() == null
                && leaf.validWhen() == null
                && leaf.notAvailable() == null
                && leaf.expectation() == null
                && leaf.storedCodec() != null
                && leaf.storedCodec().isPlainInteger();
    }

    private static long shifts(NumberLeaf leaf) {
        NumberCodec codec = Objects.requireNonNull(leaf.codec);
        int bits = codec.bits();
        // A window that ends with the field lies within the packet.
        int window = Math.max(0, (leaf.bitOffset() + bits + 7) / 8 - 8);
        int left = leaf.bitOffset() - 8 * window;
        int kind = switch (codec.format()) {
            case UNSIGNED -> bits < 64 ? UNSIGNED : -1;
            case TWOS_COMPLEMENT -> SIGNED;
            case IEEE_754 -> bits == 32 ? FLOAT : bits == 64 ? DOUBLE : -1;
            default -> -1;
        };
        return kind < 0 || left < 0 ? -1 : ((long) window << 32) | (kind << 16) | (left << 8) | (64 - bits);
    }

    public @Nullable GroupKeys inner(int copy) {
        return inner[copy];
    }

    /** A copied member's leaf, if that is an integer at a fixed place which nothing but its curve can flag. */
    public @Nullable NumberLeaf onlyCalibrated(int copy) {
        return onlyCalibrated[copy];
    }

    public int count() {
        return names.length;
    }

    public String name(int member) {
        return names[member];
    }

    /** A member's value, from the copied ones or from a packet's bytes, which must be at least 8. */
    public @Nullable Object value(int member, @Nullable Object[] copies, byte[] packet) {
        long read = reads[member];
        if (read < 0) {
            return copies[(int) ~read];
        }
        long bits = (long) WINDOW.get(packet, (int) (read >>> 32)) << (int) (read >>> 8);
        int kind = (int) read >>> 16;
        if (kind <= SIGNED) {
            return kind == SIGNED ? bits >> (int) read : bits >>> (int) read;
        }
        return kind == FLOAT ? Float.intBitsToFloat((int) (bits >>> 32)) : Double.longBitsToDouble(bits);
    }
}

package dev.kiruna.core.internal.read;

import dev.kiruna.core.internal.bits.Memory;
import dev.kiruna.core.internal.bits.NumberCodec;
import dev.kiruna.core.internal.compile.VisibleNames;
import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.plan.NumberLeaf;
import dev.kiruna.core.internal.plan.Slot;
import dev.kiruna.core.internal.plan.TimeLeaf;
import dev.kiruna.core.internal.time.TimeBase;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A time that every packet of a plan has, and whose counts are bits at fixed places: most CUC and CDS fields, and times
 * derived by shifts and masks. It is read without the layout. Immutable.
 */
final class FixedTime {
    /** Bits that lie within one window, and go into a count so many places up. */
    private record Run(int bitOffset, int bits, int count, int up) {}

    private final TimeLeaf leaf;

    /** A P-field is the count after the time's own. */
    private final Run[] runs;

    private final int ownCounts;
    private final long pField;

    private FixedTime(TimeLeaf leaf, List<Run> runs, long pField) {
        this.leaf = leaf;
        this.runs = runs.toArray(new Run[0]);
        this.pField = pField;
        ownCounts = leaf.countCount();
    }

    /** Null where the time needs more than that, apart from its validity condition. */
    static @Nullable FixedTime of(Slot slot) {
        if (slot.leaves().size() != 1 || !(slot.leaves().get(0) instanceof TimeLeaf leaf) || leaf.isCorrelated()) {
            return null;
        }
        boolean lenient = leaf.expectation() != null && leaf.expectation().lenient;
        if (leaf.notAvailable() != null || leaf.bounds() != null || lenient) {
            return null;
        }
        List<Run> runs = leaf.isStored() ? stored(leaf) : derived(leaf);
        for (Run run : runs) {
            if (run.bits() < 1 || run.bitOffset() % 8 + run.bits() > Long.SIZE || run.bits() + run.up() >= Long.SIZE) {
                return null;
            }
        }
        long pField = 0;
        for (byte next : leaf.pField) {
            pField = (pField << 8) | (next & 0xFF);
        }
        return runs.isEmpty() ? null : new FixedTime(leaf, runs, pField);
    }

    private static List<Run> stored(TimeLeaf leaf) {
        if (leaf.slot.fixed() != leaf || leaf.bitLength() > Long.SIZE) {
            return List.of();
        }
        List<Run> runs = new ArrayList<>();
        int at = leaf.bitOffset() + 8 * leaf.pField.length;
        if (at > leaf.bitOffset()) {
            runs.add(new Run(leaf.bitOffset(), at - leaf.bitOffset(), leaf.parts.length, 0));
        }
        for (int i = 0; i < leaf.parts.length; i++) {
            if (!isPlainUnsigned(leaf.parts[i])) {
                return List.of();
            }
            runs.add(new Run(at, leaf.parts[i].bits(), i, 0));
            at += leaf.parts[i].bits();
        }
        return runs;
    }

    private static List<Run> derived(TimeLeaf leaf) {
        if (leaf.slot.isOptional() || !leaf.slot.scope().isRoot()) {
            return List.of();
        }
        List<Run> runs = new ArrayList<>();
        List<Expr> counts = ((Item.DerivedTime) leaf.item).counts();
        for (int i = 0; i < counts.size(); i++) {
            List<BitExcerpt> excerpts = BitExcerpt.of(counts.get(i), VisibleNames.around(leaf.slot));
            if (excerpts.isEmpty()) {
                return List.of();
            }
            for (BitExcerpt excerpt : excerpts) {
                if (!(excerpt.slot().fixed() instanceof NumberLeaf source) || !isPlainUnsigned(source.codec)) {
                    return List.of();
                }
                int left = source.bitLength() - excerpt.down();
                int bits = Math.min(excerpt.keep(), left);
                runs.add(new Run(source.bitOffset() + left - bits, bits, i, excerpt.up()));
            }
        }
        return runs;
    }

    private static boolean isPlainUnsigned(@Nullable NumberCodec codec) {
        return codec != null && codec.isBigEndian() && codec.format() == NumberCodec.Format.UNSIGNED;
    }

    /** The length of an array for its counts. */
    int counts() {
        return ownCounts + 1;
    }

    /** The TAI nanoseconds in a decoded packet, or {@link TimeBase#INVALID} where they are malformed. */
    long nanos(Memory memory, long[] counts) {
        for (int i = 0; i < counts.length; i++) {
            counts[i] = 0;
        }
        for (Run run : runs) {
            counts[run.count] |=
                    memory.window(run.bitOffset >>> 3) << (run.bitOffset & 7) >>> (64 - run.bits) << run.up;
        }
        return counts[ownCounts] == pField ? leaf.nanos(counts) : TimeBase.INVALID;
    }
}

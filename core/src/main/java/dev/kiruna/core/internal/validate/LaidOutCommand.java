package dev.kiruna.core.internal.validate;

import dev.kiruna.core.internal.bits.Bits;
import dev.kiruna.core.internal.layout.Visit;
import dev.kiruna.core.internal.layout.Walker;
import dev.kiruna.core.internal.model.Framing;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.Leaf;
import dev.kiruna.core.internal.plan.Node;
import dev.kiruna.core.internal.plan.NumberLeaf;
import dev.kiruna.core.internal.plan.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A command laid out by its own definition, and what is wrong with its length and its unused bits. */
final class LaidOutCommand {
    /** How far a command that is too short is continued, to learn how long it should be. */
    private static final int EXTENSION = 70_000;

    final Plan plan;
    final Cursor cursor;
    final List<Visit> visits = new ArrayList<>();

    /** Why it cannot be laid out, where that is not its length; else empty. */
    final String problem;

    /** The bytes that the definition needs. */
    final long neededBytes;

    /** Whether that is only the least, as the command ends before a field that its length depends on. */
    final boolean needsAtLeast;

    /** The bytes in which a field counts its bits from the low end, and so the gaps do too. */
    private final BitSet lsbFirst = new BitSet();

    private byte @Nullable [] fieldBits;

    LaidOutCommand(Plan plan, byte[] bytes) {
        this.plan = plan;
        cursor = Cursor.over(bytes);
        Walker walker = new Walker(cursor);
        int end = Visit.walk(plan, cursor, walker, visits);
        boolean tooShort = end < 0 && walker.neededBytes() >= 0;
        problem = end < 0 ? walker.problem() : "";
        boolean open = false;
        if (plan.statedLength > 0) {
            neededBytes = plan.statedLength;
        } else if (tooShort) {
            long withZeros = needs(plan, bytes, 0);
            open = withZeros <= bytes.length || withZeros != needs(plan, bytes, 0xFF);
            neededBytes = Math.max(withZeros, bytes.length + 1L);
        } else {
            int least = plan.statesLength() || !plan.header.isSpacePacket ? 0 : Framing.SPACE_PACKET.minBytes();
            neededBytes = end < 0 ? bytes.length : Math.max(least, (end + 7) / 8);
        }
        needsAtLeast = open;
        for (Visit visit : visits) {
            if (visit.node() instanceof NumberLeaf number && number.codec != null && number.codec.isLsbFirst()) {
                lsbFirst.set(visit.bitOffset() / 8, (visit.bitOffset() + visit.bits() + 7) / 8);
            }
        }
    }

    /** The bytes of a short command that goes on with a filler in the place of its trailer; -1 where it makes no sense. */
    private static long needs(Plan plan, byte[] bytes, int filler) {
        byte[] longer = Arrays.copyOf(bytes, bytes.length + EXTENSION);
        Arrays.fill(longer, Math.max(0, bytes.length - trailerBytes(plan)), longer.length, (byte) filler);
        Cursor cursor = Cursor.over(longer);
        Walker walker = new Walker(cursor);
        int end = walker.walk(plan, null);
        if (end / 8 < longer.length - 64 && (end >= 0 || walker.neededBytes() < 0)) {
            return end < 0 ? -1 : (end + 7) / 8;
        }
        // An item that fills the rest takes the extension too, so the command grows only as far as it must.
        long length = bytes.length;
        for (int step = 0; step < 64 && length <= longer.length; step++) {
            cursor.memory.point(longer, 0, (int) length);
            if (walker.walk(plan, null) >= 0 || walker.neededBytes() <= length) {
                break;
            }
            length = walker.neededBytes();
        }
        return length;
    }

    /** The checksum and constants that end the definition: a short command has them where its arguments should be. */
    private static int trailerBytes(Plan plan) {
        int bits = 0;
        for (int i = plan.leaves.size() - 1; i >= 0; i--) {
            Leaf leaf = plan.leaves.get(i);
            if (leaf.isStored()
                    && (leaf.expectation() == null
                            || leaf.bitLength() < 0
                            || !leaf.slot.scope().isRoot())) {
                break;
            }
            bits += leaf.bitLength();
        }
        return bits / 8;
    }

    /** Whether its definition accounts for exactly its bytes. */
    boolean fits() {
        return problem.isEmpty() && neededBytes == cursor.memory.length();
    }

    /** The first byte with a set bit that no item covers, or -1. */
    int strayByte() {
        byte[] covered = fieldBits().clone();
        for (Visit gap : visits) {
            for (int at = gap.bitOffset() / 8;
                    gap.node() instanceof Node.Gap && 8 * at < gap.bitOffset() + gap.bits();
                    at++) {
                covered[at] = (byte) (covered[at] | gapBits(gap, at));
            }
        }
        return IntStream.range(0, covered.length)
                .filter(at -> (cursor.memory.byteAt(at) & ~covered[at]) != 0)
                .findFirst()
                .orElse(-1);
    }

    /** Whether bits that must be zero are not. */
    boolean isSet(Visit gap) {
        return !(gap.node().item instanceof Item.Spare spare && spare.ignored())
                && IntStream.range(gap.bitOffset() / 8, (gap.bitOffset() + gap.bits() + 7) / 8)
                        .anyMatch(at -> (cursor.memory.byteAt(at) & gapBits(gap, at)) != 0);
    }

    /** A gap's bits in one byte. */
    private int gapBits(Visit gap, int at) {
        int bits = (0xFF >> Math.max(0, gap.bitOffset() - 8 * at))
                & (0xFF << Math.max(0, 8 * at + 8 - gap.bitOffset() - gap.bits()));
        return lsbFirst.get(at) ? (Integer.reverse(bits) >>> 24) & ~fieldBits()[at] : bits;
    }

    private byte[] fieldBits() {
        if (fieldBits == null) {
            fieldBits = new byte[cursor.memory.length()];
            for (Visit visit : visits) {
                if (visit.node() instanceof Leaf leaf) {
                    Bits.mark(fieldBits, leaf.storedCodec(), visit.bitOffset(), visit.bits());
                }
            }
        }
        return fieldBits;
    }
}

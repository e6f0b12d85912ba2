package dev.kiruna.core.internal.validate;

import dev.kiruna.core.internal.bits.Bits;
import dev.kiruna.core.internal.model.Framing;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.NumberLeaf;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.core.internal.plan.Visit;
import dev.kiruna.core.internal.plan.Walker;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A command laid out by its own definition, and what is wrong with its length and its unused bits. */
final class Body {
    /** How far a command that is too short is continued with zeros, to learn how long it should be. */
    private static final int EXTENSION = 70_000;

    final Plan plan;
    final Cursor cursor = new Cursor();
    final List<Visit> visits = new ArrayList<>();

    /** Why it cannot be laid out, where that is not its length; else empty. */
    final String problem;

    /** The bytes that the definition needs. */
    final long neededBytes;

    Body(Plan plan, byte[] bytes) {
        this.plan = plan;
        cursor.memory.point(bytes, 0, bytes.length);
        Walker walker = new Walker(cursor);
        int end = Visit.walk(plan, cursor, walker, visits);
        boolean tooShort = end < 0 && walker.neededBytes() >= 0;
        problem = end < 0 ? walker.problem() : "";
        if (plan.statedLength > 0) {
            neededBytes = plan.statedLength;
        } else if (tooShort) {
            neededBytes = extended(plan, bytes, walker.neededBytes());
        } else {
            int least = plan.statesLength() || !plan.isSpacePacket() ? 0 : Framing.SPACE_PACKET.minBytes();
            neededBytes = end < 0 ? bytes.length : Math.max(least, (end + 7) / 8);
        }
    }

    private static long extended(Plan plan, byte[] bytes, long atLeast) {
        Cursor longer = new Cursor();
        longer.memory.point(Arrays.copyOf(bytes, bytes.length + EXTENSION), 0, bytes.length + EXTENSION);
        Walker walker = new Walker(longer);
        int end = walker.walk(plan, null);
        // An item that fills the rest takes the extension too.
        return end < 0 || end / 8 > bytes.length + EXTENSION - 64 ? atLeast : Math.max(atLeast, (end + 7) / 8);
    }

    /** The first byte with a set bit that no item covers, or -1. */
    int strayByte() {
        byte[] covered = new byte[cursor.memory.length()];
        for (Visit visit : visits) {
            Bits.mark(
                    covered,
                    visit.node() instanceof NumberLeaf number ? number.codec : null,
                    visit.bitOffset(),
                    visit.bits());
        }
        return IntStream.range(0, covered.length)
                .filter(at -> (cursor.memory.byteAt(at) & ~covered[at]) != 0)
                .findFirst()
                .orElse(-1);
    }

    /** Whether bits that must be zero are not. Those that a field overlaps are the field's. */
    boolean isSet(Visit gap) {
        if (gap.node().item instanceof Item.Spare spare && spare.ignored()
                || cursor.memory.isZero(gap.bitOffset(), gap.bits())) {
            return false;
        }
        byte[] unused = new byte[cursor.memory.length()];
        byte[] fields = new byte[unused.length];
        Bits.mark(unused, null, gap.bitOffset(), gap.bits());
        visits.stream()
                .filter(visit ->
                        visit.node() instanceof NumberLeaf number && number.codec != null && number.codec.isLsbFirst())
                .forEach(
                        visit -> Bits.mark(fields, ((NumberLeaf) visit.node()).codec, visit.bitOffset(), visit.bits()));
        return IntStream.range(0, unused.length)
                .anyMatch(at -> (cursor.memory.byteAt(at) & unused[at] & ~fields[at]) != 0);
    }
}

package dev.kiruna.core.internal.layout;

import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.Node;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.core.internal.plan.Slot;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a leaf or gap lies in one packet, and in which element of the arrays around it. */
public record Visit(Node node, int element, int bitOffset, int bits) {
    /** Written out, since the generated method is slow in a new JVM. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Visit visit
                && node.equals(visit.node)
                && element == visit.element
                && bitOffset == visit.bitOffset
                && bits == visit.bits;
    }

    @Override
    public int hashCode() {
        return (31 * element) + bitOffset;
    }

    /** Lays the cursor's packet out as far as it goes, and adds its leaves and gaps to a list. Returns as the walker does. */
    public static int walk(Plan plan, Cursor cursor, Walker walker, List<Visit> visits) {
        return walker.walk(
                plan,
                (node, bitOffset, bits) -> visits.add(new Visit(
                        node, cursor.element(container(plan, node, true).scope()), bitOffset, bits)));
    }

    /** The node's own parameter where that is wanted and there is one, or else the group around it. */
    public static Slot container(Plan plan, Node node, boolean own) {
        for (Node at = own ? node : node.parent(); at != null; at = at.parent()) {
            Slot slot = at.parameter();
            if (slot != null) {
                return slot;
            }
        }
        return plan.root;
    }

    /** Makes its element current. */
    public void select(Plan plan, Cursor cursor) {
        cursor.select(container(plan, node, true).scope(), element);
    }
}

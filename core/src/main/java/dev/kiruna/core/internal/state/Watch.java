package dev.kiruna.core.internal.state;

import dev.kiruna.core.internal.plan.HeaderFields;
import dev.kiruna.core.internal.plan.Leaf;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.core.internal.plan.Slot;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parameters of a type that have a state, as a tree. One without members has a state of its own. Immutable. */
final class Watch {
    final Slot slot;
    final Watch[] members;

    private Watch(Slot slot, List<Watch> members) {
        this.slot = slot;
        this.members = members.toArray(new Watch[0]);
    }

    /** Null where no parameter can leave its first state. */
    static @Nullable Watch of(Plan plan) {
        return of(plan, plan.root, plan.definition().statedStaleAfter() != null);
    }

    /** What has no limits can only become stale, which an array does as a whole. */
    private static @Nullable Watch of(Plan plan, Slot slot, boolean ages) {
        if (slot.shape == Slot.Shape.LEAF) {
            for (Leaf leaf : slot.leaves()) {
                if (!leaf.meaning.limits().isEmpty() || (ages && !describesThePacket(plan, leaf))) {
                    return new Watch(slot, List.of());
                }
            }
            return null;
        }
        boolean array = slot.shape == Slot.Shape.ARRAY;
        List<Watch> members = new ArrayList<>();
        for (Slot member : slot.members()) {
            Watch watch = of(plan, member, ages && !array);
            if (watch != null) {
                members.add(watch);
            }
        }
        return !members.isEmpty() || (array && ages) ? new Watch(slot, members) : null;
    }

    /** Whether it is in the primary header, or is the packet's time, a constant, a length or a checksum. */
    private static boolean describesThePacket(Plan plan, Leaf leaf) {
        int headerBits = HeaderFields.Role.LENGTH.bitOffset + HeaderFields.Role.LENGTH.bits;
        return leaf.slot == plan.timeParameter()
                || leaf.expectation() != null
                || (plan.header.isSpacePacket && leaf.slot.bitOffset().orElse(headerBits) < headerBits);
    }
}

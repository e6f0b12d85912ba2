package dev.kiruna.core.internal.state;

import dev.kiruna.core.internal.identify.PlannedType;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.Node;
import dev.kiruna.core.internal.plan.Slot;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The latest packet of one type and APID, and for each parameter that it lacks the latest one that has it. */
final class UnitPackets {
    final int apid;

    private final PlannedType type;
    private final Slot[] optional;

    /** For each optional parameter, the position of its packet among those kept, or -1. */
    private final int[] holders;

    private final KeptPacket first;
    private volatile KeptPacket[] kept;
    private int latest;

    UnitPackets(PlannedType type, int apid) {
        this.type = type;
        this.apid = apid;
        Set<Slot> found = new LinkedHashSet<>();
        collectOptional(type.plan.body, false, found);
        optional = found.toArray(new Slot[0]);
        holders = new int[optional.length];
        Arrays.fill(holders, -1);
        first = new KeptPacket(type, apid);
        first.uses = 1;
        kept = new KeptPacket[] {first};
    }

    private static void collectOptional(Node node, boolean inBranch, Set<Slot> found) {
        Slot slot = node.parameter();
        if (inBranch && slot != null) {
            found.add(slot);
        }
        if (!(node instanceof Node.Array)) {
            for (Node child : node.children()) {
                collectOptional(child, inBranch || node instanceof Node.Branch, found);
            }
        }
    }

    void take(Cursor cursor, long order) {
        (optional.length == 0 ? first : replaced(cursor)).take(cursor, order);
    }

    /** A packet that has nothing which the cursor's does not replace. */
    private KeptPacket replaced(Cursor cursor) {
        KeptPacket[] all = kept;
        all[latest].uses--;
        for (int i = 0; i < optional.length; i++) {
            if (holders[i] >= 0 && cursor.isPresent(optional[i])) {
                all[holders[i]].uses--;
            }
        }
        int free = 0;
        while (free < all.length && all[free].uses > 0) {
            free++;
        }
        if (free == all.length) {
            all = Arrays.copyOf(all, free + 1);
            all[free] = new KeptPacket(type, apid);
            kept = all;
        }
        latest = free;
        all[free].uses = 1;
        for (int i = 0; i < optional.length; i++) {
            if (cursor.isPresent(optional[i])) {
                holders[i] = free;
                all[free].uses++;
            }
        }
        return all[free];
    }

    void copyTo(List<KeptPacket> copies) {
        for (KeptPacket packet : kept) {
            if (packet.uses > 0) {
                copies.add(packet.copy());
            }
        }
    }
}

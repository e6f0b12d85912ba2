package dev.kiruna.core.internal.write;

import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.Node;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.core.internal.plan.Walker;

/** Finds what in a packet's layout an {@link Assembly}, which writes from the front, could not work out. */
final class Survey implements Walker.Listener {
    private final Plan plan;
    private final long packetBits;
    private int furthest;
    private boolean placedFromEnd;
    private boolean givesLength = true;
    private boolean looksAround;

    private Survey(Plan plan, long packetBits) {
        this.plan = plan;
        this.packetBits = packetBits;
    }

    static Survey of(Plan plan, byte[] packet) {
        Survey survey = new Survey(plan, 8L * packet.length);
        if (!plan.isStatic) {
            Cursor cursor = new Cursor();
            cursor.memory.point(packet, 0, packet.length);
            new Walker(cursor).walk(plan, survey);
            survey.looksAround = cursor.looksAround;
        }
        return survey;
    }

    @Override
    public void placed(Node node, int bitOffset, int bits) {
        furthest = Math.max(furthest, bitOffset + bits);
    }

    @Override
    public void moved(Node.Seek seek, int bitOffset) {
        if (seek.from == Item.Anchor.END && !placedFromEnd) {
            placedFromEnd = true;
            givesLength = Assembly.assumedBits(plan, seek, furthest, packetBits - bitOffset) == packetBits;
        }
        furthest = Math.max(furthest, bitOffset);
    }

    /** Whether the items placed from the end follow the others, as an assembly without a length assumes. */
    boolean givesLength() {
        return givesLength;
    }

    /** Whether the layout may depend on bytes that are written only later. */
    boolean looksAround() {
        return looksAround;
    }
}

package dev.kiruna.core.internal.write;

import dev.kiruna.core.internal.layout.Walker;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.Environment;
import dev.kiruna.core.internal.plan.Node;
import dev.kiruna.core.internal.plan.Plan;

/** Finds what in a packet's layout an {@link Assembly}, which writes from the front, could not work out. */
final class LayoutSurvey implements Walker.Listener, Environment {
    private final Plan plan;
    private final long packetBits;
    private int furthest;
    private boolean placedFromEnd;
    private boolean givesLength = true;
    private boolean looksAround;

    private LayoutSurvey(Plan plan, long packetBits) {
        this.plan = plan;
        this.packetBits = packetBits;
    }

    static LayoutSurvey of(Plan plan, byte[] packet) {
        LayoutSurvey survey = new LayoutSurvey(plan, 8L * packet.length);
        if (!plan.isStatic) {
            Cursor cursor = Cursor.over(packet);
            cursor.use(survey);
            new Walker(cursor).walk(plan, survey);
        }
        return survey;
    }

    @Override
    public void needs(Need need) {
        looksAround |= need == Need.ANY_BYTES;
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

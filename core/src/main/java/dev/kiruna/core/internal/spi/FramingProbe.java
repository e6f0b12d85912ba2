package dev.kiruna.core.internal.spi;

import dev.kiruna.core.ColumnBatch;
import dev.kiruna.core.Database;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.internal.catalog.Catalog;
import dev.kiruna.core.internal.column.Batch;
import dev.kiruna.core.internal.identify.PlannedType;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.core.internal.read.View;
import org.jspecify.annotations.Nullable;

/**
 * What a framer learns from the view that it has laid over a candidate packet, also a damaged one. The methods are
 * static and allocate nothing, so the hot path pays for no wrapper.
 */
public final class FramingProbe {
    /** From {@link #definedBytes}: no single definition matches. */
    public static final int UNMATCHED = 0;

    /** From {@link #definedBytes}: the definition's length differs between packets. */
    public static final int VARIES = -1;

    private FramingProbe() {}

    /** A view that identifies only among telemetry, or only among commands; among both for null. */
    public static PacketView newView(Database database, PacketType.@Nullable Kind kind) {
        return new View(Catalog.of(database), kind);
    }

    public static boolean isMatched(PacketView view) {
        return plan(view) != null;
    }

    /** The length that the matching definition states, or that its fields take. */
    public static int definedBytes(PacketView view) {
        Plan plan = plan(view);
        return plan == null ? UNMATCHED : plan.byteLength().orElse(VARIES);
    }

    /** The bytes after the matching definition's last item, also where they make the packet damaged. */
    public static int spareBytes(PacketView view) {
        return ((View) view).spareBytes();
    }

    /** Whether the matching definition's fields always take the same bytes. */
    public static boolean hasFixedLayout(PacketView view) {
        PlannedType type = ((View) view).matched();
        return type != null && type.hasFixedLayout;
    }

    /** Whether it states a length, or that it ends with its last item. */
    public static boolean statesLength(PacketView view) {
        Plan plan = plan(view);
        return plan != null && plan.statesLength();
    }

    /** Whether a wrong checksum would have made the packet damaged. */
    public static boolean hasChecksum(PacketView view) {
        PlannedType type = ((View) view).matched();
        return type != null && type.hasChecksum;
    }

    /** Whether it ends with a checksum over all of it, so long that a cut packet is unlikely to pass. */
    public static boolean isSealed(PacketView view) {
        PlannedType type = ((View) view).matched();
        return type != null && type.isSealed;
    }

    /**
     * How many of the packets at equal distances would be decoded just as the view's was; it may say fewer. They must
     * have its length and its first two bytes.
     */
    public static int countAlike(PacketView view, byte[] bytes, int first, int stride, int count) {
        return ((View) view).countAlike(bytes, first, stride, count);
    }

    /** How many such packets a batch can take at once; none where it is not Kiruna's own. */
    public static int roomForAlike(ColumnBatch batch) {
        return batch instanceof Batch own ? own.roomForAlike() : 0;
    }

    /** Adds packets that {@link #countAlike} has counted. */
    public static void addAlike(ColumnBatch batch, byte[] bytes, int first, int stride, int count) {
        ((Batch) batch).addAlike(bytes, first, stride, count);
    }

    private static @Nullable Plan plan(PacketView view) {
        return ((View) view).plan();
    }
}

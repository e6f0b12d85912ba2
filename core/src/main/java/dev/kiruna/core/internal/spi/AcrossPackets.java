package dev.kiruna.core.internal.spi;

import dev.kiruna.core.Database;
import dev.kiruna.core.Explanation;
import dev.kiruna.core.LatestValues;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.internal.eval.ReferenceWiring;
import dev.kiruna.core.internal.identify.PlanSet;
import dev.kiruna.core.internal.identify.PlannedType;
import dev.kiruna.core.internal.read.Trace;
import dev.kiruna.core.internal.read.View;
import dev.kiruna.core.internal.state.ValueStore;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What readers need to give each packet the values of those before it. */
public final class AcrossPackets {
    private AcrossPackets() {}

    /** Whether any definition depends on an earlier packet. */
    public static boolean isUsedBy(Database database) {
        for (ReferenceWiring wiring : PlanSet.of(database).wirings()) {
            if (!wiring.channels().isEmpty()) {
                return true;
            }
        }
        return false;
    }

    public static boolean isUsedBy(PacketType type) {
        return PlannedType.of(type).port().feeds.length > 0;
    }

    /** A store that holds only what references read. Its snapshots are empty. */
    public static LatestValues newMemory(Database database) {
        return new ValueStore(PlanSet.of(database), false);
    }

    /** Whether the store has no use for packets of this type. */
    public static boolean ignores(LatestValues latest, PacketType type) {
        return ((ValueStore) latest).ignores(PlannedType.of(type));
    }

    /** A store like that of {@link #newMemory}, which starts with what another holds now. */
    public static LatestValues fork(LatestValues latest) {
        return ((ValueStore) latest).fork();
    }

    /**
     * Traces the packet that comes after those of the store, which stays as it is.
     *
     * @param only the type that it is read as, or null
     */
    public static Explanation explain(
            Database database, @Nullable PacketType only, byte[] packet, LatestValues latest) {
        View view = (View) (only == null ? database.newView() : only.newView());
        PacketView.Result result = view.wrap(packet, 0, packet.length);
        PlannedType matched = view.matched();
        if (matched != null) {
            ((ValueStore) latest).lend(matched, view.cursor());
        }
        return Trace.of(
                PlanSet.of(database), view, only == null ? PlanSet.of(database).types() : List.of(), result);
    }
}

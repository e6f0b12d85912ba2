package dev.kiruna.core.internal.spi;

import dev.kiruna.core.Database;
import dev.kiruna.core.LatestValues;
import dev.kiruna.core.PacketBuilder;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.internal.identify.PlanSet;
import dev.kiruna.core.internal.identify.PlannedType;
import dev.kiruna.core.internal.state.ValueStore;
import dev.kiruna.core.internal.write.Builder;
import dev.kiruna.core.internal.write.Replay;
import dev.kiruna.core.internal.write.Simulator;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Packets that are made without a builder: again from their decoded values, or at random. */
public final class PacketMaking {
    private PacketMaking() {}

    /** What a decoded packet holds besides its values, as text; empty where they say it all. */
    public static String residue(PacketView packet) {
        return Replay.residue(packet);
    }

    /** The bytes that were decoded into these values and this {@link #residue}, after the packets of a store. */
    public static byte[] replay(
            PacketType type,
            Map<String, @Nullable Object> values,
            Map<String, @Nullable Object> raw,
            String residue,
            @Nullable LatestValues latest,
            Database database) {
        return Replay.encode(type, values, raw, residue, (ValueStore) latest, PlanSet.of(database));
    }

    /** A builder of the packet that comes after those of a store, if one is given. It may hold any command of the database. */
    public static PacketBuilder builder(PacketType type, @Nullable LatestValues latest, Database database) {
        return new Builder(PlannedType.of(type), (ValueStore) latest, PlanSet.of(database), 0);
    }

    /** Gives a type's next packet, with values that move smoothly. For one thread. */
    public static Function<PacketType, byte[]> simulator(long seed) {
        return Simulator.smooth(seed)::next;
    }
}

package dev.kiruna.core.internal.spi;

import dev.kiruna.core.LatestValues;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.internal.read.ShortPacket;
import dev.kiruna.core.internal.read.View;
import dev.kiruna.core.internal.state.ValueStore;
import dev.kiruna.core.time.Timestamp;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A packet that is too short for its definition. An {@link ElementBatch} can read what it holds, until its view is
 * wrapped again.
 *
 * @param problem what the packet lacks
 * @param time the packet's time, where that is among what it holds
 */
public record PartialPacket(PacketType type, String problem, Optional<Timestamp> time) {
    /**
     * Lays out the view's packet as far as it can be believed. Null unless it is short of one certain definition.
     *
     * @param statedBytes the length by the packet's header, of which the view may have less
     * @param only the type that every packet is read as, or null
     * @param latest what its references read, or null where the database has none
     */
    public static @Nullable PartialPacket of(
            PacketView view, int statedBytes, @Nullable PacketType only, @Nullable LatestValues latest) {
        View own = (View) view;
        ShortPacket part = ShortPacket.of(own, statedBytes, only, type -> {
            if (latest != null) {
                ((ValueStore) latest).lend(type, own.cursor());
            }
        });
        return part == null ? null : new PartialPacket(part.type(), part.problem(), part.time());
    }
}

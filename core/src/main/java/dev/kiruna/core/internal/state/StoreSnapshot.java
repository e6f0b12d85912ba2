package dev.kiruna.core.internal.state;

import dev.kiruna.core.Database;
import dev.kiruna.core.LatestValues;
import dev.kiruna.core.Packet;
import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.internal.identify.PlannedType;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.Slot;
import dev.kiruna.core.time.Timestamp;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Copies of the kept packets, each decoded when it is first asked for. */
final class StoreSnapshot implements LatestValues.Snapshot {
    private record Found(@Nullable Object raw, @Nullable Object value, ValueStatus status, Packet packet)
            implements LatestValues.Sample {
        @Override
        public Optional<Timestamp> time() {
            return packet.time();
        }
    }

    private final Database database;

    /** The newest first. */
    private final List<KeptPacket> kept;

    /** Guarded by this. */
    private final Map<KeptPacket, Packet> decoded = new HashMap<>();

    StoreSnapshot(Database database, List<KeptPacket> copies) {
        this.database = database;
        copies.sort(Comparator.comparingLong(packet -> -packet.order));
        kept = copies;
    }

    private synchronized Packet decoded(KeptPacket packet) {
        return decoded.computeIfAbsent(packet, KeptPacket::decode);
    }

    @Override
    public List<Packet> packets() {
        Set<List<Object>> seen = new HashSet<>();
        List<Packet> packets = new ArrayList<>();
        for (KeptPacket packet : kept) {
            if (seen.add(List.of(packet.type, packet.apid))) {
                packets.add(decoded(packet));
            }
        }
        Collections.reverse(packets);
        return Collections.unmodifiableList(packets);
    }

    @Override
    public Optional<LatestValues.Sample> get(String packet, String parameter) {
        return find(packet, parameter, any -> true);
    }

    @Override
    public Optional<LatestValues.Sample> get(String packet, String parameter, int apid) {
        return find(packet, parameter, one -> one.apid == apid);
    }

    private Optional<LatestValues.Sample> find(String name, String parameter, Predicate<KeptPacket> ofUnit) {
        PlannedType type = PlannedType.of(database.packetType(name));
        Slot slot = type.plan.parameter(parameter);
        if (!slot.scope().isRoot()) {
            throw new IllegalArgumentException(parameter + " in " + type + " is in an array; ask for the array");
        }
        for (KeptPacket candidate : kept) {
            if (candidate.type == type && ofUnit.test(candidate)) {
                Packet packet = decoded(candidate);
                Map<?, ?> values = around(slot, packet.values());
                if (values.containsKey(slot.name())) {
                    return Optional.of(new Found(
                            around(slot, packet.raw()).get(slot.name()),
                            values.get(slot.name()),
                            packet.flags().getOrDefault(new Cursor().path(slot), ValueStatus.OK),
                            packet));
                }
            }
        }
        return Optional.empty();
    }

    /** The values of the group that holds a parameter; none where the packet lacks that. */
    private static Map<?, ?> around(Slot slot, Map<?, ?> all) {
        Slot group = Objects.requireNonNull(slot.parent());
        if (group.parent() == null) {
            return all;
        }
        return around(group, all).get(group.name()) instanceof Map<?, ?> members ? members : Map.of();
    }
}

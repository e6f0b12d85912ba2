package dev.kiruna.report.internal.events;

import dev.kiruna.core.PacketType;
import dev.kiruna.core.Parameter;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.spi.TypeFacts;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Tells the parameters that a packet has for its transport from those that it is about. */
public final class TransportFields {
    private static final int PRIMARY_HEADER_BITS = 48;

    private TransportFields() {}

    /**
     * The top-level parameters of the first base, and of those down to the one that names the time or is a unit's
     * header. Later bases are families of packets, and their fields are contents.
     */
    public static Set<String> inherited(PacketType type, String unitHeader) {
        List<Definition> lineage = TypeFacts.definition(type).lineage();
        int bases = Math.min(1, lineage.size() - 1);
        for (int i = 0; i < lineage.size() - 1; i++) {
            Definition base = lineage.get(i);
            bases = !base.time().isEmpty() || base.name().equals(unitHeader) ? i + 1 : bases;
        }
        Set<String> names = new HashSet<>();
        lineage.subList(0, bases).forEach(base -> addNames(base.items(), names));
        return names;
    }

    /** Those, and the primary header, the time and checksums wherever they are defined. */
    public static Set<String> of(PacketType type) {
        Set<String> names = inherited(type, "");
        boolean isSpacePacket = TypeFacts.isSpacePacket(type);
        Parameter time = TypeFacts.time(type).orElse(null);
        for (Parameter parameter : type.parameters()) {
            if (parameter.equals(time)
                    || TypeFacts.isFixedChecksum(parameter)
                    || (isSpacePacket && TypeFacts.startsBefore(parameter, PRIMARY_HEADER_BITS))) {
                names.add(parameter.name());
            }
        }
        return names;
    }

    private static void addNames(List<Item> items, Set<String> names) {
        for (Item item : items) {
            if (item instanceof Item.Named named) {
                names.add(named.info().name());
            } else if (item instanceof Item.Block block) {
                addNames(block.items(), names);
            }
        }
    }
}

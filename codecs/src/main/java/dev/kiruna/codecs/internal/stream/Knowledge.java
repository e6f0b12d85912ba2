package dev.kiruna.codecs.internal.stream;

import dev.kiruna.core.Database;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.model.Fill;
import dev.kiruna.core.internal.model.Framing;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.plan.Catalog;
import dev.kiruna.core.internal.plan.Plan;
import java.util.BitSet;
import java.util.List;

/**
 * What framing needs from a database, worked out once for all readers.
 *
 * @param namedApids those that the definitions name; none if they take most, for then an APID proves nothing
 * @param anyApid whether that is so
 * @param strongChecksums whether no checksum is short or covers only a part, so that a cut packet cannot pass one
 */
public record Knowledge(List<Framing> framings, BitSet namedApids, boolean anyApid, boolean strongChecksums) {
    public static final Knowledge NONE = new Knowledge(List.of(), new BitSet(), false, true);

    private static final int STRONG_BITS = 16;

    public static Knowledge of(Database database) {
        Catalog catalog = Catalog.of(database);
        BitSet apids = catalog.apids();
        boolean any = apids.cardinality() > SpaceHeader.APIDS / 2;
        return new Knowledge(
                catalog.schemas().stream()
                        .flatMap(schema -> schema.framings().stream())
                        .distinct()
                        .toList(),
                any ? new BitSet() : apids,
                any,
                catalog.plans().stream().allMatch(Knowledge::isStrong));
    }

    public static Knowledge of(PacketType type) {
        Plan plan = (Plan) type;
        return new Knowledge(plan.framings(), new BitSet(), true, isStrong(plan));
    }

    private static boolean isStrong(Plan plan) {
        return !plan.hasChecksum()
                || plan.kind() == PacketType.Kind.STRUCTURE
                || endsWithAStrongChecksum(plan.definition().layout());
    }

    private static boolean endsWithAStrongChecksum(Item item) {
        if (item instanceof Item.Block block) {
            return !block.items().isEmpty()
                    && endsWithAStrongChecksum(block.items().get(block.items().size() - 1));
        }
        return item instanceof Item.Field field
                && field.fill() instanceof Fill.Checksum checksum
                && checksum.over().isEmpty()
                && checksum.algorithm().bits() >= STRONG_BITS;
    }
}

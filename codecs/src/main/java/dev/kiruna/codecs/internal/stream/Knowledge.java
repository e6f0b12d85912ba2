package dev.kiruna.codecs.internal.stream;

import dev.kiruna.core.Database;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.catalog.Catalog;
import dev.kiruna.core.internal.identify.PlannedType;
import dev.kiruna.core.internal.model.Framing;
import dev.kiruna.core.internal.model.Schema;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * What framing needs from a database, worked out once for all readers.
 *
 * @param namedApids those that the definitions name; none if they take most, for then an APID proves nothing
 * @param anyApid whether that is so
 */
public record Knowledge(List<Framing> framings, BitSet namedApids, boolean anyApid) {
    public static final Knowledge NONE = new Knowledge(List.of(), new BitSet(), false);

    public static Knowledge of(Database database) {
        Catalog catalog = Catalog.of(database);
        BitSet apids = catalog.apids();
        boolean any = apids.cardinality() > SpaceHeader.APIDS / 2;
        List<Framing> framings = new ArrayList<>();
        for (Schema schema : catalog.schemas()) {
            for (Framing framing : schema.framings()) {
                if (!framings.contains(framing)) {
                    framings.add(framing);
                }
            }
        }
        return new Knowledge(List.copyOf(framings), any ? new BitSet() : apids, any);
    }

    public static Knowledge of(PacketType type) {
        return new Knowledge(PlannedType.of(type).plan.header.framings, new BitSet(), true);
    }
}

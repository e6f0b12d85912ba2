package dev.kiruna.codecs.internal.framing;

import dev.kiruna.core.Database;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.model.Framing;
import dev.kiruna.core.internal.spi.DatabaseFacts;
import dev.kiruna.core.internal.spi.TypeFacts;
import java.util.BitSet;
import java.util.List;

/**
 * What framing needs from a database, worked out once for all readers.
 *
 * @param namedApids those that the definitions name; none if they take most, for then an APID proves nothing
 * @param anyApid whether that is so
 */
public record FramingFacts(List<Framing> framings, BitSet namedApids, boolean anyApid) {
    public static final FramingFacts NONE = new FramingFacts(List.of(), new BitSet(), false);

    public static FramingFacts of(Database database) {
        BitSet apids = DatabaseFacts.apids(database);
        boolean any = apids.cardinality() > SpaceHeader.APIDS / 2;
        return new FramingFacts(DatabaseFacts.framings(database), any ? new BitSet() : apids, any);
    }

    public static FramingFacts of(PacketType type) {
        return new FramingFacts(TypeFacts.framings(type), new BitSet(), true);
    }
}

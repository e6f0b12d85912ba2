package dev.kiruna.core.internal.spi;

import dev.kiruna.core.Database;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.catalog.Catalog;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The names of a database's packet types, which several databases may share. Immutable. */
public final class TypeNames {
    private final Catalog catalog;

    public TypeNames(Database database) {
        catalog = Catalog.of(database);
    }

    /** The names of {@link Database#packetTypes()}, for which nothing is compiled. */
    public List<String> all() {
        return catalog.planNames();
    }

    /** Where a type first stands in {@link #all}. */
    public int position(PacketType type) {
        return catalog.position(type);
    }

    /** The name of the type's database if another has a definition of its name, and else nothing. */
    public String databaseOf(PacketType type) {
        return catalog.namesakes().databaseOf(type);
    }

    /** The shortest name that only this type has. */
    public String nameOf(PacketType type) {
        return catalog.namesakes().nameOf(type);
    }

    /** The whole names that this one could stand for; empty unless there are several. */
    public List<String> meanings(String name) {
        return catalog.namesakes().meanings(name);
    }

    /** The type that a decoded line with this database and APID stands for; null where its name alone settles that. */
    public @Nullable PacketType decodedAs(String name, String database, int apid) {
        return catalog.namesakes().decodedAs(name, database, apid);
    }
}

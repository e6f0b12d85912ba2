package dev.kiruna.core.internal.catalog;

import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.identify.PlannedType;
import dev.kiruna.core.internal.model.Caveats;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells apart the definitions that have one name in several databases of a catalog, as DATABASE.NAME. Immutable. */
public final class Namesakes {
    private final List<CatalogPart> parts;

    /** The name of each part, with a number where an earlier one has it. */
    private final List<String> labels = new ArrayList<>();

    /** The parts that define a name or had to leave it out. Empty for a single part. */
    private final Map<String, List<Integer>> owners = new HashMap<>();

    Namesakes(List<CatalogPart> parts) {
        this.parts = parts;
        for (int i = 0; i < parts.size(); i++) {
            CatalogPart part = parts.get(i);
            String label = part.schema.name();
            for (int n = 2; labels.contains(label); n++) {
                label = part.schema.name() + "_" + n;
            }
            labels.add(label);
            if (parts.size() > 1 && parts.indexOf(part) == i) {
                List<String> names = new ArrayList<>(part.names());
                part.schema
                        .caveats()
                        .omissions()
                        .forEach(omission -> names.add(omission.info().name()));
                for (String name : names.stream().distinct().toList()) {
                    owners.computeIfAbsent(name, key -> new ArrayList<>(1)).add(i);
                }
            }
        }
    }

    /** The name of the type's database if another has a definition of its name, and else nothing. */
    public String databaseOf(PacketType type) {
        List<Integer> sharing = owners.getOrDefault(type.name(), List.of());
        for (int i = 0; sharing.size() > 1 && i < sharing.size(); i++) {
            if (parts.get(sharing.get(i)).defines(PlannedType.of(type))) {
                return labels.get(sharing.get(i));
            }
        }
        return "";
    }

    /** The shortest name that only this type has. */
    public String nameOf(PacketType type) {
        String database = databaseOf(type);
        return database.isEmpty() ? type.name() : database + "." + type.name();
    }

    /** The whole names that this one could stand for; empty unless there are several. */
    public List<String> meanings(String name) {
        List<Integer> sharing = owners.getOrDefault(name, List.of());
        return sharing.size() < 2
                ? List.of()
                : sharing.stream().map(part -> labels.get(part) + "." + name).toList();
    }

    /** The type that DATABASE.NAME names. */
    @Nullable
    PlannedType qualified(String name) {
        for (int i = 0; i < parts.size(); i++) {
            String prefix = labels.get(i) + ".";
            PlannedType type = name.startsWith(prefix) ? named(parts.get(i), name.substring(prefix.length())) : null;
            if (type != null) {
                return type;
            }
        }
        return null;
    }

    /**
     * The type with this name or alias, or null.
     *
     * @throws IllegalArgumentException if it was left out
     */
    static @Nullable PlannedType named(CatalogPart part, String name) {
        PlannedType type = part.named(name);
        Caveats.Omission omission = type != null ? null : part.schema.caveats().omission(name);
        if (omission != null) {
            throw new IllegalArgumentException(omission.explanation());
        }
        return type;
    }

    /**
     * The type that a decoded line stands for; null where its name alone settles that. A line that names none of these
     * databases is told by its APID.
     *
     * @param database as {@link #databaseOf} gave it, or empty
     * @param apid the line's, or -1
     * @throws IllegalArgumentException if the line names another database, and could be of several here
     */
    public @Nullable PlannedType decodedAs(String name, String database, int apid) {
        List<Integer> sharing = owners.getOrDefault(name, List.of());
        for (int part : sharing) {
            if (sharing.size() == 1 || labels.get(part).equals(database)) {
                return named(parts.get(part), name);
            }
        }
        List<PlannedType> fitting = new ArrayList<>();
        for (int part : sharing) {
            PlannedType type = parts.get(part).named(name);
            if (type != null && (apid < 0 || type.plan.identity.apids().get(apid))) {
                fitting.add(type);
            }
        }
        if (!database.isEmpty() && !sharing.isEmpty() && fitting.size() != 1) {
            throw new IllegalArgumentException("the line is of a database called " + database + ", and so is none of "
                    + String.join(", ", meanings(name)));
        }
        return fitting.isEmpty() ? null : fitting.get(0);
    }
}

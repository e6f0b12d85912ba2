package dev.kiruna.core.internal.identify;

import dev.kiruna.core.Database;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.eval.ReferenceWiring;
import dev.kiruna.core.internal.model.Schema;
import dev.kiruna.core.internal.rules.Rulebook;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A database, or several that are tried in turn, as the stages below the catalog see it. */
public interface PlanSet extends Database {
    static PlanSet of(Database database) {
        if (database instanceof PlanSet plans) {
            return plans;
        }
        throw new IllegalArgumentException("expected a database that Kiruna loaded");
    }

    /** One for each database. */
    List<Schema> schemas();

    /** One for each database. */
    List<Rulebook> rulebooks();

    /** One for each database. */
    List<ReferenceWiring> wirings();

    /**
     * Where one of its types first stands in {@link #types}.
     *
     * @throws IllegalArgumentException if it is of another database
     */
    int position(PacketType type);

    /** One for each database, over the packets of a kind, or over all for null. */
    PlanIndex[] indices(PacketType.@Nullable Kind kind);

    /** All definitions that are not abstract. This compiles those that were left for later. */
    List<PlannedType> types();
}

package dev.kiruna.core.internal.catalog;

import dev.kiruna.core.PacketType.Kind;
import dev.kiruna.core.internal.identify.PlanIndex;
import dev.kiruna.core.internal.identify.PlannedType;
import dev.kiruna.core.internal.model.Schema;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One database of a catalog. Thread-safe. */
sealed interface CatalogPart permits CompiledPart, LazyPart {
    Schema schema();

    /** It, with every definition compiled. */
    CompiledPart whole();

    /** The names of its plans, by their index. */
    List<String> names();

    /** The plan with this name or alias. */
    @Nullable
    PlannedType named(String name);

    /** The APIDs that some definition can match. */
    BitSet apids();

    /** Identifies among the packets of a kind, or among all for null. */
    PlanIndex index(@Nullable Kind kind);

    default boolean defines(PlannedType type) {
        return Catalog.of(type.database).holds(this);
    }
}

package dev.kiruna.core.internal.plan;

import dev.kiruna.core.PacketType.Kind;
import dev.kiruna.core.internal.model.Schema;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One database of a catalog. Thread-safe. */
sealed interface Part permits Compiled, Deferred {
    Schema schema();

    /** It, with every definition compiled. */
    Compiled whole();

    /** The names of its plans, by their index. */
    List<String> names();

    /** The plan with this name or alias. */
    @Nullable
    Plan named(String name);

    /** The APIDs that some definition can match. */
    BitSet apids();

    /** Identifies among the packets of a kind, or among all for null. */
    Index index(@Nullable Kind kind);
}

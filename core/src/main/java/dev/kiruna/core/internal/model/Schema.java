package dev.kiruna.core.internal.model;

import dev.kiruna.core.time.LeapSeconds;
import java.util.List;

/**
 * A whole database as a loader produces it.
 *
 * @param definitions structures, packets and commands, the abstract ones included
 * @param warnings what the loader repaired or could not represent, each with its place
 */
public record Schema(
        String name,
        String doc,
        List<Definition> definitions,
        List<Framing> framings,
        List<Table> tables,
        List<Unit> units,
        LeapSeconds leapSeconds,
        List<String> warnings) {
    public Schema {
        definitions = definitions instanceof Shelf ? definitions : List.copyOf(definitions);
        framings = List.copyOf(framings);
        tables = List.copyOf(tables);
        units = List.copyOf(units);
        warnings = List.copyOf(warnings);
    }

    /** A database of space packets. */
    public static Schema of(String name, List<Definition> definitions, List<String> warnings) {
        return new Schema(
                name,
                "",
                definitions,
                List.of(Framing.SPACE_PACKET),
                List.of(),
                List.of(),
                LeapSeconds.builtIn(),
                warnings);
    }
}

package dev.kiruna.core.internal.model;

import dev.kiruna.core.time.LeapSeconds;
import java.util.List;

/**
 * A whole database as a loader produces it.
 *
 * @param definitions structures, packets and commands, the abstract ones included
 * @param warnings what the loader repaired or could not represent, each with its place
 * @param caveats the definitions that the warnings concern, and those that were left out
 * @param files the paths of the files that it was read from, which no output may replace
 */
public record Schema(
        String name,
        String doc,
        List<Definition> definitions,
        List<Framing> framings,
        List<Table> tables,
        List<Unit> units,
        LeapSeconds leapSeconds,
        List<String> warnings,
        Caveats caveats,
        List<String> files) {
    public Schema {
        definitions = List.copyOf(definitions);
        framings = List.copyOf(framings);
        tables = List.copyOf(tables);
        units = List.copyOf(units);
        warnings = List.copyOf(warnings);
        files = List.copyOf(files);
    }

    /** Without its caveats and files, which are added for every format alike. */
    public Schema(
            String name,
            String doc,
            List<Definition> definitions,
            List<Framing> framings,
            List<Table> tables,
            List<Unit> units,
            LeapSeconds leapSeconds,
            List<String> warnings) {
        this(name, doc, definitions, framings, tables, units, leapSeconds, warnings, Caveats.NONE, List.of());
    }

    /** The part of it that loaded, with the warnings that say what did not. */
    public Schema reducedTo(List<Definition> kept, List<String> allWarnings, Caveats further) {
        return new Schema(
                name, doc, kept, framings, tables, units, leapSeconds, allWarnings, caveats.and(further), files);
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

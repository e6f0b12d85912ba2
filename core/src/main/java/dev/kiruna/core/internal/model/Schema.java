package dev.kiruna.core.internal.model;

import dev.kiruna.core.PacketType.Kind;
import dev.kiruna.core.internal.time.ClockPairs;
import dev.kiruna.core.time.LeapSeconds;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A whole database as a loader produces it.
 *
 * @param definitions structures, packets and commands, the abstract ones included
 * @param warnings what the loader repaired or could not represent, each with its place
 * @param caveats the definitions that the warnings concern, and those that were left out
 * @param files the paths of the files that it was read from, which no output may replace
 * @param clock the correlation of its on-board times, which no loader gives
 * @param startingValues what a reference across packets gives before the first packet, by {@code NAME} or {@code
 *     PACKET.NAME}; a raw value has {@code :raw} after that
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
        List<String> files,
        @Nullable ClockPairs clock,
        Map<String, String> startingValues,
        List<ProductEntry> products) {
    public Schema {
        definitions = List.copyOf(definitions);
        framings = List.copyOf(framings);
        tables = List.copyOf(tables);
        units = List.copyOf(units);
        warnings = List.copyOf(warnings);
        files = List.copyOf(files);
        products = List.copyOf(products);
        startingValues = Collections.unmodifiableMap(new LinkedHashMap<>(startingValues));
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
        this(
                name,
                doc,
                definitions,
                framings,
                tables,
                units,
                leapSeconds,
                warnings,
                Caveats.NONE,
                List.of(),
                null,
                Map.of(),
                List.of());
    }

    /** The part of it that loaded, with the warnings that say what did not. */
    public Schema reducedTo(List<Definition> kept, List<String> allWarnings, Caveats further) {
        return with(kept, allWarnings, caveats.and(further), files, clock, startingValues);
    }

    /** The same with these starting values too, each in the place of any other for its name. */
    public Schema startingWith(Map<String, String> values) {
        Map<String, String> all = new LinkedHashMap<>(startingValues);
        for (String key : values.keySet()) {
            all.remove(key.endsWith(":raw") ? key.substring(0, key.lastIndexOf(':')) : key + ":raw");
        }
        all.putAll(values);
        return with(definitions, warnings, caveats, files, clock, all);
    }

    public Schema withClock(ClockPairs pairs) {
        List<String> read = new ArrayList<>(files);
        read.add(pairs.file());
        return with(definitions, warnings, caveats, read, pairs, startingValues);
    }

    private Schema with(
            List<Definition> definitions,
            List<String> warnings,
            Caveats caveats,
            List<String> files,
            @Nullable ClockPairs clock,
            Map<String, String> startingValues) {
        return new Schema(
                name,
                doc,
                definitions,
                framings,
                tables,
                units,
                leapSeconds,
                warnings,
                caveats,
                files,
                clock,
                startingValues,
                products);
    }

    /** A database of space packets. */
    public static Schema of(String name, List<Definition> definitions, List<String> warnings) {
        return of(name, "", definitions, warnings);
    }

    public static Schema of(String name, String doc, List<Definition> definitions, List<String> warnings) {
        List<Framing> framings = List.of(Framing.SPACE_PACKET);
        return new Schema(name, doc, definitions, framings, List.of(), List.of(), LeapSeconds.builtIn(), warnings);
    }

    /** One structure that has the item's name and holds nothing else, for trying the item out on the engine. */
    public static Schema ofTrial(Item.Named item) {
        return of("trial", List.of(Definition.of(item.info(), Kind.STRUCTURE, List.of(item), Map.of())), List.of());
    }
}

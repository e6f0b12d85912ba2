package dev.kiruna.srdb.internal.extract;

import dev.kiruna.core.PacketType;
import dev.kiruna.core.Parameter;
import dev.kiruna.core.internal.catalog.Catalog;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Origin;
import dev.kiruna.core.internal.model.Schema;
import dev.kiruna.core.internal.model.ValueSet;
import dev.kiruna.srdb.internal.load.Located;
import dev.kiruna.srdb.internal.load.Problems;
import dev.kiruna.srdb.internal.load.SuppliedParameters;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * What surrounds the source data, which an extract does not describe: the last abstract packet of another database.
 *
 * @param byteLength the bytes of a packet without source data
 * @param names those that its parameters take
 */
record PacketHeader(Schema schema, Definition base, int byteLength, Set<String> names) {
    private static final List<String> KEYS = List.of("apid", "service", "subservice");

    static PacketHeader load(String nameOrPath, Function<String, Located> locate, Problems problems) {
        Schema schema = locate.apply(nameOrPath)
                .readWhatLoads(new SuppliedParameters(Set.of()), problems.nested(new Origin(nameOrPath, 0)));
        schema.files().forEach(problems::reads);
        Origin origin = new Origin(nameOrPath, 0);
        Definition base = schema.definitions().stream()
                .filter(definition -> definition.isAbstract() && definition.kind() == PacketType.Kind.TELEMETRY)
                .reduce((earlier, later) -> later)
                .orElseThrow(
                        () -> problems.fatal(origin, "expected an abstract packet to serve as the extract's header"));
        Definition empty = Definition.of(
                Info.of(base.name() + "_EMPTY", origin), base.kind(), base, List.of(), Map.of(), Definition.EXACT);
        PacketType type =
                Catalog.compile(schema(schema, base, "header", List.of(empty))).packetType(empty.name());
        Set<String> names = new HashSet<>();
        for (Parameter parameter : type.parameters()) {
            names.add(parameter.name());
            names.addAll(parameter.aliases());
        }
        if (type.byteLength().isEmpty() || !names.containsAll(KEYS)) {
            throw problems.fatal(
                    base.info().origin(),
                    base.name() + " is the extract's header, so it needs a fixed length and the fields "
                            + String.join(", ", KEYS));
        }
        return new PacketHeader(schema, base, type.byteLength().getAsInt(), names);
    }

    /** A packet with this header; {@code key} gives the value of its discriminator, if it has one. */
    Definition packet(Info info, PacketHeading heading, Map<String, ValueSet> key, List<Item> items, int statedLength) {
        Map<String, ValueSet> match = new LinkedHashMap<>();
        int[] values = {heading.apid(), heading.service(), heading.subservice()};
        for (int i = 0; i < values.length; i++) {
            match.put(KEYS.get(i), ValueSet.of(values[i]));
        }
        match.putAll(key);
        return Definition.of(info, base.kind(), base, items, match, statedLength);
    }

    /** A database of this header and these packets. */
    Schema database(String name, List<Definition> packets) {
        return schema(schema, base, name, packets);
    }

    private static Schema schema(Schema source, Definition base, String name, List<Definition> packets) {
        List<Definition> all = new ArrayList<>(base.lineage());
        all.addAll(packets);
        return new Schema(
                name, "", all, source.framings(), source.tables(), List.of(), source.leapSeconds(), source.warnings());
    }
}

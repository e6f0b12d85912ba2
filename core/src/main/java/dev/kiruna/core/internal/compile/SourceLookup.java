package dev.kiruna.core.internal.compile;

import dev.kiruna.core.PacketType;
import dev.kiruna.core.internal.eval.Occurrence;
import dev.kiruna.core.internal.eval.Reference;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.Schema;
import dev.kiruna.core.internal.plan.Slot;
import dev.kiruna.core.internal.text.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds what a reference reads. Packets may refer to each other in a circle, so none can wait for another's plan. The
 * type of a value comes from a sketch instead: the parameters of a definition, compiled only as far as that needs.
 */
final class SourceLookup {
    /** Bounds the stack: a value that is derived through more packets than this is taken as real. */
    private static final int MAX_CHAIN = 16;

    /** A definition's parameters, and what compiles them on demand. */
    record Sketch(Slot root, LeafCompiler leaves) {}

    /**
     * A parameter in a sketch.
     *
     * @param widened whether its type is unknown, as where it is derived from its own earlier values
     */
    record Model(Slot slot, LeafCompiler leaves, boolean widened) {}

    /** Keeps the errors of the sketches apart: each is reported when its own definition is compiled. */
    private final Compilation sketching;

    private final Map<String, Definition> definitions = new LinkedHashMap<>();
    private final Map<String, Sketch> sketches = new HashMap<>();
    private final Map<String, List<Definition>> holders = new HashMap<>();
    private final Map<Slot, Map<String, List<Slot>>> slotsByName = new IdentityHashMap<>();
    private int chain;

    SourceLookup(Schema schema) {
        sketching = new Compilation(schema, this);
        for (Definition definition : schema.definitions()) {
            if (!definition.isAbstract()) {
                definitions.putIfAbsent(definition.name(), definition);
            }
        }
    }

    /** The definition with this name, or else the one telemetry packet with this alias. */
    @Nullable
    Definition definition(String name) {
        Definition named = definitions.get(name);
        if (named != null) {
            return named;
        }
        List<Definition> aliased = definitions.values().stream()
                .filter(one -> one.info().aliases().contains(name))
                .toList();
        return aliased.size() == 1 ? aliased.get(0) : null;
    }

    List<String> packetNames() {
        return definitions.values().stream()
                .filter(one -> one.kind() == PacketType.Kind.TELEMETRY)
                .map(Definition::name)
                .toList();
    }

    /** The definitions whose packets give a source its values. */
    List<Definition> holders(Reference.Source source) {
        if (!source.packet().isEmpty()) {
            return List.of(Objects.requireNonNull(definitions.get(source.packet())));
        }
        if (holders.isEmpty()) {
            for (Definition definition : definitions.values()) {
                if (definition.kind() == PacketType.Kind.TELEMETRY) {
                    index(definition.layout(), definition);
                }
            }
        }
        Map<String, Definition> all = new LinkedHashMap<>();
        for (String name : source.names()) {
            holders.getOrDefault(name, List.of()).forEach(holder -> all.put(holder.name(), holder));
        }
        return List.copyOf(all.values());
    }

    private void index(Item item, Definition definition) {
        if (item instanceof Item.Named named) {
            holders.computeIfAbsent(named.info().name(), name -> new ArrayList<>(1))
                    .add(definition);
            for (String alias : named.info().aliases()) {
                holders.computeIfAbsent(alias, name -> new ArrayList<>(1)).add(definition);
            }
        }
        for (Item child : item.children()) {
            index(child, definition);
        }
    }

    /** The names of all parameters of telemetry, once {@link #holders} has looked for one. */
    Set<String> parameterNames() {
        return holders.keySet();
    }

    /** Where a source stands among the parameters of one definition, the last first. */
    List<Occurrence> places(Slot root, Reference.Source source) {
        List<Occurrence> places = new ArrayList<>();
        for (Slot named : named(root, source)) {
            places.add(new Occurrence(named, source));
        }
        return places;
    }

    /** The parameters that have one of a source's names, the last first. */
    List<Slot> named(Slot root, Reference.Source source) {
        if (!source.packet().isEmpty()) {
            String name = source.names().get(0);
            Slot member = root.member(name);
            if (member == null) {
                throw new IllegalArgumentException(
                        source.packet() + " has no parameter " + name + Words.didYouMean(name, root.memberNames()));
            }
            return List.of(member);
        }
        Map<String, List<Slot>> byName = slotsByName.computeIfAbsent(root, key -> collect(key, new HashMap<>()));
        return source.names().stream()
                .flatMap(name -> byName.getOrDefault(name, List.of()).stream())
                .distinct()
                .sorted(Comparator.comparingInt(slot -> -slot.rank))
                .toList();
    }

    private static Map<String, List<Slot>> collect(Slot group, Map<String, List<Slot>> byName) {
        for (Slot member : group.members()) {
            byName.computeIfAbsent(member.name(), name -> new ArrayList<>(1)).add(member);
            for (String alias : member.aliases()) {
                byName.computeIfAbsent(alias, name -> new ArrayList<>(1)).add(member);
            }
            collect(member.innermost(), byName);
        }
        return byName;
    }

    Sketch sketch(Definition definition) {
        return sketches.computeIfAbsent(definition.name(), name -> new PlanCompiler(sketching, definition).sketch());
    }

    /** The source in the first definition that holds it, with its type; null where none does. */
    @Nullable
    Model model(Reference.Source source) {
        for (Definition holder : holders(source)) {
            Sketch sketch = sketch(holder);
            for (Occurrence place : places(sketch.root(), source)) {
                if (!place.slot.leaves().isEmpty()) {
                    return typed(place.slot, sketch.leaves());
                }
            }
        }
        return null;
    }

    private Model typed(Slot slot, LeafCompiler leaves) {
        if (leaves.isUntyped(slot)
                || (chain == MAX_CHAIN && !slot.leaves().get(0).isStored())) {
            return new Model(slot, leaves, true);
        }
        chain++;
        try {
            leaves.need(slot, LeafCompiler.Stage.RAW);
            return new Model(slot, leaves, false);
        } catch (IllegalArgumentException e) {
            // It leads back to a value that is being derived, or has an error, which its own definition reports.
            return new Model(slot, leaves, true);
        } finally {
            chain--;
        }
    }
}

package dev.kiruna.conformance;

import static dev.kiruna.conformance.SpaceSystems.tag;
import static dev.kiruna.conformance.SpaceSystems.to;

import dev.kiruna.conformance.FieldMaker.Field;
import dev.kiruna.conformance.TextShapes.Size;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Generates the containers of one database, all derived from {@link #ROOT}, and packets for them. */
final class PacketFamily {
    static final String ROOT = "Root";

    /** The types of all parameters and members, by their names. */
    final Map<String, Shape> shapes = new HashMap<>();

    /** The names of repeated parameters and containers. */
    final Set<String> repeated = new HashSet<>();

    final boolean spacePackets;

    private final Dice dice;
    private final SpaceSystems systems;
    private final List<Consumer<Draft>> packets = new ArrayList<>();

    /** An entry list in the making. */
    private final class Entries {
        final StringBuilder xml = new StringBuilder();
        final List<Field> fields = new ArrayList<>();
        final FieldMaker maker;
        Consumer<Draft> bits = draft -> {};

        Entries(List<Key> keys) {
            maker = new FieldMaker(dice, systems, false, keys);
        }

        void add(Field field, String content, Consumer<Draft> writer) {
            parameter(field, "");
            fields.add(field);
            String entry =
                    field.shape().element != null && dice.percent(30) ? "ArrayParameterRefEntry" : "ParameterRefEntry";
            xml.append(tag(entry + " parameterRef='" + to(field.name()) + "'", content));
            bits = bits.andThen(writer);
        }

        void add(Field field) {
            add(field, "", field.shape().bits);
        }

        void within(String feature) {
            fields.forEach(field -> field.shape().within(feature));
        }
    }

    PacketFamily(Dice dice, SpaceSystems systems) {
        this.dice = dice;
        this.systems = systems;
        spacePackets = dice.percent(70);
        Entries root = new Entries(List.of());
        String id = "";
        for (int bits : spacePackets ? new int[] {3, 1, 1, 11, 2, 14, 16} : new int[] {16}) {
            Field field = root.maker.named(NumberShapes.plain(bits));
            id = bits == 11 || !spacePackets ? field.name() : id;
            root.add(field);
        }
        define(ROOT, " abstract='true'", root, "");
        for (int apid = dice.between(1, 2); apid > 0; apid--) {
            long header = spacePackets ? ((long) apid << 32) | 0xc0000000L : apid;
            Consumer<Draft> body = derived(
                    ROOT, tag("Comparison parameterRef='" + to(id) + "' value='" + apid + "'", ""), List.of(), 0, "");
            packets.add(draft -> {
                draft.put(header, spacePackets ? 48 : 16);
                body.accept(draft);
            });
        }
    }

    /** A packet whose header, if it has one, still lacks its length. */
    byte[] packet(Dice from) {
        Draft draft = new Draft(from);
        from.oneOf(packets).accept(draft);
        return draft.bytes();
    }

    private void parameter(Field field, String content) {
        String attributes = " name='" + field.name() + "' parameterTypeRef='" + to(field.shape().name) + "'";
        systems.define("ParameterSet", field.name(), tag("Parameter" + attributes, content));
        index(field.name(), field.shape());
    }

    private void index(String name, Shape shape) {
        shapes.put(name, shape.element != null ? shape.element : shape);
        shapes.get(name).members.forEach(this::index);
    }

    private void define(String name, String attributes, Entries entries, String base) {
        systems.define(
                "ContainerSet",
                name,
                tag("SequenceContainer name='" + name + "'" + attributes, tag("EntryList", entries.xml) + base));
    }

    private Consumer<Draft> derived(String base, String criteria, List<Key> keys, int depth, String feature) {
        String name = systems.name("P");
        Entries entries = new Entries(keys);
        if (depth == 0) {
            entries.add(entries.maker.key(8, true));
            entries.add(dice.percent(20) ? entries.maker.holderOfKey() : entries.maker.key(dice.one(8, 16), false));
        }
        entry(entries, depth == 0);
        for (int i = dice.between(0, 2); i > 0; i--) {
            entry(entries, false);
        }
        // A last value shows where each side thinks that the others end.
        entries.add(entries.maker.bigEndian());
        if (depth > 0) {
            entries.within("restriction by " + feature);
        }
        define(
                name,
                "",
                entries,
                tag("BaseContainer containerRef='" + to(base) + "'", tag("RestrictionCriteria", criteria)));
        if (depth == 2 || dice.percent(50)) {
            return entries.bits;
        }
        Key.Match match = Key.match(dice, entries.maker.keys);
        return entries.bits.andThen(
                when(match, derived(name, match.xml(), entries.maker.keys, depth + 1, match.feature())));
    }

    private static Consumer<Draft> when(Key.Match match, Consumer<Draft> bits) {
        return draft -> {
            if (match.holds().test(draft)) {
                bits.accept(draft);
            }
        };
    }

    private static Consumer<Draft> times(Size count, Consumer<Draft> bits) {
        return draft -> {
            for (int i = count.count().applyAsInt(draft); i > 0; i--) {
                bits.accept(draft);
            }
        };
    }

    private static String location(String anchor, int bits) {
        return tag("LocationInContainerInBits" + anchor, tag("FixedValue", bits));
    }

    /** An early entry has at most 80 bits before it. */
    private void entry(Entries entries, boolean early) {
        FieldMaker maker = entries.maker;
        if (dice.percent(3)) {
            maker.timeAndOffset().forEach(entries::add);
            return;
        }
        if (dice.percent(3)) {
            Field again = maker.named(NumberShapes.plain(8).with("overlap"));
            entries.add(again, location("", -8), draft -> {});
            return;
        }
        if (dice.percent(3)) {
            indirect(entries);
            return;
        }
        int kind = dice.between(0, 11);
        if (kind > 4) {
            maker.run(0).forEach(entries::add);
            return;
        }
        if (kind == 4) {
            container(entries);
            return;
        }
        Field field = maker.field(0);
        Shape shape = field.shape();
        if (kind == 0) {
            Key.Match match = Key.match(dice, maker.keys);
            shape.within("include condition");
            entries.add(field, tag("IncludeCondition", match.xml()), when(match, shape.bits));
        } else if (kind == 1 && shape.element == null) {
            Size count = maker.size(1, dice.between(0, 1), 1, 0);
            shape.within(count.dynamic() ? "dynamic repeat" : "fixed repeat");
            repeated.add(field.name());
            entries.add(field, tag("RepeatEntry", tag("Count", count.xml())), times(count, shape.bits));
        } else {
            int bits = 8 * (early ? dice.between(10, 13) : dice.between(0, 3));
            shape.within(early ? "containerStart" : "previousEntry");
            String anchor =
                    early ? " referenceLocation='containerStart'" : dice.one("", " referenceLocation='previousEntry'");
            entries.add(field, location(anchor, bits), draft -> {
                draft.bitOffset = early ? bits : draft.bitOffset + bits;
                shape.bits.accept(draft);
            });
        }
    }

    /** One of four parameters, chosen by the key that is its alias. */
    private void indirect(Entries entries) {
        Key key = entries.maker.keys.get(0);
        String space = systems.name("ids");
        List<Shape> choices = new ArrayList<>();
        for (int id = 0; id < 4; id++) {
            Field field = entries.maker.field(2);
            parameter(field, tag("AliasSet", tag("Alias nameSpace='" + space + "' alias='" + id + "'", "")));
            choices.add(field.shape().with("indirect entry"));
        }
        String instance = tag("ParameterInstance parameterRef='" + to(key.name()) + "'", "");
        entries.xml.append(tag("IndirectParameterRefEntry aliasNameSpace='" + space + "'", instance));
        entries.bits =
                entries.bits.andThen(draft -> choices.get(key.in(draft)).bits.accept(draft));
    }

    private void container(Entries outer) {
        String name = systems.name("S");
        Entries inner = new Entries(outer.maker.keys);
        if (dice.percent(25)) {
            Field field = inner.maker.field(2);
            field.shape().with("containerStart in an included container");
            inner.add(field, location(" referenceLocation='containerStart'", 16), draft -> {
                draft.put(draft.dice.bytes(2));
                field.shape().bits.accept(draft);
            });
        }
        inner.maker.run(1).forEach(inner::add);
        inner.within("included container");
        define(name, "", inner, "");
        String content = "";
        Consumer<Draft> bits = inner.bits;
        if (dice.percent(35)) {
            Size count = outer.maker.size(1, dice.between(0, 1), 1, 0);
            content = tag("RepeatEntry", tag("Count", count.xml()));
            bits = times(count, bits);
            repeated.add(name);
            inner.within("repeated container");
        } else if (dice.percent(35)) {
            Key.Match match = Key.match(dice, outer.maker.keys);
            content = tag("IncludeCondition", match.xml());
            bits = when(match, bits);
            inner.within("include condition");
        }
        outer.xml.append(tag("ContainerRefEntry containerRef='" + to(name) + "'", content));
        outer.bits = outer.bits.andThen(bits);
    }
}

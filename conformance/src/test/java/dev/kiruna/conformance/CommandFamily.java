package dev.kiruna.conformance;

import static dev.kiruna.conformance.SpaceSystems.tag;
import static dev.kiruna.conformance.SpaceSystems.to;

import dev.kiruna.conformance.FieldMaker.Field;
import dev.kiruna.conformance.Shape.Flaw;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/** Generates the commands of one database, and arguments for them. */
final class CommandFamily {
    /**
     * A command to build.
     *
     * @param flawed the type whose value has the flaw, or null
     * @param mended the arguments without the flaw: without the assigned one, with each value of a missing key, or with a missing array empty
     * @param features those that bear on the bytes
     */
    record Trial(
            String command,
            Map<String, Object> arguments,
            List<Map<String, Object>> mended,
            Flaw flaw,
            Shape flawed,
            Set<String> features) {}

    private record Command(
            String name, List<Field> open, Map<Field, String> assigned, List<Key> keys, Set<String> features) {}

    /** Where a value stands among the arguments. A null removes it. */
    private record Spot(Shape shape, boolean top, Consumer<Object> set) {}

    final boolean spacePackets;

    private final Dice dice;
    private final SpaceSystems systems;
    private final List<Command> commands = new ArrayList<>();

    CommandFamily(Dice dice, SpaceSystems systems) {
        this.dice = dice;
        this.systems = systems;
        spacePackets = dice.percent(40);
        for (int opcode = 2; opcode > 0; opcode--) {
            Command command = null;
            for (int level = dice.between(0, 2); level >= 0; level--) {
                command = command(command, opcode, level > 0);
            }
            commands.add(command);
        }
    }

    private static String fixed(String hex, int bits) {
        return tag("FixedValueEntry binaryValue='" + hex + "' sizeInBits='" + bits + "'", "");
    }

    private String header(int opcode) {
        if (!spacePackets) {
            return fixed("a" + opcode, 8);
        }
        return dice.percent(50)
                ? fixed("100" + opcode, 16) + fixed("c000", 16) + fixed("0000", 16)
                : fixed("00", 3)
                        + fixed("01", 1)
                        + fixed("00", 1)
                        + fixed("000" + opcode, 11)
                        + fixed("03", 2)
                        + fixed("0000", 14)
                        + fixed("0000", 16);
    }

    /** The entry for a parameter that has its value from the file. */
    private String parameter() {
        Field field = new FieldMaker(dice, systems, false, List.of()).named(NumberShapes.plain(16));
        String attributes = " name='" + field.name() + "' parameterTypeRef='" + to(field.shape().name)
                + "' initialValue='" + dice.one("7", "0x1F2", "0b101", "0o17") + "'";
        systems.define(
                "ParameterSet",
                field.name(),
                tag("Parameter" + attributes, "<ParameterProperties dataSource='constant'/>"));
        return tag("ParameterRefEntry parameterRef='" + to(field.name()) + "'", "");
    }

    private Command command(Command base, int opcode, boolean isAbstract) {
        String name = systems.name("C");
        List<Field> open = new ArrayList<>();
        Map<Field, String> assigned = new LinkedHashMap<>();
        Set<String> features = new TreeSet<>();
        FieldMaker maker = new FieldMaker(dice, systems, true, base == null ? List.of() : base.keys);
        StringBuilder entries = new StringBuilder(base == null ? header(opcode) : "");
        String inheritance = "";
        String baseContainer = "";
        if (base != null) {
            assigned.putAll(base.assigned);
            features.addAll(base.features);
            StringBuilder assignments = new StringBuilder();
            for (Field field : base.open) {
                String value = dice.percent(40) ? maker.constant(field.shape()) : null;
                if (value == null) {
                    open.add(field);
                } else {
                    assigned.put(field, value);
                    assignments.append(tag(
                            "ArgumentAssignment argumentName='" + field.name() + "' argumentValue='" + value + "'",
                            ""));
                    features.add(field.shape().isScalar() ? "assignment" : "assignment of an aggregate or array");
                }
            }
            inheritance = tag(
                    "BaseMetaCommand metaCommandRef='" + to(base.name) + "'",
                    assignments.isEmpty() ? "" : tag("ArgumentAssignmentList", assignments));
            boolean stated = dice.percent(70);
            features.add(stated ? "inheritance" : "inheritance without BaseContainer");
            baseContainer = stated ? tag("BaseContainer containerRef='" + to(base.name) + "'", "") : "";
        }
        List<Field> own = new ArrayList<>();
        if (dice.percent(40)) {
            own.add(maker.key(8, true));
            entries.append(tag("ArgumentRefEntry argumentRef='" + own.get(0).name() + "'", ""));
        }
        for (int i = dice.between(1, 2); i > 0; i--) {
            if (dice.percent(20)) {
                own.add(maker.bigEndian());
                entries.append(tag(
                        "ArgumentRefEntry argumentRef='"
                                + own.get(own.size() - 1).name() + "'",
                        ""));
                int bits = dice.between(1, 15);
                entries.append(fixed(HexFormat.of().formatHex(dice.bytes(2)), bits))
                        .append(fixed(HexFormat.of().formatHex(dice.bytes(3)), 24 - bits));
                features.add("fixed value");
            }
            if (dice.percent(8)) {
                entries.append(parameter());
                features.add("parameter with a constant value");
            }
            String location = "";
            if (dice.percent(10)) {
                location = tag("LocationInContainerInBits", tag("FixedValue", 8 * dice.between(1, 3)));
                features.add("previousEntry");
            } else if (base == null && entries.indexOf("ArgumentRefEntry") < 0 && dice.percent(15)) {
                location = tag("LocationInContainerInBits referenceLocation='containerStart'", tag("FixedValue", 64));
                features.add("containerStart");
            }
            for (Field field : maker.run(0)) {
                own.add(field);
                entries.append(tag("ArgumentRefEntry argumentRef='" + field.name() + "'", location));
                location = "";
            }
        }
        List<String> arguments = new ArrayList<>();
        for (Field field : own) {
            // The two sides differ on which of two defaults a member takes.
            boolean ownDefaults = field.shape().members.values().stream().anyMatch(member -> member.hasDefault);
            String initial =
                    !ownDefaults && dice.percent(20) ? maker.initialValue(field.shape(), "argument's default") : "";
            // The order of the list has no bearing on the packet.
            arguments.add(
                    dice.between(0, arguments.size()),
                    tag(
                            "Argument name='" + field.name() + "' argumentTypeRef='" + to(field.shape().name) + "'"
                                    + initial,
                            ""));
        }
        open.addAll(own);
        String container = tag("CommandContainer name='" + name + "'", tag("EntryList", entries) + baseContainer);
        systems.define(
                "MetaCommandSet",
                name,
                tag(
                        "MetaCommand name='" + name + "'" + (isAbstract ? " abstract='true'" : ""),
                        inheritance + tag("ArgumentList", String.join("", arguments)) + container));
        return new Command(name, open, assigned, maker.keys, features);
    }

    /** Arguments for one of the commands, with one flaw at most. */
    Trial trial(Dice from) {
        Command command = from.oneOf(commands);
        Draft draft = new Draft(from);
        Map<String, Object> arguments = new LinkedHashMap<>();
        Set<String> features = new TreeSet<>(command.features);
        List<Spot> spots = new ArrayList<>();
        for (Field field : command.open) {
            Object value = field.shape().hasDefault && from.percent(60)
                    ? null
                    : field.shape().value.apply(draft);
            if (value != null) {
                arguments.put(field.name(), value);
            }
            visit(field.shape(), value, true, setter(arguments, field.name()), spots, features);
        }
        command.assigned.keySet().forEach(field -> visit(field.shape(), "", false, null, new ArrayList<>(), features));
        Flaw flaw = from.percent(50) ? Flaw.NONE : from.one(Flaw.values());
        List<Spot> fitting = spots.stream()
                .filter(spot ->
                        flaw == Flaw.MISSING ? spot.top && !spot.shape.hasDefault : spot.shape.flaws.containsKey(flaw))
                .toList();
        List<Map<String, Object>> mended = new ArrayList<>();
        if (flaw == Flaw.UNKNOWN_ARGUMENT) {
            arguments.put("nonesuch", "1");
            return new Trial(command.name, arguments, mended, flaw, null, features);
        }
        // With members left out, different texts may be the same value.
        List<Field> assigned = command.assigned.keySet().stream()
                .filter(field -> field.shape().members.isEmpty())
                .toList();
        if (flaw == Flaw.OVERRIDES_ASSIGNMENT && !assigned.isEmpty()) {
            Field field = from.oneOf(assigned);
            Object value = field.shape().value.apply(draft);
            mended.add(copy(arguments));
            arguments.put(field.name(), value);
            boolean repeats = command.assigned.get(field).equals(FieldMaker.text(value));
            return new Trial(
                    command.name, arguments, mended, repeats ? Flaw.REPEATS_ASSIGNMENT : flaw, field.shape(), features);
        }
        if (fitting.isEmpty()) {
            return new Trial(command.name, arguments, mended, Flaw.NONE, null, features);
        }
        Spot spot = from.oneOf(fitting);
        Object value = flaw == Flaw.MISSING ? null : spot.shape.flaws.get(flaw).apply(draft);
        for (int count = 0; count < 4 && spot.shape.has("key"); count++) {
            spot.set.accept(Integer.toString(count));
            mended.add(copy(arguments));
        }
        if (flaw == Flaw.MISSING && spot.shape.element != null) {
            spot.set.accept(List.of());
            mended.add(copy(arguments));
        }
        spot.set.accept(value);
        return new Trial(command.name, arguments, mended, flaw, spot.shape, features);
    }

    private static Consumer<Object> setter(Map<String, Object> values, String name) {
        return value -> values.compute(name, (key, old) -> value);
    }

    /** Collects the places of the values given, and the features in use; a default counts only where it is taken. */
    @SuppressWarnings("unchecked")
    private static void visit(
            Shape shape, Object value, boolean top, Consumer<Object> set, List<Spot> spots, Set<String> features) {
        shape.features.stream()
                .filter(feature -> value == null || !feature.endsWith("default"))
                .forEach(features::add);
        if (value != null) {
            spots.add(new Spot(shape, top, set));
        }
        if (value instanceof Map<?, ?> map) {
            Map<String, Object> values = (Map<String, Object>) map;
            shape.members.forEach(
                    (name, member) -> visit(member, values.get(name), false, setter(values, name), spots, features));
        } else if (value instanceof List<?> list && !list.isEmpty()) {
            List<Object> values = (List<Object>) list;
            visit(shape.element, values.get(0), false, first -> values.set(0, first), spots, features);
        } else if (!(value instanceof List)) {
            shape.members.values().forEach(member -> visit(member, "", false, null, new ArrayList<>(), features));
            if (shape.element != null) {
                visit(shape.element, "", false, null, new ArrayList<>(), features);
            }
        }
    }

    @SuppressWarnings("unchecked")
    private static <T> T copy(T value) {
        if (value instanceof Map<?, ?> members) {
            Map<Object, Object> copy = new LinkedHashMap<>();
            members.forEach((name, member) -> copy.put(name, copy(member)));
            return (T) copy;
        }
        return value instanceof List<?> elements
                ? (T) elements.stream().map(CommandFamily::copy).toList()
                : value;
    }
}

package dev.kiruna.conformance;

import static dev.kiruna.conformance.SpaceSystems.tag;
import static dev.kiruna.conformance.SpaceSystems.to;

import dev.kiruna.conformance.Shape.Flaw;
import dev.kiruna.conformance.TextShapes.Size;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Generates parameters or arguments in runs of whole bytes, and declares their types. */
final class FieldMaker {
    record Field(String name, Shape shape) {}

    /** Those that the fields so far give, to which later ones may refer. */
    final List<Key> keys = new ArrayList<>();

    private final Dice dice;
    private final SpaceSystems systems;
    private final boolean command;
    private final NumberShapes numbers;
    private final TextShapes texts;

    FieldMaker(Dice dice, SpaceSystems systems, boolean command, List<Key> inherited) {
        this.dice = dice;
        this.systems = systems;
        this.command = command;
        keys.addAll(inherited);
        numbers = new NumberShapes(dice, command, keys);
        texts = new TextShapes(dice);
    }

    Field key(int bits, boolean count) {
        Key key = numbers.key(systems.name("k"), bits, bits == 16 && dice.percent(30), count);
        declare(key.shape());
        keys.add(key);
        return new Field(key.name(), key.shape());
    }

    /** One value of whole bytes, or bit fields that add up to whole bytes. */
    List<Field> run(int depth) {
        if (dice.percent(4)) {
            return List.of(
                    bigEndian(),
                    new Field(
                            systems.name("v"),
                            declare(texts.string(dice.percent(30) ? null : size(4, 8, 8, 0), true))));
        }
        if (dice.percent(70)) {
            return List.of(field(depth));
        }
        List<Field> fields = new ArrayList<>();
        boolean little = dice.percent(30);
        for (int left = 8 * dice.one(1, 2, 3, 4, 10), bits; left > 0; left -= bits) {
            bits = Math.min(left, dice.one(1, dice.between(1, 12), dice.between(1, 12), dice.between(1, 64)));
            Shape shape = numbers.any(bits, little).with(little ? "little-endian bit field" : "bit field");
            fields.add(new Field(systems.name("v"), declare(shape)));
        }
        return fields;
    }

    /** To go before a leading size or a fixed value, to which Yamcs gives the byte order of the value before it. */
    Field bigEndian() {
        return named(NumberShapes.plain(8));
    }

    Field named(Shape shape) {
        return new Field(systems.name("v"), declare(shape));
    }

    /** An aggregate whose member is a key. */
    Field holderOfKey() {
        String name = systems.name("v");
        String member = systems.name("k");
        Key key = numbers.key(name + dice.one(".", "/") + member, 8, false, false);
        keys.add(key);
        Shape shape = new Shape("Aggregate");
        shape.members.put(member, declare(key.shape().with("member as a key")));
        shape.content =
                tag("MemberList", tag("Member name='" + member + "' typeRef='" + to(key.shape().name) + "'", ""));
        shape.bits = key.shape().bits;
        return new Field(name, declare(shape));
    }

    /** A time, and one that counts from it. */
    List<Field> timeAndOffset() {
        Field time = named(numbers.time(false));
        return List.of(time, named(NumberShapes.offsetFrom(time.name())));
    }

    Field field(int depth) {
        return new Field(systems.name("v"), whole(depth, true));
    }

    private Shape whole(int depth, boolean mayBeArray) {
        boolean little = dice.percent(30);
        int kind = dice.between(0, depth < 2 ? 19 : 14);
        if (dice.percent(6)) {
            return declare(texts.spelt());
        }
        return declare(
                switch (kind) {
                    case 0, 1, 2 -> numbers.real(little);
                    case 3 -> dice.percent(25) ? NumberShapes.realTime() : numbers.time(little);
                    case 4 -> texts.binary(size(1, 1, 8, 0));
                    case 5, 6, 7 -> texts.string(dice.percent(30) ? null : size(4, 8, 8, 0), false);
                    case 15, 16 -> aggregate(depth);
                    case 17, 18, 19 -> mayBeArray ? array(depth) : aggregate(depth);
                    default -> numbers.any(8 * dice.one(1, 1, 2, 2, 3, 4, 4, 5, 6, 7, 8, 8), little);
                });
    }

    /** A count of {@code least} and a few steps more, stated as {@code count * unit + shift}. */
    Size size(int step, int least, int unit, int shift) {
        // Yamcs takes no size from a member of another parameter.
        List<Key> counts = keys.stream()
                .filter(key ->
                        key.shape().kind.equals("Integer") && !key.shape().has("member as a key"))
                .toList();
        if (counts.isEmpty() || dice.percent(50)) {
            int count = Math.max(1, least + step * dice.between(0, 3));
            return new Size(tag("FixedValue", count * unit + shift), false, draft -> count);
        }
        Key key = dice.oneOf(counts);
        String reference = command
                ? "ArgumentInstanceRef argumentRef='" + key.name() + "'"
                : "ParameterInstanceRef parameterRef='" + to(key.name()) + "'";
        return new Size(
                dynamic(reference, step * unit, least * unit + shift), true, draft -> least + step * key.in(draft));
    }

    private static String dynamic(String reference, int slope, int intercept) {
        String adjustment = tag("LinearAdjustment slope='" + slope + "' intercept='" + intercept + "'", "");
        return tag("DynamicValue", tag(reference, "") + (slope == 1 && intercept == 0 ? "" : adjustment));
    }

    private Shape array(int depth) {
        boolean plain = depth == 0 && dice.percent(25);
        Shape element = plain ? declare(NumberShapes.plain(16)) : whole(depth + 1, false);
        // Yamcs takes arguments of one dimension only, and fails on an empty array that is a member or not of plain
        // integers.
        int least = plain ? 0 : 1;
        List<Size> sizes = !command && dice.percent(20)
                ? List.of(size(1, 1, 1, -1), size(1, 1, 1, -1))
                : List.of(size(1, least, 1, -1));
        Shape shape = array(element, sizes);
        shape.within(
                sizes.size() > 1
                        ? "array of two dimensions"
                        : sizes.get(0).dynamic() ? "dynamic array" : "fixed array");
        return shape;
    }

    private Shape array(Shape element, List<Size> sizes) {
        Shape shape = new Shape("Array");
        shape.element = element;
        shape.attributes.put("arrayTypeRef", to(element.name));
        String first = tag("StartingIndex", tag("FixedValue", 0));
        shape.content = tag(
                "DimensionList",
                sizes.stream()
                        .map(size -> tag("Dimension", first + tag("EndingIndex", size.xml())))
                        .collect(Collectors.joining()));
        Function<Draft, Integer> count = draft ->
                sizes.stream().mapToInt(size -> size.count().applyAsInt(draft)).reduce(1, (one, other) -> one * other);
        shape.bits = draft -> {
            for (int i = count.apply(draft); i > 0; i--) {
                element.bits.accept(draft);
            }
        };
        Function<Draft, List<Object>> values = draft -> {
            List<Object> elements = new ArrayList<>();
            for (int i = count.apply(draft); i > 0; i--) {
                elements.add(element.value.apply(draft));
            }
            return elements;
        };
        shape.value = values::apply;
        shape.flaws.put(Flaw.WRONG_COUNT, draft -> {
            List<Object> elements = values.apply(draft);
            if (elements.size() > 1 && draft.dice.percent(50)) {
                return elements.subList(1, elements.size());
            }
            elements.add(element.value.apply(draft));
            return elements;
        });
        return shape;
    }

    private Shape aggregate(int depth) {
        Shape shape = new Shape("Aggregate");
        for (int i = dice.between(1, 2); i > 0; i--) {
            run(depth + 1).forEach(field -> shape.members.put(field.name(), field.shape()));
        }
        // Yamcs finds a sibling only in a command.
        if (command && dice.percent(25)) {
            Key count = numbers.key(systems.name("n"), 8, false, true);
            String reference = "ArgumentInstanceRef argumentRef='" + count.name() + "'";
            Shape array = array(
                    declare(NumberShapes.plain(16)), List.of(new Size(dynamic(reference, 1, -1), true, count::in)));
            array.within("array sized by a sibling");
            shape.members.put(count.name(), declare(count.shape()));
            shape.members.put(systems.name("v"), declare(array));
        }
        StringBuilder list = new StringBuilder();
        shape.members.forEach((name, member) -> {
            String initial = command && member.members.isEmpty() && dice.percent(15)
                    ? initialValue(member, "member's default")
                    : "";
            list.append(tag("Member name='" + name + "' typeRef='" + to(member.name) + "'" + initial, ""));
        });
        shape.content = tag("MemberList", list);
        shape.bits = draft -> shape.members.values().forEach(member -> member.bits.accept(draft));
        shape.value = draft -> {
            Map<String, Object> values = new LinkedHashMap<>();
            shape.members.forEach((name, member) -> {
                if (!member.hasDefault || draft.dice.percent(50)) {
                    values.put(name, member.value.apply(draft));
                }
            });
            return values;
        };
        shape.within("aggregate");
        return shape;
    }

    /** A value to stand in the file; null where it would depend on other arguments, or nest deeper than Yamcs reads. */
    String constant(Shape shape) {
        List<Shape> parts = new ArrayList<>(shape.members.values());
        if (shape.element != null) {
            parts.add(shape.element);
        }
        Draft draft = new Draft(dice);
        Object value = shape.value.apply(draft);
        return draft.keys.isEmpty() && parts.stream().allMatch(Shape::isScalar) ? text(value) : null;
    }

    static String text(Object value) {
        return value instanceof String text ? text : json(value);
    }

    private static String json(Object value) {
        if (value instanceof Map<?, ?> members) {
            return members.entrySet().stream()
                    .map(member -> json(member.getKey()) + ":" + json(member.getValue()))
                    .collect(Collectors.joining(",", "{", "}"));
        }
        return value instanceof Collection<?> elements
                ? elements.stream().map(FieldMaker::json).collect(Collectors.joining(",", "[", "]"))
                : "\"" + value + "\"";
    }

    /** The attribute, or nothing if the type has no constant value. */
    String initialValue(Shape shape, String feature) {
        String value = constant(shape);
        if (value == null) {
            return "";
        }
        shape.with(feature).hasDefault = true;
        return " initialValue='" + value + "'";
    }

    private Shape declare(Shape shape) {
        shape.name = systems.name("T");
        boolean scalar = shape.isScalar();
        // The schema makes an integer type's initial value a long.
        boolean fits = !shape.has("more than 32 bits") || !shape.kind.equals("Integer");
        String initial = command && scalar && fits && dice.percent(15) ? initialValue(shape, "type's default") : "";
        if (!scalar || shape.encoding.isEmpty() || !dice.percent(15)) {
            define(
                    shape.name,
                    shape,
                    attributes(shape.attributes) + initial,
                    encoding(shape, shape.encodingAttributes, shape.encodingContent) + shape.content);
            return shape;
        }
        // Yamcs inherits none of the type's own attributes but the initial value, so both types state them.
        String base = systems.name("T");
        Map<String, Object> inherited = new LinkedHashMap<>(shape.encodingAttributes);
        Map<String, Object> own = new LinkedHashMap<>();
        boolean restates =
                shape.encoding.equals("IntegerDataEncoding") && inherited.containsKey("sizeInBits") && dice.percent(50);
        if (restates) {
            own.put("sizeInBits", inherited.put("sizeInBits", 32));
        }
        boolean ownContent = !shape.kind.equals("Enumerated") && dice.percent(50);
        boolean ownInitial = dice.percent(50);
        define(
                base,
                shape,
                attributes(shape.attributes) + (ownInitial ? "" : initial),
                encoding(shape, inherited, shape.encodingContent) + (ownContent ? "" : shape.content));
        define(
                shape.name,
                shape.with(restates ? "base type with a restated encoding" : "base type"),
                " baseType='" + to(base) + "'" + attributes(shape.attributes) + (ownInitial ? initial : ""),
                (restates ? encoding(shape, own, "") : "")
                        + (ownContent || shape.kind.equals("Enumerated") ? shape.content : ""));
        return shape;
    }

    private void define(String name, Shape shape, String attributes, String content) {
        String side = command ? "Argument" : "Parameter";
        systems.define(
                side + "TypeSet", name, tag(shape.kind + side + "Type name='" + name + "'" + attributes, content));
    }

    private static String encoding(Shape shape, Map<String, Object> attributes, String content) {
        return shape.encoding.isEmpty() ? "" : tag(shape.encoding + attributes(attributes), content);
    }

    private static String attributes(Map<String, Object> attributes) {
        return attributes.entrySet().stream()
                .map(one -> " " + one.getKey() + "='" + one.getValue() + "'")
                .collect(Collectors.joining());
    }
}

package dev.kiruna.srdb.internal.yaml.read;

import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.expr.Operator;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Encoding;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.text.Words;
import dev.kiruna.srdb.internal.yaml.tree.MappingKind;
import dev.kiruna.srdb.internal.yaml.tree.YamlNode;
import dev.kiruna.srdb.internal.yaml.tree.YamlValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads lists of fields and other items. */
public final class ItemReader {
    private static final int MAX_DEPTH = 64;
    private static final int MAX_DIMENSIONS = 16;
    private static final Item.Block EMPTY = Item.Block.of(List.of());

    /** Sets of keys, one of which a field can have: giving any of them hides its type's others. */
    private static final List<Set<String>> RIVALS = List.of(
            Set.of("curve", "labels", "scale"),
            Set.of("curve", "labels", "offset"),
            Set.of("default", "raw_default", "const", "value", "checksum"),
            Set.of("size", "size_bits"),
            Set.of("range", "range_in"),
            Set.of("cuc", "cds", "parts"));

    private final FieldReader fields;
    private final Declarations<Definition> structures;
    private final Declarations<YamlValue> types = new Declarations<>("type", this::template);
    private final Map<String, Item.Block> structureBlocks = new HashMap<>();
    private final IdentityHashMap<YamlNode, Item.Block> blocks = new IdentityHashMap<>();
    private final Set<YamlNode> open = Collections.newSetFromMap(new IdentityHashMap<>());

    public ItemReader(FieldReader fields, Declarations<Definition> structures) {
        this.fields = fields;
        this.structures = structures;
    }

    public Declarations<YamlValue> types() {
        return types;
    }

    /** Finds the errors of types that no field uses. A type may leave out what its fields give. */
    public void checkTypes() {
        for (YamlValue type : types.all()) {
            fields.meaning(type);
            YamlValue name = type.get("type");
            if (name.exists() && shape(name.text()) == null) {
                structureAsType(name);
            }
        }
    }

    /** The items of a definition, among which may be a body. */
    public List<Item> definitionItems(YamlValue list) {
        List<Item> items = items(list, true);
        int bodies = 0;
        for (Item item : items) {
            bodies += item instanceof Item.Body ? 1 : 0;
        }
        if (bodies > 1) {
            list.error("these fields have more than one body");
        }
        return items;
    }

    private List<Item> items(YamlValue list, boolean top) {
        List<Item> items = new ArrayList<>();
        if (list.isScalar() && !list.isNull()) {
            list.expected("a list of fields");
        } else if (!list.isNull()) {
            if (!open.add(list.node())) {
                list.error("a cycle: these fields contain themselves");
                return items;
            }
            if (open.size() > MAX_DEPTH) {
                throw list.fatal("fields are nested more than " + MAX_DEPTH + " deep");
            }
            for (YamlValue item : list.list()) {
                add(item, top, items);
            }
            open.remove(list.node());
        }
        return items;
    }

    /** A list of items or a structure's name. */
    private Item.Block block(YamlValue value) {
        if (value.isNull()) {
            return EMPTY;
        } else if (value.isScalar()) {
            return structure(value);
        }
        Item.Block block = blocks.get(value.node());
        if (block == null) {
            block = Item.Block.of(items(value, false));
            blocks.put(value.node(), block);
        }
        return block;
    }

    private Item.Block structure(YamlValue name) {
        Definition structure = structures.get(name);
        return structure == null
                ? EMPTY
                : structureBlocks.computeIfAbsent(
                        structure.name(),
                        key -> new Item.Block(key, structure.layout().items()));
    }

    private void add(YamlValue written, boolean top, List<Item> into) {
        if (!written.isMapping()) {
            written.expected("an item such as {name: voltage, type: u16}");
            return;
        }
        YamlValue value = withType(written);
        Item item = item(value, top);
        if (value.has("byte") || value.has("bit") || value.has("from")) {
            into.add(seek(value));
        }
        if (item == null) {
            return;
        }
        boolean inPlace = item instanceof Item.Block;
        if (value.has("when")) {
            item = new Item.When(
                    value.get("when").expr(),
                    inPlace ? (Item.Block) item : Item.Block.of(List.of(item)),
                    inPlace ? block(value.get("otherwise")) : EMPTY,
                    written.origin());
        }
        into.add(inPlace && value.has("valid_when") ? new SharedValidity(value.get("valid_when")).applyTo(item) : item);
    }

    private @Nullable Item item(YamlValue value, boolean top) {
        if (value.has("name") || value.has("type") || value.has("derive")) {
            return repeated(named(value), value);
        } else if (value.has("spare")) {
            value.as(MappingKind.SPARE);
            return new Item.Spare(
                    value.get("spare").integer(0, Integer.MAX_VALUE),
                    value.get("ignored").flag(),
                    FieldReader.report(value.get("fault")));
        } else if (value.has("align")) {
            value.as(MappingKind.ALIGN);
            return new Item.Align(
                    value.get("align").integer(1, 1 << 24), value.get("before").integer(0, 1 << 24, 0));
        } else if (value.has("choice") || value.has("cases")) {
            return choice(value.as(MappingKind.CHOICE));
        } else if (value.has("use") || value.has("fields")) {
            value.as(MappingKind.BLOCK);
            if (!value.has("when")) {
                value.refuse("otherwise", "when");
            }
            return value.oneOf("use", "fields").equals("use")
                    ? structure(value.get("use"))
                    : block(value.get("fields"));
        } else if (value.has("body")) {
            if (value.as(MappingKind.BODY).get("body").flag() && top) {
                return new Item.Body();
            }
            value.error("a body is written {body: true}, directly in the fields of a definition");
        } else if (value.has("byte") || value.has("bit") || value.has("from")) {
            value.as(MappingKind.POSITION);
        } else {
            value.error("an item needs one of the keys name, spare, align, use, fields, choice, body, byte and bit");
        }
        return null;
    }

    private Item.Named named(YamlValue value) {
        if (value.has("derive")) {
            return fields.derived(value.as(MappingKind.DERIVED));
        }
        YamlValue type = value.get("type");
        if (value.has("fields")) {
            value.as(MappingKind.GROUP).oneOf("type", "fields");
            return new Item.Group(value.info(), block(value.get("fields")));
        }
        MappingKind shape = type.isScalar() ? shape(type.text()) : null;
        if (shape == MappingKind.TIME && value.get("parts").list().stream().anyMatch(part -> part.has("derive"))) {
            return EncodingReader.derivedTime(value.as(MappingKind.DERIVED_TIME));
        } else if (shape != null) {
            return fields.field(value.as(shape), shape);
        }
        Item.Block structure = structureAsType(type);
        if (structure != null) {
            return new Item.Group(value.as(MappingKind.GROUP).info(), structure);
        }
        return Item.Field.of(value.as(MappingKind.NUMBER).info(), Encoding.unsigned(8), fields.meaning(value));
    }

    private @Nullable MappingKind shape(String type) {
        return type.equals(EncodingReader.COMMAND)
                        && !structures.names().contains(type)
                        && !types.names().contains(type)
                ? MappingKind.BYTES
                : EncodingReader.shape(type);
    }

    private Item.@Nullable Block structureAsType(YamlValue type) {
        if (!type.isScalar()) {
            type.expected("a type such as u16, or else the key fields or derive");
        } else if (structures.names().contains(type.text())) {
            return structure(type);
        } else if (!types.names().contains(type.text())) {
            List<String> known = new ArrayList<>(List.of("bool", "bytes", "string", "time", EncodingReader.COMMAND));
            known.addAll(types.names());
            known.addAll(structures.names());
            String hint = Words.didYouMean(type.text(), known);
            type.error("there is no type or structure called " + type.text()
                    + (hint.isEmpty() ? "; the built-in types are " + EncodingReader.TYPES : hint));
        }
        return null;
    }

    private static Item.Named repeated(Item.Named element, YamlValue value) {
        if (!value.has("count")) {
            value.refuse("stride", "count");
            return element;
        }
        List<YamlValue> counts = value.get("count").list();
        List<YamlValue> strides = value.get("stride").list();
        if (counts.isEmpty() || counts.size() > MAX_DIMENSIONS) {
            value.get("count")
                    .expected("a number, an expression, rest, or a list of up to " + MAX_DIMENSIONS + " of those");
            return element;
        }
        if (strides.size() > 1 && strides.size() != counts.size()) {
            value.get("stride").expected("one number, or one for each dimension");
        }
        Item.Named item = element;
        for (int i = counts.size() - 1, s = strides.size() - 1; i >= 0; i--, s--) {
            int stride = s < 0 ? 0 : strides.get(s).integer(0, Integer.MAX_VALUE);
            item = new Item.Array(item, EncodingReader.extent(counts.get(i), 1), stride);
        }
        return item;
    }

    private Item choice(YamlValue value) {
        YamlValue written = value.get("cases");
        List<Item.Case> cases = new ArrayList<>();
        if (written.isList()) {
            for (YamlValue element : written.list()) {
                YamlValue values = element.as(MappingKind.CASE).get("values");
                if (!values.exists()) {
                    values.expected("the values that choose this case");
                }
                cases.add(new Item.Case(SetReader.values(values), block(element.get("fields"))));
            }
        } else if (written.exists()) {
            for (YamlValue.Entry entry : written.entries()) {
                cases.add(new Item.Case(SetReader.key(entry.key(), true), block(entry.value())));
            }
        } else {
            written.expected("a list of fields for each value");
        }
        return new Item.Choice(
                value.get("choice").expr(),
                cases,
                value.has("otherwise") ? block(value.get("otherwise")) : null,
                value.origin());
    }

    private static Item.Seek seek(YamlValue value) {
        Item.Anchor from = value.has("from") ? value.get("from").word(Item.Anchor.values()) : Item.Anchor.BLOCK;
        int min = from == Item.Anchor.HERE ? -Integer.MAX_VALUE : 0;
        Expr bytes = value.has("byte") ? EncodingReader.scaled(value.get("byte"), 8, min) : null;
        Expr bits = value.has("bit") ? EncodingReader.scaled(value.get("bit"), 1, min) : null;
        Expr sum;
        if (bytes instanceof Expr.Int a && bits instanceof Expr.Int b) {
            sum = new Expr.Int(a.value().add(b.value()));
        } else if (bytes != null && bits != null) {
            sum = new Expr.Binary(Operator.PLUS, bytes, bits);
        } else {
            sum = bytes != null ? bytes : bits != null ? bits : Expr.of(0);
        }
        return new Item.Seek(from, sum, value.origin());
    }

    private YamlValue template(String name, YamlValue value) {
        if (EncodingReader.shape(name) != null || structures.names().contains(name)) {
            value.error("the type " + name + " has the name of a built-in type or of a structure");
        }
        return withType(value.as(MappingKind.TYPE));
    }

    /** The item with the keys of its named type under its own. */
    private YamlValue withType(YamlValue item) {
        YamlValue type = item.get("type");
        if (!type.isScalar() || !types.names().contains(type.text()) || EncodingReader.shape(type.text()) != null) {
            return item;
        }
        YamlValue template = types.get(type);
        if (template == null
                || !(template.node() instanceof YamlNode.Mapping inherited)
                || !(item.node() instanceof YamlNode.Mapping own)) {
            return item;
        }
        List<YamlNode> pairs = new ArrayList<>();
        for (int i = 0; i < own.size(); i++) {
            if (!own.key(i).text.equals("type")) {
                pairs.add(own.key(i));
                pairs.add(own.value(i));
            }
        }
        for (int i = 0; i < inherited.size() && i < MappingKind.TYPE.keys().size(); i++) {
            String key = inherited.key(i).text;
            if (key.equals("type") || !overrides(own, key)) {
                pairs.add(inherited.key(i));
                pairs.add(inherited.value(i));
            }
        }
        return item.with(new YamlNode.Mapping(item.origin(), pairs));
    }

    private static boolean overrides(YamlNode.Mapping own, String key) {
        for (Set<String> rivals : RIVALS) {
            if (rivals.contains(key)) {
                for (String rival : rivals) {
                    if (own.has(rival)) {
                        return true;
                    }
                }
            }
        }
        return own.has(key);
    }
}

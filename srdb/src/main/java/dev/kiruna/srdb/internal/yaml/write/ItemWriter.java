package dev.kiruna.srdb.internal.yaml.write;

import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.ValueSet;
import dev.kiruna.srdb.internal.yaml.read.EncodingReader;
import dev.kiruna.srdb.internal.yaml.read.SetReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Writes lists of fields and other items. */
final class ItemWriter {
    private static final int MAX_KEY_CHARS = 200;

    private final FieldWriter fields;
    private final Map<String, List<Item>> structures = new HashMap<>();
    private final IdentityHashMap<Item.Block, Boolean> isStructure = new IdentityHashMap<>();

    ItemWriter(FieldWriter fields, List<Definition> structures) {
        this.fields = fields;
        structures.forEach(structure ->
                this.structures.put(structure.name(), structure.layout().items()));
    }

    List<YamlMapping> items(List<Item> items) {
        List<YamlMapping> written = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            YamlMapping place = new YamlMapping();
            Item item = items.get(i);
            if (item instanceof Item.Seek seek && i + 1 < items.size() && !(items.get(i + 1) instanceof Item.Seek)) {
                place = position(seek);
                item = items.get(++i);
            }
            written.add(item(item, place));
        }
        return written;
    }

    /** The item, with the keys of its place before any list of its own. */
    private YamlMapping item(Item item, YamlMapping place) {
        if (item instanceof Item.Named named) {
            return named(named, place);
        } else if (item instanceof Item.Spare spare) {
            return new YamlMapping()
                    .put("spare", spare.bits())
                    .flag("ignored", spare.ignored())
                    .putAll(FieldWriter.fault(spare.fault()))
                    .putAll(place);
        } else if (item instanceof Item.Align align) {
            return new YamlMapping()
                    .put("align", align.bits())
                    .putIf(align.beforeBits() != 0, "before", align.beforeBits())
                    .putAll(place);
        } else if (item instanceof Item.Seek seek) {
            return position(seek);
        } else if (item instanceof Item.Block block) {
            return place.put(isStructure(block) ? "use" : "fields", block(block));
        } else if (item instanceof Item.Choice choice) {
            return choice(choice, place);
        } else if (item instanceof Item.When when) {
            return when(when, place.expr("when", when.condition()));
        }
        return new YamlMapping().flag("body", true).putAll(place);
    }

    private YamlMapping when(Item.When when, YamlMapping place) {
        List<Item> then = when.then().items();
        if (!when.otherwise().items().isEmpty()) {
            return item(when.then(), place).put("otherwise", block(when.otherwise()));
        }
        boolean alone = then.size() == 1
                && !isStructure(when.then())
                && (then.get(0) instanceof Item.Named || then.get(0) instanceof Item.Spare);
        return item(alone ? then.get(0) : when.then(), place);
    }

    private YamlMapping named(Item.Named item, YamlMapping place) {
        YamlMapping out =
                new YamlMapping().put("name", YamlMapping.text(item.info().name()));
        Item.Named element = item.innermost();
        Item.Block block = element instanceof Item.Group group ? group.block() : null;
        boolean typed = block != null && isStructure(block) && EncodingReader.shape(block.structure()) == null;
        if (block != null && typed) {
            out.put("type", block(block));
        }
        out.putAll(fields.keys(element)).putAll(dimensions(item)).putAll(place).notes(item.info());
        return block == null || typed ? out : out.put("fields", block(block));
    }

    static YamlMapping dimensions(Item.Named item) {
        List<String> counts = new ArrayList<>();
        List<Integer> strides = new ArrayList<>();
        for (Item.Named at = item; at instanceof Item.Array array; at = array.element()) {
            counts.add(EncodingWriter.extent(array.count()));
            strides.add(array.strideBits());
        }
        return new YamlMapping()
                .putIf(!counts.isEmpty(), "count", YamlMapping.oneOrList(counts))
                .putIf(strides.stream().anyMatch(stride -> stride != 0), "stride", YamlMapping.oneOrList(strides));
    }

    private YamlMapping choice(Item.Choice choice, YamlMapping place) {
        YamlMapping byKey = new YamlMapping();
        List<YamlMapping> listed = new ArrayList<>();
        boolean keysServe = true;
        for (Item.Case next : choice.cases()) {
            Object block = block(next.block());
            String key = key(next.values());
            keysServe &= !key.isEmpty() && !byKey.has(key);
            byKey.put(key, block);
            listed.add(new YamlMapping()
                    .put("values", YamlMapping.set(next.values()))
                    .put("fields", block));
        }
        YamlMapping out = new YamlMapping()
                .expr("choice", choice.key())
                .putAll(place)
                .put("cases", keysServe ? byKey : new YamlMapping.Lines(listed));
        return choice.otherwise() == null ? out : out.put("otherwise", block(choice.otherwise()));
    }

    /** The values as a key, or nothing where a key would be read as others. */
    private static String key(ValueSet values) {
        StringJoiner key = new StringJoiner(", ");
        values.ranges().forEach(range -> key.add(YamlMapping.range(range)));
        for (String label : values.labels()) {
            if (label.contains(",")
                    || label.isEmpty()
                    || !label.strip().equals(label)
                    || SetReader.range(label) != null) {
                return "";
            }
            key.add(label);
        }
        return key.length() > MAX_KEY_CHARS ? "" : YamlMapping.scalar(key.toString());
    }

    private boolean isStructure(Item.Block block) {
        return !block.structure().isEmpty()
                && isStructure.computeIfAbsent(block, b -> b.items().equals(structures.get(b.structure())));
    }

    private Object block(Item.Block block) {
        return isStructure(block) ? YamlMapping.text(block.structure()) : new YamlMapping.Lines(items(block.items()));
    }

    static YamlMapping position(Item.Seek seek) {
        YamlMapping out = new YamlMapping();
        Expr bits = seek.bits();
        Expr bytes = EncodingWriter.bytes(bits);
        if (bytes != null) {
            out.expr("byte", bytes);
        } else if (bits instanceof Expr.Int number
                && number.value().longValue() > 8
                && seek.from() != Item.Anchor.HERE) {
            out.put("byte", number.value().shiftRight(3))
                    .put("bit", number.value().intValue() & 7);
        } else {
            out.expr("bit", bits);
        }
        return out.putIf(seek.from() != Item.Anchor.BLOCK, "from", YamlMapping.word(seek.from()));
    }
}

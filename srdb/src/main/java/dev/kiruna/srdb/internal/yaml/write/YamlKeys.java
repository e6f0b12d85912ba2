package dev.kiruna.srdb.internal.yaml.write;

import dev.kiruna.core.internal.model.Commanding;
import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Item;
import dev.kiruna.core.internal.model.ProductEntry;
import dev.kiruna.core.internal.model.Schema;
import dev.kiruna.core.internal.model.Unit;
import dev.kiruna.core.internal.model.ValueSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Parts of a database as the keys of its YAML form, each value on one line, for showing and comparing. Curves are
 * spelled out, so two parts that mean the same read the same whatever format they came from.
 */
public final class YamlKeys {
    private final CurveWriter curves = CurveWriter.inPlace();
    private final FieldWriter fields = new FieldWriter(curves);

    /** An item's keys without its names, its place and the members of a group. */
    public Map<String, String> of(Item.Named item) {
        return fields.keys(item.innermost()).putAll(ItemWriter.dimensions(item)).flattened();
    }

    public Map<String, String> of(Curve curve) {
        return curves.keys(curve, "").flattened();
    }

    public Map<String, String> of(Unit unit) {
        return UnitWriter.unit(unit, curves).flattened();
    }

    public Map<String, String> of(ProductEntry entry) {
        return YamlWriter.product(entry).flattened();
    }

    public Map<String, String> of(Commanding commanding) {
        return UnitWriter.commanding(commanding).flattened();
    }

    public Map<String, String> of(Item.Seek seek) {
        return ItemWriter.position(seek).flattened();
    }

    /** The framings and leap seconds, where they are not the default. */
    public Map<String, String> settings(Schema schema) {
        return YamlWriter.settings(schema).flattened();
    }

    public Map<String, String> tables(Schema schema) {
        return YamlWriter.tables(schema).flattened();
    }

    public static String set(ValueSet values) {
        return YamlMapping.flow(YamlMapping.set(values));
    }

    /** The entries of a value that is a list or a mapping; none for any other. */
    public static List<String> entries(String collection) {
        List<String> entries = new ArrayList<>();
        int depth = 0;
        int start = 1;
        boolean quoted = false;
        for (int i = 0; i < collection.length() && "[{".indexOf(collection.charAt(0)) >= 0; i++) {
            char c = collection.charAt(i);
            if (quoted) {
                i += c == '\\' ? 1 : 0;
                quoted = c != '"';
                continue;
            }
            quoted = c == '"' && " [{".indexOf(collection.charAt(i - 1)) >= 0;
            depth += c == '[' || c == '{' ? 1 : c == ']' || c == '}' ? -1 : 0;
            if (depth == 0 || (depth == 1 && c == ',')) {
                entries.add(collection.substring(start, i).strip());
                start = i + 1;
            }
        }
        return entries;
    }

    /** The keys as they stand between braces. */
    public static String line(Map<String, String> keys) {
        return keys.entrySet().stream()
                .map(entry -> entry.getKey() + ": " + entry.getValue())
                .collect(Collectors.joining(", "));
    }
}

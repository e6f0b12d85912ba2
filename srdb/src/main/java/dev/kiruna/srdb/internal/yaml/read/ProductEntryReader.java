package dev.kiruna.srdb.internal.yaml.read;

import dev.kiruna.core.internal.expr.Expr;
import dev.kiruna.core.internal.model.ProductEntry;
import dev.kiruna.core.internal.model.ProductEntry.Kind;
import dev.kiruna.srdb.internal.yaml.tree.MappingKind;
import dev.kiruna.srdb.internal.yaml.tree.YamlValue;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Reads the entries under {@code products}. */
public final class ProductEntryReader {
    private static final Set<String> OPTIONAL = Set.of("when", "gap", "start", "last", "object_id");
    private static final Set<String> COMMON = Set.of("name", "doc", "source", "kind", "packet", "per");

    private ProductEntryReader() {}

    /** Adds a file's entries to those of the files before it. */
    public static void addAll(YamlValue list, List<ProductEntry> entries) {
        for (YamlValue written : list.list()) {
            ProductEntry entry = entry(written.as(MappingKind.PRODUCT));
            for (ProductEntry other : entries) {
                if (other.info().name().equals(entry.info().name()) && other.kind() != entry.kind()) {
                    written.error("the product " + entry.info().name() + " is of another kind at "
                            + other.info().origin());
                    break;
                }
            }
            entries.add(entry);
        }
    }

    private static ProductEntry entry(YamlValue value) {
        Kind kind = value.get("kind").word(Kind.values());
        List<String> keys = switch (kind) {
            case OEM ->
                List.of("epoch", "position", "velocity", "object", "object_id", "center", "frame", "when", "gap");
            case AEM -> List.of("epoch", "quaternion", "object", "object_id", "from", "to", "when", "gap");
            case FILE -> List.of("offset", "data", "when", "start", "last");
        };
        for (String key : MappingKind.PRODUCT.keys()) {
            if (value.has(key) && !keys.contains(key) && !COMMON.contains(key)) {
                value.get(key).error("a product of kind " + kind.name().toLowerCase(Locale.ROOT) + " takes no " + key);
            }
        }
        Map<String, List<String>> parameters = new HashMap<>();
        Map<String, Expr> expressions = new HashMap<>();
        Map<String, String> texts = new HashMap<>();
        boolean whole = true;
        for (String key : keys) {
            YamlValue given = value.get(key);
            if (!given.exists() && OPTIONAL.contains(key)) {
                continue;
            }
            switch (key) {
                case "epoch", "data" -> parameters.put(key, List.of(given.name()));
                case "position", "velocity", "quaternion" -> {
                    int count = key.equals("quaternion") ? 4 : 3;
                    List<String> names = given.texts();
                    parameters.put(key, names);
                    if (names.size() != count && names.size() != 1) {
                        given.expected(count + " parameters, or one array of " + count);
                        whole = false;
                    }
                }
                case "when", "gap", "offset", "start", "last" -> expressions.put(key, given.expr());
                default -> {
                    String text = given.name();
                    texts.put(key, text);
                    if (!text.matches("[ -~]{0,200}")) {
                        given.expected("a line of at most 200 ASCII characters");
                    }
                }
            }
            whole &= given.exists();
        }
        List<String> packets = value.get("packet").texts();
        if (packets.isEmpty()) {
            value.get("packet").expected("the name of a packet, or a list of them");
        }
        // The compiler looks for further errors, and must not see an entry that lacks a part.
        return new ProductEntry(
                value.info(),
                kind,
                whole ? packets : List.of(),
                value.get("per").list(YamlValue::expr),
                parameters,
                expressions,
                texts);
    }
}

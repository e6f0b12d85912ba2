package dev.kiruna.srdb.internal.xtce.export;

import dev.kiruna.srdb.internal.load.Printable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An element that is being written. */
final class XmlTag {
    private final String name;
    private final Map<String, String> attributes = new LinkedHashMap<>();
    private final List<XmlTag> children = new ArrayList<>();
    private String text = "";

    /** The attributes are names and values by turns; one with a null value is left out. */
    XmlTag(String name, @Nullable Object... pairs) {
        this.name = name;
        for (int i = 0; i < pairs.length; i += 2) {
            set(String.valueOf(pairs[i]), pairs[i + 1]);
        }
    }

    static XmlTag text(String name, Object text) {
        return new XmlTag(name).holding(text);
    }

    /** An element around the children, or null if there are none. */
    static @Nullable XmlTag list(String name, Collection<XmlTag> children) {
        return children.isEmpty() ? null : new XmlTag(name).addAll(children);
    }

    String name() {
        return name;
    }

    List<XmlTag> children() {
        return children;
    }

    XmlTag set(String attribute, @Nullable Object value) {
        if (value != null) {
            attributes.put(attribute, value instanceof BigDecimal number ? number.toPlainString() : value.toString());
        }
        return this;
    }

    XmlTag withoutChildren() {
        XmlTag copy = new XmlTag(name);
        copy.attributes.putAll(attributes);
        return copy;
    }

    XmlTag holding(Object content) {
        text = content.toString();
        return this;
    }

    XmlTag add(@Nullable XmlTag child) {
        if (child != null) {
            children.add(child);
        }
        return this;
    }

    XmlTag addAll(Collection<XmlTag> more) {
        children.addAll(more);
        return this;
    }

    void write(Appendable out, int depth) throws IOException {
        String indent = "  ".repeat(depth);
        out.append(indent).append("<xtce:").append(name);
        for (Map.Entry<String, String> attribute : attributes.entrySet()) {
            out.append(" " + attribute.getKey() + "=\"" + escape(attribute.getValue()) + "\"");
        }
        if (children.isEmpty() && text.isEmpty()) {
            out.append("/>\n");
            return;
        }
        out.append('>').append(children.isEmpty() ? escape(text) : "\n");
        for (XmlTag child : children) {
            child.write(out, depth + 1);
        }
        out.append((children.isEmpty() ? "" : indent) + "</xtce:" + name + ">\n");
    }

    /** The element as written, by which equal ones are found. */
    @Override
    public String toString() {
        StringBuilder out = new StringBuilder();
        try {
            write(out, 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString();
    }

    private static String escape(String text) {
        return Printable.of(text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("\n", "&#10;")
                .replace("\r", "&#13;")
                .replace("\t", "&#9;"));
    }
}

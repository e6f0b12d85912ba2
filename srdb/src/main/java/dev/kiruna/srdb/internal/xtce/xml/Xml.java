package dev.kiruna.srdb.internal.xtce.xml;

import dev.kiruna.core.internal.model.Origin;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An element without its prefix. Elements are equal only to themselves, so they serve as keys. */
public final class Xml {
    private final String tag;
    private final String file;
    private final int line;
    private final @Nullable Xml parent;
    private final String[] attributes;
    private List<Xml> children = List.of();
    private String text = "";

    /** The attributes are names and values by turns. */
    Xml(String tag, String file, int line, @Nullable Xml parent, String[] attributes) {
        this.tag = tag;
        this.file = file;
        this.line = line;
        this.parent = parent;
        this.attributes = attributes;
    }

    void close(List<Xml> content, String characters) {
        children = List.copyOf(content);
        text = characters;
    }

    public String tag() {
        return tag;
    }

    public boolean is(String name) {
        return tag.equals(name);
    }

    public Origin origin() {
        return new Origin(file, line);
    }

    /** The refusal of a mistake in the document. */
    public Refusal malformed(String reason) {
        return new Refusal(origin(), reason, true);
    }

    /** The refusal of something that Kiruna cannot represent. */
    public Refusal unsupported(String what) {
        return refusal(what + " is not supported");
    }

    /** The same, with the whole reason given. */
    public Refusal refusal(String reason) {
        return new Refusal(origin(), reason, false);
    }

    public @Nullable Xml parent() {
        return parent;
    }

    /** This or the nearest ancestor with the tag. */
    public @Nullable Xml enclosing(String name) {
        Xml at = this;
        while (at != null && !at.is(name)) {
            at = at.parent;
        }
        return at;
    }

    public String text() {
        return text;
    }

    public String name() {
        return get("name", "");
    }

    public List<Xml> children() {
        return children;
    }

    public List<Xml> children(String name) {
        return child(name) == null
                ? List.of()
                : children.stream().filter(child -> child.is(name)).toList();
    }

    /** The children of a child such as a list or set; none if it is absent. */
    public List<Xml> within(String name) {
        Xml list = child(name);
        return list == null ? List.of() : list.children;
    }

    public @Nullable Xml child(String name) {
        for (int i = 0; i < children.size(); i++) {
            if (children.get(i).is(name)) {
                return children.get(i);
            }
        }
        return null;
    }

    /** A child of a child, if both are there. */
    public @Nullable Xml child(String name, String inner) {
        Xml child = child(name);
        return child == null ? null : child.child(inner);
    }

    public Xml requiredChild(String name) {
        Xml child = child(name);
        if (child == null) {
            throw malformed(tag + " has no " + name);
        }
        return child;
    }

    public List<String> attributeNames() {
        List<String> names = new ArrayList<>();
        for (int i = 0; i < attributes.length; i += 2) {
            names.add(attributes[i]);
        }
        return names;
    }

    public @Nullable String get(String attribute) {
        for (int i = 0; i < attributes.length; i += 2) {
            if (attributes[i].equals(attribute)) {
                return attributes[i + 1];
            }
        }
        return null;
    }

    public String get(String attribute, String otherwise) {
        String value = get(attribute);
        return value == null ? otherwise : value;
    }

    public String required(String attribute) {
        String value = get(attribute);
        if (value == null) {
            throw malformed(tag + " has no " + attribute + " attribute");
        }
        return value;
    }

    public boolean flag(String attribute, boolean otherwise) {
        String value = get(attribute);
        Boolean flag = value == null ? Boolean.valueOf(otherwise) : XmlLiterals.flag(value);
        if (flag == null) {
            throw malformed(attribute + " is \"" + value + "\"; expected true or false");
        }
        return flag;
    }

    public BigDecimal number(String attribute) {
        return XmlLiterals.number(this, required(attribute));
    }

    public BigDecimal number(String attribute, long otherwise) {
        return get(attribute) == null ? BigDecimal.valueOf(otherwise) : number(attribute);
    }

    public int integer(String attribute, int otherwise) {
        String value = get(attribute);
        return value == null ? otherwise : XmlLiterals.integer(this, value);
    }

    /** The text of the AncillaryData with this name. */
    public @Nullable String ancillary(String name) {
        for (Xml data : within("AncillaryDataSet")) {
            if (data.name().equals(name)) {
                return data.text;
            }
        }
        return null;
    }

    /**
     * This element with the attributes and children of a base that it does not state itself. An encoding of the base's
     * kind likewise changes only what it states.
     */
    public Xml over(Xml base) {
        String[] both = Arrays.copyOf(attributes, attributes.length + base.attributes.length);
        System.arraycopy(base.attributes, 0, both, attributes.length, base.attributes.length);
        Set<String> stated = children.stream().map(Xml::role).collect(Collectors.toCollection(HashSet::new));
        if (get("byteOrder") != null) {
            stated.add("ByteOrderList");
        }
        List<Xml> content = new ArrayList<>();
        for (Xml child : children) {
            Xml inherited = child.tag.endsWith("Encoding") ? base.child(child.tag) : null;
            content.add(inherited == null ? child : child.over(inherited));
        }
        base.children.stream().filter(child -> !stated.contains(child.role())).forEach(content::add);
        Xml merged = new Xml(tag, file, line, parent, both);
        merged.close(content, text);
        return merged;
    }

    /** Elements of one role stand in for each other. */
    private String role() {
        return switch (tag) {
            case "Variable" -> "SizeInBits";
            case "ValidRangeSet" -> "ValidRange";
            default -> tag.endsWith("DataEncoding") ? "DataEncoding" : tag;
        };
    }

    /** Whether the other element is within this one, be it by inheritance. */
    public boolean holds(Xml other) {
        for (Xml at = other; at != null; at = at.parent) {
            if (children.contains(at)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the other element says the same, wherever it stands. */
    public boolean saysTheSameAs(Xml other) {
        return tag.equals(other.tag)
                && text.equals(other.text)
                && Arrays.equals(attributes, other.attributes)
                && children.size() == other.children.size()
                && IntStream.range(0, children.size())
                        .allMatch(i -> children.get(i).saysTheSameAs(other.children.get(i)));
    }
}

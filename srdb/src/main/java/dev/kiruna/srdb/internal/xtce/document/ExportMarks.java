package dev.kiruna.srdb.internal.xtce.document;

import dev.kiruna.core.internal.model.Range;
import dev.kiruna.srdb.internal.xtce.xml.Xml;
import dev.kiruna.srdb.internal.xtce.xml.XmlLiterals;
import java.util.ArrayList;
import java.util.List;

/** The names of the aliases and ancillary data in which an export keeps what XTCE has no place for. */
public final class ExportMarks {
    /** The name space of an alias that is the value's name, where the element's own had to differ. */
    public static final String NAME = "kiruna";

    /** How the name spaces of the value's other names start. */
    public static final String ALIAS = "kiruna.alias";

    /** On a container, entry or algorithm: it serves others, and is no definition or value itself. */
    public static final String PART = "kiruna.part";

    /** On an algorithm: the container whose value its output is, whatever triggers it. */
    public static final String CONTAINER = "kiruna.container";

    /** On a container: it is a packet, whatever its header. */
    public static final String PACKET = "kiruna.packet";

    /** On a container: it is no packet, whatever its header. */
    public static final String STRUCTURE = "kiruna.structure";

    /** On a container's entry: the values make a group. */
    public static final String GROUP = "kiruna.group";

    /** On a repeated entry: it is an array even with one element. */
    public static final String ARRAY = "kiruna.array";

    /** On an entry: it is the first of so many elements of an array, and the entries for the others are parts. */
    public static final String COUNT = "kiruna.count";

    /** On an entry with a {@link #COUNT}: the bits from one element's start to the next one's. */
    public static final String STRIDE = "kiruna.stride";

    /** On an entry: it is no value, and only leads to so many bits before the packet's end. */
    public static final String END = "kiruna.end";

    /** On a type: the parts of its valid range that are valid, such as {@code 0..3 7}. */
    public static final String RANGES = "kiruna.ranges";

    /** On a member: its bits are spare. */
    public static final String SPARE = "kiruna.spare";

    /** On a container or command: the packet's bytes, or {@code exact}. */
    public static final String LENGTH = "kiruna.length";

    /** On a container or command: the value that dates the packet. */
    public static final String TIME = "kiruna.time";

    /** On a command: an expression that identifies it, besides its assignments. */
    public static final String WHEN = "kiruna.when";

    /** On a space system: its arguments' calibrators give the engineering value, as the schema says. */
    public static final String TO_ENGINEERING = "kiruna.to-engineering";

    private ExportMarks() {}

    /** The whole number in the element's mark, or -1 if it has none. */
    public static int number(Xml element, String name) {
        String mark = element.ancillary(name);
        if (mark != null && !mark.strip().matches("\\d{1,9}")) {
            throw element.malformed(name + " is \"" + mark + "\"; expected a whole number");
        }
        return mark == null ? -1 : Integer.parseInt(mark.strip());
    }

    /** The parts of a type's valid range that its mark {@link #RANGES} leaves. */
    public static List<Range> narrow(Range valid, Xml type) {
        String mark = type.ancillary(RANGES);
        if (mark == null) {
            return List.of(valid);
        }
        List<Range> parts = new ArrayList<>();
        for (String part : mark.strip().split("\\s+")) {
            String[] ends = part.split("\\.\\.", 2);
            String max = ends[ends.length - 1];
            parts.add(new Range(
                    ends[0].isEmpty() ? null : XmlLiterals.number(type, ends[0]),
                    max.isEmpty() ? null : XmlLiterals.number(type, max)));
        }
        List<Range> left = RangeSets.intersection(List.of(valid), parts);
        if (left.isEmpty()) {
            throw type.malformed("none of " + RANGES + " lies within the valid range");
        }
        return left;
    }
}

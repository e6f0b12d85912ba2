package dev.kiruna.srdb.internal.xtce;

/** The names of the aliases and ancillary data in which an export keeps what XTCE has no place for. */
public final class Marks {
    /** The name space of an alias that is the value's name, where the element's own had to differ. */
    public static final String NAME = "kiruna";

    /** The name space of the value's other names. */
    public static final String ALIAS = "kiruna.alias";

    /** On a container or algorithm: it serves others, and is no definition or value itself. */
    public static final String PART = "kiruna.part";

    /** On a container: it is a packet, whatever its header. */
    public static final String PACKET = "kiruna.packet";

    /** On a container: it is no packet, whatever its header. */
    public static final String STRUCTURE = "kiruna.structure";

    /** On a container's entry: the values make a group. */
    public static final String GROUP = "kiruna.group";

    /** On a repeated entry: it is an array even with one element. */
    public static final String ARRAY = "kiruna.array";

    /** On a member: its bits are spare. */
    public static final String SPARE = "kiruna.spare";

    /** On a container or command: the packet's bytes, or {@code exact}. */
    public static final String LENGTH = "kiruna.length";

    /** On a container or command: the value that dates the packet. */
    public static final String TIME = "kiruna.time";

    /** On a command: an expression that identifies it, besides its assignments. */
    public static final String WHEN = "kiruna.when";

    private Marks() {}
}

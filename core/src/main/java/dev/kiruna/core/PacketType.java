package dev.kiruna.core;

import java.util.List;
import java.util.OptionalInt;

/** The definition of one packet, command or structure. Immutable and thread-safe. */
public interface PacketType {
    /** What a definition describes. */
    enum Kind {
        /** A packet from the spacecraft. */
        TELEMETRY,
        /** A packet to the spacecraft. */
        COMMAND,
        /** Bytes with no header that would identify them; they are decoded by name. */
        STRUCTURE
    }

    /** The definition's name. */
    String name();

    /** Its description, or the empty string. */
    String description();

    /** Whether it is telemetry, a command or a structure. */
    Kind kind();

    /** What the loader repaired or assumed in this definition or one that it extends, each with file and line. */
    List<String> warnings();

    /** The bytes that it states or that its fields take, unless they vary. */
    OptionalInt byteLength();

    /** The top-level parameters, headers included, in the order of their definition. */
    List<Parameter> parameters();

    /**
     * The parameter with this name or alias. A member of a group, or of the groups in an array, is {@code
     * GROUP.NAME}.
     *
     * @throws IllegalArgumentException if there is none; the message suggests similar names
     */
    Parameter parameter(String path);

    /**
     * A handle on a parameter's engineering value as an integer, a boolean (0 or 1) or a time, which it gives as {@link
     * dev.kiruna.core.time.Timestamp#taiNanos()}. An {@link ValueType#UNSIGNED} value comes as its 64 bits, which read as
     * negative from 2<sup>63</sup> on.
     *
     * @throws IllegalArgumentException if there is no such parameter, or its values are of another type
     */
    LongHandle longHandle(String path);

    /**
     * A handle on a parameter's raw value as an integer or a boolean (0 or 1).
     *
     * @throws IllegalArgumentException if there is no such parameter, or its raw values are of another type
     */
    LongHandle rawLongHandle(String path);

    /**
     * A handle on a parameter's engineering value as a real number. Integers are converted.
     *
     * @throws IllegalArgumentException if there is no such parameter, or its values are no numbers
     */
    DoubleHandle doubleHandle(String path);

    /**
     * A handle on a parameter's label or text.
     *
     * @throws IllegalArgumentException if there is no such parameter, or its values are of another type
     */
    StringHandle stringHandle(String path);

    /** A view that reads all bytes as this type, whatever their identifying fields hold. */
    PacketView newView();

    /** Traces the bytes as this type, whatever their identifying fields hold. */
    Explanation explain(byte[] bytes);

    /**
     * An empty batch of columns.
     *
     * @param capacity the most packets that it holds; 128 to 1,024 is fastest
     * @param parameters those of {@link #parameters()} that get a column
     */
    ColumnBatch newBatch(int capacity, List<Parameter> parameters);

    /** A builder of packets of this type. */
    PacketBuilder newBuilder();

    /** The modes in which its unit accepts this command; empty where any mode does, and for other kinds. */
    List<String> modes();
}

package dev.kiruna.core;

import java.util.List;

/** A named value, group or array in a packet type. Immutable and thread-safe. */
public interface Parameter {
    /** The name within its packet or group. */
    String name();

    /** Its other names. */
    List<String> aliases();

    /** Its description, or the empty string. */
    String description();

    /** The unit of its engineering value, or the empty string. */
    String unit();

    /** The type of its engineering value. */
    ValueType type();

    /** The type of its raw value. */
    ValueType rawType();

    /** The distinct labels of a {@link ValueType#LABEL}; empty for other types. */
    List<String> labels();

    /** The members of a group, or the one element of an array; empty for other types. */
    List<Parameter> children();
}

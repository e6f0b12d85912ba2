package dev.kiruna.core;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A named value, group or array in a packet type. Immutable and thread-safe.
 *
 * <p>An array has the unit, limits, ranges and default of its elements. Where branches define one name in several ways,
 * these are the first branch's.
 */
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

    /**
     * Its first bit, counted from the start of the packet; within an array, in the first element. Empty where that
     * differs between the packets that hold it, or where it is derived.
     */
    OptionalInt bitOffset();

    /** The bits that it takes. Empty where that differs between the packets that hold it, or where it is derived. */
    OptionalInt bitLength();

    /**
     * Its limits, of which the first set that applies is used. An alarm that a condition alone raises, whatever the value,
     * is not among them.
     */
    List<LimitSet> limits();

    /** The engineering values that it may take; empty for all. A value must be within {@link #rawRange()} too. */
    List<Interval> range();

    /** The raw numbers that it may take, with allowed labels given by their numbers; empty for all. */
    List<Interval> rawRange();

    /**
     * The default that the database gives as an engineering value, in a form that {@link PacketBuilder#set} takes: a
     * {@link BigDecimal} for a finite number, a {@link Boolean}, a {@link String} for a label, a text, hex or a time, or
     * a {@link List} with a value for each element. A constant is no default.
     */
    Optional<Object> defaultValue();

    /** The default that the database gives as a raw value. It is empty where {@link #defaultValue()} is present. */
    Optional<Object> rawDefaultValue();
}

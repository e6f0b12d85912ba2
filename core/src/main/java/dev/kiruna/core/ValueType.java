package dev.kiruna.core;

import dev.kiruna.core.time.Timestamp;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;

/** The types of raw and engineering values, each with the class that holds it in a {@link Packet}. */
public enum ValueType {
    /** A {@link Long}. */
    INTEGER,
    /** An unsigned integer of 64 bits: a {@link BigInteger}; handles and columns give its bits as a {@code long}. */
    UNSIGNED,
    /** A {@link Double}. */
    REAL,
    /** A {@link Boolean}. */
    BOOLEAN,
    /** A {@link String} from a fixed set; a raw value without a label stays a number. */
    LABEL,
    /** A {@link String}. */
    TEXT,
    /** A {@code byte[]}. */
    BYTES,
    /** A {@link Timestamp}. */
    TIME,
    /** A {@link Map} from names to values. */
    GROUP,
    /** A {@link List} of values. */
    ARRAY
}

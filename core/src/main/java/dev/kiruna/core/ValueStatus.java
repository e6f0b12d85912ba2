package dev.kiruna.core;

/** Whether a parameter has an engineering value, and what is notable about it. */
public enum ValueStatus {
    /** An ordinary value. */
    OK(true, "ok"),
    /** The packet does not hold the parameter: it is in another branch of the layout. */
    ABSENT(false, "absent"),
    /** The raw value means "not available". */
    NOT_AVAILABLE(false, "not available"),
    /** The parameter's validity condition is false. */
    INVALID(false, "invalid: its validity condition does not hold"),
    /** The curve gives no value for the raw value. */
    OUTSIDE_CURVE(false, "outside its curve"),
    /** The bits are no value of the encoding, such as a BCD digit above 9, or the expression gives none. */
    MALFORMED(false, "malformed: no value can be read or derived"),
    /** No label covers the raw value, which stands in for it. */
    NO_LABEL(true, "no label for this raw value"),
    /** A constant, computed field or checksum differs from what it should be. */
    MISMATCH(true, "differs from its constant, computed value or checksum"),
    /** The value is outside its allowed values. */
    OUT_OF_RANGE(true, "outside its allowed range"),
    /** The value is outside its soft limits. */
    SOFT_LIMIT(true, "outside its soft limits"),
    /** The value is outside its hard limits. */
    HARD_LIMIT(true, "outside its hard limits"),
    /** The time lies before the first or after the last pair of its clock correlation. */
    EXTRAPOLATED(true, "extrapolated beyond the pairs of its clock"),
    /** Several partitions of the clock have the count; the time is that of the first. */
    AMBIGUOUS_COUNT(true, "in several partitions of its clock; the first is taken"),
    /** The clock correlation gives no time for the count. */
    OUTSIDE_CLOCK(false, "in no partition of its clock");

    private final boolean hasValue;
    private final String reason;

    ValueStatus(boolean hasValue, String reason) {
        this.hasValue = hasValue;
        this.reason = reason;
    }

    /** Whether there is an engineering value. */
    public boolean hasValue() {
        return hasValue;
    }

    /** The status in words, as the flags of a packet give it. */
    public String reason() {
        return reason;
    }
}

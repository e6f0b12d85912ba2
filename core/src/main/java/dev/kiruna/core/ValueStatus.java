package dev.kiruna.core;

/** Whether a parameter has an engineering value, and what is notable about it. Later releases may add constants. */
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
    OUTSIDE_CLOCK(false, "in no partition of its clock"),
    /** As {@link #OUTSIDE_CURVE}, and the raw value is outside its soft limits. */
    OUTSIDE_CURVE_SOFT_LIMIT(false, "outside its curve, and outside its soft limits"),
    /** As {@link #OUTSIDE_CURVE}, and the raw value is outside its hard limits. */
    OUTSIDE_CURVE_HARD_LIMIT(false, "outside its curve, and outside its hard limits"),
    /** As {@link #NO_LABEL}, and the raw value is outside its soft limits. */
    NO_LABEL_SOFT_LIMIT(true, "no label for this raw value, and outside its soft limits"),
    /** As {@link #NO_LABEL}, and the raw value is outside its hard limits. */
    NO_LABEL_HARD_LIMIT(true, "no label for this raw value, and outside its hard limits"),
    /** Its curve, validity or expression needs a value of another packet, and none has come. */
    UNKNOWN(false, "unknown: it depends on a value that has not been received"),
    /** The condition of its limits, or of a validity that is assumed, needs a value of another packet, and none has come. */
    UNCHECKED(true, "not checked: its condition uses a value that has not been received"),
    /** Its curve is {@link #UNKNOWN}, and the raw value is outside its soft limits. */
    UNKNOWN_SOFT_LIMIT(
            false, "unknown: its curve depends on a value that has not been received; outside its soft limits"),
    /** Its curve is {@link #UNKNOWN}, and the raw value is outside its hard limits. */
    UNKNOWN_HARD_LIMIT(
            false, "unknown: its curve depends on a value that has not been received; outside its hard limits");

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

    /** Whether the value is outside its hard limits, whatever else is notable about it. */
    public boolean breaksHardLimit() {
        return this == HARD_LIMIT
                || this == OUTSIDE_CURVE_HARD_LIMIT
                || this == NO_LABEL_HARD_LIMIT
                || this == UNKNOWN_HARD_LIMIT;
    }

    /** Whether the value is outside its soft limits and within its hard ones, whatever else is notable about it. */
    public boolean breaksSoftLimit() {
        return this == SOFT_LIMIT
                || this == OUTSIDE_CURVE_SOFT_LIMIT
                || this == NO_LABEL_SOFT_LIMIT
                || this == UNKNOWN_SOFT_LIMIT;
    }

    /** The status in words, as the flags of a packet give it. */
    public String reason() {
        return reason;
    }
}

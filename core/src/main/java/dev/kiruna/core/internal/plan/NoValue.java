package dev.kiruna.core.internal.plan;

import dev.kiruna.core.ValueStatus;

/** Why an expression has no value. The instances are shared and hold no stack, so that throwing allocates nothing. */
@SuppressWarnings("StaticAssignmentOfThrowable")
public final class NoValue extends RuntimeException {
    public static final NoValue ABSENT = new NoValue("it uses a parameter that the packet does not hold");
    public static final NoValue UNKNOWN_STATE = new NoValue("it uses state that is not known");

    /** While building: a value that is worked out later. */
    public static final NoValue PENDING = new NoValue("it uses a value that is not yet known");

    public static final NoValue OVERFLOW = new NoValue("an integer overflows 64 bits");
    public static final NoValue DIVISION = new NoValue("it divides by zero");
    static final NoValue FRACTION = new NoValue("a real number is not whole");
    public static final NoValue SHIFT = new NoValue("a count of bits is out of range");
    public static final NoValue NO_ROW = new NoValue("a table has no row for the key");
    public static final NoValue OUTSIDE = new NoValue("an index or position is out of range");
    public static final NoValue TAIL =
            new NoValue("it fills the rest, but an item after it has no size that is known before");
    static final NoValue NOT_AVAILABLE = new NoValue("it uses a value that is not available");
    static final NoValue INVALID = new NoValue("it uses a value that is invalid");
    public static final NoValue MALFORMED = new NoValue("it uses a parameter that has no value");

    private static final long serialVersionUID = 1L;

    private NoValue(String reason) {
        super(reason, null, false, false);
    }

    public static NoValue of(ValueStatus status) {
        return switch (status) {
            case NOT_AVAILABLE -> NOT_AVAILABLE;
            case INVALID -> INVALID;
            case UNKNOWN, UNKNOWN_SOFT_LIMIT, UNKNOWN_HARD_LIMIT -> UNKNOWN_STATE;
            default -> MALFORMED;
        };
    }

    /** The status of a parameter that is derived by the expression. */
    ValueStatus status() {
        if (this == UNKNOWN_STATE) {
            return ValueStatus.UNKNOWN;
        }
        return this == NOT_AVAILABLE
                ? ValueStatus.NOT_AVAILABLE
                : this == INVALID ? ValueStatus.INVALID : ValueStatus.MALFORMED;
    }
}

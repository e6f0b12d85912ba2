package dev.kiruna.core.internal.plan;

/**
 * What an expression meets beyond its packet's layout: a unit's state, values that are still pending, and what a check
 * found. The builder and the validator each give their cursors one; plain reading has {@link #NONE}.
 */
public interface Environment {
    Environment NONE = new Environment() {};

    /** What an expression can depend on besides the values that it names. */
    enum Need {
        /** {@code $length}. */
        LENGTH,
        /** The values that choose a curve, for its inverse. */
        CURVE_CONTEXT,
        /** What the packet holds, or where: {@code present}, {@code count}, {@code sum} and the like. */
        LAYOUT,
        /** Any part of the packet: {@code word} and {@code eng}. */
        ANY_BYTES
    }

    /** {@code $found}, {@code $expected} and {@code $offset}. */
    enum Detail {
        FOUND,
        EXPECTED,
        OFFSET
    }

    /** Hears of a need, and throws {@link NoValue#PENDING} where it cannot be met yet. */
    default void needs(Need need) {}

    /** Hears that {@code word} reads up to a byte, and throws {@link NoValue#PENDING} where that is still to be written. */
    default void readsUpTo(long endByte) {}

    /** Hears of the absent or pending parameter at which an expression stops. */
    default void lacks(Slot slot, int element) {}

    /** A variable of the unit's state. */
    default long state(int variable, long key) {
        throw NoValue.UNKNOWN_STATE;
    }

    /** What the running check has found. */
    default long detail(Detail detail) {
        throw NoValue.ABSENT;
    }
}

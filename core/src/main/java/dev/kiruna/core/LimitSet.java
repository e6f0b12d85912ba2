package dev.kiruna.core;

import java.util.List;
import java.util.Optional;

/**
 * Soft and hard limits of a parameter, as its database states them. To learn whether a value breaks them, ask for its
 * {@link ValueStatus}. Immutable and thread-safe.
 */
public interface LimitSet {
    /** The expression that must hold for them to apply, for people to read; empty where they always do. */
    Optional<String> condition();

    /** Whether they bound the raw value, as they do for labels, and not the engineering value. */
    boolean isRaw();

    /** The values within the soft limits; empty where any value is. */
    List<Interval> soft();

    /** The values within the hard limits; empty where any value is. */
    List<Interval> hard();
}

package dev.kiruna.core.internal.time;

import java.math.BigDecimal;
import java.util.List;

/**
 * A clock correlation as its file gives it. A count is one of seconds, or of a SPICE clock's first field.
 *
 * @param barycentric whether the times are TDB, not TAI
 * @param secondsPerCount about how long a count lasts
 */
public record ClockPairs(String file, List<Partition> partitions, boolean barycentric, double secondsPerCount) {
    public ClockPairs {
        partitions = List.copyOf(partitions);
    }

    /**
     * From this count on, time is linear.
     *
     * @param seconds since 1970-01-01T00:00:00 on the calendar of the time scale
     * @param rate seconds for each count
     */
    public record Pair(BigDecimal count, BigDecimal seconds, BigDecimal rate) {}

    /** The counts from the first to the last, both included. */
    public record Span(BigDecimal first, BigDecimal last) {}

    /**
     * The life of a clock between two resets.
     *
     * @param measured the counts that need no extrapolation
     * @param pairs at least one, in order; the first also serves the counts before it
     */
    public record Partition(Span counts, Span measured, List<Pair> pairs) {
        public Partition {
            pairs = List.copyOf(pairs);
        }
    }
}

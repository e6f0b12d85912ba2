package dev.kiruna.core.time;

/** The scale on which a clock counts, and on whose calendar its epoch is read. */
public enum TimeScale {
    /** International Atomic Time, which has no leap seconds. */
    TAI,
    /** GPS time, always 19 seconds behind TAI. */
    GPS,
    /** Coordinated Universal Time. A count of its seconds skips the leap seconds, as POSIX time does. */
    UTC
}

package dev.kiruna.core.internal.validate;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The time of a sequence of commands, counted from its start, and what is queued for later.
 *
 * @param <T> what is queued; copies share it, so it must be immutable
 */
final class Timeline<T> {
    /** Some 300 million years, so that no sum of times overflows. */
    private static final Duration END = Duration.ofSeconds(10_000_000_000_000_000L);

    private record Entry<T>(Duration due, long number, T task) {}

    private final PriorityQueue<Entry<T>> queue = new PriorityQueue<>(
            Comparator.<Entry<T>, Duration>comparing(Entry::due).thenComparingLong(Entry::number));
    private Duration now = Duration.ZERO;
    private long queued;
    private @Nullable InstantSource clock;
    private Instant lastReading = Instant.MIN;

    /** The date at which {@link #now} was zero. */
    private @Nullable Instant start;

    Timeline<T> copy() {
        Timeline<T> copy = new Timeline<>();
        copy.queue.addAll(queue);
        copy.now = now;
        copy.queued = queued;
        copy.clock = clock;
        copy.lastReading = lastReading;
        copy.start = start;
        return copy;
    }

    Duration now() {
        return now;
    }

    /** The time from the start until a date; empty without a clock. */
    Optional<Duration> timeOf(Instant date) {
        return Optional.ofNullable(start).map(zero -> Duration.between(zero, date));
    }

    boolean isDated() {
        return start != null;
    }

    /** Says what the date is now. */
    void date(Instant date) {
        start = date.minus(now);
    }

    void follow(InstantSource source) {
        clock = source;
        lastReading = source.instant();
        date(lastReading);
    }

    /** How far the clock has gone since it was last read. One that is set back stands still until it has caught up. */
    Duration readClock() {
        Instant reading = clock == null ? lastReading : clock.instant();
        if (!reading.isAfter(lastReading)) {
            return Duration.ZERO;
        }
        Duration passed = Duration.between(lastReading, reading);
        lastReading = reading;
        return passed;
    }

    /** Queues a task behind those of the same time. One for a time that has passed is due now. */
    void add(Duration due, T task) {
        queue.add(new Entry<>(due.compareTo(now) < 0 ? now : due, queued++, task));
    }

    /** Lets time pass, and stops at each task that comes due to run it. */
    void pass(Duration time, Consumer<T> runner) {
        if (time.isNegative() || time.compareTo(END.minus(now)) > 0) {
            throw new IllegalArgumentException(
                    time.isNegative() ? "time cannot pass backwards" : "the wait is longer than any mission");
        }
        Duration end = now.plus(time);
        while (!queue.isEmpty() && queue.peek().due().compareTo(end) <= 0) {
            runNext(runner);
        }
        now = end.compareTo(now) > 0 ? end : now;
    }

    /** Lets time pass until nothing is queued. */
    void drain(Consumer<T> runner) {
        while (!queue.isEmpty()) {
            runNext(runner);
        }
    }

    private void runNext(Consumer<T> runner) {
        Entry<T> next = queue.remove();
        now = next.due();
        runner.accept(next.task());
    }
}

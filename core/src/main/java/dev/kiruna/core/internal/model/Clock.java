package dev.kiruna.core.internal.model;

import dev.kiruna.core.internal.time.Tick;
import dev.kiruna.core.time.TimeScale;
import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the counts of a time mean: ticks since an epoch on the scale's own calendar.
 *
 * @param onboard whether a clock correlation applies to it; null for yes where it dates a packet or is stored in a command
 */
public record Clock(
        TimeScale scale,
        LocalDateTime epoch,
        List<Tick> ticks,
        @Nullable Boolean onboard) {
    public Clock {
        ticks = List.copyOf(ticks);
    }

    public Clock(TimeScale scale, LocalDateTime epoch, List<Tick> ticks) {
        this(scale, epoch, ticks, null);
    }
}

package dev.kiruna.core.internal.model;

import dev.kiruna.core.internal.time.Tick;
import dev.kiruna.core.time.TimeScale;
import java.time.LocalDateTime;
import java.util.List;

/** What the counts of a time mean: ticks since an epoch on the scale's own calendar. */
public record Clock(TimeScale scale, LocalDateTime epoch, List<Tick> ticks) {
    public Clock {
        ticks = List.copyOf(ticks);
    }
}

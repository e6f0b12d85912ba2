package dev.kiruna.core.internal.time;

import dev.kiruna.core.time.LeapSeconds;
import dev.kiruna.core.time.TimeScale;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The time bases of one database, each worked out once for all the times that count alike. One thread's. */
public final class TimeBases {
    public final LeapSeconds leaps;

    private final Map<List<Object>, TimeBase> known = new HashMap<>();

    public TimeBases(LeapSeconds leaps) {
        this.leaps = leaps;
    }

    public TimeBase of(TimeScale scale, LocalDateTime epoch, List<Tick> ticks) {
        // The key holds no record, whose first hash code is slow in a new JVM.
        List<Object> key = new ArrayList<>(List.of(scale, epoch));
        for (Tick tick : ticks) {
            key.add(tick.numerator());
            key.add(tick.denominator());
        }
        TimeBase base = known.get(key);
        if (base == null) {
            base = new TimeBase(scale, epoch, ticks, leaps);
            known.put(key, base);
        }
        return base;
    }
}

package dev.kiruna.batch.internal.run;

import dev.kiruna.core.Database;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.internal.spi.DatabaseFacts;
import dev.kiruna.core.internal.spi.TypeFacts;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Counts the packets whose time a clock correlation flags, for an output that has no flags. For one thread. */
public final class DoubtfulTimes {
    private static final List<ValueStatus> DOUBTS =
            List.of(ValueStatus.EXTRAPOLATED, ValueStatus.AMBIGUOUS_COUNT, ValueStatus.OUTSIDE_CLOCK);

    private final String clock;
    private final long[] counts = new long[DOUBTS.size()];

    public DoubtfulTimes(@Nullable Database database) {
        clock = database == null ? "" : DatabaseFacts.clock(database);
    }

    /** The view holds a decoded packet. */
    public void add(PacketView view) {
        int doubt = clock.isEmpty() ? -1 : DOUBTS.indexOf(TypeFacts.timeStatus(view));
        if (doubt >= 0) {
            counts[doubt]++;
        }
    }

    public List<String> notices() {
        List<String> notices = new ArrayList<>();
        for (int i = 0; i < counts.length; i++) {
            if (counts[i] > 0) {
                notices.add(clock + ": the time of " + counts[i] + (counts[i] == 1 ? " packet is " : " packets is ")
                        + DOUBTS.get(i).reason());
            }
        }
        return notices;
    }
}

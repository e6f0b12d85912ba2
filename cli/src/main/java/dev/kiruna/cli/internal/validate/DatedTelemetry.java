package dev.kiruna.cli.internal.validate;

import dev.kiruna.core.Database;
import dev.kiruna.core.command.Validator;
import dev.kiruna.core.internal.spi.AcrossPackets;
import dev.kiruna.core.time.Timestamp;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Shows a validator its telemetry in the order of the packets' times, since a playback may follow newer packets. A
 * packet without a time stays behind the one before it.
 */
final class DatedTelemetry {
    /** The newest packets are held back up to this weight, so that an old one can still go before them. */
    private static final long MOST_HELD_BYTES = 16 << 20;

    private static final int BYTES_OF_AN_ENTRY = 100;

    /** No recorder plays back what is this much older, so the clock has started anew. */
    private static final Duration CLOCK_RESET = Duration.ofDays(365);

    /** Packets of different APIDs overtake one another by this much in any downlink. */
    private static final Duration INTERLEAVING = Duration.ofSeconds(10);

    private record Held(@Nullable Timestamp time, long number, byte[] bytes) {}

    private final Validator asRead;
    private final Validator byTime;
    private final boolean readsAcrossPackets;
    private final PriorityQueue<Held> held = new PriorityQueue<>(
            Comparator.comparing(Held::time, Comparator.nullsFirst(Comparator.<Timestamp>naturalOrder()))
                    .thenComparingLong(Held::number));
    private final Map<Integer, Timestamp> lastOfApid = new HashMap<>();
    private @Nullable Timestamp last;
    private @Nullable Timestamp lastShown;
    private long heldBytes;
    private long count;
    private long shown;
    private boolean disordered;
    private boolean reset;
    private String firstStepBack = "";

    DatedTelemetry(Database database, Validator validator) {
        asRead = validator;
        byTime = validator.copy();
        readsAcrossPackets = AcrossPackets.isUsedBy(database);
    }

    void add(String source, int apid, @Nullable Timestamp time, byte[] packet) {
        boolean showsState = asRead.observe(packet);
        if (!showsState && !readsAcrossPackets) {
            return;
        }
        shown += showsState ? 1 : 0;
        if (time != null && showsState) {
            noteStep(source, lastOfApid.put(apid, time), time, Duration.ZERO);
            noteStep(source, lastShown, time, INTERLEAVING);
            disordered |= lastShown != null && time.compareTo(lastShown) < 0;
            lastShown = time;
        }
        last = time == null ? last : time;
        held.add(new Held(last, count++, packet));
        heldBytes += packet.length + BYTES_OF_AN_ENTRY;
        while (heldBytes > MOST_HELD_BYTES) {
            release();
        }
    }

    private void noteStep(String source, @Nullable Timestamp from, Timestamp to, Duration usual) {
        if (from != null && !reset && to.until(from).compareTo(usual) > 0) {
            reset = to.until(from).compareTo(CLOCK_RESET) > 0;
            if (reset || firstStepBack.isEmpty()) {
                firstStepBack = source + ": the time goes back from " + from + " to " + to;
            }
        }
    }

    private void release() {
        byte[] oldest = held.remove().bytes();
        heldBytes -= oldest.length + BYTES_OF_AN_ENTRY;
        byTime.observe(oldest);
    }

    boolean showsState() {
        return shown > 0;
    }

    /** The validator that has seen all the telemetry. */
    Validator finish(Consumer<String> warnings) {
        if (!firstStepBack.isEmpty()) {
            warnings.accept(firstStepBack
                    + (reset
                            ? "; that is taken for a restart of the clock, so the packets count in the order given"
                            : "; the newest packets count, so if the clock was set back, leave out those before that"));
        }
        if (reset || !disordered) {
            return asRead;
        }
        while (!held.isEmpty()) {
            release();
        }
        return byTime;
    }
}

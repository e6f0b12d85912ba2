package dev.kiruna.codecs.stream;

import dev.kiruna.codecs.internal.framing.SpaceHeader;
import dev.kiruna.codecs.stream.CountBreak.Kind;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the break before a stretch means. It depends on the {@link #HISTORY} stretches before it and on nothing else, so
 * the summaries of splits can be joined into exactly that of a whole read.
 *
 * <p>The stretches are laid on a line of places, which is the count without its wrap. A restart begins a new line.
 */
final class CountReading {
    static final int HISTORY = 32;

    private static final int RANGE = 1 << 14;

    /** Up to here, a jump is taken for the shorter way round. */
    private static final int SURE_JUMP = RANGE / 4;

    /** A count that reaches 0 or 1 by a longer jump has been reset. */
    private static final int SHORT_JUMP = 256;

    private static final int SHORT_STEP_BACK = 16;

    private final List<CountStretch> stretches;
    private final int newest;
    private long[] places = {};

    /** The first stretch on the line, and the line's ends. */
    private int origin;

    private long low;
    private long high;

    private @Nullable Kind kind;
    private int missing;

    /** Reads the break before the stretch at this index. */
    CountReading(List<CountStretch> all, int index) {
        stretches = all.subList(Math.max(0, index - HISTORY), index + 1);
        newest = stretches.size() - 1;
        if (newest == 0) {
            return;
        }
        if (onlyRises()) {
            missing = Math.max(0, step(newest) - 1);
            kind = missing > 0 ? Kind.GAP : stuckOrNothing(newest);
            return;
        }
        places = new long[newest + 1];
        high = end(0);
        for (int i = 1; i <= newest; i++) {
            missing = 0;
            kind = lay(i);
            low = origin == i ? places[i] : Math.min(low, places[i]);
            high = origin == i ? end(i) : Math.max(high, end(i));
        }
    }

    /** Null where there is nothing to report. */
    @Nullable
    Kind kind() {
        return kind;
    }

    int missing() {
        return missing;
    }

    Gap gap(String source, int apid) {
        CountStretch next = stretches.get(newest);
        return new Gap(source, next.offset(), apid, SpaceHeader.count(next.firstCount() - missing - 1), missing);
    }

    CountBreak countBreak(String source, int apid, Kind named) {
        CountStretch next = stretches.get(newest);
        return new CountBreak(
                source, next.offset(), apid, named, stretches.get(newest - 1).lastCount(), next.firstCount());
    }

    /** Whether the stretch starts with a copy of the packet before it. */
    boolean startsWithACopy() {
        return newest > 0 && step(newest) == 0 && !isStuck(newest);
    }

    /** How many packets have a count that was there before, if the stretch has grown to so many. */
    long duplicates(long packets) {
        if (places.length == 0) {
            return startsWithACopy() ? 1 : 0;
        }
        long from = places[newest] + (isStuck(newest) ? 1 : 0);
        long to = places[newest] + packets;
        long covered = 0;
        for (int i : IntStream.range(origin, newest)
                .boxed()
                .sorted(Comparator.comparingLong(index -> places[index]))
                .toList()) {
            long stop = Math.min(to, end(i) + 1);
            covered += Math.max(0, stop - Math.max(from, places[i]));
            from = Math.max(from, stop);
        }
        return covered;
    }

    /** The common case, which needs no line. */
    private boolean onlyRises() {
        for (int i = 1; i <= newest; i++) {
            int step = step(i);
            if (step > SHORT_JUMP && (step > SURE_JUMP || stretches.get(i).firstCount() <= 1 || twin(i) >= 0)) {
                return false;
            }
        }
        return true;
    }

    private @Nullable Kind lay(int i) {
        int step = step(i);
        long last = end(i - 1);
        if (step == 0) {
            places[i] = last;
            return stuckOrNothing(i);
        }
        if (isAfterAStray(i)) {
            return begin(i, null);
        }
        if (step <= SHORT_JUMP) {
            return rise(i, last + step);
        }
        int twin = twin(i);
        if (twin >= 0) {
            return places[twin] <= last ? stepBack(i, places[twin]) : rise(i, places[twin]);
        }
        long beyond = Math.floorMod(last + step - high, RANGE);
        if (high > last && beyond >= 1 && beyond <= SHORT_JUMP) {
            return rise(i, high + beyond);
        }
        int back = RANGE - step;
        boolean covered = last - back >= low;
        if (stretches.get(i).firstCount() <= 1 && !(covered && back <= SHORT_STEP_BACK)) {
            return begin(i, Kind.RESTART);
        }
        if (step <= SURE_JUMP || (step <= back && !covered)) {
            return rise(i, last + step);
        }
        if (back <= SURE_JUMP || (back < step && covered && high - low < RANGE)) {
            return differsFromWhatStoodAt(i, last - back) ? begin(i, Kind.RESTART) : stepBack(i, last - back);
        }
        return begin(i, Kind.UNCLEAR);
    }

    private @Nullable Kind begin(int i, @Nullable Kind named) {
        origin = i;
        return named;
    }

    private Kind stepBack(int i, long place) {
        places[i] = place;
        return Kind.STEP_BACK;
    }

    /** Counts between the line's origin and its top have been there, or have been missed, already. */
    private @Nullable Kind rise(int i, long place) {
        places[i] = place;
        long last = end(i - 1);
        if (place > high) {
            missing = (int) (place - high - 1);
        } else if (place < places[origin]
                && IntStream.range(origin, i).noneMatch(other -> places[other] <= place && end(other) > last)) {
            missing = (int) (place - last - 1);
        }
        return missing > 0 ? Kind.GAP : null;
    }

    /** Whether a single packet began the line, and the count now goes on from where it was before that one. */
    private boolean isAfterAStray(int i) {
        if (origin != i - 1 || origin == 0 || stretches.get(origin).packets() > 1) {
            return false;
        }
        int step = stretches.get(i - 2).stepTo(stretches.get(i));
        return step == 1 || step == 2;
    }

    /** An earlier stretch on the line that starts with the same packet, or -1. */
    private int twin(int i) {
        CountStretch stretch = stretches.get(i);
        for (int other = i - 1; other >= origin; other--) {
            CountStretch earlier = stretches.get(other);
            if (earlier.firstCount() == stretch.firstCount() && earlier.firstDigest() == stretch.firstDigest()) {
                return other;
            }
        }
        return -1;
    }

    private boolean differsFromWhatStoodAt(int i, long place) {
        int digest = stretches.get(i).firstDigest();
        return IntStream.range(origin, i)
                .anyMatch(
                        other -> (places[other] == place && stretches.get(other).firstDigest() != digest)
                                || (end(other) == place && stretches.get(other).lastDigest() != digest));
    }

    private @Nullable Kind stuckOrNothing(int i) {
        if (!isStuck(i)) {
            return null;
        }
        for (int other = i - 1; other > 0 && stretches.get(other).packets() == 1 && step(other) == 0; other--) {
            if (isStuck(other)) {
                return null;
            }
        }
        return Kind.STUCK;
    }

    private boolean isStuck(int i) {
        return step(i) == 0
                && stretches.get(i - 1).lastDigest() != stretches.get(i).firstDigest();
    }

    private int step(int i) {
        return stretches.get(i - 1).stepTo(stretches.get(i));
    }

    private long end(int i) {
        return places[i] + stretches.get(i).packets() - 1;
    }
}

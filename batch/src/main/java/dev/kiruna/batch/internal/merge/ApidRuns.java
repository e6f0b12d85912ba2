package dev.kiruna.batch.internal.merge;

import static dev.kiruna.batch.internal.run.PacketFilter.NO_TIME;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The runs of one APID in one direction, and what was learnt of its counts, clock and data. */
final class ApidRuns {
    /** The longest step within a run. A longer one may as well lead into playback. */
    static final int LONGEST_STEP = 64;

    /** So many streams of one APID may be interleaved, such as real time and playback. */
    static final int MOST_OPEN = 8;

    /** A run that rests this long is closed, lest the next wrap seem to continue it. */
    private static final int LONGEST_REST = CountRun.WRAP / 8;

    /** What a user should know of an APID's result. */
    enum Remark {
        ORDER("neither times nor shared packets tell the order of some stretches; the nearest counts were joined"),
        OVERLAP("nothing tells copies from packets that are alike because the count has wrapped or restarted, so some"
                + " that were left out may be no duplicates; keep the inputs, or date the packets with a database"),
        LONG_GAP("by the times, a gap may be longer by whole wraps of the count than it is counted"),
        JUMP("the count restarts, or jumps by more than half its range; that is not counted as missing"),
        STUCK("the count stands still, so gaps cannot be seen"),
        CLOCK("the clock steps back; the output follows the times, and the gaps follow the counts"),
        SCATTERED("the counts jump too often to be followed; packets without a time may be out of order or repeated");

        final String text;

        Remark(String text) {
            this.text = text;
        }
    }

    /** -1 for what is no space packet. */
    final int apid;

    final List<CountRun> runs = new ArrayList<>();
    final Set<Remark> remarks = EnumSet.noneOf(Remark.class);
    long packets;
    long changes;

    /** Changes to data that were seen before at another position. */
    long returns;

    /** Those of the returns that came whole wraps later. */
    long returnsAtWrap;

    /** Whether the clock stood still for half a wrap, so that a time and a count do not name one packet. */
    boolean frozenClock;

    /** Whether passes share packets in ways that contradict each other. */
    boolean overlapsDisagree;

    /** Whether the packets end in a CRC, which changes with the count though the data do not. */
    boolean endsInCrc;

    /** The bits of the data field's first 8 bytes that have changed. */
    long changedLeadBits;

    /** The runs that may still grow, the last used first. */
    private final List<CountRun> open = new ArrayList<>();

    ApidRuns(int apid) {
        this.apid = apid;
    }

    /** Whether two packets that are alike are likely to be one. */
    boolean hasTellingData() {
        return returns * 32 <= changes && returnsAtWrap < 16;
    }

    /** The counts from the first to the last, once the runs are placed. */
    long span() {
        long low = Long.MAX_VALUE;
        long high = Long.MIN_VALUE;
        for (CountRun run : runs) {
            low = Math.min(low, run.first + run.shift);
            high = Math.max(high, run.last + run.shift);
        }
        return high - low + 1;
    }

    /** Whether the data tell one wrap from the next. Data that follow the count fold any passes into just one wrap. */
    boolean tellsWraps() {
        boolean folded = Math.abs(span() - CountRun.WRAP) <= LONGEST_STEP
                && (1L << Math.min(Integer.SIZE, Long.bitCount(changedLeadBits))) <= CountRun.WRAP;
        return changes > 0 && hasTellingData() && !overlapsDisagree && !folded;
    }

    boolean hasSoundClock() {
        return !frozenClock && !remarks.contains(Remark.CLOCK);
    }

    boolean isStuck() {
        return apid < 0
                || (runs.stream().allMatch(run -> run.first == run.last)
                        && runs.stream().anyMatch(CountRun::isStuck));
    }

    /**
     * The run that a packet continues best, or null.
     *
     * @param anyStep whether to take a run however far behind it is
     */
    @Nullable
    CountRun continued(int input, int count, long hash, long lead, long time, boolean anyStep) {
        CountRun best = null;
        int leastCost = Integer.MAX_VALUE;
        for (int i = 0; i < open.size(); i++) {
            CountRun run = open.get(i);
            if (run.input != input || packets - run.lastUse > LONGEST_REST) {
                open.subList(i, open.size()).clear();
                break;
            }
            int step = CountRun.count(count - run.last);
            boolean timed = time != NO_TIME && run.clock != NO_TIME;
            boolean back = timed && time < run.clock;
            boolean fits =
                    step == 1 || (!back && step <= LONGEST_STEP && !(timed && step > 0 && mayHideAWrap(run, time)));
            int cost = (step > 0 ? 2 * step : hash == run.lastHash ? 0 : 3) + (back ? 2 * LONGEST_STEP : 0);
            boolean better = cost < leastCost;
            if (cost == leastCost && best != null) {
                // The counts of real time and playback are crossing.
                better = timed
                        ? run.clock > best.clock
                        : Math.abs((double) lead - run.lastLead) < Math.abs((double) lead - best.lastLead) / 2;
            }
            if ((fits || anyStep) && better) {
                best = run;
                leastCost = cost;
            }
        }
        return best;
    }

    private static boolean mayHideAWrap(CountRun run, long time) {
        double elapsed = (double) run.clock - run.firstTime;
        return run.firstTime != NO_TIME
                && elapsed > 0
                && ((double) time - run.clock) * (run.last - run.first) > elapsed * CountRun.WRAP / 2;
    }

    /** Moves a run on to a packet with this count and time of its own. */
    void extend(CountRun run, int count, long time) {
        run.last += CountRun.count(count - run.last);
        run.lastUse = ++packets;
        run.packets++;
        if (open.isEmpty() || !run.equals(open.get(0))) {
            if (!open.remove(run) && open.size() == MOST_OPEN) {
                open.remove(MOST_OPEN - 1);
            }
            open.add(0, run);
        }
        if (time == NO_TIME) {
            return;
        }
        if (time == run.clock) {
            frozenClock |= run.last - run.clockSince >= CountRun.WRAP / 2;
            return;
        }
        if (time < run.clock) {
            remarks.add(Remark.CLOCK);
        }
        run.clock = time;
        run.clockSince = run.last;
    }
}

package dev.kiruna.batch.internal.merge;

import static dev.kiruna.batch.internal.merge.CountRun.WRAP;
import static dev.kiruna.batch.internal.run.PacketFilter.NO_TIME;

import dev.kiruna.batch.internal.merge.ApidRuns.Remark;
import dev.kiruna.batch.internal.merge.RunTable.Likeness;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Lays the linked groups of one APID's runs on one line, and so sets each run's shift. They go by time where there is a
 * sound one, else by their place in inputs that are aligned, else by the nearest count. A group never lands on packets
 * that differ from its own, unless their times say so.
 */
final class RunPlacer {
    /** A step of the count, up or down, that is taken at face value without a remark. */
    private static final int SURE_STEP = WRAP / 4;

    /** So few packets that differ from others of their counts are conflicts, and no stretch of another wrap. */
    private static final int MOST_STRAYS = 2;

    /** In counts. A clock that jumps comes this near to whole wraps once in 500 times. */
    private static final int RATE_TOLERANCE = 16;

    /** A part of the line, up to a position, and one of the runs that lie on it. */
    private record Cover(long to, CountRun run) {}

    private final ApidRuns apid;
    private final RunTable table;
    private final Alignment inputs;

    /** Two of these inputs that are not aligned have little or nothing in common. */
    private final BitSet marked;

    private final Alignment links;
    private final Map<Integer, List<CountRun>> unplaced = new HashMap<>();
    private final TreeMap<Long, Cover> line = new TreeMap<>();
    private boolean shuffled;
    private long low = Long.MAX_VALUE;
    private long high = Long.MIN_VALUE;

    RunPlacer(ApidRuns apid, RunTable table, Alignment inputs, BitSet marked, Alignment links) {
        this.apid = apid;
        this.table = table;
        this.inputs = inputs;
        this.marked = marked;
        this.links = links;
    }

    /** Whether the runs are placed by their times, so that even a long jump of the count is a gap. */
    static boolean goesByTime(ApidRuns apid) {
        return apid.hasSoundClock() && apid.runs.stream().allMatch(run -> run.firstTime != NO_TIME);
    }

    void place() throws IOException {
        if (apid.isStuck()) {
            if (apid.apid >= 0) {
                apid.remarks.add(Remark.STUCK);
            }
            return;
        }
        boolean byTime = goesByTime(apid);
        if (!byTime) {
            PassChain.link(apid, table, inputs, marked, links);
        }
        for (CountRun run : apid.runs) {
            unplaced.computeIfAbsent(links.group(run.index), group -> new ArrayList<>())
                    .add(run);
        }
        shuffled = unplaced.values().stream()
                .anyMatch(
                        group -> group.stream().map(run -> run.input).distinct().count() < group.size());
        List<CountRun> order = new ArrayList<>(apid.runs);
        order.sort(Comparator.comparingLong((CountRun run) -> byTime ? run.firstTime : 0)
                .thenComparingInt(run -> inputs.group(run.input))
                .thenComparingLong(run -> run.firstOffset + inputs.shift(run.input)));
        CountRun reach = null;
        for (CountRun run : order) {
            boolean related = reach != null && inputs.group(reach.input) == inputs.group(run.input);
            if (unplaced.containsKey(links.group(run.index))) {
                long shift;
                if (reach == null) {
                    shift = 0;
                } else if (byTime && (run.firstTime != reach.lastTime || !related)) {
                    shift = byTime(run, reach);
                } else {
                    shift = related ? byInput(run, reach) : byCount(run, reach);
                }
                settle(run, shift);
            }
            if (reach == null || (byTime ? run.lastTime >= reach.lastTime : !related || end(run) > end(reach))) {
                reach = run;
            }
        }
    }

    private long end(CountRun run) {
        return run.lastOffset + inputs.shift(run.input);
    }

    /** The reach is the run, of those before this one, that ends last. */
    private long byTime(CountRun run, CountRun reach) throws IOException {
        long there = table.position(table.find(reach, table::time, run.firstTime)) + reach.shift;
        long shift = nearest(run, there);
        boolean later = run.firstTime > reach.lastTime;
        if (run.clock != NO_TIME) {
            shift += later && run.first + shift <= there ? WRAP : 0;
            return later ? shift + hiddenWraps(run, reach, run.first + shift - there) * WRAP : shift;
        }
        // A borrowed time is only roughly the packet's.
        if (later && run.first + shift < there - ApidRuns.LONGEST_STEP) {
            shift += WRAP;
        }
        return fits(run, shift) ? shift : elsewhere(run, shift);
    }

    /** The whole wraps in a gap are counted only where the rate of the packets before it leads to the count after it. */
    private long hiddenWraps(CountRun run, CountRun reach, long step) {
        double elapsed = (double) reach.lastTime - reach.firstTime;
        if (elapsed <= 0) {
            return 0;
        }
        double more = ((double) run.firstTime - reach.lastTime) * (reach.last - reach.first) / elapsed - step;
        long wraps = Math.round(more / WRAP);
        if (wraps > 0 && wraps < WRAP && Math.abs(more - (double) wraps * WRAP) <= RATE_TOLERANCE) {
            return wraps;
        }
        if (wraps > 0) {
            apid.remarks.add(Remark.LONG_GAP);
        }
        return 0;
    }

    private long byInput(CountRun run, CountRun reach) throws IOException {
        long offset = run.firstOffset + inputs.shift(run.input) - inputs.shift(reach.input);
        long there = table.position(table.find(reach, table::offset, offset)) + reach.shift;
        long shift = nearest(run, there);
        long step = run.first + shift - there;
        Likeness likeness = compare(run, shift);
        if (!fits(run, likeness)) {
            return elsewhere(run, shift);
        }
        // Another input was aligned by packets that it shares; a step back within one input has no such witness.
        if (likeness.same > 0 && !tells(likeness) && run.input == reach.input) {
            boolean twin = run.digest == reach.digest;
            if (step < -SURE_STEP && !twin && (likeness.telling == 0 || apid.packets > WRAP)) {
                apid.remarks.add(Remark.ORDER);
                return beyond(run);
            }
        }
        // In a file that is out of order, even a short step may lead into another wrap.
        boolean mayBeAnotherWrap = apid.packets > WRAP && run.input == reach.input && (shuffled || step <= 0);
        if (Math.abs(step) > SURE_STEP || (mayBeAnotherWrap && !tells(likeness))) {
            apid.remarks.add(Remark.ORDER);
        }
        return shift;
    }

    /** Nothing ties the run's input to those before. Of the overlaps that the packets allow, the least loses none. */
    private long byCount(CountRun run, CountRun reach) throws IOException {
        long from = links.low(run.index);
        long to = links.high(run.index);
        List<Long> shifts = new ArrayList<>();
        for (long shift = beyond(run) - WRAP; to + shift >= low; shift -= WRAP) {
            shifts.add(shift);
        }
        shifts.sort(Comparator.comparingLong(shift -> Math.min(high, to + shift) - Math.max(low, from + shift)));
        for (long shift : shifts) {
            Likeness likeness = compare(run, shift);
            if (likeness.same > 0 && agrees(likeness)) {
                return shift;
            }
        }
        shifts.add(beyond(run));
        shifts.add(Math.floorDiv(low - to - 1, WRAP) * WRAP);
        long there = reach.last + reach.shift;
        // The shortest line wins. Beyond one wrap that says little, and the order of the inputs is the better guess.
        shifts.sort(Comparator.comparingLong(
                        (Long shift) -> Math.min(WRAP, Math.max(high, to + shift) - Math.min(low, from + shift)))
                .thenComparing(shift -> run.first + shift < there - SURE_STEP)
                .thenComparingLong(shift -> Math.abs(run.first + shift - there)));
        for (long shift : shifts) {
            if (fits(run, shift)) {
                if (Math.max(high, to + shift) - Math.min(low, from + shift) > WRAP - SURE_STEP
                        || Math.max(from + shift - high, low - to - shift) > SURE_STEP) {
                    apid.remarks.add(Remark.ORDER);
                }
                return shift;
            }
        }
        return beyond(run);
    }

    /** Where other packets have its counts, the group is of a later wrap, or else playback of an earlier one. */
    private long elsewhere(CountRun run, long taken) throws IOException {
        apid.remarks.add(Remark.ORDER);
        return fits(run, taken + WRAP) ? taken + WRAP : beyond(run);
    }

    private static long nearest(CountRun run, long position) {
        return Math.floorDiv(position - run.first + WRAP / 2, WRAP) * WRAP;
    }

    /** The least shift that puts the run's group after all others. */
    private long beyond(CountRun run) {
        return (Math.floorDiv(high - links.low(run.index), WRAP) + 1) * WRAP;
    }

    private boolean fits(CountRun run, long shift) throws IOException {
        return fits(run, compare(run, shift));
    }

    private boolean fits(CountRun run, Likeness likeness) {
        return agrees(likeness) || links.high(run.index) - links.low(run.index) < MOST_STRAYS;
    }

    private boolean tells(Likeness likeness) {
        return apid.hasTellingData() && likeness.telling > 0;
    }

    private boolean agrees(Likeness likeness) {
        return likeness.different * (apid.hasTellingData() ? 1 : 8) <= likeness.telling;
    }

    /** How the run's group compares with the line, if the run had this shift. */
    private Likeness compare(CountRun run, long shift) throws IOException {
        Likeness likeness = new Likeness();
        for (CountRun member : Objects.requireNonNull(unplaced.get(links.group(run.index)))) {
            long own = shift + links.shift(member.index) - links.shift(run.index);
            long from = member.first + own;
            long to = member.last + own;
            long start = Objects.requireNonNullElse(line.floorKey(from), from);
            for (Map.Entry<Long, Cover> part :
                    line.subMap(start, true, to, true).entrySet()) {
                if (likeness.isHopeless()) {
                    return likeness;
                }
                CountRun other = part.getValue().run();
                long first = Math.max(from, part.getKey());
                long last = Math.min(to, part.getValue().to());
                if (last - first >= ApidRuns.LONGEST_STEP && cannotOverlap(member, other)) {
                    likeness.different += last - first + 1;
                } else if (first <= last) {
                    table.compare(member, first - own, last - own, other, other.shift - own, likeness);
                }
            }
        }
        return likeness;
    }

    /** Whether their likeness would be that of different wraps. */
    private boolean cannotOverlap(CountRun a, CountRun b) {
        return marked.get(a.input)
                && marked.get(b.input)
                && inputs.group(a.input) != inputs.group(b.input)
                && !(apid.hasTellingData() && a.changes > ApidRuns.LONGEST_STEP);
    }

    private void settle(CountRun run, long shift) {
        for (CountRun member : Objects.requireNonNull(unplaced.remove(links.group(run.index)))) {
            member.shift = shift + links.shift(member.index) - links.shift(run.index);
            long from = member.first + member.shift;
            long to = member.last + member.shift;
            low = Math.min(low, from);
            high = Math.max(high, to);
            while (from <= to) {
                Map.Entry<Long, Cover> before = line.floorEntry(from);
                if (before != null && before.getValue().to() >= from) {
                    from = before.getValue().to() + 1;
                } else {
                    long next = Objects.requireNonNullElse(line.higherKey(from), Long.MAX_VALUE);
                    line.put(from, new Cover(Math.min(to, next - 1), member));
                }
            }
        }
    }

    /** Aligns the inputs that are still apart by the order of this APID's placed runs. That interleaves the APIDs. */
    static void alignInputs(ApidRuns apid, RunTable table, Alignment inputs) throws IOException {
        List<CountRun> order = new ArrayList<>(apid.runs);
        order.sort(Comparator.comparingLong(run -> run.first + run.shift));
        CountRun reach = order.get(0);
        for (CountRun run : order) {
            long start = run.first + run.shift - reach.shift;
            if (start <= reach.last && reach.first < reach.last) {
                long offset = table.offset(table.find(reach, table::position, start));
                inputs.join(reach.input, offset, run.input, run.firstOffset);
            } else {
                inputs.join(reach.input, inputs.high(reach.input), run.input, inputs.low(run.input));
            }
            reach = run.last + run.shift >= reach.last + reach.shift ? run : reach;
        }
    }
}

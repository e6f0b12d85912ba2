package dev.kiruna.batch.internal.merge;

import static dev.kiruna.batch.internal.merge.CountRun.WRAP;
import static dev.kiruna.batch.internal.run.PacketFilter.NO_TIME;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Fixes the runs of one APID to each other where there is evidence: they share packets, they are the same throughout,
 * or one input takes up the count where another ends. Shared packets also align the inputs that hold them.
 */
final class RunLinker {
    private static final int MOST_OVERLAPS = 100_000;

    private record Landmark(CountRun run, long position, long offset) {}

    /** The positions of the second run, plus the shift, are those of the first. */
    private record Overlap(CountRun a, CountRun b, long shift) {
        long from() {
            return Math.max(a.first, b.first + shift);
        }

        long to() {
            return Math.min(a.last, b.last + shift);
        }
    }

    private record Contents(long digest, long packets, long firstTime) {}

    private final ApidRuns apid;
    private final RunTable table;
    private final Alignment inputs;
    private final Alignment links;

    private RunLinker(ApidRuns apid, RunTable table, Alignment inputs) {
        this.apid = apid;
        this.table = table;
        this.inputs = inputs;
        links = new Alignment(
                apid.runs.stream().mapToLong(run -> run.first).toArray(),
                apid.runs.stream().mapToLong(run -> run.last).toArray());
    }

    /** The runs, by their index, in groups. */
    static Alignment link(ApidRuns apid, RunTable table, Alignment inputs) throws IOException {
        RunLinker linker = new RunLinker(apid, table, inputs);
        if (apid.runs.size() > 1) {
            if (apid.hasTellingData() && apid.changes > 0) {
                linker.linkOverlaps();
            }
            linker.linkTwins();
            linker.linkClockJumps();
            linker.linkEnds();
        }
        return linker.links;
    }

    /** The shortest overlaps come first: where two contradict each other, that reading leaves out the fewest packets. */
    private void linkOverlaps() throws IOException {
        Map<Overlap, Long> distances = findOverlaps();
        List<Overlap> overlaps = new ArrayList<>(distances.keySet());
        overlaps.sort(Comparator.comparingLong(overlap -> overlap.to() - overlap.from()));
        boolean stuck = apid.isStuck();
        for (Overlap overlap : overlaps) {
            int a = overlap.a().index;
            int b = overlap.b().index;
            boolean linked = links.group(a) == links.group(b);
            if (linked && links.shift(b) - links.shift(a) == overlap.shift()) {
                continue;
            }
            if (!stuck && !holds(overlap)) {
                continue;
            }
            if (!linked) {
                links.join(a, overlap.shift(), b, 0);
                inputs.join(overlap.a().input, distances.getOrDefault(overlap, 0L), overlap.b().input, 0);
            } else if (overlap.a().clock == NO_TIME) {
                apid.overlapsDisagree = true;
                apid.remarks.add(ApidRuns.Remark.ORDER);
            }
        }
    }

    private boolean holds(Overlap overlap) throws IOException {
        RunTable.Likeness likeness = new RunTable.Likeness();
        table.compare(overlap.a(), overlap.from(), overlap.to(), overlap.b(), overlap.shift(), likeness);
        return likeness.telling > 0 && likeness.telling >= likeness.different;
    }

    /**
     * Every overlap holds the start of a run. So a few packets of each run, most of them near its start, are looked for
     * in all the others. Each overlap comes with the distance in the spool between the two copies.
     */
    private Map<Overlap, Long> findOverlaps() throws IOException {
        Map<Long, Landmark> landmarks = new HashMap<>();
        BitSet counts = new BitSet(WRAP);
        for (CountRun run : apid.runs) {
            long changes = 0;
            for (long row = run.row; row < run.endRow() && changes <= 4 * ApidRuns.LONGEST_STEP; row++) {
                if (row == run.row || (table.isChange(run, row) && Long.bitCount(++changes) == 1)) {
                    long position = table.position(row);
                    landmarks.putIfAbsent(key(row, position), new Landmark(run, position, table.offset(row)));
                    counts.set(CountRun.count(position));
                }
            }
        }
        Map<Overlap, Long> overlaps = new LinkedHashMap<>();
        for (CountRun run : apid.runs) {
            for (long row = run.row; row < run.endRow() && overlaps.size() < MOST_OVERLAPS; row++) {
                long position = table.position(row);
                Landmark mark = counts.get(CountRun.count(position)) ? landmarks.get(key(row, position)) : null;
                if (mark != null && !mark.run().equals(run) && table.isChange(run, row)) {
                    overlaps.putIfAbsent(
                            new Overlap(run, mark.run(), position - mark.position()),
                            table.offset(row) - mark.offset());
                }
            }
        }
        return overlaps;
    }

    private long key(long row, long position) throws IOException {
        return table.hash(row) * WRAP + CountRun.count(position);
    }

    private void linkTwins() {
        Map<Contents, CountRun> seen = new HashMap<>();
        for (CountRun run : apid.runs) {
            CountRun twin = seen.putIfAbsent(new Contents(run.digest, run.packets, run.firstTime), run);
            // Within an input, a short run may well come again after a wrap; there, what lies between decides.
            if (twin != null && twin.input != run.input && links.group(twin.index) != links.group(run.index)) {
                links.join(twin.index, 0, run.index, 0);
            }
        }
    }

    /** Where the clock steps back at a short gap within an input, the counts are believed. */
    private void linkClockJumps() {
        for (int i = 1; i < apid.runs.size(); i++) {
            CountRun before = apid.runs.get(i - 1);
            CountRun run = apid.runs.get(i);
            int step = CountRun.count(run.first - before.last);
            boolean follows = run.input == before.input && run.firstOffset > before.lastOffset;
            boolean back = run.clock != NO_TIME && run.firstTime < before.clock;
            boolean free = links.group(i) != links.group(i - 1)
                    && links.high(i - 1) == before.last
                    && links.low(i) == run.first;
            if (follows && back && free && step > 0 && step <= ApidRuns.LONGEST_STEP) {
                links.join(i - 1, before.last + step, i, run.first);
                apid.remarks.add(ApidRuns.Remark.CLOCK);
            }
        }
    }

    /** Among many passes some ends meet by chance, so this counts only if at least a quarter of them do. */
    private void linkEnds() {
        Map<Integer, List<CountRun>> heads = new LinkedHashMap<>();
        Map<Integer, List<CountRun>> tails = new HashMap<>();
        BitSet headed = new BitSet();
        BitSet tailed = new BitSet();
        List<CountRun> runs = apid.runs;
        for (CountRun run : runs) {
            int group = links.group(run.index);
            if (run.first == links.low(run.index) && !headed.get(group)) {
                headed.set(group);
                heads.computeIfAbsent((int) run.first, count -> new ArrayList<>())
                        .add(run);
            }
            if (run.last == links.high(run.index) && !tailed.get(group)) {
                tailed.set(group);
                tails.computeIfAbsent(CountRun.count(run.last + 1), count -> new ArrayList<>())
                        .add(run);
            }
        }
        heads.keySet().retainAll(tails.keySet());
        if (4 * heads.size() < headed.cardinality() - 1) {
            return;
        }
        List<Overlap> meetings = new ArrayList<>();
        heads.forEach((count, starting) -> {
            List<CountRun> ending = tails.getOrDefault(count, List.of());
            if (starting.size() == 1 && ending.size() == 1) {
                meetings.add(new Overlap(ending.get(0), starting.get(0), ending.get(0).last + 1 - count));
            }
        });
        // Whole wraps close a ring. It is left open where time, or else the order of the inputs, runs backwards.
        meetings.sort(Comparator.comparing((Overlap ends) -> ends.b().firstTime < ends.a().lastTime)
                .thenComparing(ends -> ends.b().id < ends.a().id));
        for (Overlap ends : meetings) {
            links.join(ends.a().index, ends.shift(), ends.b().index, 0);
        }
    }
}

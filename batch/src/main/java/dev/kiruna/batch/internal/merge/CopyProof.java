package dev.kiruna.batch.internal.merge;

import java.util.HashMap;
import java.util.Map;

/**
 * Finds the packets that were left out as copies without proof, whatever guess placed their runs. Equal bytes prove a
 * copy only if they hold a time, or data that do not come again with the count. One such packet proves its two runs, and
 * is a witness for the packets of other APIDs that lie beside it in both inputs.
 */
final class CopyProof {
    /** Two cells of the spool hold much less than a wrap of the shortest packets. */
    private static final int CELL_BITS = 15;

    private static final int WITNESS_BITS = 17;

    /** Where an APID's counts span no more than this, nothing suggests a second wrap. */
    private static final int SHORT_LINE = CountRun.WRAP / 4;

    private record Pair(CountRun kept, CountRun copy) {}

    /** Pairs of cells that hold a packet and its proven copy. One that is overwritten only costs a proof. */
    private final long[] witnesses = new long[1 << WITNESS_BITS];

    private final Map<Pair, Long> unproven = new HashMap<>();
    private Alignment proven = new Alignment(new long[0], new long[0]);

    /** For each input, the first and last offset of the packets that could have been witnesses. */
    private final Map<Integer, long[]> tellingSpans = new HashMap<>();

    /** The APIDs whose packets tell must come first. */
    void begin(ApidRuns apid) {
        unproven.clear();
        proven = new Alignment(new long[apid.runs.size()], new long[apid.runs.size()]);
    }

    /** @param telling whether the packet's bytes are proof enough */
    void leftOut(CountRun kept, long keptOffset, CountRun copy, long offset, boolean telling) {
        long keptCell = keptOffset >> CELL_BITS;
        long cell = offset >> CELL_BITS;
        if (telling && !kept.equals(copy)) {
            long key = key(kept, keptCell, copy, cell);
            witnesses[slot(key)] = key;
        }
        if (proven.group(kept.index) == proven.group(copy.index)) {
            return;
        }
        if (telling || isWitnessed(kept, keptCell, copy, cell)) {
            proven.join(kept.index, 0, copy.index, 0);
        } else {
            unproven.merge(new Pair(kept, copy), 1L, Long::sum);
        }
    }

    /** How many of the APID's packets were left out without proof. */
    long end(ApidRuns apid) {
        boolean oneWrap = apid.span() <= SHORT_LINE && !apid.isStuck();
        long doubtful = 0;
        for (Map.Entry<Pair, Long> entry : unproven.entrySet()) {
            CountRun kept = entry.getKey().kept();
            CountRun copy = entry.getKey().copy();
            boolean twins = kept.digest == copy.digest && CountRun.count(kept.last + 1) != kept.first;
            boolean restart = kept.input == copy.input && copy.first == 0;
            boolean plain = (twins || oneWrap) && !restart && !(wouldShow(kept) && wouldShow(copy));
            doubtful += plain || proven.group(kept.index) == proven.group(copy.index) ? 0 : entry.getValue();
        }
        boolean telling = apid.tellsWraps();
        for (CountRun run : apid.runs) {
            if (telling && run.changes > 1) {
                long[] span = tellingSpans.computeIfAbsent(run.input, input -> new long[] {run.firstOffset, 0});
                span[0] = Math.min(span[0], run.firstOffset);
                span[1] = Math.max(span[1], run.lastOffset);
            }
        }
        return doubtful;
    }

    /** Whether the run lies among packets that would have been witnesses, were it a copy. */
    private boolean wouldShow(CountRun run) {
        long[] span = tellingSpans.get(run.input);
        return span != null && span[0] < run.lastOffset && run.firstOffset < span[1];
    }

    private boolean isWitnessed(CountRun kept, long keptCell, CountRun copy, long cell) {
        for (int i = 0; i < 9; i++) {
            long key = key(kept, keptCell + i / 3 - 1, copy, cell + i % 3 - 1);
            if (witnesses[slot(key)] == key) {
                return true;
            }
        }
        return false;
    }

    private static long key(CountRun kept, long keptCell, CountRun copy, long cell) {
        return PassIntake.mix(
                PassIntake.mix(PassIntake.mix(PassIntake.mix(-1, kept.input), keptCell), copy.input), cell);
    }

    private static int slot(long key) {
        return (int) (key >>> (Long.SIZE - WITNESS_BITS));
    }
}

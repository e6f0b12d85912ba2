package dev.kiruna.batch.internal.merge;

import static dev.kiruna.batch.internal.merge.CountRun.WRAP;
import static dev.kiruna.batch.internal.run.PacketFilter.NO_TIME;

import dev.kiruna.batch.internal.io.RecordSorter;
import dev.kiruna.batch.internal.run.PacketFilter;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Walks one APID's line. It finds the gaps, gives each packet its place in the output, and tells copies from conflicts.
 *
 * <p>A packet's identity is its time and count if it is dated, and else its position. The walk makes records of
 *
 * <pre>time or position | dated, count, hash | run, offset | position, change | time in the output | rank</pre>
 *
 * whose order brings the packets of one identity together. The rank is the offset in the aligned inputs, raised where
 * needed to keep the order of the counts.
 */
final class CopySieve {
    static final int WIDTH = 6;

    private static final int HASH_BITS = 48;
    private static final int OFFSET_BITS = 42;
    private static final long DATED = WRAP;

    private final ApidRuns apid;
    private final List<CountRun> allRuns;
    private final RunTable table;
    private final Alignment inputs;
    private final PacketFilter filter;
    private final MergeTally tally;
    private final CopyProof proof;
    private final boolean byTime;
    private final boolean dataTell;
    private final boolean timesTell;

    // The walk's last position.
    private long position = Long.MIN_VALUE;
    private boolean chosen;
    private long time = NO_TIME;
    private long rank = Long.MIN_VALUE;
    private long rankBefore = Long.MIN_VALUE;

    // The last packet that was kept, and the run that is offering packets like it.
    private final long[] kept = {0, -1, 0, 0, 0, 0};
    private long keptAlike;
    private long offeringRun;
    private long offered;
    private long repeats;

    CopySieve(
            ApidRuns apid,
            List<CountRun> allRuns,
            RunTable table,
            Alignment inputs,
            PacketFilter filter,
            CopyProof proof,
            MergeTally tally) {
        this.apid = apid;
        this.allRuns = allRuns;
        this.table = table;
        this.inputs = inputs;
        this.filter = filter;
        this.tally = tally;
        this.proof = proof;
        dataTell = apid.tellsWraps();
        timesTell = apid.changes > 0 || apid.span() <= ApidRuns.LONGEST_STEP;
        byTime = RunPlacer.goesByTime(apid);
    }

    void sift(RecordSorter identities, ArchiveOrder order) throws IOException {
        // At one position, a packet with a time comes before one at the start of a pass, which has none to borrow yet.
        PriorityQueue<Cursor> cursors = new PriorityQueue<>(Comparator.comparingLong((Cursor cursor) -> cursor.at)
                .thenComparingInt(cursor -> cursor.rowTime == NO_TIME ? 1 : 0)
                .thenComparingInt(cursor -> cursor.run.id));
        for (CountRun run : apid.runs) {
            Cursor cursor = new Cursor(run);
            if (cursor.next()) {
                cursors.add(cursor);
            }
        }
        long[] record = new long[WIDTH];
        for (Cursor cursor = cursors.poll(); cursor != null; cursor = cursors.poll()) {
            Cursor rival = cursors.peek();
            boolean more;
            do {
                if (visit(cursor, record)) {
                    identities.add(record);
                }
                more = cursor.next();
            } while (more && (rival == null || cursor.at < rival.at));
            if (more) {
                cursors.add(cursor);
            }
        }
        proof.begin(apid);
        identities.drain(next -> judge(next, order));
        doubt(proof.end(apid));
    }

    private void doubt(long packets) {
        if (packets > 0) {
            tally.doubtful += packets;
            apid.remarks.add(ApidRuns.Remark.OVERLAP);
        }
    }

    /** Fills the record, and says whether the packet is in the window. */
    private boolean visit(Cursor cursor, long[] record) throws IOException {
        boolean dated = table.isDated(cursor.row);
        long offset = table.offset(cursor.row);
        long ownRank = offset + cursor.inputShift;
        long ownTime = cursor.rowTime == NO_TIME ? cursor.run.firstTime : cursor.rowTime;
        boolean taken = ownTime == NO_TIME || filter.takesTime(ownTime);
        if (cursor.at != position) {
            if (chosen && taken && cursor.at > position + 1) {
                noteGap(cursor.at - position - 1, CountRun.count(cursor.at));
            }
            position = cursor.at;
            chosen = taken;
            rankBefore = rank;
            rank = Math.max(rank, ownRank);
            time = dated ? ownTime : Math.max(time, ownTime);
        }
        boolean stuck = cursor.run.isStuck();
        // Copies of an undated packet may have borrowed different times, and yet share one fate.
        taken = (dated || stuck) ? taken : chosen;
        boolean byClock = dated && !apid.frozenClock;
        record[0] = byClock ? ownTime : position;
        record[1] = (((byClock ? DATED : 0) | CountRun.count(position)) << HASH_BITS)
                | (table.hash(cursor.row) >>> (Long.SIZE - HASH_BITS));
        record[2] = ((long) cursor.run.id << OFFSET_BITS) | offset;
        record[3] = (position << 1) | (table.isChange(cursor.run, cursor.row) ? 1 : 0);
        record[4] = dated || stuck ? ownTime : time;
        record[5] = Math.max(rankBefore, ownRank);
        tally.timeless += ownTime == NO_TIME && taken ? 1 : 0;
        tally.leftOut += taken ? 0 : 1;
        return taken;
    }

    private void noteGap(long missing, int nextCount) {
        boolean restart = nextCount == 0 && missing > ApidRuns.LONGEST_STEP;
        if (restart || (missing >= WRAP / 2 && !byTime)) {
            apid.remarks.add(ApidRuns.Remark.JUMP);
        } else {
            tally.gap(apid.apid, CountRun.count(position), missing);
        }
    }

    /** Where neither a time nor a count tells packets apart, those that are alike are kept as often as one run has them. */
    private void judge(long[] record, ArchiveOrder order) throws IOException {
        boolean sameIdentity = record[0] == kept[0] && (record[1] >> HASH_BITS) == (kept[1] >> HASH_BITS);
        boolean alike = sameIdentity && record[1] == kept[1];
        long run = record[2] >>> OFFSET_BITS;
        if (!alike) {
            keptAlike = 0;
            tally.conflicts += sameIdentity && apid.apid >= 0 ? 1 : 0;
        }
        boolean dated = ((record[1] >> HASH_BITS) & DATED) != 0;
        if (!alike || run != offeringRun) {
            offered = 1;
            repeats = 0;
        } else if (!dated && allRuns.get((int) run).isStuck()) {
            offered++;
        } else if (!dated && ++repeats >= ApidRuns.MOST_OPEN) {
            // The count may have come to stand still.
            doubt(1);
        }
        offeringRun = run;
        if (offered > keptAlike) {
            keptAlike++;
            System.arraycopy(record, 0, kept, 0, WIDTH);
        } else if (repeats < ApidRuns.MOST_OPEN) {
            boolean telling = (dated && timesTell) || (dataTell && ((record[3] | kept[3]) & 1) != 0);
            CountRun keptRun = allRuns.get((int) (kept[2] >>> OFFSET_BITS));
            proof.leftOut(keptRun, offset(kept), allRuns.get((int) run), offset(record), telling);
        }
        order.add(apid.apid, kept[4], kept[5], kept[3] >> 1, offset(kept), offset(record));
    }

    private static long offset(long[] record) {
        return record[2] & ((1L << OFFSET_BITS) - 1);
    }

    private final class Cursor {
        final CountRun run;
        final long inputShift;
        long row;
        long at;
        long rowTime;

        Cursor(CountRun run) {
            this.run = run;
            inputShift = inputs.shift(run.input);
            row = run.row - 1;
        }

        boolean next() throws IOException {
            if (++row == run.endRow()) {
                return false;
            }
            at = table.position(row) + run.shift;
            rowTime = table.time(row);
            return true;
        }
    }
}

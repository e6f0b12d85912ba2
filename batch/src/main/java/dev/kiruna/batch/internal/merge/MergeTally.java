package dev.kiruna.batch.internal.merge;

import dev.kiruna.batch.MergeSummary;
import dev.kiruna.codecs.stream.StreamSummary;
import java.util.ArrayList;
import java.util.List;

/** The account of a merge while it runs. */
final class MergeTally {
    long written;
    long duplicates;
    long conflicts;
    long leftOut;

    /** Packets with no time of their own and none to borrow. */
    long timeless;

    private final List<MergeSummary.RemainingGap> gaps = new ArrayList<>();
    private long missing;

    void gap(int apid, int after, long counts) {
        missing += counts;
        if (gaps.size() < StreamSummary.MAX_ENTRIES) {
            gaps.add(new MergeSummary.RemainingGap(apid, after, counts));
        }
    }

    MergeSummary summary(StreamSummary inputs, List<String> remarks) {
        return new MergeSummary(inputs, written, duplicates, conflicts, leftOut, missing, gaps, remarks);
    }
}

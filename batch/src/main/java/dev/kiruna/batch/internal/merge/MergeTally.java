package dev.kiruna.batch.internal.merge;

import dev.kiruna.batch.MergeSummary;
import dev.kiruna.codecs.stream.StreamSummary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The account of a merge while it runs. */
final class MergeTally {
    long written;
    long duplicates;
    long doubtful;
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
        List<MergeSummary.RemainingGap> byApid = new ArrayList<>(gaps);
        byApid.sort(Comparator.comparingInt(MergeSummary.RemainingGap::apid));
        return new MergeSummary(inputs, written, duplicates, doubtful, conflicts, leftOut, missing, byApid, remarks);
    }
}

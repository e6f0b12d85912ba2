package dev.kiruna.batch;

import dev.kiruna.batch.internal.merge.MergeTally;

/** Lets the tests that run a merge with small sorts see the summary that a user gets. */
public final class MergeSummaries {
    private MergeSummaries() {}

    public static MergeSummary of(MergeTally tally) {
        return PacketMerger.summary(tally);
    }
}

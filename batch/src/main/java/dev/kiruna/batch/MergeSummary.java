package dev.kiruna.batch;

import dev.kiruna.codecs.stream.StreamSummary;
import java.util.List;

/**
 * The account of a merge. Each decoded or unknown packet of the inputs is written, a duplicate or left out. Immutable.
 *
 * @param inputs the account of reading them, with their damage; its gaps and duplicates are those within each input
 * @param written the packets in the output
 * @param duplicates further copies of those
 * @param doubtful those of the duplicates that may instead be packets of another wrap; unless 0, keep the inputs
 * @param conflicts written packets with the APID, count and time of another, but other bytes
 * @param leftOut packets outside the chosen APIDs or times
 * @param missing the sum of all gaps that remain
 * @param gaps at most {@value StreamSummary#MAX_ENTRIES} of those, by APID
 * @param remarks sentences for the user, above all on what could not be told
 */
public record MergeSummary(
        StreamSummary inputs,
        long written,
        long duplicates,
        long doubtful,
        long conflicts,
        long leftOut,
        long missing,
        List<RemainingGap> gaps,
        List<String> remarks) {
    /**
     * Sequence counts that no input has.
     *
     * @param apid whose count jumps
     * @param after the last count before the gap
     * @param missing the counts skipped
     */
    public record RemainingGap(int apid, int after, long missing) {}

    /** Copies the lists. */
    public MergeSummary {
        gaps = List.copyOf(gaps);
        remarks = List.copyOf(remarks);
    }
}

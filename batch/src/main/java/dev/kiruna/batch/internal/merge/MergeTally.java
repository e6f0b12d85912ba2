package dev.kiruna.batch.internal.merge;

import dev.kiruna.codecs.stream.StreamSummary;
import java.util.ArrayList;
import java.util.List;

/** The account of a merge. */
public final class MergeTally {
    public long written;
    public long duplicates;
    public long doubtful;
    public long conflicts;
    public long leftOut;

    /** Packets with no time of their own and none to borrow. */
    long timeless;

    public long missing;
    public StreamSummary inputs = StreamSummary.EMPTY;
    public List<String> remarks = List.of();
    public final List<MissingCounts> gaps = new ArrayList<>();

    public record MissingCounts(int apid, int after, long missing) {}

    void gap(int apid, int after, long counts) {
        missing += counts;
        if (gaps.size() < StreamSummary.MAX_ENTRIES) {
            gaps.add(new MissingCounts(apid, after, counts));
        }
    }
}

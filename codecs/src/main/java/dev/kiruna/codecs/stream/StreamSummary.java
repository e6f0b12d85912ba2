package dev.kiruna.codecs.stream;

import java.util.List;

/**
 * The account of a run. Immutable.
 *
 * @param bytes where each byte went
 * @param packets how many there were of each kind
 * @param gaps the first {@value #MAX_ENTRIES}
 * @param damage the first {@value #MAX_ENTRIES}
 * @param apids the decoded and unknown space packets, by rising APID, telemetry before commands
 * @param breaks the steps back, restarts and stuck counts
 */
public record StreamSummary(
        Bytes bytes, Packets packets, List<Gap> gaps, List<Damage> damage, List<Apid> apids, CountBreaks breaks) {
    /** The most entries that the lists of gaps and damage keep. */
    public static final int MAX_ENTRIES = 1000;

    /** The account of no input. */
    public static final StreamSummary EMPTY =
            new StreamSummary(new Bytes(0, 0, 0, 0, 0), new Packets(0, 0, 0, 0, 0, 0), List.of(), List.of(), List.of());

    /** Bytes by their fate; {@code framing} is prefixes and markers. */
    public record Bytes(long decoded, long unknown, long idle, long damaged, long framing) {
        /** The sum of the five parts. */
        public long total() {
            return decoded + unknown + idle + damaged + framing;
        }
    }

    /** Packets by their fate. A run of damaged bytes counts as one; duplicates are also decoded or unknown. */
    public record Packets(long decoded, long unknown, long idle, long damaged, long missing, long duplicates) {}

    /** One APID's packets in one direction, with the first one's place and the first and last sequence counts. */
    public record Apid(
            int apid,
            boolean command,
            long packets,
            String source,
            long firstOffset,
            int firstCount,
            int lastCount,
            long duplicates) {
        /** One without duplicates. */
        public Apid(
                int apid,
                boolean command,
                long packets,
                String source,
                long firstOffset,
                int firstCount,
                int lastCount) {
            this(apid, command, packets, source, firstOffset, firstCount, lastCount, 0);
        }
    }

    /** An account without breaks. */
    public StreamSummary(Bytes bytes, Packets packets, List<Gap> gaps, List<Damage> damage, List<Apid> apids) {
        this(bytes, packets, gaps, damage, apids, Continuity.NONE);
    }

    /** Copies the lists, and cuts them to their limit. */
    public StreamSummary {
        gaps = List.copyOf(gaps.subList(0, Math.min(gaps.size(), MAX_ENTRIES)));
        damage = List.copyOf(damage.subList(0, Math.min(damage.size(), MAX_ENTRIES)));
        apids = List.copyOf(apids);
    }

    /** Whether nothing was damaged. Unknown packets and gaps are no damage. */
    public boolean isClean() {
        return packets.damaged() == 0;
    }

    /** The sum of this and another input's account. Sequence counts are not compared between the two. */
    public StreamSummary plus(StreamSummary other) {
        return SummaryJoin.of(this, other, false);
    }

    /** The account of this split and the next one of the same input, as if they had been read in one go. */
    public StreamSummary followedBy(StreamSummary next) {
        return SummaryJoin.of(this, next, true);
    }

    /** Sentences for the user: the APIDs seen if nothing was decoded, or a prefix that would explain the damage. */
    public List<String> advice() {
        return notices().stream().map(Notice::toString).toList();
    }

    /** The {@link #advice} with the kind of each sentence. */
    public List<Notice> notices() {
        return SummaryAdvice.of(this);
    }
}

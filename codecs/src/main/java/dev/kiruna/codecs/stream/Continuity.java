package dev.kiruna.codecs.stream;

import dev.kiruna.codecs.stream.CountBreak.Kind;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The breaks of a summary, and what it takes to join it to the next. The latter has no part in its equality. */
final class Continuity implements CountBreaks {
    public static final Continuity NONE =
            new Continuity(new long[Kind.values().length], List.of(), List.of(), Map.of());

    /** A join can withdraw entries, and those beyond a summary's limit then move up. */
    static final int KEPT = 2 * StreamSummary.MAX_ENTRIES;

    /** The first and the last stretches of one APID: up to one more than {@link CountReading#HISTORY} of each. */
    record Edges(List<CountStretch> head, List<CountStretch> tail, long stretches) {
        static final int LENGTH = CountReading.HISTORY + 1;

        Edges {
            head = List.copyOf(head.subList(0, Math.min(head.size(), LENGTH)));
            tail = List.copyOf(tail.subList(Math.max(0, tail.size() - LENGTH), tail.size()));
        }

        boolean isWhole() {
            return stretches <= LENGTH;
        }
    }

    private final long[] counts;
    final List<CountBreak> breaks;
    final List<Gap> furtherGaps;

    /** By {@link SpaceHeader#channel}. */
    final Map<Integer, Edges> edges;

    Continuity(long[] counts, List<CountBreak> breaks, List<Gap> allGaps, Map<Integer, Edges> edges) {
        this.counts = counts.clone();
        this.breaks = part(breaks, 0, KEPT);
        this.furtherGaps = part(allGaps, StreamSummary.MAX_ENTRIES, KEPT);
        this.edges = Map.copyOf(edges);
    }

    static Continuity of(StreamSummary summary) {
        return summary.breaks() instanceof Continuity own ? own : NONE;
    }

    private static <T> List<T> part(List<T> list, int from, int to) {
        return List.copyOf(list.subList(Math.min(from, list.size()), Math.min(to, list.size())));
    }

    @Override
    public long count(Kind kind) {
        return counts[kind.ordinal()];
    }

    @Override
    public List<CountBreak> entries() {
        return part(breaks, 0, StreamSummary.MAX_ENTRIES);
    }

    /** Gaps are left out: the summary lists them, also where it was made without its breaks. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Continuity that
                && Arrays.stream(Kind.values()).allMatch(kind -> kind == Kind.GAP || count(kind) == that.count(kind))
                && entries().equals(that.entries());
    }

    @Override
    public int hashCode() {
        return entries().hashCode();
    }

    @Override
    public String toString() {
        return entries().toString();
    }
}

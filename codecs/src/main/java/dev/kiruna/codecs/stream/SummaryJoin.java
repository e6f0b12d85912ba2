package dev.kiruna.codecs.stream;

import dev.kiruna.codecs.stream.Continuity.Edges;
import dev.kiruna.codecs.stream.CountBreak.Kind;
import dev.kiruna.codecs.stream.StreamSummary.Apid;
import dev.kiruna.codecs.stream.StreamSummary.Bytes;
import dev.kiruna.codecs.stream.StreamSummary.Packets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Makes one summary of two. Where the second goes on from the first, its early breaks are read again in that light. */
final class SummaryJoin {
    private final StreamSummary first;
    private final StreamSummary second;
    private final long[] counts = new long[Kind.values().length];
    private final Map<Integer, Edges> edges = new HashMap<>();
    private final List<Gap> laterGaps;
    private final List<CountBreak> laterBreaks;
    private long missing;
    private long duplicates;

    private SummaryJoin(StreamSummary first, StreamSummary second) {
        this.first = first;
        this.second = second;
        laterGaps = new ArrayList<>(allGaps(second));
        laterBreaks = new ArrayList<>(Continuity.of(second).breaks);
        for (Kind kind : Kind.values()) {
            counts[kind.ordinal()] =
                    first.breaks().count(kind) + second.breaks().count(kind);
        }
    }

    public static StreamSummary of(StreamSummary first, StreamSummary second, boolean continuous) {
        return new SummaryJoin(first, second).join(continuous);
    }

    private StreamSummary join(boolean continuous) {
        Map<Integer, Apid> apids = new TreeMap<>();
        for (Apid apid : first.apids()) {
            apids.put(channel(apid), apid);
        }
        edges.putAll(Continuity.of(second).edges);
        edges.putAll(Continuity.of(first).edges);
        for (Apid next : second.apids()) {
            Apid before = apids.get(channel(next));
            apids.put(channel(next), before == null ? next : join(before, next, continuous));
        }
        if (continuous && laterGaps.size() + laterBreaks.size() > 1) {
            laterGaps.sort(Comparator.comparingLong(Gap::offset));
            laterBreaks.sort(Comparator.comparingLong(CountBreak::offset));
        }
        Packets a = first.packets();
        Packets b = second.packets();
        List<Gap> gaps = concat(allGaps(first), laterGaps);
        return new StreamSummary(
                sum(first.bytes(), second.bytes()),
                new Packets(
                        a.decoded() + b.decoded(),
                        a.unknown() + b.unknown(),
                        a.idle() + b.idle(),
                        a.damaged() + b.damaged(),
                        a.missing() + b.missing() + missing,
                        a.duplicates() + b.duplicates() + duplicates),
                gaps,
                concat(first.damage(), second.damage()),
                List.copyOf(apids.values()),
                new Continuity(counts, concat(Continuity.of(first).breaks, laterBreaks), gaps, edges));
    }

    private Apid join(Apid a, Apid b, boolean continuous) {
        Edges before = edges(first, a);
        Edges after = edges(second, b);
        long repeats = 0;
        if (continuous) {
            repeats = mend(before, after, b);
        } else {
            edges.put(channel(a), new Edges(before.head(), after.tail(), Integer.MAX_VALUE));
        }
        duplicates += repeats;
        return new Apid(
                a.apid(),
                a.command(),
                a.packets() + b.packets(),
                a.source(),
                a.firstOffset(),
                a.firstCount(),
                b.lastCount(),
                a.duplicates() + b.duplicates() + repeats);
    }

    /** Returns by how many the duplicates grow. */
    private long mend(Edges before, Edges after, Apid apid) {
        int last = before.tail().size() - 1;
        List<CountStretch> line = new ArrayList<>(concat(before.tail(), after.head()));
        boolean seamless = line.get(last).stepTo(line.get(last + 1)) == 1;
        long repeats = 0;
        if (seamless) {
            CountReading reading = new CountReading(before.tail(), last);
            repeats -= reading.duplicates(line.get(last).packets());
            CountStretch rest = line.remove(last + 1);
            line.set(last, line.get(last).joinedWith(rest));
            repeats += reading.duplicates(line.get(last).packets());
        }
        for (int i = 1; i < after.head().size(); i++) {
            repeats -= book(after.head(), i, apid, -1);
        }
        for (int i = last + 1; i < line.size(); i++) {
            repeats += book(line, i, apid, 1);
        }
        edges.put(
                channel(apid),
                new Edges(
                        before.isWhole() ? line : before.head(),
                        after.isWhole() ? line : after.tail(),
                        before.stretches() + after.stretches() - (seamless ? 1 : 0)));
        return repeats;
    }

    /** Enters or withdraws the break before a stretch, and returns the stretch's duplicates. */
    private long book(List<CountStretch> line, int index, Apid apid, int sign) {
        CountReading reading = new CountReading(line, index);
        Kind kind = reading.kind();
        if (kind != null) {
            counts[kind.ordinal()] += sign;
            missing += (long) sign * reading.missing();
            if (kind == Kind.GAP) {
                change(laterGaps, reading.gap(apid.source(), apid.apid()), sign);
            } else {
                change(laterBreaks, reading.countBreak(apid.source(), apid.apid(), kind), sign);
            }
        }
        return reading.duplicates(line.get(index).packets());
    }

    private static <T> void change(List<T> list, T entry, int sign) {
        if (sign > 0) {
            list.add(entry);
        } else {
            list.remove(entry);
        }
    }

    /** Of a summary that a program has put together, only the first and last counts are known. */
    private static Edges edges(StreamSummary summary, Apid apid) {
        Edges known = Continuity.of(summary).edges.get(channel(apid));
        return known != null
                ? known
                : new Edges(
                        List.of(new CountStretch(apid.firstOffset(), apid.firstCount(), 1, 0, 0)),
                        List.of(new CountStretch(apid.firstOffset(), apid.lastCount(), 1, 0, 0)),
                        Integer.MAX_VALUE);
    }

    private static List<Gap> allGaps(StreamSummary summary) {
        return concat(summary.gaps(), Continuity.of(summary).furtherGaps);
    }

    private static <T> List<T> concat(List<T> one, List<T> other) {
        List<T> both = new ArrayList<>(one);
        both.addAll(other);
        return List.copyOf(both);
    }

    private static int channel(Apid apid) {
        return apid.apid() * 2 + (apid.command() ? 1 : 0);
    }

    private static Bytes sum(Bytes a, Bytes b) {
        return new Bytes(
                a.decoded() + b.decoded(),
                a.unknown() + b.unknown(),
                a.idle() + b.idle(),
                a.damaged() + b.damaged(),
                a.framing() + b.framing());
    }
}

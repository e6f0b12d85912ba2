package dev.kiruna.codecs.internal.stream;

import dev.kiruna.codecs.stream.Damage;
import dev.kiruna.codecs.stream.Gap;
import dev.kiruna.codecs.stream.StreamSummary;
import dev.kiruna.codecs.stream.StreamSummary.Apid;
import dev.kiruna.codecs.stream.StreamSummary.Bytes;
import dev.kiruna.codecs.stream.StreamSummary.Packets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Merges and interprets summaries. */
public final class Summaries {
    private static final int APIDS_SHOWN = 20;
    private static final int REPEATS_FOR_A_PREFIX = 3;

    private Summaries() {}

    public static StreamSummary merge(StreamSummary first, StreamSummary second, boolean continuous) {
        Map<Integer, Apid> apids = new TreeMap<>();
        for (Apid apid : first.apids()) {
            apids.put(key(apid), apid);
        }
        List<Gap> later = new ArrayList<>(second.gaps());
        long missing = 0;
        long duplicates = 0;
        for (Apid next : second.apids()) {
            Apid before = apids.get(key(next));
            apids.put(key(next), before == null ? next : join(before, next));
            if (before == null || !continuous) {
                continue;
            }
            int step = SpaceHeader.step(before.lastCount(), next.firstCount());
            if (step == 0) {
                duplicates++;
            } else if (step > 1) {
                missing += step - 1;
                later.add(new Gap(next.source(), next.firstOffset(), next.apid(), before.lastCount(), step - 1));
            }
        }
        if (continuous) {
            later.sort(Comparator.comparingLong(Gap::offset));
        }
        Packets a = first.packets();
        Packets b = second.packets();
        return new StreamSummary(
                sum(first.bytes(), second.bytes()),
                new Packets(
                        a.decoded() + b.decoded(),
                        a.unknown() + b.unknown(),
                        a.idle() + b.idle(),
                        a.damaged() + b.damaged(),
                        a.missing() + b.missing() + missing,
                        a.duplicates() + b.duplicates() + duplicates),
                Stream.concat(first.gaps().stream(), later.stream()).toList(),
                Stream.concat(first.damage().stream(), second.damage().stream()).toList(),
                List.copyOf(apids.values()));
    }

    private static int key(Apid apid) {
        return apid.apid() * 2 + (apid.command() ? 1 : 0);
    }

    private static Apid join(Apid a, Apid b) {
        return new Apid(
                a.apid(),
                a.command(),
                a.packets() + b.packets(),
                a.source(),
                a.firstOffset(),
                a.firstCount(),
                b.lastCount());
    }

    private static Bytes sum(Bytes a, Bytes b) {
        return new Bytes(
                a.decoded() + b.decoded(),
                a.unknown() + b.unknown(),
                a.idle() + b.idle(),
                a.damaged() + b.damaged(),
                a.framing() + b.framing());
    }

    public static List<String> advice(StreamSummary summary) {
        List<String> advice = new ArrayList<>();
        Packets packets = summary.packets();
        if (summary.bytes().total() == 0) {
            advice.add("the input is empty");
        }
        if (packets.decoded() == 0 && !summary.apids().isEmpty()) {
            advice.add("no packet matches the database; APIDs seen: " + describe(summary.apids()));
        }
        long found = packets.decoded() + packets.unknown() + packets.idle();
        long repeated = summary.damage().isEmpty() ? 0 : repeatedLength(summary.damage());
        boolean regular = repeated > 0 && found > 0 && packets.damaged() * 2 > found;
        if (regular && summary.bytes().framing() > 0) {
            advice.add("most packets have the same damage before them; the number given with --prefix may be wrong");
        } else if (regular) {
            advice.add(
                    repeated + " stray bytes stand before the packets; if they are a prefix, try --prefix " + repeated);
        } else if (found == 0 && packets.damaged() > 0) {
            advice.add("no sound packet was found; if other bytes stand before each packet, give their number with"
                    + " --prefix, and if the input holds transfer frames, use --frames");
        }
        return advice;
    }

    private static String describe(List<Apid> apids) {
        String shown = apids.stream()
                .sorted(Comparator.comparingLong(Apid::packets).reversed())
                .limit(APIDS_SHOWN)
                .map(apid -> apid.apid() + " (" + apid.packets() + (apid.command() ? " command" : " packet")
                        + (apid.packets() == 1 ? ")" : "s)"))
                .collect(Collectors.joining(", "));
        return apids.size() > APIDS_SHOWN ? shown + " and " + (apids.size() - APIDS_SHOWN) + " more" : shown;
    }

    /** The length that more than half of the entries share, or 0. */
    private static long repeatedLength(List<Damage> damage) {
        return damage.stream()
                .collect(Collectors.groupingBy(Damage::byteLength, Collectors.counting()))
                .entrySet()
                .stream()
                .filter(entry -> (entry.getValue() >= REPEATS_FOR_A_PREFIX
                                || damage.get(0).offset() == 0)
                        && entry.getValue() * 2 > damage.size())
                .mapToLong(Map.Entry::getKey)
                .filter(length -> length <= Settings.MAX_PREFIX)
                .findFirst()
                .orElse(0);
    }
}

package dev.kiruna.codecs.stream;

import dev.kiruna.codecs.stream.Notice.Kind;
import dev.kiruna.codecs.stream.StreamSummary.Apid;
import dev.kiruna.codecs.stream.StreamSummary.Packets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What a summary suggests to the user. */
final class SummaryAdvice {
    private static final int APIDS_SHOWN = 20;
    private static final int REPEATS_FOR_A_PREFIX = 3;

    private SummaryAdvice() {}

    public static List<Notice> of(StreamSummary summary) {
        List<Notice> advice = new ArrayList<>();
        Packets packets = summary.packets();
        if (summary.bytes().total() == 0) {
            advice.add(new Notice(Kind.EMPTY_INPUT, 0, "the input is empty", ""));
        }
        if (packets.decoded() == 0 && !summary.apids().isEmpty()) {
            // Damaged packets may well match a definition.
            String fate = packets.damaged() > 0 ? "no packet could be decoded" : "no packet matches the database";
            advice.add(new Notice(Kind.NOTHING_DECODED, 0, fate + "; APIDs seen: " + describe(summary.apids()), ""));
        }
        long found = packets.decoded() + packets.unknown() + packets.idle();
        long repeated = summary.damage().isEmpty() ? 0 : repeatedLength(summary.damage());
        boolean regular = repeated > 0 && found > 0 && packets.damaged() * 2 > found;
        if (regular && summary.bytes().framing() > 0) {
            advice.add(new Notice(
                    Kind.WRONG_PREFIX,
                    0,
                    "most packets have the same damage before them",
                    "the length of the prefix may be wrong"));
        } else if (regular) {
            advice.add(new Notice(
                    Kind.STRAY_BYTES,
                    repeated,
                    repeated + " stray bytes stand before the packets",
                    "if they are a prefix, set the prefix to " + repeated));
        } else if (found == 0 && packets.damaged() > 0) {
            advice.add(new Notice(
                    Kind.NO_SOUND_PACKET,
                    0,
                    "no sound packet was found",
                    "the packets may have a prefix, or be in transfer frames"));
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
                .filter(length -> length <= StreamSettings.MAX_PREFIX)
                .findFirst()
                .orElse(0);
    }
}

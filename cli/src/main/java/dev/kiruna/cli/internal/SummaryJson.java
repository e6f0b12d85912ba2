package dev.kiruna.cli.internal;

import dev.kiruna.batch.internal.text.Json;
import dev.kiruna.codecs.stream.CountBreak;
import dev.kiruna.codecs.stream.Damage;
import dev.kiruna.codecs.stream.Gap;
import dev.kiruna.codecs.stream.StreamSummary;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The account of a run as {@code --summary} writes it. */
public final class SummaryJson {
    private SummaryJson() {}

    /** One line of JSON. Gaps and damage name their file where there were several. */
    public static byte[] of(StreamSummary summary, boolean namesFiles) {
        return of(summary, namesFiles, null);
    }

    /** The same, with the account of the transfer frames that held the packets. */
    public static byte[] of(StreamSummary summary, boolean namesFiles, @Nullable FrameRun frames) {
        StreamSummary.Bytes bytes = summary.bytes();
        StreamSummary.Packets packets = summary.packets();
        StringJoiner gaps = new StringJoiner(",");
        for (Gap gap : summary.gaps()) {
            gaps.add(format(
                    "{%s'apid':%d,'after':%d,'missing':%d}",
                    file(gap.source(), namesFiles), gap.apid(), gap.after(), gap.missing()));
        }
        StringJoiner damage = new StringJoiner(",");
        for (Damage entry : summary.damage()) {
            damage.add(format(
                    "{%s'offset':%d,'length':%d,'reason':%s}",
                    file(entry.source(), namesFiles), entry.offset(), entry.byteLength(), Json.quoted(entry.reason())));
        }
        String json = format(
                        "{'bytes':{'total':%d,'decoded':%d,'unknown':%d,'idle':%d,'damaged':%d,'framing':%d},",
                        bytes.total(), bytes.decoded(), bytes.unknown(), bytes.idle(), bytes.damaged(), bytes.framing())
                + format(
                        "'packets':{'decoded':%d,'unknown':%d,'idle':%d,'damaged':%d,'missing':%d},",
                        packets.decoded(), packets.unknown(), packets.idle(), packets.damaged(), packets.missing())
                + (packets.duplicates() == 0 ? "" : format("'duplicates':%d,", packets.duplicates()))
                + breaks(summary, namesFiles)
                + (frames == null ? "" : format("'frames':%s,", frames.json()))
                + format("'gaps':[%s],'damage':[%s]}\n", gaps, damage);
        return json.getBytes(StandardCharsets.UTF_8);
    }

    /** Nothing, unless a count broke otherwise than by a gap. */
    private static String breaks(StreamSummary summary, boolean namesFiles) {
        if (summary.breaks().entries().isEmpty()) {
            return "";
        }
        StringJoiner counts = new StringJoiner(",");
        for (CountBreak.Kind kind : CountBreak.Kind.values()) {
            if (kind != CountBreak.Kind.GAP) {
                counts.add(
                        format("'%s':%d", BreakWords.key(kind), summary.breaks().count(kind)));
            }
        }
        StringJoiner entries = new StringJoiner(",");
        for (CountBreak entry : summary.breaks().entries()) {
            entries.add(format(
                    "{%s'offset':%d,'apid':%d,'kind':'%s','after':%d,'next':%d}",
                    file(entry.source(), namesFiles),
                    entry.offset(),
                    entry.apid(),
                    BreakWords.key(entry.kind()),
                    entry.after(),
                    entry.next()));
        }
        return format("'break_counts':{%s},'breaks':[%s],", counts, entries);
    }

    private static String file(String source, boolean wanted) {
        return wanted ? format("'file':%s,", Json.quoted(source)) : "";
    }

    /** The template's apostrophes stand for quotation marks. */
    static String format(String template, Object... values) {
        return String.format(Locale.ROOT, template.replace('\'', '"'), values);
    }
}

package dev.kiruna.cli.internal;

import static dev.kiruna.cli.internal.SummaryJson.format;

import dev.kiruna.batch.internal.text.Json;
import dev.kiruna.codecs.frame.FrameGap;
import dev.kiruna.codecs.frame.FrameSummary;
import dev.kiruna.codecs.stream.CountBreak;
import dev.kiruna.codecs.stream.Damage;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The account of one input of transfer frames as {@code --summary} writes it. */
final class FrameSummaryJson {
    private FrameSummaryJson() {}

    static String of(String file, FrameSummary summary) {
        FrameSummary.Bytes bytes = summary.bytes();
        FrameSummary.Frames frames = summary.frames();
        return format("{'file':%s,", Json.quoted(file))
                + format(
                        "'bytes':{'total':%d,'packets':%d,'idle':%d,'incomplete':%d,'skipped':%d,'damaged':%d,'framing':%d},",
                        bytes.total(),
                        bytes.packets(),
                        bytes.idle(),
                        bytes.incomplete(),
                        bytes.skipped(),
                        bytes.damaged(),
                        bytes.framing())
                + format(
                        "'frames':{'good':%d,'idle':%d,'duplicates':%d,'corrected':%d,'corrected_bytes':%d,",
                        frames.good(), frames.idle(), frames.duplicates(), frames.corrected(), frames.correctedBytes())
                + format(
                        "'damaged':%d,'uncorrectable':%d,'missing':%d},",
                        frames.damaged(), frames.uncorrectable(), frames.missing())
                + format("'packets':{'extracted':%d,'incomplete':%d},", summary.packets(), summary.incompletePackets())
                + format(
                        "'channels':[%s],'gaps':[%s],'damage':[%s]}",
                        list(summary.channels(), FrameSummaryJson::channel),
                        list(summary.gaps(), FrameSummaryJson::gap),
                        list(summary.damage(), FrameSummaryJson::damage));
    }

    private static String channel(FrameSummary.Channel channel) {
        return format(
                "{'spacecraft':%d,'vc':%d,'frames':%d,'missing':%d,'packets':%d}",
                channel.channel().spacecraftId(),
                channel.channel().id(),
                channel.frames(),
                channel.missingFrames(),
                channel.packets());
    }

    private static String gap(FrameGap gap) {
        return format(
                "{'offset':%d,'spacecraft':%d,'vc':%d,'after':%d,'next':%d,'missing':%d%s}",
                gap.offset(),
                gap.channel().spacecraftId(),
                gap.channel().id(),
                gap.after(),
                gap.next(),
                gap.missing(),
                gap.kind() == CountBreak.Kind.GAP ? "" : format(",'kind':'%s'", BreakWords.key(gap.kind())));
    }

    private static String damage(Damage damage) {
        return format(
                "{'offset':%d,'length':%d,'reason':%s}",
                damage.offset(), damage.byteLength(), Json.quoted(damage.reason()));
    }

    private static <T> String list(List<T> entries, Function<T, String> json) {
        return entries.stream().map(json).collect(Collectors.joining(","));
    }
}

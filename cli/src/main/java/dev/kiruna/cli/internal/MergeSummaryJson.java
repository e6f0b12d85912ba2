package dev.kiruna.cli.internal;

import static dev.kiruna.cli.internal.SummaryJson.format;

import dev.kiruna.batch.MergeSummary;
import dev.kiruna.batch.internal.text.Json;
import dev.kiruna.codecs.stream.StreamSummary;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The account of a merge as {@code --summary} writes it. */
final class MergeSummaryJson {
    private MergeSummaryJson() {}

    /** One line of JSON, with the account of what was read, which includes that of any frames. */
    static byte[] of(MergeSummary summary, StreamSummary read, @Nullable FrameRun frames) {
        StreamSummary.Bytes bytes = read.bytes();
        StreamSummary.Packets packets = read.packets();
        String gaps = array(
                summary.gaps(),
                gap -> format("{'apid':%d,'after':%d,'missing':%d}", gap.apid(), gap.after(), gap.missing()));
        String damage = array(
                read.damage(),
                entry -> format(
                        "{'file':%s,'offset':%d,'length':%d,'reason':%s}",
                        Json.quoted(entry.source()), entry.offset(), entry.byteLength(), Json.quoted(entry.reason())));
        String json = format(
                        "{'bytes':{'total':%d,'decoded':%d,'unknown':%d,'idle':%d,'damaged':%d,'framing':%d},",
                        bytes.total(), bytes.decoded(), bytes.unknown(), bytes.idle(), bytes.damaged(), bytes.framing())
                + format(
                        "'packets':{'decoded':%d,'unknown':%d,'idle':%d,'damaged':%d,'missing':%d},",
                        packets.decoded(), packets.unknown(), packets.idle(), packets.damaged(), summary.missing())
                + format(
                        "'written':%d,'duplicates':%d,'doubtful':%d,'conflicts':%d,'left_out':%d,",
                        summary.written(),
                        summary.duplicates(),
                        summary.doubtful(),
                        summary.conflicts(),
                        summary.leftOut())
                + (frames == null ? "" : format("'frames':%s,", frames.json()))
                + format("'gaps':%s,'damage':%s,'remarks':%s}\n", gaps, damage, array(summary.remarks(), Json::quoted));
        return json.getBytes(StandardCharsets.UTF_8);
    }

    private static <T> String array(List<T> items, Function<T, String> json) {
        return items.stream().map(json).collect(Collectors.joining(",", "[", "]"));
    }
}

package dev.kiruna.cli.internal.input;

import dev.kiruna.cli.internal.console.JsonObject;
import dev.kiruna.cli.internal.console.OptionWords;
import dev.kiruna.codecs.stream.CountBreak;
import dev.kiruna.codecs.stream.Damage;
import dev.kiruna.codecs.stream.StreamSummary;
import dev.kiruna.report.internal.text.BreakWords;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The account of a run as {@code --summary} writes it. */
public final class SummaryJson {
    private SummaryJson() {}

    /** One line of JSON, with the account of any transfer frames. Gaps and damage name their file if asked to. */
    public static byte[] of(StreamSummary summary, boolean namesFiles, @Nullable FrameRun frames) {
        return addTo(new JsonObject(), summary, namesFiles, frames).line();
    }

    public static JsonObject addTo(
            JsonObject json, StreamSummary summary, boolean namesFiles, @Nullable FrameRun frames) {
        totals(json, summary, summary.packets().missing());
        if (summary.packets().duplicates() != 0) {
            json.put("duplicates", summary.packets().duplicates());
        }
        if (!summary.breaks().entries().isEmpty()) {
            breaks(json, summary, namesFiles);
        }
        if (frames != null) {
            json.put("frames", frames.json());
        }
        List<JsonObject> gaps = summary.gaps().stream()
                .map(gap -> entry(gap.source(), namesFiles)
                        .put("apid", gap.apid())
                        .put("after", gap.after())
                        .put("missing", gap.missing()))
                .toList();
        return json.put("gaps", gaps).put("damage", damage(summary.damage(), namesFiles));
    }

    public static JsonObject totals(JsonObject json, StreamSummary summary, long missing) {
        StreamSummary.Bytes bytes = summary.bytes();
        StreamSummary.Packets packets = summary.packets();
        JsonObject byteCounts = new JsonObject()
                .put("total", bytes.total())
                .put("decoded", bytes.decoded())
                .put("unknown", bytes.unknown())
                .put("idle", bytes.idle())
                .put("damaged", bytes.damaged())
                .put("framing", bytes.framing());
        JsonObject packetCounts = new JsonObject()
                .put("decoded", packets.decoded())
                .put("unknown", packets.unknown())
                .put("idle", packets.idle())
                .put("damaged", packets.damaged())
                .put("missing", missing);
        return json.put("bytes", byteCounts).put("packets", packetCounts);
    }

    public static List<JsonObject> damage(List<Damage> places, boolean namesFiles) {
        return places.stream()
                .map(damage -> entry(damage.source(), namesFiles)
                        .put("offset", damage.offset())
                        .put("length", damage.byteLength())
                        .put("reason", OptionWords.reason(damage)))
                .toList();
    }

    private static void breaks(JsonObject json, StreamSummary summary, boolean namesFiles) {
        JsonObject counts = new JsonObject();
        for (CountBreak.Kind kind : CountBreak.Kind.values()) {
            if (kind != CountBreak.Kind.GAP) {
                counts.put(BreakWords.key(kind), summary.breaks().count(kind));
            }
        }
        List<JsonObject> entries = summary.breaks().entries().stream()
                .map(found -> entry(found.source(), namesFiles)
                        .put("offset", found.offset())
                        .put("apid", found.apid())
                        .put("kind", BreakWords.key(found.kind()))
                        .put("after", found.after())
                        .put("next", found.next()))
                .toList();
        json.put("break_counts", counts).put("breaks", entries);
    }

    private static JsonObject entry(String source, boolean namesFile) {
        return namesFile ? new JsonObject().put("file", source) : new JsonObject();
    }
}

package dev.kiruna.cli.internal.merge;

import dev.kiruna.batch.MergeSummary;
import dev.kiruna.cli.internal.console.JsonObject;
import dev.kiruna.cli.internal.input.FrameRun;
import dev.kiruna.cli.internal.input.SummaryJson;
import dev.kiruna.codecs.stream.StreamSummary;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The account of a merge as {@code --summary} writes it. */
final class MergeSummaryJson {
    private MergeSummaryJson() {}

    /** One line of JSON, with the account of what was read, which includes that of any frames. */
    static byte[] of(MergeSummary summary, StreamSummary read, @Nullable FrameRun frames) {
        JsonObject json = SummaryJson.totals(new JsonObject(), read, summary.missing())
                .put("written", summary.written())
                .put("duplicates", summary.duplicates())
                .put("doubtful", summary.doubtful())
                .put("conflicts", summary.conflicts())
                .put("left_out", summary.leftOut());
        if (frames != null) {
            json.put("frames", frames.json());
        }
        List<JsonObject> gaps = summary.gaps().stream()
                .map(gap -> new JsonObject()
                        .put("apid", gap.apid())
                        .put("after", gap.after())
                        .put("missing", gap.missing()))
                .toList();
        return json.put("gaps", gaps)
                .put("damage", SummaryJson.damage(read.damage(), true))
                .put("remarks", summary.remarks())
                .line();
    }
}

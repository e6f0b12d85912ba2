package dev.kiruna.cli.internal.input;

import dev.kiruna.cli.internal.console.JsonObject;
import dev.kiruna.codecs.frame.Clcw;
import dev.kiruna.codecs.frame.FrameGap;
import dev.kiruna.codecs.frame.FrameSummary;
import dev.kiruna.codecs.stream.CountBreak;
import dev.kiruna.report.internal.text.BreakWords;
import java.util.Collection;

/** The account of one input of transfer frames as {@code --summary} writes it. */
final class FrameSummaryJson {
    private FrameSummaryJson() {}

    static JsonObject of(String file, FrameSummary summary, Collection<Clcw> reports) {
        JsonObject packets = new JsonObject().put("extracted", summary.packets());
        JsonObject account = new JsonObject()
                .put("file", file)
                .put("bytes", bytes(summary.bytes()))
                .put("frames", frames(summary.frames()))
                .put("packets", packets.put("incomplete", summary.incompletePackets()))
                .putEach("channels", summary.channels(), FrameSummaryJson::channel)
                .putEach("gaps", summary.gaps(), FrameSummaryJson::gap)
                .put("damage", SummaryJson.damage(summary.damage(), false));
        return reports.isEmpty() ? account : account.putEach("clcw", reports, FrameSummaryJson::clcw);
    }

    private static JsonObject clcw(Clcw report) {
        return new JsonObject()
                .put("vc", report.virtualChannel())
                .put("next_frame", report.nextFrame())
                .put("farm_b_count", report.farmBCount())
                .put("status", report.status())
                .put("lockout", report.lockout())
                .put("wait", report.waiting())
                .put("retransmit", report.retransmit())
                .put("no_rf", report.noRf())
                .put("no_bit_lock", report.noBitLock());
    }

    private static JsonObject bytes(FrameSummary.Bytes bytes) {
        return new JsonObject()
                .put("total", bytes.total())
                .put("packets", bytes.packets())
                .put("idle", bytes.idle())
                .put("incomplete", bytes.incomplete())
                .put("skipped", bytes.skipped())
                .put("damaged", bytes.damaged())
                .put("framing", bytes.framing());
    }

    private static JsonObject frames(FrameSummary.Frames frames) {
        return new JsonObject()
                .put("good", frames.good())
                .put("idle", frames.idle())
                .put("duplicates", frames.duplicates())
                .put("corrected", frames.corrected())
                .put("corrected_bytes", frames.correctedBytes())
                .put("damaged", frames.damaged())
                .put("uncorrectable", frames.uncorrectable())
                .put("missing", frames.missing());
    }

    private static JsonObject channel(FrameSummary.Channel channel) {
        return new JsonObject()
                .put("spacecraft", channel.channel().spacecraftId())
                .put("vc", channel.channel().id())
                .put("frames", channel.frames())
                .put("missing", channel.missingFrames())
                .put("packets", channel.packets());
    }

    private static JsonObject gap(FrameGap gap) {
        return new JsonObject()
                .put("offset", gap.offset())
                .put("spacecraft", gap.channel().spacecraftId())
                .put("vc", gap.channel().id())
                .put("after", gap.after())
                .put("next", gap.next())
                .put("missing", gap.missing())
                .putIfAny("kind", gap.kind() == CountBreak.Kind.GAP ? "" : BreakWords.key(gap.kind()));
    }
}

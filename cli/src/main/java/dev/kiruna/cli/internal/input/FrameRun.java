package dev.kiruna.cli.internal.input;

import static dev.kiruna.cli.internal.console.Columns.count;

import dev.kiruna.cli.internal.console.Console;
import dev.kiruna.cli.internal.console.JsonObject;
import dev.kiruna.cli.internal.console.SafeText;
import dev.kiruna.codecs.frame.Clcw;
import dev.kiruna.codecs.frame.FrameFormat;
import dev.kiruna.codecs.frame.FrameInputStream;
import dev.kiruna.codecs.frame.FrameListener;
import dev.kiruna.codecs.frame.FrameSummary;
import dev.kiruna.codecs.frame.VirtualChannel;
import dev.kiruna.codecs.stream.Damage;
import dev.kiruna.codecs.stream.PacketInput;
import dev.kiruna.codecs.stream.StreamSummary;
import dev.kiruna.report.internal.text.BreakWords;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** One run over inputs of transfer frames: unwraps each, warns of damage, and gives the account. Thread-safe. */
public final class FrameRun {
    private static final int MOST_SHOWN = 10;

    private final FrameFormat format;
    private final List<PacketInput> inputs;
    private final Console console;
    private final Map<Integer, FrameSummary> summaries = new TreeMap<>();

    /** For each input, the last CLCW about each telecommand channel. */
    private final Map<Integer, Map<Integer, Clcw>> reports = new TreeMap<>();

    private long damageHeard;

    public FrameRun(FrameFormat format, List<PacketInput> inputs, Console console) {
        this.format = format;
        this.inputs = inputs;
        this.console = console;
    }

    /** For each input of frames, the input of the packets in them. */
    public List<PacketInput> packets() {
        return IntStream.range(0, inputs.size())
                .mapToObj(index -> inputs.get(index).through(frames -> unwrap(index, frames)))
                .toList();
    }

    private InputStream unwrap(int index, InputStream frames) {
        Map<Integer, Clcw> latest = new TreeMap<>();
        FrameInputStream packets =
                new FrameInputStream(format, frames, inputs.get(index).name(), new FrameListener() {
                    @Override
                    public void clcw(VirtualChannel channel, Clcw report) {
                        latest.put(report.virtualChannel(), report);
                    }

                    @Override
                    public void damage(Damage damage) {
                        warn(damage);
                    }
                });
        return new FilterInputStream(packets) {
            @Override
            public void close() throws IOException {
                keep(index, packets.summary(), latest);
                super.close();
            }
        };
    }

    private synchronized void keep(int index, FrameSummary summary, Map<Integer, Clcw> latest) {
        summaries.put(index, summary);
        reports.put(index, latest);
    }

    private synchronized void warn(Damage damage) {
        if (damageHeard++ < MOST_SHOWN) {
            console.warn(SafeText.line(place(damage.source()) + "offset " + damage.offset() + " of the frames: "
                    + count(damage.byteLength(), "byte") + " damaged: " + damage.reason()));
        }
    }

    /** Whether the frames had no damage. */
    public synchronized boolean isClean() {
        return damageHeard == 0;
    }

    /** The account of the packets, widened to that of all the bytes of the frames. */
    public synchronized StreamSummary around(StreamSummary packets) {
        StreamSummary whole = packets.plus(new StreamSummary(
                StreamSummary.EMPTY.bytes(),
                new StreamSummary.Packets(0, 0, 0, damageHeard, 0, 0),
                List.of(),
                List.of(),
                List.of()));
        for (FrameSummary frames : summaries.values()) {
            FrameSummary.Bytes bytes = frames.bytes();
            List<Damage> damage = frames.damage().stream()
                    .map(entry -> new Damage(
                            entry.source(), entry.offset(), entry.byteLength(), "in the frames: " + entry.reason()))
                    .toList();
            whole = whole.plus(new StreamSummary(
                    new StreamSummary.Bytes(
                            0, bytes.incomplete() + bytes.skipped(), bytes.idle(), bytes.damaged(), bytes.framing()),
                    StreamSummary.EMPTY.packets(),
                    List.of(),
                    damage,
                    List.of()));
        }
        return whole;
    }

    /** Each input's account, once they are closed. */
    public synchronized List<FrameSummary> summaries() {
        return List.copyOf(summaries.values());
    }

    /** A JSON array with each input's account. */
    public synchronized List<JsonObject> json() {
        List<JsonObject> accounts = new ArrayList<>();
        summaries.forEach((index, summary) -> accounts.add(FrameSummaryJson.of(
                inputs.get(index).name(),
                summary,
                reports.getOrDefault(index, Map.of()).values())));
        return accounts;
    }

    /** Writes the closing lines, once the inputs are closed. */
    public synchronized void report() {
        console.flush();
        if (damageHeard > MOST_SHOWN) {
            console.warn("damage in " + count(damageHeard - MOST_SHOWN, "more place")
                    + " of the frames; --summary FILE lists up to " + FrameSummary.MAX_ENTRIES);
        }
        boolean advised = false;
        for (Map.Entry<Integer, FrameSummary> entry : summaries.entrySet()) {
            PacketInput input = inputs.get(entry.getKey());
            FrameSummary summary = entry.getValue();
            if (summary.bytes().total() == 0 && inputs.size() > 1) {
                continue;
            }
            console.note(SafeText.line(place(input.name()) + frames(summary.frames())));
            summary.channels().stream().limit(MOST_SHOWN).map(FrameRun::channel).forEach(console::note);
            if (summary.channels().size() > MOST_SHOWN) {
                console.note("  and " + count(summary.channels().size() - MOST_SHOWN, "more channel"));
            }
            String breaks = BreakWords.tally(kind ->
                    summary.gaps().stream().filter(gap -> gap.kind() == kind).count());
            if (!breaks.isEmpty()) {
                boolean cut = summary.gaps().size() == FrameSummary.MAX_ENTRIES;
                console.note("in the frame counts, " + (cut ? "at least " : "") + breaks);
            }
            console.note(bytes(summary));
            // Control frames alone fit any guess about segment headers.
            boolean controlOnly = format.isTc() && summary.bytes().skipped() > 0;
            if (!advised && (!summary.isClean() || (summary.packets() == 0 && !controlOnly))) {
                advised = true;
                FrameOptions.guess(input)
                        .filter(guess -> !FrameOptions.spell(guess).equals(FrameOptions.spell(format)))
                        .ifPresent(guess -> console.warn(FrameOptions.suggestion(input, guess)));
            }
        }
    }

    private static String frames(FrameSummary.Frames frames) {
        return count(frames.good(), "good frame")
                + ifAny(frames.idle(), "idle")
                + ifAny(frames.duplicates(), "repeated")
                + ifAny(frames.corrected(), "corrected (" + count(frames.correctedBytes(), "byte") + ")")
                + ifAny(frames.uncorrectable(), "uncorrectable")
                + ifAny(frames.damaged() - frames.uncorrectable(), "damaged")
                + ifAny(frames.missing(), "missing by frame count");
    }

    private static String channel(FrameSummary.Channel channel) {
        return "  spacecraft " + channel.channel().spacecraftId() + ", virtual channel "
                + channel.channel().id() + ": "
                + count(channel.frames(), "frame") + ifAny(channel.missingFrames(), "missing") + ", "
                + count(channel.packets(), "packet");
    }

    private static String bytes(FrameSummary summary) {
        FrameSummary.Bytes bytes = summary.bytes();
        return count(summary.packets(), "packet") + " extracted" + ifAny(summary.incompletePackets(), "incomplete")
                + "; of " + count(bytes.total(), "byte") + ", " + bytes.packets() + " in packets"
                + ifAny(bytes.incomplete(), "in incomplete packets") + ifAny(bytes.idle(), "idle")
                + ifAny(bytes.skipped(), "skipped") + ifAny(bytes.damaged(), "damaged")
                + ifAny(bytes.framing(), "framing");
    }

    private static String ifAny(long number, String what) {
        return number == 0 ? "" : ", " + number + " " + what;
    }

    private String place(String source) {
        return inputs.size() > 1 ? source + ": " : "";
    }
}

package dev.kiruna.cli.internal.input;

import static dev.kiruna.cli.internal.console.Columns.count;

import dev.kiruna.batch.BatchListener;
import dev.kiruna.cli.internal.console.Console;
import dev.kiruna.cli.internal.console.OptionWords;
import dev.kiruna.cli.internal.console.ProgressBar;
import dev.kiruna.cli.internal.console.SafeText;
import dev.kiruna.codecs.stream.Damage;
import dev.kiruna.codecs.stream.Notice;
import dev.kiruna.codecs.stream.StreamSummary;
import dev.kiruna.report.internal.text.BreakWords;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Tells the user on the standard error how a decode goes, and how it went. */
public final class DecodeReport implements BatchListener {
    private static final int MOST_SHOWN = 10;

    private final Console console;
    private final boolean severalInputs;
    private final @Nullable ProgressBar bar;
    private final List<String> unknown = new ArrayList<>();
    private long written;
    private long mostShown = MOST_SHOWN;
    private long damageHeard;
    private int noticesHeard;

    /** A report with a progress bar, unless the packets themselves scroll by on the terminal. */
    public DecodeReport(Console console, boolean severalInputs, boolean printsPackets) {
        this.console = console;
        this.severalInputs = severalInputs;
        boolean wanted = console.showsStatus() && !(printsPackets && console.outIsTerminal());
        bar = wanted ? new ProgressBar(console::status, System::nanoTime) : null;
    }

    /** For a run that may never end, and so cannot leave the rest to its summary. */
    public DecodeReport showingAll() {
        mostShown = Long.MAX_VALUE;
        return this;
    }

    @Override
    public void damage(Damage damage) {
        if (damageHeard++ < mostShown) {
            console.warn(SafeText.line(place(damage.source()) + "offset " + damage.offset() + ": "
                    + count(damage.byteLength(), "byte") + " damaged: " + OptionWords.reason(damage)));
        }
    }

    @Override
    public void notice(Notice notice) {
        if (noticesHeard++ < mostShown) {
            console.note(SafeText.line(OptionWords.of(notice)));
        }
    }

    @Override
    public void unknown(String why) {
        unknown.add(why);
    }

    public long written() {
        return written;
    }

    @Override
    public void progress(long bytes, long totalBytes, long packetsWritten) {
        written = packetsWritten;
        if (bar != null) {
            bar.update(bytes, totalBytes);
        }
    }

    /** Says how many notices and places of damage were not shown. */
    public void countUnshown() {
        console.flush();
        if (noticesHeard > mostShown) {
            console.note("and " + count(noticesHeard - MOST_SHOWN, "more notice"));
        }
        if (damageHeard > mostShown) {
            console.warn("damage in " + count(damageHeard - MOST_SHOWN, "more place") + "; --summary FILE lists up to "
                    + StreamSummary.MAX_ENTRIES);
        }
    }

    public void close(StreamSummary summary, long selected) {
        countUnshown();
        unknown.forEach(why -> console.note(SafeText.line("unknown: " + why)));
        OptionWords.advise(summary, console);
        console.note(account(summary, selected));
    }

    private static String account(StreamSummary summary, long written) {
        StreamSummary.Packets packets = summary.packets();
        StringJoiner parts = new StringJoiner(", ");
        parts.add(count(packets.decoded(), "packet") + " decoded"
                + (written == packets.decoded() ? "" : " (" + written + " selected)"));
        addIfAny(parts, packets.unknown(), "unknown");
        addIfAny(parts, packets.idle(), "idle");
        addIfAny(parts, packets.damaged(), "damaged (" + count(summary.bytes().damaged(), "byte") + ")");
        addIfAny(parts, packets.missing(), "missing by sequence count");
        addIfAny(parts, packets.duplicates(), "with a repeated sequence count");
        String breaks = BreakWords.tally(summary.breaks()::count);
        return parts + (breaks.isEmpty() ? "" : "; in the sequence counts, " + breaks) + "; "
                + count(summary.bytes().total(), "byte") + " read";
    }

    private static void addIfAny(StringJoiner parts, long number, String what) {
        if (number > 0) {
            parts.add(number + " " + what);
        }
    }

    private String place(String source) {
        return severalInputs ? source + ": " : "";
    }
}

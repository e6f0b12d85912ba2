package dev.kiruna.report;

import dev.kiruna.batch.BatchListener;
import dev.kiruna.batch.internal.run.PacketFilter;
import dev.kiruna.batch.internal.table.Selection;
import dev.kiruna.codecs.frame.FrameSummary;
import dev.kiruna.codecs.stream.PacketInput;
import dev.kiruna.codecs.stream.StreamOptions;
import dev.kiruna.codecs.stream.StreamSummary;
import dev.kiruna.core.Database;
import dev.kiruna.core.time.Timestamp;
import dev.kiruna.report.internal.html.PassPage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Collection;
import java.util.List;

/**
 * A pass as one HTML page that works offline: timeline, events, limit violations and plots. The pass is read once, in
 * bounded memory. A report belongs to one thread, and is written once.
 */
public final class PassReport {
    private final PassPage page;
    private final StreamSummary summary;
    private boolean written;

    private PassReport(PassPage page, StreamSummary summary) {
        this.page = page;
        this.summary = summary;
    }

    /**
     * Starts a report on inputs that are read with these options, apart from their listener.
     *
     * @throws IllegalArgumentException if the options have no database
     */
    public static Builder builder(StreamOptions options) {
        return new Builder(options);
    }

    /** The account of the inputs, which includes the packets that were not chosen. */
    public StreamSummary summary() {
        return summary;
    }

    /** The decoded packets that were chosen by time and APID. */
    public long packetsShown() {
        return page.decodedShown();
    }

    /** How many parameters and elements found no room in the page; {@link Builder#select} chooses among them. */
    public long plotsLeftOut() {
        return page.plotsLeftOut();
    }

    /**
     * Writes the page, and leaves the stream open.
     *
     * @throws IllegalStateException if it has been written before
     */
    public void write(OutputStream out) throws IOException {
        finish(summary, out);
    }

    /**
     * Writes the page for packets that came in transfer frames, and leaves the stream open.
     *
     * @param whole the account of all bytes, those of the frames included
     * @param frames the account of each input's frames, in their order
     * @throws IllegalStateException if it has been written before
     */
    public void write(OutputStream out, StreamSummary whole, List<FrameSummary> frames) throws IOException {
        page.addFrames(frames);
        finish(whole, out);
    }

    private void finish(StreamSummary account, OutputStream out) throws IOException {
        if (written) {
            throw new IllegalStateException("this report has been written; copy the page, or read the pass again");
        }
        written = true;
        page.write(account, out);
    }

    /** Chooses what a report shows. Each method changes this builder, and returns it. */
    public static final class Builder {
        private final StreamOptions options;
        private final Database database;
        private Selection plotted;
        private PacketFilter filter = PacketFilter.ALL;
        private BatchListener listener = new BatchListener() {};

        private Builder(StreamOptions options) {
            this.options = options;
            database = options.database()
                    .orElseThrow(() -> new IllegalArgumentException(
                            "a report needs a database; use StreamOptions.of(database), or take a Census"));
            plotted = new Selection(database, null, List.of());
        }

        /**
         * Plots only these parameters ({@code NAME} or {@code PACKET.NAME}) or packets. All limits are still checked.
         *
         * @throws IllegalArgumentException if the database lacks a name
         */
        public Builder select(List<String> names) {
            plotted = new Selection(database, null, names);
            return this;
        }

        /**
         * Shows only the packets from this time on.
         *
         * @throws IllegalArgumentException unless it is before the stop
         */
        public Builder start(Timestamp included) {
            filter = filter.start(included);
            return this;
        }

        /**
         * Shows only the packets before this time.
         *
         * @throws IllegalArgumentException unless it is after the start
         */
        public Builder stop(Timestamp excluded) {
            filter = filter.stop(excluded);
            return this;
        }

        /**
         * Shows only the packets of these APIDs.
         *
         * @throws IllegalArgumentException if one is not from 0 to 2047
         */
        public Builder apids(Collection<Integer> apids) {
            filter = filter.apids(apids);
            return this;
        }

        /** Tells this listener of damage, notices and progress. */
        public Builder listener(BatchListener listener) {
            this.listener = listener;
            return this;
        }

        /** Reads the inputs in turn, to their ends. */
        public PassReport read(List<PacketInput> inputs) throws IOException {
            PassPage page = new PassPage(database, plotted, listener);
            return new PassReport(page, page.read(inputs, options, filter));
        }
    }
}

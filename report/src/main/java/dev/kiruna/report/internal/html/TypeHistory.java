package dev.kiruna.report.internal.html;

import dev.kiruna.core.Column;
import dev.kiruna.core.ColumnBatch;
import dev.kiruna.core.PacketType;
import dev.kiruna.core.PacketView;
import dev.kiruna.core.Parameter;
import dev.kiruna.report.internal.events.TransportFields;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** The packets of one type from one APID: their lane in the timeline, and the batch through which their values reach the plots. */
final class TypeHistory {
    /** The packets in a batch hold about so many bytes at most, which bounds the columns of long arrays. */
    private static final int BYTES_IN_BATCH = 32 << 10;

    /** A wait of so many times the usual is a silence; and how much of the usual wait remains after a packet. */
    private static final double SILENCE = 4;

    private static final double FADING = 0.98;

    private final PacketType type;
    private final String name;
    private final int index;
    private String unitSuffix = "";
    private final PacketTimes packetTimes;
    private final Plots plots;
    private final TimelineLane lane = new TimelineLane();
    private final Set<String> header;
    private final ColumnBatch batch;
    private final List<PlotFeed> feeds = new ArrayList<>();
    private final double[] times;
    private final double[] positions;
    private final boolean[] afterSilence;
    private int bytesInBatch;
    private double lastTime = Double.NaN;
    private double latestTime = Double.NaN;
    private double lastPosition;

    /** The longest recent wait, which unlike a mean allows for packets that come in bursts. */
    private double usualWait;

    /**
     * A track without packets.
     *
     * @param index its place among the lanes, or -1 if the page has no room for it
     * @param plotted which top-level parameters get plots; the limits of all are checked
     */
    TypeHistory(PacketType type, String name, int index, int capacity, Plots plots, Predicate<Parameter> plotted) {
        this.type = type;
        this.name = name;
        this.index = index;
        this.plots = plots;
        packetTimes = new PacketTimes(plots);
        header = TransportFields.of(type);
        batch = type.newBatch(capacity, type.parameters());
        times = new double[capacity];
        positions = new double[capacity];
        afterSilence = new boolean[capacity];
        for (Column column : batch.columns()) {
            feeds.add(PlotFeed.of(
                    column,
                    new PlotFeed.Place(this, "", "", PlotFeed.MOST_ELEMENTS, false, plotted.test(column.parameter()))));
        }
    }

    /** Adds a packet; its time is NaN if it has none. */
    void add(PacketView view, double time, long position) {
        times[batch.rowCount()] = time;
        positions[batch.rowCount()] = (double) position;
        afterSilence[batch.rowCount()] = endsSilence(time);
        latestTime = Double.isNaN(latestTime) || time > latestTime ? time : latestTime;
        lastPosition = (double) position;
        batch.add(view);
        if (isListed()) {
            packetTimes.add(time, position);
        }
        bytesInBatch += view.byteLength();
        if (batch.isFull() || bytesInBatch >= BYTES_IN_BATCH) {
            flush();
        }
    }

    /** Whether a packet comes so much later than usual that a line up to it would show values that nobody saw. */
    private boolean endsSilence(double time) {
        double wait = time - lastTime;
        lastTime = time;
        if (!(wait > 0)) {
            return false;
        }
        boolean silence = usualWait > 0 && wait > SILENCE * usualWait;
        usualWait = silence ? SILENCE * usualWait : Math.max(usualWait * FADING, wait);
        return silence;
    }

    void flush() {
        int rows = batch.rowCount();
        for (PlotFeed feed : feeds) {
            feed.refresh();
            feed.takeRows(rows);
        }
        plots.added(Math.max(bytesInBatch, (long) rows * feeds.size()));
        batch.clear();
        bytesInBatch = 0;
    }

    boolean isHeader(String name) {
        return header.contains(name);
    }

    boolean isListed() {
        return index >= 0;
    }

    int index() {
        return index;
    }

    String name() {
        return name;
    }

    /** What follows its name where the type serves several units; else nothing. */
    String unitSuffix() {
        return unitSuffix;
    }

    /** Has it named by its APID; a negative one stands for all that found no lane of their own. */
    void nameByApid(int apid) {
        unitSuffix = apid < 0 ? " (other APIDs)" : " (APID " + apid + ")";
    }

    /** Of the packet that came last. */
    double lastTime() {
        return lastTime;
    }

    double lastPosition() {
        return lastPosition;
    }

    /** The highest so far. */
    double latestTime() {
        return latestTime;
    }

    PacketTimes packetTimes() {
        return packetTimes;
    }

    PacketType type() {
        return type;
    }

    TimelineLane lane() {
        return lane;
    }

    Plots plots() {
        return plots;
    }

    double time(int row) {
        return times[row];
    }

    boolean isAfterSilence(int row) {
        return afterSilence[row];
    }

    double position(int row) {
        return positions[row];
    }
}

package dev.kiruna.products.internal;

import dev.kiruna.batch.internal.io.OutputFiles;
import dev.kiruna.batch.internal.run.PacketFilter;
import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.internal.spi.ProductReader;
import dev.kiruna.core.time.LeapSeconds;
import dev.kiruna.core.time.Timestamp;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Puts states in order, each once, and cuts them into segments. A record is a series, an epoch and the values' bits. */
public final class Ephemeris extends ProductWriter implements ProductReader.States {
    /** A gap is long from so many usual steps on, unless the product says otherwise. */
    private static final int STEPS_OF_A_GAP = 10;

    /** Far above the rounding of a quaternion in 16 bits. */
    private static final double NORM_TOLERANCE = 1e-3;

    private final boolean isOrbit;
    private final int width;
    private final PacketFilter window;
    private final LeapSeconds leaps;
    private final Path output;
    private final KeywordText text;
    private final Map<ValueStatus, Long> doubtfulEpochs = new EnumMap<>(ValueStatus.class);
    private final Map<Integer, Double> givenGaps = new HashMap<>();

    /** For each series, how often each step between its states occurs, cut to its first four bits. */
    private final List<TreeMap<Long, Long>> steps = new ArrayList<>();

    /** The states of one series and epoch: the first, how many there are, and whether they differ. */
    private final long[] held;

    private long heldCount;
    private boolean heldDiffer;

    /** A writer of an {@code OEM} or an {@code AEM}. */
    public Ephemeris(String kind, PacketFilter window, LeapSeconds leaps, OutputFiles files, Path output)
            throws IOException {
        this(new KeywordText(kind, files.create(output)), window, leaps, output);
    }

    private Ephemeris(KeywordText text, PacketFilter window, LeapSeconds leaps, Path output) throws IOException {
        super(text.isOrbit() ? 8 : 6, OutputFiles.scratchFor(output));
        this.text = text;
        this.window = window;
        this.leaps = leaps;
        this.output = output;
        isOrbit = text.isOrbit();
        width = isOrbit ? 8 : 6;
        held = new long[width];
    }

    @Override
    public void state(Timestamp epoch, ValueStatus ofEpoch, double[] values, double gap) {
        double squares = 0;
        for (int i = 0; i < (isOrbit ? 3 : 4); i++) {
            squares += values[i] * values[i];
        }
        if (!window.takesTime(epoch.taiNanos())) {
            leftOut(NOT_CHOSEN);
        } else if (isOrbit ? squares == 0 : Math.abs(Math.sqrt(squares) - 1) > NORM_TOLERANCE) {
            leftOut(isOrbit ? "the position is the centre itself" : "the quaternion's norm is not 1");
        } else {
            if (ofEpoch == ValueStatus.EXTRAPOLATED || ofEpoch == ValueStatus.AMBIGUOUS_COUNT) {
                doubtfulEpochs.merge(ofEpoch, 1L, Long::sum);
            }
            if (gap > 0) {
                givenGaps.putIfAbsent(current, gap);
            }
            long[] record = new long[width];
            record[0] = current;
            record[1] = epoch.taiNanos();
            for (int i = 0; i < values.length; i++) {
                // Adding zero makes -0.0 and 0.0 one state.
                record[2 + i] = Double.doubleToLongBits(values[i] + 0.0);
            }
            add(record);
        }
    }

    @Override
    public void finish() throws IOException {
        series.forEach(each -> steps.add(new TreeMap<>()));
        sorter.drain(this::hold);
        release();
        sorter.close();
        doubtfulEpochs.forEach(
                (status, count) -> notices.add("the epoch of " + count + " states is " + status.reason()));
        if (tally.written == 0) {
            return;
        }
        tally.files.add(output);
        text.header();
        long longestStep = 0;
        for (long first = 0, last; first < tally.written; first = last + 1) {
            int number = (int) at(first, 0);
            longestStep = first > 0 && at(first - 1, 0) == number ? longestStep : longestStep(number);
            last = first;
            while (last + 1 < tally.written
                    && at(last + 1, 0) == number
                    && Long.compareUnsigned(at(last + 1, 1) - at(last, 1), longestStep) <= 0) {
                last++;
            }
            segment(series.get(number), first, last);
        }
        text.flush();
    }

    private void hold(long[] record) throws IOException {
        if (heldCount > 0 && record[0] == held[0] && record[1] == held[1]) {
            heldCount++;
            heldDiffer |= !Arrays.equals(record, held);
            return;
        }
        release();
        System.arraycopy(record, 0, held, 0, width);
        heldCount = 1;
        heldDiffer = false;
    }

    /** Of states that disagree, nothing tells which is right. */
    private void release() throws IOException {
        if (heldDiffer) {
            tally.leaveOut("another state of the same epoch disagrees", heldCount);
            tally.fault(series.get((int) held[0]).place() + "the states of " + Timestamp.ofTaiNanos(held[1], leaps)
                    + " disagree, and are left out");
        } else if (heldCount > 0) {
            tally.leaveOut(REPEATED, heldCount - 1);
            if (tally.written > 0 && at(tally.written - 1, 0) == held[0]) {
                long step = held[1] - at(tally.written - 1, 1);
                step = step < 0 ? Long.MAX_VALUE : step;
                int cut = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(step) - 4);
                steps.get((int) held[0]).merge((step >> cut) << cut, 1L, Long::sum);
            }
            for (long part : held) {
                sorted.appendLong(part);
            }
            tally.written++;
        }
    }

    /** The nanoseconds that may lie between two states of one segment. */
    private long longestStep(int number) {
        Double given = givenGaps.get(number);
        if (given != null) {
            return Math.round(given * 1e9);
        }
        TreeMap<Long, Long> counts = steps.get(number);
        long toMedian = (counts.values().stream().mapToLong(Long::longValue).sum() + 1) / 2;
        for (Map.Entry<Long, Long> step : counts.entrySet()) {
            toMedian -= step.getValue();
            if (toMedian <= 0) {
                // The step was cut by up to an eighth.
                return Math.round(step.getKey() * 1.125 * STEPS_OF_A_GAP);
            }
        }
        return 0;
    }

    private void segment(Series of, long first, long last) throws IOException {
        tally.segments++;
        text.begin(of.unit(), of.texts(), epoch(first), epoch(last));
        double[] values = new double[width - 2];
        for (long row = first; row <= last; row++) {
            for (int i = 0; i < values.length; i++) {
                values[i] = Double.longBitsToDouble(at(row, 2 + i));
            }
            text.state(epoch(row), values);
        }
        text.end();
    }

    private Timestamp epoch(long row) throws IOException {
        return Timestamp.ofTaiNanos(at(row, 1), leaps);
    }

    private long at(long row, int column) throws IOException {
        return sorted.longAt((row * width + column) * Long.BYTES);
    }
}

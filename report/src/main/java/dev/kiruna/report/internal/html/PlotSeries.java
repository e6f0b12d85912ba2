package dev.kiruna.report.internal.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The points of one plot, in input order. Thinning keeps the first and the last point, and the lowest and the highest
 * of every stretch between, each with its own time and position. No point is an average.
 */
final class PlotSeries {
    /** Marks of a point: a hole precedes it; it is outside its soft or its hard limits. */
    static final int AFTER_HOLE = 1;

    static final int SOFT = 2;
    static final int HARD = 4;

    /** A series this short keeps its repeated values too, so that each of its packets shows as a dot. */
    private static final int SHORT = 64;

    private static final int MOST_FLATS = 32;
    private static final int TIME = 1;
    private static final int POSITION = 2;
    private static final int MARKS = 3;
    private static final int WIDTH = 4;

    private final boolean dropsRepeats;
    private double[] points = new double[4 * WIDTH];
    private int size;

    /** The values that make one stretch, and how many the open stretch has. */
    private long stretch = 1;

    private long filled;
    private final double[] low = new double[WIDTH];
    private final double[] high = new double[WIDTH];
    private boolean lowIsLater;
    private int holeInStretch;

    /** The latest value. It joins the points when the next one shows that it is no mere repeat. */
    private double value;

    private double time;
    private double position;
    private int marks;
    private boolean repeats;

    /** The run of equal values that ends with the latest, and the longest before it, which outlive thinning. */
    private record Flat(long length, double value, double from, double first, double to, double last, int marks) {}

    private final List<Flat> flats = new ArrayList<>();
    private long runLength;
    private double runTime;
    private double runPosition;

    private int hole;
    private long count;

    /** A series that is drawn as a line needs only the two ends of a run of equal values. */
    PlotSeries(boolean dropsRepeats) {
        this.dropsRepeats = dropsRepeats;
    }

    void add(double newValue, double newTime, double newPosition, int limitMarks) {
        int newMarks = limitMarks | hole;
        boolean same = count > 0 && newValue == value && newMarks == (marks & ~AFTER_HOLE);
        if (count > 0 && !(same && repeats && dropsRepeats && limitMarks == 0 && count > SHORT)) {
            takeLatest();
        }
        if (!same) {
            endRun();
            runTime = newTime;
            runPosition = newPosition;
        }
        runLength++;
        repeats = same;
        value = newValue;
        time = newTime;
        position = newPosition;
        marks = newMarks;
        hole = 0;
        count++;
    }

    private void endRun() {
        if (runLength > SHORT && dropsRepeats) {
            flats.add(new Flat(runLength, value, runTime, runPosition, time, position, marks & ~AFTER_HOLE));
            flats.sort(Comparator.comparingLong(flat -> -flat.length()));
            flats.subList(Math.min(flats.size(), MOST_FLATS), flats.size()).clear();
        }
        runLength = 0;
    }

    /** The longest runs of one value in a thinned series: the value, its marks, and the time and position of each end. */
    List<List<Double>> flats() {
        return flats.stream()
                .limit(isThinned() ? size / MOST_FLATS : 0)
                .map(flat ->
                        List.of(flat.value(), (double) flat.marks(), flat.from(), flat.first(), flat.to(), flat.last()))
                .toList();
    }

    /** A packet had no value, or none came for long: the line breaks here. */
    void addHole() {
        hole = AFTER_HOLE;
    }

    private void takeLatest() {
        if (stretch == 1) {
            append(value, time, position, marks);
            return;
        }
        holeInStretch |= marks & AFTER_HOLE;
        if (filled == 0 || value < low[0]) {
            keepLatest(low);
            lowIsLater = true;
        }
        if (filled == 0 || value > high[0]) {
            keepLatest(high);
            lowIsLater = false;
        }
        if (++filled >= stretch) {
            closeStretch();
        }
    }

    private void keepLatest(double[] point) {
        point[0] = value;
        point[TIME] = time;
        point[POSITION] = position;
        point[MARKS] = marks;
    }

    private void closeStretch() {
        if (filled > 0) {
            double[] first = lowIsLater ? high : low;
            double[] second = lowIsLater ? low : high;
            boolean placed = (((int) first[MARKS] | (int) second[MARKS]) & AFTER_HOLE) != 0;
            append(first[0], first[TIME], first[POSITION], (int) first[MARKS] | (placed ? 0 : holeInStretch));
            if (low[0] != high[0]) {
                append(second[0], second[TIME], second[POSITION], (int) second[MARKS]);
            }
        }
        filled = 0;
        holeInStretch = 0;
    }

    private void append(double pointValue, double pointTime, double pointPosition, int pointMarks) {
        int at = size++ * WIDTH;
        if (at == points.length) {
            points = Arrays.copyOf(points, (size + size / 2) * WIDTH);
        }
        points[at] = pointValue;
        points[at + TIME] = pointTime;
        points[at + POSITION] = pointPosition;
        points[at + MARKS] = pointMarks;
    }

    /** Takes in what is still pending. No value may follow. */
    void finish() {
        endRun();
        closeStretch();
        if (count > 0) {
            append(value, time, position, marks);
        }
    }

    /** Halves the points until there are at most so many, which must be 4 or more. */
    void thinTo(int most) {
        while (size > most) {
            double[] old = points;
            int last = size - 1;
            points = new double[(last / 2 + 4) * WIDTH];
            size = 0;
            copy(old, 0, 0);
            for (int from = 1; from < last; from += 4) {
                keepExtremes(old, from, Math.min(from + 4, last));
            }
            copy(old, last, 0);
            stretch = stretch == 1 ? 4 : stretch * 2;
        }
    }

    private void keepExtremes(double[] old, int from, int to) {
        int lowest = from;
        int highest = from;
        for (int i = from; i < to; i++) {
            lowest = old[i * WIDTH] < old[lowest * WIDTH] ? i : lowest;
            highest = old[i * WIDTH] > old[highest * WIDTH] ? i : highest;
        }
        int dropped = 0;
        for (int i = from; i < to; i++) {
            dropped |= (int) old[i * WIDTH + MARKS] & AFTER_HOLE;
            if (i == lowest || i == highest) {
                copy(old, i, dropped);
                dropped = 0;
            }
        }
        old[to * WIDTH + MARKS] = (int) old[to * WIDTH + MARKS] | dropped;
    }

    private void copy(double[] old, int index, int moreMarks) {
        int at = index * WIDTH;
        append(old[at], old[at + TIME], old[at + POSITION], (int) old[at + MARKS] | moreMarks);
    }

    /** How many values were added. */
    long count() {
        return count;
    }

    /** How many points are kept. */
    int size() {
        return size;
    }

    /** Whether values other than repeats were dropped. */
    boolean isThinned() {
        return stretch > 1;
    }

    double value(int index) {
        return points[index * WIDTH];
    }

    double time(int index) {
        return points[index * WIDTH + TIME];
    }

    double position(int index) {
        return points[index * WIDTH + POSITION];
    }

    int marks(int index) {
        return (int) points[index * WIDTH + MARKS];
    }
}

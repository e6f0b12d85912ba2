package dev.kiruna.report.internal.html;

import dev.kiruna.core.time.Timestamp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;

/**
 * One unit's Earth-fixed states by epoch, in bounded memory. Time is cut into cells, of which each keeps its first and
 * last state, whatever their order in the input. Cells double when there are too many; once they are as wide as a line
 * can bear, the latest are dropped.
 */
final class TrackLine {
    static final int MOST_CELLS = 4096;

    /** Cells of 2^36 ns, or 69 s, in which a low orbit turns by about 4 degrees. */
    private static final int WIDEST_SHIFT = 36;

    /** As between the segments of an ephemeris. */
    private static final int STEPS_OF_A_GAP = 10;

    /** Over a longer arc, a straight line would show places that the satellite never passed. */
    private static final double LONGEST_ARC = Math.toRadians(20);

    /** The ellipsoid of WGS 84, in km. */
    private static final double EQUATORIAL_RADIUS = 6378.137;

    private static final double FLATTENING = 1 / 298.257223563;
    private static final double ECCENTRICITY_SQUARED = FLATTENING * (2 - FLATTENING);

    /** Position and velocity, in km and km/s. It is disputed if another state of its epoch differs. */
    private record State(Timestamp epoch, long nanos, double[] values, boolean disputed) {
        State with(State sameEpoch) {
            return Arrays.equals(values, sameEpoch.values) ? this : new State(epoch, nanos, values, true);
        }

        double radiansPerSecond() {
            return length(3) / length(0);
        }

        private double length(int from) {
            return Math.hypot(Math.hypot(values[from], values[from + 1]), values[from + 2]);
        }
    }

    private record Cell(State first, State last) {
        Cell join(Cell other) {
            return new Cell(
                    first.nanos == other.first.nanos
                            ? first.with(other.first)
                            : first.nanos < other.first.nanos ? first : other.first,
                    last.nanos == other.last.nanos
                            ? last.with(other.last)
                            : last.nanos > other.last.nanos ? last : other.last);
        }
    }

    private final String title;
    private final double givenGap;
    private final TreeMap<Long, Cell> cells = new TreeMap<>();
    private int shift;
    private long states;
    private boolean cut;

    /** A line that breaks where states are more than so many seconds apart; with NaN, its usual step decides. */
    TrackLine(String title, double givenGap) {
        this.title = title;
        this.givenGap = givenGap;
    }

    void add(Timestamp epoch, double[] values) {
        states++;
        // Adding zero makes -0.0 and 0.0 one state.
        State state = new State(
                epoch, epoch.taiNanos(), Arrays.stream(values).map(v -> v + 0.0).toArray(), false);
        put(new Cell(state, state));
        while (cells.size() > MOST_CELLS && shift < WIDEST_SHIFT) {
            List<Cell> narrow = List.copyOf(cells.values());
            cells.clear();
            shift++;
            narrow.forEach(this::put);
        }
        if (cells.size() > MOST_CELLS) {
            cells.pollLastEntry();
            cut = true;
        }
    }

    private void put(Cell cell) {
        cells.merge(cell.first.nanos >> shift, cell, Cell::join);
    }

    /** Its points as times, longitudes, latitudes and heights, and the index of the first point of each stretch. */
    PageObject describe() {
        List<Cell> all = List.copyOf(cells.values());
        double longestStep = givenGap > 0 ? givenGap : STEPS_OF_A_GAP * medianStep(all);
        List<State> points = new ArrayList<>();
        List<Integer> starts = new ArrayList<>();
        boolean joined = false;
        for (int i = 0; i < all.size(); i++) {
            Cell cell = all.get(i);
            double step = i + 1 < all.size() ? step(all, i) : Double.NaN;
            boolean goesOn = step <= longestStep && step * cell.last.radiansPerSecond() <= LONGEST_ARC;
            boolean firstOnly = goesOn || cell.first.nanos == cell.last.nanos;
            for (State state : firstOnly ? List.of(cell.first) : List.of(cell.first, cell.last)) {
                if (!state.disputed) {
                    if (!joined) {
                        starts.add(points.size());
                    }
                    points.add(state);
                }
                joined = !state.disputed;
            }
            joined &= goesOn;
        }
        List<double[]> places =
                points.stream().map(state -> geodetic(state.values)).toList();
        return HtmlPage.object(
                "title", title,
                "states", states,
                "cut", cut,
                "disputed", all.stream().anyMatch(cell -> cell.first.disputed || cell.last.disputed),
                "starts", NumberArrays.encode(starts.size(), i -> starts.get(i)),
                "times", NumberArrays.encode(points.size(), i -> Moment.seconds(points.get(i).epoch)),
                "places", NumberArrays.encode(3 * places.size(), i -> (float) places.get(i / 3)[i % 3]));
    }

    /** The seconds from a cell to the next, which lie between two neighbouring states however wide the cells are. */
    private static double step(List<Cell> all, int index) {
        long nanos = all.get(index + 1).first.nanos - all.get(index).last.nanos;
        return nanos < 0 ? Double.POSITIVE_INFINITY : (double) nanos / 1e9;
    }

    private static double medianStep(List<Cell> all) {
        double[] steps = new double[Math.max(0, all.size() - 1)];
        Arrays.setAll(steps, i -> step(all, i));
        Arrays.sort(steps);
        return steps.length == 0 ? 0 : steps[(steps.length - 1) / 2];
    }

    /** Longitude and latitude in degrees, and height in km. Each round gains about two digits. */
    private static double[] geodetic(double[] position) {
        double fromAxis = Math.hypot(position[0], position[1]);
        double z = position[2];
        double latitude = Math.atan2(z, fromAxis);
        for (int round = 0; round < 6; round++) {
            double sine = Math.sin(latitude);
            double normal = EQUATORIAL_RADIUS / Math.sqrt(1 - ECCENTRICITY_SQUARED * sine * sine);
            latitude = Math.atan2(z + ECCENTRICITY_SQUARED * normal * sine, fromAxis);
        }
        double sine = Math.sin(latitude);
        double height = fromAxis * Math.cos(latitude)
                + z * sine
                - EQUATORIAL_RADIUS * Math.sqrt(1 - ECCENTRICITY_SQUARED * sine * sine);
        return new double[] {Math.toDegrees(Math.atan2(position[1], position[0])), Math.toDegrees(latitude), height};
    }
}

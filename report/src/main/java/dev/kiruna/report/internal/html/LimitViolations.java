package dev.kiruna.report.internal.html;

import dev.kiruna.core.Column;
import dev.kiruna.core.ValueStatus;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How often, when and by how much one parameter left its limits; and those points, which no thinning may lose. */
final class LimitViolations {
    /** A point is its time, position, value, raw value and mark; NaN stands for what it lacks. */
    private static final int WIDTH = 5;

    private static final class Extremes {
        double lowest = Double.NaN;
        double highest = Double.NaN;

        void add(double value) {
            lowest = Double.isNaN(lowest) || value < lowest ? value : lowest;
            highest = Double.isNaN(highest) || value > highest ? value : highest;
        }

        @Nullable
        List<Double> describe() {
            return Double.isNaN(lowest) ? null : List.of(lowest, highest);
        }
    }

    private final Plots plots;
    private long soft;
    private long hard;
    private long outOfRange;
    private final Extremes values = new Extremes();
    private final Extremes rawsWithoutValue = new Extremes();
    private String label = "";
    private double[] first = {};
    private double[] last = {};
    private final List<double[]> points = new ArrayList<>();
    private int hardPoints;

    LimitViolations(Plots plots) {
        this.plots = plots;
    }

    /** The mark of {@link PlotSeries} for a status; 0 where it is no violation. */
    static int mark(ValueStatus status) {
        if (status.breaksHardLimit()) {
            return PlotSeries.HARD;
        }
        return status.breaksSoftLimit() || status == ValueStatus.OUT_OF_RANGE ? PlotSeries.SOFT : 0;
    }

    /** Counts the column's value at this index, and returns it as a point that is drawn at this height. */
    double[] add(Column column, int index, double height, double time, double position) {
        ValueStatus status = column.status(index);
        soft += status.breaksSoftLimit() ? 1 : 0;
        hard += status.breaksHardLimit() ? 1 : 0;
        outOfRange += status == ValueStatus.OUT_OF_RANGE ? 1 : 0;
        Object value = column.value(index);
        double raw = value == null && column.rawValue(index) instanceof Number given ? given.doubleValue() : Double.NaN;
        rawsWithoutValue.add(raw);
        if (value instanceof Number number) {
            values.add(number.doubleValue());
        } else if (value != null && label.isEmpty()) {
            label = HtmlPage.clip(String.valueOf(value), 60);
        }
        double[] point = {time, position, height, raw, mark(status)};
        // Inputs need not come in the order of time. A point without one counts only among others without.
        boolean firstDated = first.length > 0 && Double.isNaN(first[0]) && !Double.isNaN(time);
        first = first.length == 0 || firstDated || time < first[0] ? point : first;
        last = last.length == 0 || Double.isNaN(last[0]) || time >= last[0] ? point : last;
        return point;
    }

    /**
     * Keeps a point for the plot, if the page has room. Each severity has its own, so that a flood of one hides no other.
     *
     * @param begins whether the value before it was not such a violation
     */
    void keep(double[] point, boolean begins) {
        boolean isHard = point[WIDTH - 1] == PlotSeries.HARD;
        if (plots.keepsViolation(isHard ? hardPoints : points.size() - hardPoints, begins)) {
            points.add(point);
            hardPoints += isHard ? 1 : 0;
        }
    }

    boolean hasHard() {
        return hard > 0;
    }

    Map<String, Object> describe() {
        List<double[]> all = new ArrayList<>(List.of(first, last));
        all.addAll(points);
        return HtmlPage.object(
                "soft", soft,
                "hard", hard,
                "range", outOfRange,
                "values", values.describe(),
                "raws", rawsWithoutValue.describe(),
                "label", label,
                "points", NumberArrays.encode(all.size() * WIDTH, i -> all.get(i / WIDTH)[i % WIDTH]));
    }
}

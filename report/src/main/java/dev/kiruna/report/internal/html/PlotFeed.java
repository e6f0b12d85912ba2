package dev.kiruna.report.internal.html;

import dev.kiruna.core.Column;
import dev.kiruna.core.LimitSet;
import dev.kiruna.core.Parameter;
import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.ValueType;
import dev.kiruna.core.time.Timestamp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Leads the values of a column to their plots. An array's elements each get a feed when they first appear. */
abstract class PlotFeed {
    /** Arrays up to this length have a plot for each element; an eighth of it in an array, and so on. */
    static final int MOST_ELEMENTS = 64;

    /**
     * Where a feed stands.
     *
     * @param suffix what follows the parameter's name, such as an index
     * @param pooled whether the values of several elements share one plot
     */
    record Place(TypeHistory track, String prefix, String suffix, int mostElements, boolean pooled, boolean plotted) {
        String path(String name) {
            return prefix + name + suffix;
        }
    }

    /** Fetches the column's arrays, which hold until its batch changes. */
    abstract void refresh();

    /** Takes the value with this index in the column, which belongs to this row of the batch. */
    abstract void take(int index, int row);

    /** Takes all values of a top-level column. */
    void takeRows(int rows) {
        for (int row = 0; row < rows; row++) {
            take(row, row);
        }
    }

    static PlotFeed of(Column column, Place place) {
        return switch (column.parameter().type()) {
            case GROUP -> new Members(column, place);
            case ARRAY -> new Elements(column, place);
            default -> new Scalar(column, place);
        };
    }

    private static final class Members extends PlotFeed {
        private final List<PlotFeed> members;

        Members(Column column, Place place) {
            String prefix = place.path(column.parameter().name()) + ".";
            Place inside = new Place(place.track(), prefix, "", place.mostElements(), place.pooled(), place.plotted());
            members =
                    column.children().stream().map(member -> of(member, inside)).toList();
        }

        @Override
        void refresh() {
            members.forEach(PlotFeed::refresh);
        }

        @Override
        void take(int index, int row) {
            for (int i = 0; i < members.size(); i++) {
                members.get(i).take(index, row);
            }
        }
    }

    private static final class Elements extends PlotFeed {
        private final Column column;
        private final Place place;
        private final List<PlotFeed> own = new ArrayList<>();
        private @Nullable PlotFeed others;
        private int mostOwn;
        private int[] offsets = {};

        Elements(Column column, Place place) {
            this.column = column;
            this.place = place;
            mostOwn = place.pooled() ? 0 : place.mostElements();
        }

        @Override
        void refresh() {
            offsets = column.offsets();
            own.forEach(PlotFeed::refresh);
            if (others != null) {
                others.refresh();
            }
        }

        @Override
        void take(int index, int row) {
            int from = offsets[index];
            int count = offsets[index + 1] - from;
            if (own.isEmpty() && count > mostOwn) {
                mostOwn = 0;
            }
            for (int i = 0; i < count; i++) {
                element(i).take(from + i, row);
            }
        }

        private PlotFeed element(int index) {
            if (index >= mostOwn) {
                if (others == null) {
                    others = open(mostOwn == 0 ? "[*]" : "[" + mostOwn + "..]", true);
                }
                return others;
            }
            if (index == own.size()) {
                own.add(open("[" + index + "]", false));
            }
            return own.get(index);
        }

        private PlotFeed open(String index, boolean pooled) {
            PlotFeed feed = of(
                    column.children().get(0),
                    new Place(
                            place.track(),
                            place.prefix(),
                            place.suffix() + index,
                            place.mostElements() / 8,
                            pooled,
                            place.plotted()));
            feed.refresh();
            return feed;
        }
    }

    /** One parameter, or one element of it: its plot and its limit violations. */
    static final class Scalar extends PlotFeed {
        private static final int MOST_STATES = 256;
        private static final String OTHER_STATES = "(others)";

        private final Column column;
        private final Parameter parameter;
        private final ValueType type;
        private final List<LimitSet> limits;
        private final Place place;
        private final TypeHistory track;
        private final String path;
        private final PlotSeries series;
        private final Map<String, Object> heading;
        private final boolean plotted;

        /** States are numbered as they appear, so that a rare, late one is the highest and survives thinning. */
        private final SharedEntries<String> states = new SharedEntries<>();

        private long[] stateCounts = {};
        private long lastLabel = -1;
        private int lastState;

        private long[] longs = {};
        private double[] doubles = {};
        private boolean allOk;
        private long withoutValue;
        private int lastMark;
        private @Nullable LimitViolations violations;

        Scalar(Column column, Place place) {
            this.column = column;
            this.place = place;
            parameter = column.parameter();
            type = parameter.type();
            limits = parameter.limits();
            track = place.track();
            path = HtmlPage.clip(place.path(parameter.name()), 160);
            series = new PlotSeries(!place.pooled());
            boolean wanted = place.plotted() && type != ValueType.BYTES;
            heading = wanted ? heading() : Map.of();
            if (wanted && !track.isListed()) {
                track.plots().leaveOut();
            }
            plotted = wanted && track.isListed() && track.plots().admit(this, heading.toString());
        }

        private Map<String, Object> heading() {
            return HtmlPage.object(
                    "name",
                    path,
                    "alias",
                    HtmlPage.clip(String.join(", ", parameter.aliases()), 80),
                    "unit",
                    HtmlPage.clip(parameter.unit(), 40),
                    "kind",
                    isState() ? "state" : type == ValueType.TIME ? "time" : type == ValueType.REAL ? "" : "int",
                    "doc",
                    track.plots()
                            .description(HtmlPage.clip(parameter.description().strip(), 400)),
                    "limits",
                    LimitLines.of(parameter),
                    "header",
                    track.isHeader(
                                    place.prefix().isEmpty()
                                            ? parameter.name()
                                            : place.prefix().split("[.\\[]")[0])
                            ? 1
                            : null,
                    "pooled",
                    place.pooled() ? 1 : null);
        }

        private boolean isState() {
            return type == ValueType.LABEL || type == ValueType.BOOLEAN || type == ValueType.TEXT;
        }

        @Override
        void refresh() {
            allOk = column.allOk();
            if (type == ValueType.REAL) {
                doubles = column.doubles();
            } else if (type != ValueType.TEXT && type != ValueType.BYTES) {
                longs = column.longs();
            }
        }

        @Override
        void takeRows(int rows) {
            if (plotted || !allOk) {
                for (int row = 0; row < rows; row++) {
                    take(row, row);
                }
            }
        }

        @Override
        void take(int index, int row) {
            if (track.isAfterSilence(row)) {
                series.addHole();
            }
            ValueStatus status = allOk ? ValueStatus.OK : column.status(index);
            if (status == ValueStatus.ABSENT) {
                return;
            }
            double value = plotted && status.hasValue() ? number(index) : Double.NaN;
            int mark = status == ValueStatus.OK ? 0 : check(status, index, row, value);
            lastMark = mark;
            if (Double.isFinite(value)) {
                series.add(value, track.time(row), track.position(row), mark);
            } else {
                withoutValue++;
                series.addHole();
            }
        }

        private int check(ValueStatus status, int index, int row, double value) {
            int mark = LimitViolations.mark(status);
            if (mark == 0) {
                if (escapesLimits(status)) {
                    track.plots().couldNotCompare(path);
                }
                return 0;
            }
            if (violations == null) {
                violations = new LimitViolations(track.plots());
                track.plots().violated(this);
            }
            double[] point = violations.add(column, index, value, track.time(row), track.position(row));
            if (plotted) {
                violations.keep(point, mark != lastMark);
            }
            return mark;
        }

        /** A value that is not available or invalid is meant to have no limits. */
        private boolean escapesLimits(ValueStatus status) {
            if (status == ValueStatus.OUTSIDE_CURVE) {
                return !limits.stream().allMatch(LimitSet::isRaw);
            }
            return !limits.isEmpty()
                    && (!status.hasValue() || status == ValueStatus.UNCHECKED)
                    && status != ValueStatus.NOT_AVAILABLE
                    && status != ValueStatus.INVALID;
        }

        private double number(int index) {
            if (type == ValueType.REAL) {
                return doubles[index];
            } else if (type == ValueType.INTEGER) {
                return (double) longs[index];
            } else if (type == ValueType.UNSIGNED) {
                return longs[index] < 0 ? (double) longs[index] + 0x1p64 : (double) longs[index];
            } else if (type == ValueType.TIME) {
                return column.value(index) instanceof Timestamp time ? Moment.seconds(time) : Double.NaN;
            }
            long label = type == ValueType.TEXT ? -1 : longs[index];
            if (label < 0 || label != lastLabel) {
                lastLabel = label;
                Object value = column.value(index);
                lastState = state(value instanceof Number ? value + " (no label)" : String.valueOf(value));
            }
            stateCounts[lastState]++;
            return lastState;
        }

        private int state(String text) {
            String name = HtmlPage.clip(text, 100);
            boolean kept = states.contains(name)
                    || (states.size() < MOST_STATES && track.plots().spend(HtmlPage.bytesOf(name) + 12));
            int state = states.indexOf(kept ? name : OTHER_STATES);
            if (state == stateCounts.length) {
                stateCounts = Arrays.copyOf(stateCounts, state + 1);
            }
            return state;
        }

        PlotSeries series() {
            return series;
        }

        boolean brokeHardLimit() {
            return violations != null && violations.hasHard();
        }

        Map<String, Object> describe(SharedEntries<String> arrays) {
            int size = series.size();
            Map<String, Object> all = new LinkedHashMap<>(heading);
            all.putAll(HtmlPage.object(
                    "lane",
                    track.index(),
                    "count",
                    series.count(),
                    "none",
                    withoutValue == 0 ? null : withoutValue,
                    "thinned",
                    series.isThinned() ? 1 : null,
                    "flats",
                    series.flats(),
                    "states",
                    states.values(),
                    "tally",
                    Arrays.stream(stateCounts).boxed().toList(),
                    "data",
                    List.of(
                            arrays.indexOf(NumberArrays.encode(size, series::value)),
                            arrays.indexOf(NumberArrays.encode(size, series::time)),
                            arrays.indexOf(NumberArrays.encode(size, series::position)),
                            arrays.indexOf(NumberArrays.encode(size, series::marks)))));
            return all;
        }

        Map<String, Object> describeViolations(@Nullable Integer plot) {
            Map<String, Object> all = HtmlPage.object(
                    "name",
                    path,
                    "packet",
                    HtmlPage.clip(track.name(), 120) + track.unitSuffix(),
                    "unit",
                    HtmlPage.clip(parameter.unit(), 40),
                    "plot",
                    plot);
            all.putAll(Objects.requireNonNull(violations).describe());
            return all;
        }
    }
}

package dev.kiruna.report.internal.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All plots of a report, within one budget of points and one of text. The longest series are thinned first, so the
 * page's size depends neither on the input's nor on the number of parameters.
 */
final class Plots {
    /** A point takes at most 28 bytes of the page. */
    static final int MOST_POINTS = 400_000;

    private static final int MOST_IN_ONE = 20_000;
    private static final int MOST_TEXT_BYTES = 3_500_000;
    private static final int BYTES_BESIDE_TEXT = 140;
    private static final int MOST_VIOLATORS = 1000;
    private static final int MOST_VIOLATION_POINTS = 15_000;
    private static final int MOST_BYTES_OF_TIMES = 1_000_000;
    private static final int MOST_UNCHECKED_NAMED = 8;

    /** Values between two checks of the budget, which bounds the memory beyond it. */
    private static final int VALUES_BETWEEN_CHECKS = 200_000;

    private final List<PlotFeed.Scalar> plotted = new ArrayList<>();
    private final List<PlotFeed.Scalar> violators = new ArrayList<>();
    private final SharedEntries<String> texts = new SharedEntries<>();
    private int mostInOne = MOST_IN_ONE;
    private int textBytes;
    private long unchecked;
    private long leftOut;
    private int violationPoints;
    private long bytesOfTimes;
    private long uncompared;
    private final Set<String> uncomparedNames = new LinkedHashSet<>();

    /** Whether there is room for one more plot, which is then taken. */
    boolean admit(PlotFeed.Scalar leaf, String title) {
        if (!spend(BYTES_BESIDE_TEXT + HtmlPage.bytesOf(title))) {
            leftOut++;
            return false;
        }
        plotted.add(leaf);
        return true;
    }

    void leaveOut() {
        leftOut++;
    }

    boolean spend(int bytes) {
        boolean fits = textBytes + bytes <= MOST_TEXT_BYTES;
        textBytes += fits ? bytes : 0;
        return fits;
    }

    /** The index of a description, or null once descriptions would crowd out plots. */
    @Nullable
    Integer description(String text) {
        boolean kept = !text.isEmpty()
                && (texts.contains(text) || (textBytes < MOST_TEXT_BYTES / 2 && spend(HtmlPage.bytesOf(text))));
        return kept ? texts.indexOf(text) : null;
    }

    void violated(PlotFeed.Scalar leaf) {
        violators.add(leaf);
    }

    /**
     * Whether there is room for one more point of a violation, which is then taken. Room gets scarcer in steps, so that some
     * is left for a parameter that breaks its limits late.
     *
     * @param kept how many like it its plot has
     * @param begins whether it is the first of a run
     */
    boolean keepsViolation(int kept, boolean begins) {
        boolean fits = violationPoints < MOST_VIOLATION_POINTS / 3
                ? kept < (begins ? 400 : 50)
                : begins && kept < 10 && violationPoints < MOST_VIOLATION_POINTS;
        violationPoints += fits ? 1 : 0;
        return fits;
    }

    /** Notes bytes of {@link PacketTimes}, and says whether there is room for more. */
    boolean spendOnTimes(int bytes) {
        bytesOfTimes += bytes;
        return bytesOfTimes < MOST_BYTES_OF_TIMES;
    }

    /** A value of this parameter could not be held against its limits. */
    void couldNotCompare(String name) {
        uncompared++;
        if (uncomparedNames.size() < MOST_UNCHECKED_NAMED) {
            uncomparedNames.add(name);
        }
    }

    /** So many values were added. */
    void added(long values) {
        unchecked += values;
        if (unchecked >= VALUES_BETWEEN_CHECKS) {
            unchecked = 0;
            thin();
        }
    }

    private void thin() {
        while (true) {
            long points = 0;
            for (PlotFeed.Scalar leaf : plotted) {
                leaf.series().thinTo(mostInOne);
                points += leaf.series().size();
            }
            if (points <= MOST_POINTS) {
                return;
            }
            // The text budget admits 25,000 plots at most, so this ends above 8.
            mostInOne -= mostInOne / 4;
        }
    }

    long leftOut() {
        return leftOut;
    }

    /** Ends the series, and describes them and the limit violations for the page. */
    Map<String, Object> finish() {
        plotted.forEach(leaf -> leaf.series().finish());
        thin();
        SharedEntries<String> arrays = new SharedEntries<>();
        Map<PlotFeed.Scalar, Integer> indexes = new IdentityHashMap<>();
        List<Object> series = new ArrayList<>();
        for (PlotFeed.Scalar leaf : plotted) {
            indexes.put(leaf, series.size());
            series.add(leaf.describe(arrays));
        }
        List<Map<String, Object>> violations = violators.stream()
                .sorted(Comparator.comparing(leaf -> !leaf.brokeHardLimit()))
                .limit(MOST_VIOLATORS)
                .map(leaf -> leaf.describeViolations(indexes.get(leaf)))
                .toList();
        return HtmlPage.object(
                "series",
                series,
                "arrays",
                arrays.values(),
                "texts",
                texts.values(),
                "leftOut",
                leftOut,
                "violations",
                violations,
                "violators",
                violators.size(),
                "uncompared",
                uncompared,
                "uncomparedNames",
                List.copyOf(uncomparedNames));
    }
}

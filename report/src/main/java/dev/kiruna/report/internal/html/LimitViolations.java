package dev.kiruna.report.internal.html;

import dev.kiruna.core.Parameter;
import dev.kiruna.core.ValueStatus;
import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Limits;
import dev.kiruna.core.internal.model.Meaning;
import dev.kiruna.core.internal.model.Range;
import dev.kiruna.core.internal.spi.TypeFacts;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How often, when and by how much one parameter left its limits. */
final class LimitViolations {
    private long soft;
    private long hard;
    private long outOfRange;
    private double lowest = Double.NaN;
    private double highest = Double.NaN;
    private String label = "";
    private @Nullable Map<String, Object> first;
    private double lastTime;
    private double lastPosition;

    void add(ValueStatus status, @Nullable Object value, double time, double position) {
        soft += status == ValueStatus.SOFT_LIMIT ? 1 : 0;
        hard += status == ValueStatus.HARD_LIMIT ? 1 : 0;
        outOfRange += status == ValueStatus.OUT_OF_RANGE ? 1 : 0;
        if (value instanceof Number number) {
            double real = number.doubleValue();
            lowest = Double.isNaN(lowest) || real < lowest ? real : lowest;
            highest = Double.isNaN(highest) || real > highest ? real : highest;
        } else if (label.isEmpty()) {
            label = HtmlPage.clip(String.valueOf(value), 60);
        }
        if (first == null) {
            first = HtmlPage.object("time", time, "position", (long) position);
        }
        lastTime = time;
        lastPosition = position;
    }

    boolean hasHard() {
        return hard > 0;
    }

    Map<String, Object> describe() {
        return HtmlPage.object(
                "soft",
                soft,
                "hard",
                hard,
                "range",
                outOfRange,
                "low",
                lowest,
                "high",
                highest,
                "label",
                label,
                "first",
                first,
                "last",
                HtmlPage.object("time", lastTime, "position", (long) lastPosition));
    }

    /** The limits that always hold and can be drawn as lines: pairs of a value and a mark of {@link PlotSeries}. */
    static List<List<Number>> lines(Parameter parameter) {
        Meaning meaning = TypeFacts.meaning(parameter).orElse(Meaning.PLAIN);
        List<Limits> all = meaning.limits();
        if (all.isEmpty() || all.get(0).when() != null || parameter.type() == ValueType.LABEL) {
            return List.of();
        }
        Limits limits = all.get(0);
        List<List<Number>> lines = new ArrayList<>();
        if (!limits.raw() || meaning.curve().unnamed() instanceof Curve.Identity) {
            addLines(limits.soft(), PlotSeries.SOFT, lines);
            addLines(limits.hard(), PlotSeries.HARD, lines);
        }
        return lines;
    }

    private static void addLines(List<Range> ranges, int mark, List<List<Number>> lines) {
        ranges.stream()
                .limit(4)
                .flatMap(range -> Stream.concat(Stream.ofNullable(range.min()), Stream.ofNullable(range.max())))
                .mapToDouble(BigDecimal::doubleValue)
                .filter(Double::isFinite)
                .forEach(end -> lines.add(List.of(end, mark)));
    }
}

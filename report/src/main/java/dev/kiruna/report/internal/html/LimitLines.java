package dev.kiruna.report.internal.html;

import dev.kiruna.core.Interval;
import dev.kiruna.core.LimitSet;
import dev.kiruna.core.Parameter;
import dev.kiruna.core.ValueType;
import dev.kiruna.core.internal.spi.TypeFacts;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A parameter's limits as the lines of its plot. A raw limit has no {@code value} where its curve gives none. */
final class LimitLines {
    private static final int MOST_SETS = 8;
    private static final int MOST_INTERVALS = 4;

    private LimitLines() {}

    static List<Map<String, Object>> of(Parameter parameter) {
        List<Map<String, Object>> lines = new ArrayList<>();
        List<LimitSet> sets = parameter.type() == ValueType.LABEL ? List.of() : parameter.limits();
        for (int i = 0; i < Math.min(sets.size(), MOST_SETS); i++) {
            LimitSet set = sets.get(i);
            String when = set.condition()
                    .map(condition -> "when " + HtmlPage.clip(condition, 80))
                    .orElse(i == 0 ? "" : "otherwise");
            add(parameter, set, set.soft(), PlotSeries.SOFT, when, lines);
            add(parameter, set, set.hard(), PlotSeries.HARD, when, lines);
        }
        return lines;
    }

    private static void add(
            Parameter parameter,
            LimitSet set,
            List<Interval> within,
            int mark,
            String when,
            List<Map<String, Object>> lines) {
        within.stream()
                .limit(MOST_INTERVALS)
                .flatMap(interval -> Stream.concat(interval.min().stream(), interval.max().stream()))
                .mapToDouble(BigDecimal::doubleValue)
                .filter(Double::isFinite)
                .distinct()
                .forEach(end -> {
                    double value = set.isRaw() ? TypeFacts.calibrated(parameter, end) : end;
                    lines.add(HtmlPage.object(
                            "value",
                            Double.isFinite(value) ? value : null,
                            "raw",
                            value == end ? null : end,
                            "mark",
                            mark,
                            "when",
                            when));
                });
    }
}

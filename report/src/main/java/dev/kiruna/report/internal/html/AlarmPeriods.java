package dev.kiruna.report.internal.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The rows of the timeline that show for how long each parameter was in an alarm state. */
final class AlarmPeriods {
    static final String OK = "ok";
    static final String SOFT = "soft";
    static final String HARD = "hard";

    private static final int MOST_FOLLOWED = 1000;
    private static final int MOST_ROWS = 40;
    private static final int MOST_SPANS = 4000;

    private record Subject(TypeHistory track, String parameter) {}

    private static final class Row {
        final Map<String, TimelineLane> states = new TreeMap<>();
        String state = OK;
        double since;
        double sincePosition;

        void end(double time, double position) {
            if (!state.equals(OK)) {
                states.computeIfAbsent(state, unseen -> new TimelineLane())
                        .add(since, Double.isNaN(time) ? since : Math.max(since, time), sincePosition, position);
            }
        }
    }

    private final Map<Subject, Row> rows = new LinkedHashMap<>();
    private boolean overflowed;

    /** A parameter took a state, with the packet of this time and position. */
    void changed(TypeHistory track, String parameter, String state, double time, double position) {
        Subject subject = new Subject(track, parameter);
        if (rows.size() == MOST_FOLLOWED && !rows.containsKey(subject)) {
            overflowed = true;
            return;
        }
        Row row = rows.computeIfAbsent(subject, unseen -> new Row());
        // Where the next input is an earlier one, the period lasted to the end of its own.
        row.end(time < row.since ? track.latestTime() : time, position);
        row.state = state;
        row.since = time;
        row.sincePosition = position;
    }

    /** Ends the periods that are open with their type's last packet, and describes the rows, the hard alarms first. */
    Map<String, Object> finish() {
        rows.forEach((subject, row) ->
                row.end(subject.track().lastTime(), subject.track().lastPosition()));
        int spans = MOST_SPANS / 2 / Math.max(1, Math.min(rows.size(), MOST_ROWS));
        List<Object> shown = new ArrayList<>();
        rows.entrySet().stream()
                .sorted(Comparator.comparing(entry -> !entry.getValue().states.containsKey(HARD)))
                .limit(MOST_ROWS)
                .forEach(entry -> shown.add(describe(entry.getKey(), entry.getValue(), spans)));
        return HtmlPage.object("alarms", shown, "alarmsLeftOut", overflowed || rows.size() > MOST_ROWS);
    }

    private static Map<String, Object> describe(Subject subject, Row row, int spans) {
        return HtmlPage.object(
                "name", HtmlPage.clip(subject.parameter(), 160),
                "doc", HtmlPage.clip(subject.track().name(), 120),
                "unit", subject.track().unitSuffix(),
                "states",
                        row.states.entrySet().stream()
                                .map(state -> state.getValue().describe("", state.getKey(), spans))
                                .toList());
    }
}

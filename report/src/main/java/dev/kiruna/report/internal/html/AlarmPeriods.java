package dev.kiruna.report.internal.html;

import dev.kiruna.core.Monitor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The rows of the timeline that show for how long each parameter was in an alarm state. */
final class AlarmPeriods {
    private static final String OK = "ok";
    private static final String HARD = "hard";
    private static final String STALE = "stale";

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

    /** A unit is stale as a whole, so that has one row, without a parameter's name. */
    void changed(TypeHistory track, Monitor.Change change, double time, double position) {
        boolean stale = change.to() == Monitor.State.STALE;
        if (stale || change.from() == Monitor.State.STALE) {
            changed(track, "", stale ? STALE : OK, time, position);
        }
        changed(track, change.parameter(), stale ? OK : change.to().name().toLowerCase(Locale.ROOT), time, position);
    }

    private void changed(TypeHistory track, String parameter, String state, double time, double position) {
        Subject subject = new Subject(track, parameter);
        Row known = rows.get(subject);
        if (state.equals(known == null ? OK : known.state)) {
            return;
        } else if (rows.size() == MOST_FOLLOWED && known == null) {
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

    /** Ends an open alarm with its type's last packet and staleness with the pass, and describes the rows, hard first. */
    Map<String, Object> finish(double time, double position) {
        rows.forEach((subject, row) -> {
            if (row.state.equals(STALE)) {
                row.end(time, position);
            } else {
                row.end(subject.track().lastTime(), subject.track().lastPosition());
            }
        });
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

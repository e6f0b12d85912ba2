package dev.kiruna.report.internal.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * One row of the timeline: the spans in which something came. When there are too many, the closest are joined, so the
 * longest silences survive.
 */
final class TimelineLane {
    private static final int MOST_SPANS = 1024;

    /** Times are NaN until the input has shown one. */
    private static final class Span {
        double from;
        double to;
        double first;
        double last;

        void include(double earliest, double latest, double lastPosition) {
            from = Double.isNaN(from) || earliest < from ? earliest : from;
            to = Double.isNaN(to) || latest > to ? latest : to;
            last = lastPosition;
        }

        /** Seconds from this to what follows; packets where there are no times. */
        double distance(double earliest, double latest, double position) {
            double seconds = Math.max(0, Math.max(earliest - to, from - latest));
            return Double.isNaN(seconds) ? position - last : seconds;
        }
    }

    private List<Span> spans = new ArrayList<>();
    private double joinedUpTo = -1;
    private long count;
    private long bytes;

    void add(double time, double position, long byteLength) {
        bytes += byteLength;
        add(time, time, position, position);
    }

    /** Adds something that lasted, from one time and position to another. */
    void add(double from, double to, double first, double last) {
        count++;
        if (!spans.isEmpty()) {
            Span open = spans.get(spans.size() - 1);
            if (open.distance(from, to, first) <= joinedUpTo) {
                open.include(from, to, last);
                return;
            }
        }
        Span span = new Span();
        span.from = from;
        span.to = to;
        span.first = first;
        span.last = last;
        spans.add(span);
        thinTo(MOST_SPANS);
    }

    private void thinTo(int most) {
        while (spans.size() > most) {
            double[] distances = new double[spans.size() - 1];
            for (int i = 0; i < distances.length; i++) {
                Span next = spans.get(i + 1);
                distances[i] = spans.get(i).distance(next.from, next.to, next.first);
            }
            double[] sorted = distances.clone();
            Arrays.sort(sorted);
            joinedUpTo = sorted[sorted.length / 2];
            List<Span> joined = new ArrayList<>(List.of(spans.get(0)));
            for (int i = 0; i < distances.length; i++) {
                Span next = spans.get(i + 1);
                if (distances[i] <= joinedUpTo) {
                    joined.get(joined.size() - 1).include(next.from, next.to, next.last);
                } else {
                    joined.add(next);
                }
            }
            spans = joined;
        }
    }

    long count() {
        return count;
    }

    /** The lane for the page, with at most so many spans. */
    Map<String, Object> describe(String name, String kind, int mostSpans) {
        thinTo(mostSpans);
        String numbers = NumberArrays.encode(spans.size() * 4, i -> {
            Span span = spans.get(i / 4);
            return switch (i % 4) {
                case 0 -> span.from;
                case 1 -> span.to;
                case 2 -> span.first;
                default -> span.last;
            };
        });
        return HtmlPage.object(
                "name", HtmlPage.clip(name, 120), "kind", kind, "count", count, "bytes", bytes, "spans", numbers);
    }
}

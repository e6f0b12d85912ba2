package dev.kiruna.report.internal.html;

import dev.kiruna.core.time.Timestamp;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Where in the input something happened.
 *
 * @param time seconds of UTC since 1970, or NaN
 * @param ownTime whether that is the packet's own time, and not that of the last packet with one
 * @param position the packets before it, in all inputs
 * @param file the index of its input
 */
record Moment(double time, boolean ownTime, long position, int file, long offset) {
    static double seconds(Timestamp time) {
        Instant instant = time.toInstant();
        return instant.getEpochSecond() + instant.getNano() / 1e9;
    }

    /** This moment for the page, with further keys and values. */
    PageObject describe(@Nullable Object... more) {
        PageObject all = HtmlPage.object(
                "time", time, "near", ownTime ? null : 1, "position", position, "file", file, "offset", offset);
        all.putAll(HtmlPage.object(more));
        return all;
    }
}

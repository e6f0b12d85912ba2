package dev.kiruna.cli.internal.console;

import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/** A line with the share done, the rate and the time left. A short run never shows it. */
public final class ProgressBar {
    private static final long REDRAW_NANOS = 200_000_000;
    private static final int WIDTH = 24;
    private static final double MEGA = 1e6;

    private final Consumer<String> display;
    private final LongSupplier nanoTime;
    private final long start;
    private long drawn;

    public ProgressBar(Consumer<String> display, LongSupplier nanoTime) {
        this.display = display;
        this.nanoTime = nanoTime;
        start = nanoTime.getAsLong();
        drawn = start;
    }

    /** Redraws the line if that is due. A total that is not positive is unknown. */
    public void update(long bytes, long totalBytes) {
        long now = nanoTime.getAsLong();
        if (now - drawn < REDRAW_NANOS || bytes == 0) {
            return;
        }
        drawn = now;
        double perSecond = bytes * 1e9 / (now - start);
        String rate = String.format(Locale.ROOT, "%.1f MB  %.1f MB/s", bytes / MEGA, perSecond / MEGA);
        if (totalBytes <= 0) {
            display.accept(rate);
            return;
        }
        double share = Math.min(1, (double) bytes / totalBytes);
        int filled = (int) (share * WIDTH);
        long left = Math.round(Math.max(0, totalBytes - bytes) / perSecond);
        display.accept(String.format(
                Locale.ROOT,
                "[%s%s] %3d%%  %s  %d:%02d left",
                "#".repeat(filled),
                "-".repeat(WIDTH - filled),
                (int) (share * 100),
                rate,
                left / 60,
                left % 60));
    }
}

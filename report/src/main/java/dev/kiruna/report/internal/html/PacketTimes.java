package dev.kiruna.report.internal.html;

import java.io.ByteArrayOutputStream;
import java.util.Base64;

/**
 * The time and position of each packet of a lane, by which a plot finds a packet in a stretch that has no point. It holds
 * runs of equal steps, each as three integers: milliseconds, positions and length. They are zigzag-coded, seven bits to a
 * byte, the lowest first.
 */
final class PacketTimes {
    private final Plots plots;
    private final ByteArrayOutputStream runs = new ByteArrayOutputStream();
    private boolean full;
    private long millis;
    private long position;
    private long millisStep;
    private long positionStep;
    private long length;

    PacketTimes(Plots plots) {
        this.plots = plots;
    }

    /** A packet without a time takes the last one. */
    void add(double time, long nextPosition) {
        long nextMillis = Double.isNaN(time) ? millis : Math.round(time * 1000);
        if (nextMillis - millis != millisStep || nextPosition - position != positionStep) {
            endRun();
            millisStep = nextMillis - millis;
            positionStep = nextPosition - position;
        }
        length++;
        millis = nextMillis;
        position = nextPosition;
    }

    private void endRun() {
        if (length > 0 && !full) {
            int before = runs.size();
            put(millisStep);
            put(positionStep);
            put(length);
            full = !plots.spendOnTimes(runs.size() - before);
        }
        length = 0;
    }

    private void put(long number) {
        long rest = (number << 1) ^ (number >> 63);
        for (; rest >>> 7 != 0; rest >>>= 7) {
            runs.write((int) rest | 0x80);
        }
        runs.write((int) rest);
    }

    /** The runs in base64; they end early where the page has no more room. No packet may follow. */
    String finish() {
        endRun();
        return Base64.getEncoder().encodeToString(runs.toByteArray());
    }
}

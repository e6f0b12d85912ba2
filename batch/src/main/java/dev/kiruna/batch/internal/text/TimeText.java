package dev.kiruna.batch.internal.text;

import dev.kiruna.batch.internal.io.Bytes;
import dev.kiruna.core.time.LeapSeconds;
import dev.kiruna.core.time.TimeScale;
import dev.kiruna.core.time.Timestamp;
import java.nio.charset.StandardCharsets;

/** Spells times as {@link Timestamp#toString(TimeScale)} does, working out the date once a minute. For one thread. */
final class TimeText {
    private static final long GIGA = 1_000_000_000;
    private static final int MINUTE_LENGTH = "2000-01-01T00:00:".length();
    private static final int DECIMALS = 9;

    private final LeapSeconds leaps;
    private final TimeScale scale;
    private final byte[] suffix;
    private byte[] minute = new byte[0];
    private long minuteStart;

    TimeText(LeapSeconds leaps, TimeScale scale) {
        this.leaps = leaps;
        this.scale = scale;
        suffix = (scale == TimeScale.UTC ? "Z" : " ".concat(scale.name())).getBytes(StandardCharsets.US_ASCII);
    }

    void write(long taiNanos, Bytes out) {
        long taiSeconds = Math.floorDiv(taiNanos, GIGA);
        long second = taiSeconds - minuteStart;
        // The seconds from 59 on take the long way, since a leap second may add to them or take from them.
        if (minute.length == 0 || second < 0 || second >= 59) {
            String text = Timestamp.ofTaiNanos(taiNanos, leaps).toString(scale);
            second = Long.parseLong(text, MINUTE_LENGTH, MINUTE_LENGTH + 2, 10);
            minute = text.substring(0, MINUTE_LENGTH).getBytes(StandardCharsets.US_ASCII);
            minuteStart = taiSeconds - second;
        }
        out.put(minute)
                .put('0' + (int) second / 10)
                .put('0' + (int) second % 10)
                .put('.');
        byte[] array = out.reserve(DECIMALS);
        int nanos = (int) (taiNanos - taiSeconds * GIGA);
        for (int i = DECIMALS - 1; i >= 0; i--) {
            array[out.length() + i] = (byte) ('0' + nanos % 10);
            nanos /= 10;
        }
        out.setLength(out.length() + DECIMALS);
        out.put(suffix);
    }
}

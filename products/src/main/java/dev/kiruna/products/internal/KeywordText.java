package dev.kiruna.products.internal;

import dev.kiruna.core.time.Timestamp;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The keyword form of an OEM of version 2.0 (CCSDS 502.0-B-2), or of an AEM of version 1.0 (CCSDS 504.0-B-1). */
final class KeywordText {
    private static final int FLUSH_CHARS = 1 << 15;

    /** The standards allow a number 16 digits. */
    private static final long MOST_DIGITS = 1_000_000_000_000_000L;

    private final String kind;
    private final OutputStream out;
    private final StringBuilder text = new StringBuilder();

    KeywordText(String kind, OutputStream out) {
        this.kind = kind;
        this.out = out;
    }

    boolean isOrbit() {
        return kind.equals("OEM");
    }

    void header() {
        keyword("CCSDS_" + kind + "_VERS", isOrbit() ? "2.0" : "1.0");
        keyword(
                "CREATION_DATE",
                utc(Timestamp.of(Instant.now().truncatedTo(ChronoUnit.SECONDS))).substring(0, 19));
        keyword("ORIGINATOR", "KIRUNA");
    }

    void begin(List<String> unit, Map<String, String> texts, Timestamp start, Timestamp stop) {
        text.append("\nMETA_START\n");
        if (!unit.isEmpty()) {
            text.append("COMMENT ").append(printable(String.join(", ", unit))).append('\n');
        }
        keyword("OBJECT_NAME", texts.getOrDefault("object", ""));
        keyword("OBJECT_ID", texts.getOrDefault("object_id", "UNKNOWN"));
        if (isOrbit()) {
            keyword("CENTER_NAME", texts.getOrDefault("center", ""));
            keyword("REF_FRAME", texts.getOrDefault("frame", ""));
        } else {
            keyword("REF_FRAME_A", texts.getOrDefault("from", ""));
            keyword("REF_FRAME_B", texts.getOrDefault("to", ""));
            keyword("ATTITUDE_DIR", "A2B");
        }
        keyword("TIME_SYSTEM", "UTC");
        keyword("START_TIME", utc(start));
        keyword("STOP_TIME", utc(stop));
        if (!isOrbit()) {
            keyword("ATTITUDE_TYPE", "QUATERNION");
            keyword("QUATERNION_TYPE", "LAST");
        }
        text.append(isOrbit() ? "META_STOP\n\n" : "META_STOP\n\nDATA_START\n");
    }

    void state(Timestamp epoch, double[] values) throws IOException {
        text.append(utc(epoch));
        for (double value : values) {
            number(value);
        }
        text.append('\n');
        if (text.length() > FLUSH_CHARS) {
            flush();
        }
    }

    void end() {
        text.append(isOrbit() ? "" : "DATA_STOP\n");
    }

    void flush() throws IOException {
        out.write(text.toString().getBytes(StandardCharsets.US_ASCII));
        text.setLength(0);
    }

    private void keyword(String key, String value) {
        text.append(key).append(" = ").append(printable(value)).append('\n');
    }

    /** A text may come from a packet, and must not start a line of its own. */
    private static String printable(String value) {
        return value.substring(0, Math.min(value.length(), 200)).replaceAll("[^ -~]", "?");
    }

    private static String utc(Timestamp time) {
        String withZone = time.toString();
        return withZone.substring(0, withZone.length() - 1);
    }

    /** In fixed point with 15 digits, which hides the rounding of the change of unit, and without trailing zeros. */
    private void number(double value) {
        double size = Math.abs(value);
        if (size >= MOST_DIGITS / 10) {
            text.append(String.format(Locale.ROOT, " %.14E", value));
            return;
        }
        long one = MOST_DIGITS;
        while (size * one >= MOST_DIGITS) {
            one /= 10;
        }
        long digits = Math.round(size * one);
        text.append(value < 0 && digits > 0 ? " -" : " ").append(digits / one);
        int point = text.length();
        // The leading 1 keeps the fraction's leading zeros, and gives way to the point.
        text.append(one + digits % one).setCharAt(point, '.');
        int end = text.length();
        while (end > point + 2 && text.charAt(end - 1) == '0') {
            end--;
        }
        text.setLength(end);
    }
}

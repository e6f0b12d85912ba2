package dev.kiruna.batch.internal.text;

import dev.kiruna.batch.internal.io.Bytes;
import org.jspecify.annotations.Nullable;

/** A key or label, which is written often. A short one is three longs, since storing those is quicker than a copy. */
final class FixedText {
    private static final int SHORT = 3 * Long.BYTES;

    private final long first;
    private final long second;
    private final long third;
    private final int length;
    private final byte @Nullable [] whole;

    FixedText(byte[] bytes) {
        first = word(bytes, 0);
        second = word(bytes, Long.BYTES);
        third = word(bytes, 2 * Long.BYTES);
        length = bytes.length;
        whole = length > SHORT ? bytes : null;
    }

    /** A member's name, between the comma and the colon. */
    static FixedText key(String name) {
        return new FixedText(JsonText.quoted(",", name, ":"));
    }

    private static long word(byte[] bytes, int from) {
        long word = 0;
        for (int i = Math.min(bytes.length, from + Long.BYTES) - 1; i >= from; i--) {
            word = (word << 8) | (bytes[i] & 0xFF);
        }
        return word;
    }

    /** The bytes that it needs in an array. */
    int room() {
        return Math.max(SHORT, length);
    }

    Bytes write(Bytes out) {
        out.setLength(write(out.reserve(room()), out.length()));
        return out;
    }

    /** Returns the index after it. */
    int write(byte[] to, int at) {
        if (whole != null) {
            System.arraycopy(whole, 0, to, at, length);
        } else {
            Bytes.setLong(to, at, first);
            Bytes.setLong(to, at + Long.BYTES, second);
            Bytes.setLong(to, at + 2 * Long.BYTES, third);
        }
        return at + length;
    }
}

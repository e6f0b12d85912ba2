package dev.kiruna.batch.internal.parquet;

import dev.kiruna.batch.internal.io.Bytes;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Writes Snappy's block format. The libraries for it load native code or use {@code Unsafe}, and recent JVMs warn of
 * both. For one thread.
 */
final class Snappy {
    private static final VarHandle INT = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle LONG = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    /** Each window is compressed alone, so that every distance fits a copy's 16 bits. */
    private static final int WINDOW = 1 << 16;

    private static final int MAX_HASH_BITS = 12;
    private static final int MIN_MATCH = 4;
    private static final int MAX_COPY = 64;
    private static final int MAX_SHORT_LITERAL = 60;

    /** After 32 misses in a row it tries every second byte, and so on: noise passes quickly. */
    private static final int PATIENCE_BITS = 5;

    /** Bytes are mostly packed bits, which seldom repeat unless they do so at once. */
    private static final int BYTE_PATIENCE_BITS = 3;

    private final char[] seen = new char[1 << MAX_HASH_BITS];

    /** The input ends with values of this width, a power of two. A match is sought only where one of them starts. */
    void compress(byte[] in, int length, int width, Bytes out) {
        out.putVarint(length);
        for (int start = 0; start < length; start += WINDOW) {
            compressWindow(in, start, Math.min(length, start + WINDOW), width, length, out);
        }
    }

    private void compressWindow(byte[] in, int start, int end, int width, int length, Bytes out) {
        int hashBits = Math.min(MAX_HASH_BITS, IntegerEncodings.bitWidth((end - start) / width + 1));
        Arrays.fill(seen, 0, 1 << hashBits, (char) 0);
        int literal = start;
        int patience = width == 1 ? BYTE_PATIENCE_BITS : PATIENCE_BITS;
        int misses = 0;
        int at = start + 1 + ((length - start - 1) & (width - 1));
        while (at <= end - MIN_MATCH) {
            int word = (int) INT.get(in, at);
            int hash = (word * 0x9E3779B1) >>> (Integer.SIZE - hashBits);
            int earlier = start + seen[hash];
            seen[hash] = (char) (at - start);
            if ((int) INT.get(in, earlier) != word) {
                at += width * (1 + (misses++ >> patience));
                continue;
            }
            int matched = matching(in, earlier, at, end);
            literal(in, literal, at - literal, out);
            copy(at - earlier, matched, out);
            at += matched;
            literal = at;
            at += (length - at) & (width - 1);
            misses = 0;
        }
        literal(in, literal, end - literal, out);
    }

    /** How many bytes from here on repeat the earlier ones. Most matches end within a long. */
    private static int matching(byte[] in, int earlier, int at, int end) {
        if (at <= end - Long.BYTES) {
            long differing = (long) LONG.get(in, at) ^ (long) LONG.get(in, earlier);
            if (differing != 0) {
                return Long.numberOfTrailingZeros(differing) >>> 3;
            }
        }
        int differs = Arrays.mismatch(in, at, end, in, earlier, earlier + end - at);
        return differs < 0 ? end - at : differs;
    }

    private static void literal(byte[] in, int from, int length, Bytes out) {
        if (length < Long.BYTES && from <= in.length - Long.BYTES) {
            // The tag and the bytes in one store, or none of them.
            long tagged = (((length - 1) << 2) & 0xFF) | ((long) LONG.get(in, from) << 8);
            out.putLong(tagged, length == 0 ? 0 : length + 1);
            return;
        }
        if (length > MAX_SHORT_LITERAL) {
            out.putLong(((MAX_SHORT_LITERAL + 1) << 2) | ((length - 1) << 8), 3);
        } else if (length > 0) {
            out.put((length - 1) << 2);
        }
        out.put(in, from, length);
    }

    private static void copy(int distance, int length, Bytes out) {
        if (length < MIN_MATCH + 8 && distance < (1 << 11)) {
            out.putLong(((distance >> 8) << 5) | ((length - MIN_MATCH) << 2) | 1 | ((distance & 0xFF) << 8), 2);
            return;
        }
        for (int rest = length; rest > 0; rest -= MAX_COPY) {
            out.putLong(((Math.min(rest, MAX_COPY) - 1) << 2) | 2 | (distance << 8), 3);
        }
    }
}

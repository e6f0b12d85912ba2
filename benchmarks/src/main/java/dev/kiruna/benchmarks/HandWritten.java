package dev.kiruna.benchmarks;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * What the hand-written decoders share. Each frames by the length field and checks the identity and length of each
 * packet; it then fills its columns by loops with constant shifts, one for each 8-byte load.
 */
public abstract class HandWritten implements Decoder {
    private static final VarHandle LONG = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);
    private static final VarHandle INT = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);

    final long[][] longs;
    final double[][] doubles;

    private final boolean[] real;
    private final int[][] starts;
    private final int[] rows;

    /** The text has an R for each column of real numbers, and an I for each other one. */
    HandWritten(int types, String columns) {
        longs = new long[columns.length()][];
        doubles = new double[columns.length()][];
        real = new boolean[columns.length()];
        for (int i = 0; i < real.length; i++) {
            real[i] = columns.charAt(i) == 'R';
            longs[i] = new long[real[i] ? 0 : BATCH];
            doubles[i] = new double[real[i] ? BATCH : 0];
        }
        starts = new int[types][BATCH];
        rows = new int[types];
    }

    /** The type of a good packet, or -1. */
    abstract int identify(byte[] stream, int at, long header, int length);

    /** Fills the columns after the primary header's seven. */
    abstract void fill(byte[] stream, int[] at, int count);

    @Override
    public final void decode(byte[] stream, Sink sink) {
        for (int at = 0, length; at + 8 <= stream.length; at += length) {
            long header = i64(stream, at);
            length = (int) ((header >>> 16) & 0xFFFF) + 7;
            int type = at + length <= stream.length ? identify(stream, at, header, length) : -1;
            if (type >= 0) {
                starts[type][rows[type]] = at;
                if (++rows[type] == BATCH) {
                    drain(stream, type, sink);
                }
            }
        }
        for (int type = 0; type < rows.length; type++) {
            drain(stream, type, sink);
        }
    }

    private void drain(byte[] stream, int type, Sink sink) {
        header(stream, starts[type], rows[type]);
        fill(stream, starts[type], rows[type]);
        for (int i = 0; i < real.length; i++) {
            if (real[i]) {
                sink.doubles(type, i, doubles[i], rows[type]);
            } else {
                sink.longs(type, i, longs[i], rows[type]);
            }
        }
        rows[type] = 0;
    }

    private void header(byte[] stream, int[] at, int count) {
        long[] version = longs[0],
                type = longs[1],
                flag = longs[2],
                apid = longs[3],
                flags = longs[4],
                seq = longs[5],
                length = longs[6];
        for (int row = 0; row < count; row++) {
            long word = i64(stream, at[row]);
            version[row] = word >>> 61;
            type[row] = (word >>> 60) & 1;
            flag[row] = (word >>> 59) & 1;
            apid[row] = (word >>> 48) & 0x7FF;
            flags[row] = (word >>> 46) & 3;
            seq[row] = (word >>> 32) & 0x3FFF;
            length[row] = (word >>> 16) & 0xFFFF;
        }
    }

    static long i64(byte[] bytes, int at) {
        return (long) LONG.get(bytes, at);
    }

    static int i32(byte[] bytes, int at) {
        return (int) INT.get(bytes, at);
    }
}

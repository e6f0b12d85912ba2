package dev.kiruna.benchmarks;

import dev.kiruna.benchmarks.streams.HandArithmetic;

/** The attitude packets of Sentinel-2's three star trackers, with their CRC. */
final class HandAttitude extends HandWritten {
    private static final long[] QUALITY = {0, 1, -1, -1, -1, 2, 3, 4};

    HandAttitude() {
        super(3, "IIIIIII" + "IIIIII" + "IRRRRRRRIIRRR" + "IIIIIII" + "II");
    }

    @Override
    int identify(byte[] stream, int at, long header, int length) {
        int id = (int) (header >>> 48);
        int type = id == 0x0800 + 598 ? 0 : id == 0x0800 + 614 ? 1 : id == 0x0800 + 630 ? 2 : -1;
        return length == 59
                        && stream[at + 7] == 3
                        && stream[at + 8] == 25
                        && stream[at + 18] == 105
                        && HandArithmetic.crc(stream, at, length) == 0
                ? type
                : -1;
    }

    @Override
    @SuppressWarnings("IntLongMath") // A shift to the right cannot overflow.
    void fill(byte[] stream, int[] starts, int count) {
        long[][] l = longs;
        double[][] d = doubles;
        for (int row = 0; row < count; row++) {
            int at = starts[row];
            int head = i32(stream, at + 6);
            l[7][row] = (head >>> 28) & 7;
            l[8][row] = (head >>> 16) & 0xFF;
            l[9][row] = (head >>> 8) & 0xFF;
            l[10][row] = head & 0xFF;
            long time = i64(stream, at + 10);
            l[11][row] = HandArithmetic.gpsNanos(time >>> 8, 24);
            l[12][row] = time & 0xFF;
            l[13][row] = stream[at + 18] & 0xFF;
            long stamp = i64(stream, at + 41);
            l[21][row] = stamp >>> 16;
            l[22][row] = stamp & 0xFFFF;
            l[33][row] = HandArithmetic.gpsNanos(stamp >>> 16, 16);
        }
        for (int row = 0; row < count; row++) {
            int tail = i32(stream, starts[row] + 55);
            l[26][row] = tail >>> 24;
            l[27][row] = QUALITY[tail >>> 29];
            l[28][row] = (tail >>> 28) & 1;
            l[29][row] = (tail >>> 27) & 1;
            l[30][row] = (tail >>> 25) & 3;
            l[31][row] = (tail >>> 24) & 1;
            l[32][row] = (tail >>> 16) & 0xFF;
            l[34][row] = tail & 0xFFFF;
        }
        for (int i = 0; i < 4; i++) {
            scaled(stream, starts, count, 19 + 4 * i, 0, 0x1p-30, d[14 + i]);
        }
        for (int i = 0; i < 3; i++) {
            scaled(stream, starts, count, 35 + 2 * i, 16, 0x1p-11, d[18 + i]);
            scaled(stream, starts, count, 49 + 2 * i, 16, 299_792_458 * 0x1p-22, d[23 + i]);
        }
    }

    private static void scaled(byte[] stream, int[] at, int count, int offset, int shift, double scale, double[] out) {
        for (int row = 0; row < count; row++) {
            out[row] = (i32(stream, at[row] + offset) >> shift) * scale;
        }
    }
}

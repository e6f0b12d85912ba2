package dev.kiruna.benchmarks;

/** The JPSS-1 attitude and ephemeris packet. */
final class HandJpss extends HandWritten {
    HandJpss() {
        super(1, "IIIIIII" + "IIII" + "IIIRRRRRR" + "IIIRRRR");
    }

    @Override
    int identify(byte[] stream, int at, long header, int length) {
        return ((header >>> 48) & 0xE7FF) == 11 && length == 71 ? 0 : -1;
    }

    @Override
    void fill(byte[] stream, int[] at, int count) {
        dayTime(stream, at, count, 6, 7);
        long[] spacecraft = longs[10];
        for (int row = 0; row < count; row++) {
            spacecraft[row] = stream[at[row] + 14] & 0xFF;
        }
        dayTime(stream, at, count, 15, 11);
        for (int pair = 0; pair < 3; pair++) {
            floats(stream, at, count, 23 + 8 * pair, 14 + 2 * pair);
        }
        dayTime(stream, at, count, 47, 20);
        floats(stream, at, count, 55, 23);
        floats(stream, at, count, 63, 25);
    }

    private void dayTime(byte[] stream, int[] at, int count, int offset, int column) {
        long[] day = longs[column], millis = longs[column + 1], micros = longs[column + 2];
        for (int row = 0; row < count; row++) {
            long word = i64(stream, at[row] + offset);
            day[row] = word >>> 48;
            millis[row] = (word >>> 16) & 0xFFFFFFFFL;
            micros[row] = word & 0xFFFF;
        }
    }

    private void floats(byte[] stream, int[] at, int count, int offset, int column) {
        double[] first = doubles[column], second = doubles[column + 1];
        for (int row = 0; row < count; row++) {
            long word = i64(stream, at[row] + offset);
            first[row] = Float.intBitsToFloat((int) (word >>> 32));
            second[row] = Float.intBitsToFloat((int) word);
        }
    }
}

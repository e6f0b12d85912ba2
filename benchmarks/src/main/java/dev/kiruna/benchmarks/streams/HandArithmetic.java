package dev.kiruna.benchmarks.streams;

import java.util.stream.IntStream;

/** The times and checksums of the decoders that Kiruna is compared with. */
public final class HandArithmetic {
    private static final int[] CRC_TABLE =
            IntStream.range(0, 256).map(HandArithmetic::crcOfByte).toArray();

    /** TAI nanoseconds since 1970 at GPS time zero. */
    private static final long GPS_EPOCH = (315_964_800L + 19) * 1_000_000_000L;

    private HandArithmetic() {}

    /** TAI nanoseconds of a GPS time with so many bits of fraction. */
    public static long gpsNanos(long count, int fractionBits) {
        long fraction =
                ((count & ((1L << fractionBits) - 1)) * 1_000_000_000L + (1L << (fractionBits - 1))) >>> fractionBits;
        return GPS_EPOCH + (count >>> fractionBits) * 1_000_000_000L + fraction;
    }

    private static int crcOfByte(int value) {
        int crc = value << 8;
        for (int bit = 0; bit < 8; bit++) {
            crc = ((crc << 1) ^ ((crc & 0x8000) == 0 ? 0 : 0x1021)) & 0xFFFF;
        }
        return crc;
    }

    /** The PUS CRC, a byte at a time by a table. It is 0 over a packet that ends in its own. */
    public static int crc(byte[] bytes, int at, int length) {
        int crc = 0xFFFF;
        for (int i = at; i < at + length; i++) {
            crc = ((crc << 8) ^ CRC_TABLE[((crc >>> 8) ^ bytes[i]) & 0xFF]) & 0xFFFF;
        }
        return crc;
    }
}

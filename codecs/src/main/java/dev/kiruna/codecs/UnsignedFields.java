package dev.kiruna.codecs;

/** Big-endian unsigned fields. */
final class UnsignedFields {
    private UnsignedFields() {}

    static long read(byte[] data, int offset, int byteLength) {
        long value = 0;
        for (int i = 0; i < byteLength; i++) {
            value = (value << 8) | (data[offset + i] & 0xFF);
        }
        return value;
    }

    static void write(byte[] data, int offset, int byteLength, long value) {
        for (int i = 0; i < byteLength; i++) {
            data[offset + i] = (byte) (value >>> (8 * (byteLength - 1 - i)));
        }
    }

    static long max(int byteLength) {
        return (1L << (8 * byteLength)) - 1;
    }

    static void require(String name, long value, long min, long max) {
        if (value < min || value > max) {
            throw new IllegalArgumentException(
                    name + " is " + value + "; expected " + (min == max ? min : min + " to " + max));
        }
    }
}

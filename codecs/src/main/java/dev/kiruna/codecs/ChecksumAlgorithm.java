package dev.kiruna.codecs;

import dev.kiruna.core.internal.checksum.Algorithm;
import dev.kiruna.core.internal.checksum.Checksum;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** A checksum of bytes. Immutable and thread-safe. Making one builds its tables, so keep it; using it allocates nothing. */
public final class ChecksumAlgorithm {
    /** The CRC of PUS packets and transfer frames: polynomial 0x1021, initial value 0xFFFF. */
    public static final ChecksumAlgorithm CRC16_CCITT = new ChecksumAlgorithm(Algorithm.Crc.CCITT);

    /** The ISO checksum, which PUS allows in place of the CRC. */
    public static final ChecksumAlgorithm ISO = new ChecksumAlgorithm(new Algorithm.Iso());

    /** The Internet checksum (RFC 1071). */
    public static final ChecksumAlgorithm INTERNET = new ChecksumAlgorithm(new Algorithm.Internet(false));

    private final Checksum compiled;
    private final int bitLength;

    private ChecksumAlgorithm(Algorithm algorithm) {
        compiled = algorithm.compile();
        bitLength = algorithm.bits();
    }

    /**
     * Returns the algorithm that a database would name so, such as {@code crc32} or {@code sum16}.
     *
     * @throws IllegalArgumentException listing the names, if there is no such algorithm
     */
    public static ChecksumAlgorithm named(String name) {
        Map<String, Algorithm> named = Algorithm.named();
        Algorithm algorithm = named.get(name.toLowerCase(Locale.ROOT));
        if (algorithm == null) {
            throw new IllegalArgumentException(
                    "there is no checksum '" + name + "'; expected one of " + String.join(", ", named.keySet()));
        }
        return new ChecksumAlgorithm(algorithm);
    }

    /**
     * Returns a CRC of 1 to 64 bits by its parameters, as CRC catalogues list them: the polynomial without its highest
     * term, and it and the initial value unreflected.
     *
     * @throws IllegalArgumentException if a parameter does not fit the width
     */
    public static ChecksumAlgorithm crc(
            int bitLength, long polynomial, long initial, boolean reflectIn, boolean reflectOut, long xorOut) {
        return new ChecksumAlgorithm(new Algorithm.Crc(bitLength, polynomial, initial, reflectIn, reflectOut, xorOut));
    }

    /** Returns the width of the result. */
    public int bitLength() {
        return bitLength;
    }

    /** Returns the checksum of these bytes, unsigned. */
    public long compute(byte[] data, int offset, int byteLength) {
        Objects.checkFromIndexSize(offset, byteLength, data.length);
        return compiled.compute(data, offset, byteLength);
    }

    /** Returns whether these bytes end in the big-endian checksum of the bytes before it. */
    public boolean verify(byte[] data, int offset, int byteLength) {
        Objects.checkFromIndexSize(offset, byteLength, data.length);
        int covered = byteLength - fieldBytes();
        return covered >= 0
                && compute(data, offset, covered) == UnsignedFields.read(data, offset + covered, fieldBytes());
    }

    /** Overwrites the end of these bytes with the big-endian checksum of the bytes before it. */
    public void seal(byte[] data, int offset, int byteLength) {
        Objects.checkFromIndexSize(offset, byteLength, data.length);
        UnsignedFields.require("the length with the checksum", byteLength, fieldBytes(), Integer.MAX_VALUE);
        int covered = byteLength - fieldBytes();
        UnsignedFields.write(data, offset + covered, fieldBytes(), compute(data, offset, covered));
    }

    private int fieldBytes() {
        return (bitLength + 7) / 8;
    }
}

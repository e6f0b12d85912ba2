package dev.kiruna.core.internal.checksum;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A checksum, described by its parameters. Parameters that describe none throw IllegalArgumentException. */
public sealed interface Algorithm {
    /** Returns the width of the result. */
    int bits();

    /** Builds the tables, which takes microseconds and up to 16 KiB: keep the result. */
    Checksum compile();

    /** Returns the algorithms that a database can name, in the order in which to list them. */
    static Map<String, Algorithm> named() {
        Map<String, Algorithm> named = new LinkedHashMap<>();
        named.put("crc16-ccitt", Crc.CCITT);
        named.put("crc16-buypass", new Crc(16, 0x8005, 0, false, false, 0));
        named.put("crc16-arc", new Crc(16, 0x8005, 0, true, true, 0));
        named.put("crc32", new Crc(32, 0x04C11DB7, 0xFFFFFFFFL, true, true, 0xFFFFFFFFL));
        named.put("crc32c", new Crc(32, 0x1EDC6F41, 0xFFFFFFFFL, true, true, 0xFFFFFFFFL));
        named.put("iso", new Iso());
        named.put("internet", new Internet(false));
        named.put("udp", new Internet(true));
        named.put("sum8", new Sum(8, 8));
        named.put("sum16", new Sum(16, 8));
        named.put("sum32", new Sum(32, 8));
        named.put("xor8", new Xor(8));
        return Collections.unmodifiableMap(named);
    }

    private static void require(boolean condition, String problem) {
        if (!condition) {
            throw new IllegalArgumentException(problem);
        }
    }

    /**
     * A CRC in the usual (Rocksoft) notation: the polynomial without its highest term, and it and the initial value
     * unreflected.
     */
    record Crc(int bits, long polynomial, long initial, boolean reflectIn, boolean reflectOut, long xorOut)
            implements Algorithm {
        /** The CRC of PUS packets and of transfer frames. */
        public static final Crc CCITT = new Crc(16, 0x1021, 0xFFFF, false, false, 0);

        public Crc {
            require(bits >= 1 && bits <= 64, "a CRC of " + bits + " bits; expected 1 to 64");
            require(polynomial != 0, "a CRC's polynomial cannot be 0");
            requireFit("polynomial, without its highest term,", polynomial, bits);
            requireFit("initial value", initial, bits);
            requireFit("final XOR", xorOut, bits);
        }

        private static void requireFit(String name, long value, int bits) {
            require(
                    bits == 64 || value >>> bits == 0,
                    "the CRC's " + name + " must fit " + bits + " bits, but is 0x" + Long.toHexString(value));
        }

        @Override
        public Checksum compile() {
            return SlicedCrc.of(this);
        }

        /** Written out, with {@link #equals}, as the first call of a record's own would slow every start. */
        @Override
        public int hashCode() {
            return Long.hashCode(polynomial ^ initial);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Crc crc
                    && bits == crc.bits
                    && polynomial == crc.polynomial
                    && initial == crc.initial
                    && reflectIn == crc.reflectIn
                    && reflectOut == crc.reflectOut
                    && xorOut == crc.xorOut;
        }
    }

    /** The ISO checksum of PUS (ECSS-E-ST-70-41C, annex B): the two check bytes that follow the data. */
    record Iso() implements Algorithm {
        @Override
        public int bits() {
            return 16;
        }

        @Override
        public Checksum compile() {
            return new IsoChecksum();
        }
    }

    /** The Internet checksum (RFC 1071). UDP sends a result of zero as all ones (RFC 768). */
    record Internet(boolean zeroAsOnes) implements Algorithm {
        @Override
        public int bits() {
            return 16;
        }

        @Override
        public Checksum compile() {
            return new InternetChecksum(zeroAsOnes);
        }
    }

    /** The sum of big-endian words, modulo 2^bits. A last, partial word is filled with zeros. */
    record Sum(int bits, int wordBits) implements Algorithm {
        public Sum {
            require(
                    wordBits >= 8 && wordBits <= 56 && wordBits % 8 == 0,
                    "a sum of " + wordBits + "-bit words; expected whole bytes, 8 to 56 bits");
            int most = wordBits == 8 ? 64 : 56;
            require(bits >= 1 && bits <= most, "a sum of " + bits + " bits; expected 1 to " + most);
        }

        @Override
        public Checksum compile() {
            return new WordChecksum(bits, wordBits / 8, false);
        }
    }

    /** The exclusive or of big-endian words of this width. A last, partial word is filled with zeros. */
    record Xor(int bits) implements Algorithm {
        public Xor {
            require(
                    bits >= 8 && bits <= 56 && bits % 8 == 0,
                    "an XOR of " + bits + "-bit words; expected whole bytes, 8 to 56 bits");
        }

        @Override
        public Checksum compile() {
            return new WordChecksum(bits, bits / 8, true);
        }
    }
}

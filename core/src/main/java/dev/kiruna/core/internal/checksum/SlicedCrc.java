package dev.kiruna.core.internal.checksum;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Objects;

/**
 * Any CRC, many bytes a step. Table k holds the effect of a byte that k more bytes follow, so the look-ups of one step
 * do not wait for each other.
 *
 * <p>The state has the byte that meets the next input lowest. That is a reflected register as it is, and a plain one
 * with its bytes reversed, so one loop serves both.
 */
abstract sealed class SlicedCrc implements Checksum {
    private static final VarHandle INT = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle LONG = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private final Algorithm.Crc crc;

    private SlicedCrc(Algorithm.Crc crc) {
        this.crc = crc;
    }

    static Checksum of(Algorithm.Crc crc) {
        if (crc.bits() == Algorithm.Crc.CCITT.bits()
                && crc.polynomial() == Algorithm.Crc.CCITT.polynomial()
                && !crc.reflectIn()) {
            return new Ccitt(crc);
        }
        return crc.bits() <= Integer.SIZE ? new Narrow(crc) : new Wide(crc);
    }

    @Override
    public final long start() {
        return toState(crc, crc.initial() << (Long.SIZE - crc.bits()));
    }

    @Override
    public final long finish(long state) {
        long register = toState(crc, state);
        return (crc.reflectOut() ? Long.reverse(register) : register >>> (Long.SIZE - crc.bits())) ^ crc.xorOut();
    }

    /** Converts a register, aligned to the top bit, to a state. It is its own inverse. */
    private static long toState(Algorithm.Crc crc, long register) {
        return crc.reflectIn() ? Long.reverse(register) : Long.reverseBytes(register);
    }

    private static long[] tables(Algorithm.Crc crc, int count) {
        long polynomial = crc.polynomial() << (Long.SIZE - crc.bits());
        long[] tables = new long[count * 256];
        for (int value = 0; value < 256; value++) {
            long register = toState(crc, value);
            for (int bit = 0; bit < 8; bit++) {
                register = (register << 1) ^ (register < 0 ? polynomial : 0);
            }
            tables[value] = toState(crc, register);
        }
        for (int i = 256; i < tables.length; i++) {
            long before = tables[i - 256];
            tables[i] = (before >>> 8) ^ tables[(int) before & 0xFF];
        }
        return tables;
    }

    /**
     * The polynomial of nearly all packets. Its tables are a constant, which spares each look-up the check of its bounds,
     * and small enough to stay in the cache between packets.
     */
    private static final class Ccitt extends SlicedCrc {
        private static final char[] TABLES = new char[16 * 256];

        static {
            long[] wide = tables(Algorithm.Crc.CCITT, 16);
            for (int i = 0; i < wide.length; i++) {
                TABLES[i] = (char) wide[i];
            }
        }

        Ccitt(Algorithm.Crc crc) {
            super(crc);
        }

        @Override
        public long update(long state, byte[] data, int offset, int length) {
            Objects.checkFromIndexSize(offset, length, data.length);
            int crc = (int) state;
            int i = offset;
            int end = offset + length;
            for (; i <= end - 16; i += 16) {
                int first = (int) INT.get(data, i);
                int ahead = pair(12, first >>> 16)
                        ^ word(8, (int) INT.get(data, i + 4))
                        ^ word(4, (int) INT.get(data, i + 8))
                        ^ word(0, (int) INT.get(data, i + 12));
                crc = ahead ^ pair(14, first ^ crc);
            }
            for (; i <= end - 4; i += 4) {
                crc = word(0, (int) INT.get(data, i) ^ crc);
            }
            for (; i < end; i++) {
                crc = (crc >>> 8) ^ TABLES[(crc ^ data[i]) & 0xFF];
            }
            return crc;
        }

        private static int word(int following, int word) {
            return pair(following + 2, word) ^ pair(following, word >>> 16);
        }

        private static int pair(int following, int bytes) {
            return TABLES[following * 256 + 256 + (bytes & 0xFF)] ^ TABLES[following * 256 + ((bytes >>> 8) & 0xFF)];
        }
    }

    /** Up to 32 bits: 16 bytes a step, of which only the first four depend on the step before. */
    private static final class Narrow extends SlicedCrc {
        private final int[] tables = new int[16 * 256];

        Narrow(Algorithm.Crc crc) {
            super(crc);
            long[] wide = tables(crc, 16);
            for (int i = 0; i < wide.length; i++) {
                tables[i] = (int) wide[i];
            }
        }

        @Override
        public long update(long state, byte[] data, int offset, int length) {
            Objects.checkFromIndexSize(offset, length, data.length);
            int[] t = tables;
            int crc = (int) state;
            int i = offset;
            int end = offset + length;
            for (; i <= end - 16; i += 16) {
                int ahead = word(t, 8, (int) INT.get(data, i + 4))
                        ^ word(t, 4, (int) INT.get(data, i + 8))
                        ^ word(t, 0, (int) INT.get(data, i + 12));
                crc = ahead ^ word(t, 12, (int) INT.get(data, i) ^ crc);
            }
            for (; i <= end - 4; i += 4) {
                crc = word(t, 0, (int) INT.get(data, i) ^ crc);
            }
            for (; i < end; i++) {
                crc = (crc >>> 8) ^ t[(crc ^ data[i]) & 0xFF];
            }
            return Integer.toUnsignedLong(crc);
        }

        private static int word(int[] t, int following, int word) {
            int base = following * 256;
            return (t[base + 768 + (word & 0xFF)] ^ t[base + 512 + ((word >>> 8) & 0xFF)])
                    ^ (t[base + 256 + ((word >>> 16) & 0xFF)] ^ t[base + (word >>> 24)]);
        }
    }

    /** Up to 64 bits: 8 bytes a step. */
    private static final class Wide extends SlicedCrc {
        private final long[] tables;

        Wide(Algorithm.Crc crc) {
            super(crc);
            tables = tables(crc, 8);
        }

        @Override
        public long update(long state, byte[] data, int offset, int length) {
            Objects.checkFromIndexSize(offset, length, data.length);
            long crc = state;
            int i = offset;
            int end = offset + length;
            for (; i <= end - 8; i += 8) {
                long word = (long) LONG.get(data, i) ^ crc;
                crc = 0;
                for (int k = 0; k < 8; k++) {
                    crc ^= tables[(7 - k) * 256 + ((int) (word >>> (8 * k)) & 0xFF)];
                }
            }
            for (; i < end; i++) {
                crc = (crc >>> 8) ^ tables[((int) crc ^ data[i]) & 0xFF];
            }
            return crc;
        }
    }
}

package dev.kiruna.codecs.internal.coding;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * The communications link transmission unit of CCSDS 231.0-B, with its BCH (63,56) code.
 *
 * <pre>
 * | EB 90 | codeword | ... | codeword | C5 C5 C5 C5 C5 C5 C5 79 |
 *         | data 56 | parity, complemented 7 | zero 1 |
 * </pre>
 */
public final class CltuCode {
    public static final int START_BYTES = 2;
    public static final int DATA_BYTES = 7;
    public static final int CODEWORD_BYTES = 8;
    public static final int UNCORRECTABLE = -1;

    private static final short START = (short) 0xEB90;
    private static final long TAIL = 0xC5C5_C5C5_C5C5_C579L;
    private static final byte FILL = 0x55;

    /** x^7 + x^6 + x^2 + 1 without its highest term, shifted to the top of a byte. */
    private static final int GENERATOR = 0b1000_1010;

    /** For each syndrome, the one wrong bit that gives it, counted from 1; or 0. */
    private static final byte[] WRONG_BIT = wrongBits();

    private CltuCode() {}

    private static byte[] wrongBits() {
        byte[] table = new byte[256];
        for (int bit = 0; bit < 63; bit++) {
            byte[] error = new byte[CODEWORD_BYTES];
            error[bit / 8] = (byte) (0x80 >> (bit % 8));
            table[remainder(error, 0) ^ (error[DATA_BYTES] & 0xFF)] = (byte) (bit + 1);
        }
        return table;
    }

    private static int remainder(byte[] data, int at) {
        int register = 0;
        for (int i = 0; i < DATA_BYTES; i++) {
            register ^= data[at + i] & 0xFF;
            for (int bit = 0; bit < 8; bit++) {
                register = ((register << 1) & 0xFF) ^ ((register & 0x80) == 0 ? 0 : GENERATOR);
            }
        }
        return register;
    }

    /** The CLTU around these bytes. */
    public static byte[] encode(byte[] data) {
        int codewords = (data.length + DATA_BYTES - 1) / DATA_BYTES;
        byte[] filled = Arrays.copyOf(data, codewords * DATA_BYTES);
        Arrays.fill(filled, data.length, filled.length, FILL);
        ByteBuffer cltu = ByteBuffer.allocate(START_BYTES + (codewords + 1) * CODEWORD_BYTES);
        cltu.putShort(START);
        for (int at = 0; at < filled.length; at += DATA_BYTES) {
            cltu.put(filled, at, DATA_BYTES).put((byte) (~remainder(filled, at) & 0xFE));
        }
        return cltu.putLong(TAIL).array();
    }

    /** Copies a codeword's data, and returns the bits that it corrected, 0 or 1, or {@link #UNCORRECTABLE}. */
    public static int decode(byte[] stream, int at, byte[] data, int to) {
        System.arraycopy(stream, at, data, to, DATA_BYTES);
        int syndrome = (remainder(stream, at) ^ ~stream[at + DATA_BYTES]) & 0xFE;
        if (syndrome == 0) {
            return 0;
        }
        int bit = WRONG_BIT[syndrome] - 1;
        if (bit < 0) {
            return UNCORRECTABLE;
        }
        if (bit < 8 * DATA_BYTES) {
            data[to + bit / 8] ^= (byte) (0x80 >> (bit % 8));
        }
        return 1;
    }

    public static boolean isStart(byte[] stream, int at) {
        return ((stream[at] << 8) | (stream[at + 1] & 0xFF)) == START;
    }

    /** The bits in which these eight bytes differ from the tail. */
    public static int tailErrors(byte[] stream, int at) {
        return Long.bitCount(ByteBuffer.wrap(stream).getLong(at) ^ TAIL);
    }

    /** Whether a byte is of the alternating bits that a station sends before and between CLTUs. */
    public static boolean isIdle(byte value) {
        return value == FILL || value == ~FILL;
    }
}

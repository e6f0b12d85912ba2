package dev.kiruna.benchmarks.streams;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * The GPS receiver's carrier phase packet (MDIS 5.4.1.7), decoded by hand into the columns that Kiruna fills. It checks
 * identity, count, length and CRC. The CRC takes 8 bytes a step, since a byte at a time would outweigh all the rest.
 *
 * <pre>
 * byte  0       6    10    17       18   22       23  24            25       26
 *       header  PUS  time  quality  SID  FE_TEMP  ID  SN, V, R_MODE NOF_REC  records of 16 bytes, CRC
 * </pre>
 */
final class HandCarrierPhase implements Door {
    private static final VarHandle LONG = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);
    private static final int MOST_RECORDS = 14;
    private static final int BATCH = ColumnsDoor.BATCH;
    private static final String TYPE = "TM_CARRIER_PHASE.";
    private static final String RECORD = TYPE + "records.records.";
    private static final List<String> HEAD = names(
            TYPE,
            "version type secondary_header apid sequence_flags seq packet_length pus_version service subservice"
                    + " destination time time_quality SID ID SN V R_MODE NOF_REC crc");
    private static final List<String> MEMBERS = names(RECORD, "CONS SV_ID SIG ANT D SF_CHN");

    /** The part of the front end's curve that the packets use, from the raw value 140 on. */
    private static final double[] CELSIUS = {17.33, 17.75, 18.16, 18.58, 18.99, 19.41, 19.82, 20.24};

    /** At {@code 256 * n + b}: what byte b adds to the CRC when n more bytes follow it. */
    private static final char[] CRC = new char[8 * 256];

    static {
        for (int i = 0; i < CRC.length; i++) {
            int crc = i < 256 ? i << 8 : CRC[i - 256];
            for (int bit = 0; bit < 8; bit++) {
                crc = ((crc << 1) ^ ((crc & 0x8000) == 0 ? 0 : 0x1021)) & 0xFFFF;
            }
            CRC[i] = (char) crc;
        }
    }

    private final double[] curve = new double[256];
    private final int[] starts = new int[BATCH];
    private final int[] offsets = new int[BATCH + 1];
    private final long[][] head = new long[HEAD.size()][BATCH];
    private final double[] temperature = new double[BATCH];
    private final long[][] members = new long[MEMBERS.size()][BATCH * MOST_RECORDS];
    private final double[] phase = new double[BATCH * MOST_RECORDS];
    private final double[] deltaRange = new double[BATCH * MOST_RECORDS];

    HandCarrierPhase() {
        Arrays.fill(curve, Double.NaN);
        System.arraycopy(CELSIUS, 0, curve, 140, CELSIUS.length);
    }

    private static List<String> names(String owner, String names) {
        return Stream.of(names.split(" ")).map(name -> owner + name).toList();
    }

    /** Packets of receiver A, one a second, each with 6 to 14 records of random measurements. */
    static byte[] packets(int count) {
        Random random = new Random(1);
        ByteBuffer out = ByteBuffer.allocate(count * (28 + 16 * MOST_RECORDS));
        for (int i = 0; i < count; i++) {
            int start = out.position();
            int records = random.nextInt(6, MOST_RECORDS + 1);
            out.putChar((char) (0x800 | 774)).putChar((char) (0xC000 | (i & 0x3FFF)));
            out.putChar((char) (21 + 16 * records)).putInt(0x10D40100);
            out.putInt(1_350_000_000 + i).putInt(random.nextInt() << 8).putInt(225 << 24);
            out.putInt(((140 + random.nextInt(CELSIUS.length)) << 24) | 0x0B00 | records);
            for (int channel = 0; channel < records; channel++) {
                out.putInt((random.nextInt(1, 33) << 21)
                        | (random.nextInt(6) << 16)
                        | (random.nextInt(2) << 11)
                        | channel);
                out.putLong(random.nextLong() >> 20).putInt(random.nextInt());
            }
            out.putChar((char) HandArithmetic.crc(out.array(), start, out.position() - start));
        }
        return Arrays.copyOf(out.array(), out.position());
    }

    @Override
    public long pass(Input input, Tally tally) {
        byte[] stream = input.bytes();
        long packets = 0;
        int rows = 0;
        for (int at = 0, length; at + 28 <= stream.length; at += length) {
            length = (int) ((word(stream, at) >>> 16) & 0xFFFF) + 7;
            if (at + length <= stream.length && isGood(stream, at, length)) {
                starts[rows++] = at;
                packets++;
                if (rows == BATCH) {
                    drain(stream, rows, tally);
                    rows = 0;
                }
            }
        }
        drain(stream, rows, tally);
        return packets;
    }

    private static boolean isGood(byte[] stream, int at, int length) {
        int id = (int) (word(stream, at) >>> 48);
        int records = stream[at + 25] & 0xFF;
        return (id == (0x800 | 774) || id == (0x800 | 790))
                && stream[at + 7] == (byte) 212
                && stream[at + 8] == 1
                && stream[at + 18] == (byte) 225
                && records <= MOST_RECORDS
                && length == 28 + 16 * records
                && crc(stream, at, at + length) == 0;
    }

    private static int crc(byte[] stream, int from, int to) {
        int crc = 0xFFFF;
        int at = from;
        for (; at + 8 <= to; at += 8) {
            long word = word(stream, at);
            int high = (int) (word >>> 32);
            int low = (int) word;
            int rest = CRC[5 * 256 + ((high >>> 8) & 0xFF)]
                    ^ CRC[4 * 256 + (high & 0xFF)]
                    ^ CRC[3 * 256 + (low >>> 24)]
                    ^ CRC[2 * 256 + ((low >>> 16) & 0xFF)]
                    ^ CRC[256 + ((low >>> 8) & 0xFF)]
                    ^ CRC[low & 0xFF];
            int first = (high >>> 16) ^ crc;
            crc = CRC[7 * 256 + (first >>> 8)] ^ CRC[6 * 256 + (first & 0xFF)] ^ rest;
        }
        for (; at < to; at++) {
            crc = ((crc << 8) ^ CRC[((crc >>> 8) ^ stream[at]) & 0xFF]) & 0xFFFF;
        }
        return crc;
    }

    private void drain(byte[] stream, int rows, Tally tally) {
        heads(stream, rows);
        records(stream, rows);
        for (int i = 0; i < head.length; i++) {
            tally.longs(HEAD.get(i), head[i], rows);
        }
        tally.doubles(TYPE + "FE_TEMP", temperature, rows);
        tally.offsets(TYPE + "records", offsets, rows);
        for (int i = 0; i < members.length; i++) {
            tally.longs(MEMBERS.get(i), members[i], offsets[rows]);
        }
        tally.doubles(RECORD + "NCO_PHASE", phase, offsets[rows]);
        tally.doubles(RECORD + "DELTA_RNG", deltaRange, offsets[rows]);
    }

    private void heads(byte[] stream, int rows) {
        long[][] to = head;
        for (int row = 0; row < rows; row++) {
            long word = word(stream, starts[row]);
            to[0][row] = word >>> 61;
            to[1][row] = (word >>> 60) & 1;
            to[2][row] = (word >>> 59) & 1;
            to[3][row] = (word >>> 48) & 0x7FF;
            to[4][row] = (word >>> 46) & 3;
            to[5][row] = (word >>> 32) & 0x3FFF;
            to[6][row] = (word >>> 16) & 0xFFFF;
            to[7][row] = (word >>> 12) & 7;
            to[8][row] = word & 0xFF;
        }
        for (int row = 0; row < rows; row++) {
            long word = word(stream, starts[row] + 10);
            to[9][row] = stream[starts[row] + 8] & 0xFF;
            to[10][row] = stream[starts[row] + 9] & 0xFF;
            to[11][row] = HandArithmetic.gpsNanos(word >>> 8, 24);
            to[12][row] = word & 0xFF;
        }
        for (int row = 0; row < rows; row++) {
            long word = word(stream, starts[row] + 18);
            int records = (int) word & 0xFF;
            long mode = (word >>> 8) & 7;
            to[13][row] = word >>> 56;
            temperature[row] = curve[(int) word >>> 24];
            to[14][row] = (word >>> 16) & 0xFF;
            to[15][row] = (word >>> 12) & 15;
            to[16][row] = (word >>> 11) & 1;
            to[17][row] = mode > 3 ? -1 : mode - 1;
            to[18][row] = records;
            to[19][row] = word(stream, starts[row] + 20 + 16 * records) & 0xFFFF;
            offsets[row + 1] = offsets[row] + records;
        }
    }

    private void records(byte[] stream, int rows) {
        long[] constellation = members[0];
        long[] satellite = members[1];
        long[] signal = members[2];
        long[] antenna = members[3];
        long[] unsteady = members[4];
        long[] channel = members[5];
        double[] phase = this.phase;
        double[] deltaRange = this.deltaRange;
        for (int row = 0; row < rows; row++) {
            for (int i = offsets[row], end = offsets[row + 1], at = starts[row] + 26; i < end; i++, at += 16) {
                long first = word(stream, at);
                long second = word(stream, at + 8);
                constellation[i] = label(first >>> 61, 1);
                satellite[i] = (first >>> 53) & 0xFF;
                signal[i] = label((first >>> 48) & 31, 7);
                antenna[i] = label((first >>> 44) & 15, 2);
                unsteady[i] = (first >>> 43) & 1;
                channel[i] = (first >>> 32) & 0xFF;
                phase[i] = (double) ((first << 32) | (second >>> 32)) * 0x1p-12;
                deltaRange[i] = (int) second / 1e5;
            }
        }
    }

    private static long label(long raw, int labels) {
        return raw < labels ? raw : -1;
    }

    private static long word(byte[] bytes, int at) {
        return (long) LONG.get(bytes, at);
    }
}

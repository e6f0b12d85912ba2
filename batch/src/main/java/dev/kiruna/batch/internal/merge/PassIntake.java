package dev.kiruna.batch.internal.merge;

import static dev.kiruna.batch.internal.run.PacketFilter.NO_TIME;

import dev.kiruna.batch.internal.io.RecordSorter;
import dev.kiruna.codecs.ChecksumAlgorithm;
import dev.kiruna.codecs.stream.FramedPacket;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Takes the packets of the inputs in turn: stores each, and gives it a run and a row for the {@link RunTable}. */
final class PassIntake {
    private static final VarHandle LONG = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);
    private static final int HEADER_BYTES = 6;
    private static final int CRC_BYTES = 2;
    private static final int APIDS = 2048;
    private static final int MOST_RUNS = 100_000;
    private static final int MOST_RUNS_OF_AN_APID = 20_000;
    private static final int RECENT_BITS = 16;

    private final PacketSpool spool;
    private final RecordSorter rows;
    private final long[] row = new long[RunTable.UNSORTED_WIDTH];
    private final @Nullable ApidRuns[] apids = new ApidRuns[2 * APIDS + 1];
    final List<CountRun> runs = new ArrayList<>();
    private final long[] inputStarts;
    private final long[] inputEnds;
    private final long[] firstTimes;

    /** Data that were seen lately, and the run and count that had them. */
    private final long[] recentHashes = new long[1 << RECENT_BITS];

    private final long[] recentPlaces = new long[1 << RECENT_BITS];
    private int input = -1;
    private long latestTime;

    PassIntake(int inputs, PacketSpool spool, RecordSorter rows) {
        this.spool = spool;
        this.rows = rows;
        inputStarts = new long[inputs];
        inputEnds = new long[inputs];
        firstTimes = new long[inputs];
    }

    void nextInput() {
        input++;
        inputStarts[input] = spool.byteLength();
        inputEnds[input] = spool.byteLength();
        firstTimes[input] = NO_TIME;
        latestTime = NO_TIME;
    }

    /** Notes a packet's time, which the undated ones after it borrow. */
    void date(long time) {
        if (time != NO_TIME) {
            firstTimes[input] = latestTime == NO_TIME ? time : firstTimes[input];
            latestTime = time;
        }
    }

    void add(FramedPacket packet, long time) throws IOException {
        byte[] bytes = packet.bytes();
        boolean counted = packet.apid() >= 0;
        int key = counted ? 2 * packet.apid() + ((bytes[0] >> 4) & 1) : 2 * APIDS;
        int count = counted ? packet.sequenceCount() : 0;
        long offset = spool.add(bytes);
        inputEnds[input] = spool.byteLength();
        long lead = bytes.length < HEADER_BYTES + Long.BYTES ? 0 : (long) LONG.get(bytes, HEADER_BYTES);
        ApidRuns apid = apids[key];
        if (apid == null) {
            apid = new ApidRuns(packet.apid());
            apid.endsInCrc = endsInCrc(bytes);
            apids[key] = apid;
        }
        if (counted) {
            bytes[2] &= (byte) 0xC0;
            bytes[3] = 0;
        }
        int dataEnd = Math.max(0, bytes.length - (apid.endsInCrc ? CRC_BYTES : 0));
        long data = hash(bytes, 0, dataEnd);
        long hash = data + hash(bytes, dataEnd, bytes.length);
        CountRun run = apid.continued(input, count, hash, lead, time, false);
        if (run == null && (runs.size() >= MOST_RUNS || apid.runs.size() >= MOST_RUNS_OF_AN_APID)) {
            run = apid.continued(input, count, hash, lead, time, true);
            if (run != null) {
                apid.remarks.add(ApidRuns.Remark.SCATTERED);
            }
        }
        if (run == null) {
            run = new CountRun(runs.size(), apid.runs.size(), input, offset, count);
            run.firstTime = latestTime;
            runs.add(run);
            apid.runs.add(run);
        } else if (hash != run.lastHash) {
            noteChange(apid, run, count, data);
            apid.changedLeadBits |= lead ^ run.lastLead;
        }
        apid.extend(run, count, time);
        run.lastHash = hash;
        run.lastLead = lead;
        run.lastOffset = offset;
        run.lastTime = latestTime;
        run.digest = mix(run.digest + run.last, hash);
        RunTable.describe(row, run, time != NO_TIME);
        rows.add(row);
    }

    private void noteChange(ApidRuns apid, CountRun run, int count, long hash) {
        run.changes++;
        apid.changes++;
        int slot = (int) (hash >>> (Long.SIZE - RECENT_BITS));
        long place = (long) run.id * CountRun.WRAP + count;
        if (recentHashes[slot] == hash) {
            boolean again = recentPlaces[slot] == place;
            apid.returnsAtWrap += again ? 1 : 0;
            apid.returns += again || CountRun.count(recentPlaces[slot]) != count ? 1 : 0;
        }
        recentHashes[slot] = hash;
        recentPlaces[slot] = place;
    }

    /** Ends the intake. What came before an input's first time borrows that. */
    List<ApidRuns> finish() {
        for (CountRun run : runs) {
            run.firstTime = run.firstTime == NO_TIME ? firstTimes[run.input] : run.firstTime;
            run.lastTime = run.lastTime == NO_TIME ? firstTimes[run.input] : run.lastTime;
        }
        return Arrays.stream(apids).filter(Objects::nonNull).toList();
    }

    /** The inputs as intervals of the spool, none aligned yet. */
    Alignment inputs() {
        return new Alignment(inputStarts.clone(), inputEnds.clone());
    }

    /** The packet error control of CCSDS and PUS leaves no remainder. */
    private static boolean endsInCrc(byte[] packet) {
        return packet.length > HEADER_BYTES + CRC_BYTES
                && ChecksumAlgorithm.CRC16_CCITT.verify(packet, 0, packet.length);
    }

    /** It only finds candidates: no packet is left out before its bytes are compared. */
    private static long hash(byte[] bytes, int from, int to) {
        long hash = to;
        int at = from;
        for (; at + Long.BYTES <= to; at += Long.BYTES) {
            hash = mix(hash, (long) LONG.get(bytes, at));
        }
        long rest = 0;
        for (; at < to; at++) {
            rest = (rest << 8) | (bytes[at] & 0xFF);
        }
        return mix(mix(hash, rest), 0);
    }

    static long mix(long hash, long word) {
        long product = (hash ^ word) * 0x9E3779B97F4A7C15L;
        product = (product ^ (product >>> 32)) * 0xD6E8FEB86659FD93L;
        return product ^ (product >>> 29);
    }
}

package dev.kiruna.codecs.internal.framing;

import java.util.BitSet;

/** Skips quickly to the offsets at which a packet of a defined or seen APID can start. */
final class StartFinder {
    private final InputWindow window;
    private final LengthReader headers;

    /** A bit for each value of a header's first two bytes. */
    private final long[] pairs = new long[(1 << 16) / Long.SIZE];

    /** The last range in which nothing can start. An undefined packet is looked through twice. */
    private long clearFrom;

    private long clearTo = -1;

    StartFinder(InputWindow window, LengthReader headers, BitSet apids) {
        this.window = window;
        this.headers = headers;
        if (headers.spacePackets) {
            for (int apid = apids.nextSetBit(0); apid >= 0; apid = apids.nextSetBit(apid + 1)) {
                add(apid);
            }
        }
    }

    void add(int apid) {
        if (holds((headers.version() << 13) | apid)) {
            return;
        }
        clearTo = -1;
        for (int version = 0; version < 8; version++) {
            for (int typeAndSecondaryHeader = 0;
                    typeAndSecondaryHeader < 4 && headers.takes(version);
                    typeAndSecondaryHeader++) {
                int pair = (version << 13) | (typeAndSecondaryHeader << 11) | apid;
                pairs[pair >>> 6] |= 1L << pair;
            }
        }
    }

    /** The first such offset, or {@code to}. If the window starves, the offset that could not be judged. */
    long next(long from, long to) {
        long at = from;
        if (headers.onlySpacePackets()) {
            long stop = Math.min(to, window.limit() - 1);
            if (from >= clearFrom && from <= clearTo) {
                at = Math.max(from, Math.min(clearTo, stop));
            } else {
                clearFrom = from;
                clearTo = from;
            }
            while (at < stop && !holds(window.u16(at))) {
                at++;
            }
            clearTo = Math.max(clearTo, at);
        }
        while (at < to && !mayStart(at) && !window.isStarved()) {
            at++;
        }
        return at;
    }

    private boolean mayStart(long at) {
        if (!window.has(at + 1)) {
            return false;
        }
        if (headers.mayBeOther(at)) {
            return true;
        }
        int row = window.u8(at) << 2;
        boolean firstByteFits = (pairs[row] | pairs[row + 1] | pairs[row + 2] | pairs[row + 3]) != 0;
        return firstByteFits && window.has(at + 2) && holds(window.u16(at));
    }

    private boolean holds(int pair) {
        return (pairs[pair >>> 6] & (1L << pair)) != 0;
    }
}

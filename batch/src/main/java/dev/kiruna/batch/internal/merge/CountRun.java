package dev.kiruna.batch.internal.merge;

import static dev.kiruna.batch.internal.run.PacketFilter.NO_TIME;

/** Packets of one APID in one input whose counts rise in small steps, so that their order is beyond doubt. */
final class CountRun {
    static final int WRAP = 1 << 14;

    /** Its number among all runs. */
    final int id;

    /** Its number among its APID's runs. */
    final int index;

    final int input;
    final long firstOffset;

    /** The positions of its ends. The first is a count; the last counts on through the wraps. */
    final long first;

    long last;
    long lastOffset;
    long lastHash;
    long packets;

    /** The first 8 bytes of its last packet's data field, which as a rule hold a time, whether or not it is defined. */
    long lastLead;

    /** Packets whose data differ from that of the one before. */
    long changes;

    /** A hash of all its packets. */
    long digest;

    /** The times of its ends, their own or borrowed. */
    long firstTime = NO_TIME;

    long lastTime = NO_TIME;

    /** The last time that a packet had of its own, and the position at which the clock came to show it. */
    long clock = NO_TIME;

    long clockSince;

    /** How many packets its APID had when it last grew. */
    long lastUse;

    /** Its first row in the {@link RunTable}. */
    long row;

    /** The whole wraps, in counts, that take its positions to those of its APID's line. */
    long shift;

    CountRun(int id, int index, int input, long offset, int count) {
        this.id = id;
        this.index = index;
        this.input = input;
        firstOffset = offset;
        first = count;
        last = count;
    }

    long endRow() {
        return row + packets;
    }

    /** Whether the count stands still while the data move on, or for more packets than copies explain. */
    boolean isStuck() {
        return changes > 2 * (last - first + 1) || (first == last && packets > ApidRuns.MOST_OPEN);
    }

    static int count(long position) {
        return (int) position & (WRAP - 1);
    }
}

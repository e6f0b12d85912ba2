package dev.kiruna.codecs.frame;

import java.util.Locale;

/**
 * A communications link control word (CCSDS 232.0-B): what the spacecraft reports of one telecommand channel.
 *
 * <pre>
 * | type 1 | version 2 | status 3 | COP 2 | channel 6 | spare 2 |
 * | no RF 1 | no bit lock 1 | lockout 1 | wait 1 | retransmit 1 | FARM-B count 2 | spare 1 | N(R) 8 |
 * </pre>
 *
 * @param word the four bytes of a frame's operational control field, big-endian
 */
public record Clcw(int word) {
    /** Refuses, with an {@link IllegalArgumentException}, a control field of another type or version. */
    public Clcw {
        if (!isOne(word)) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT, "the control field %08x is no CLCW: its first three bits are not zero", word));
        }
    }

    static boolean isOne(int word) {
        return word >>> 29 == 0;
    }

    /** Returns the three bits whose meaning the mission defines. */
    public int status() {
        return (word >> 26) & 7;
    }

    /** Returns the procedure in effect: 1 for COP-1. */
    public int cop() {
        return (word >> 24) & 3;
    }

    /** Returns the telecommand channel that it reports on, 0 to 63. */
    public int virtualChannel() {
        return (word >> 18) & 0x3F;
    }

    /** Returns whether the spacecraft receives no carrier. */
    public boolean noRf() {
        return (word & 0x8000) != 0;
    }

    /** Returns whether the spacecraft has no bit lock. */
    public boolean noBitLock() {
        return (word & 0x4000) != 0;
    }

    /** Returns whether the channel refuses sequence-controlled frames until it is unlocked. */
    public boolean lockout() {
        return (word & 0x2000) != 0;
    }

    /** Returns whether the channel has no room for a frame. */
    public boolean waiting() {
        return (word & 0x1000) != 0;
    }

    /** Returns whether frames from {@link #nextFrame} on must be sent again. */
    public boolean retransmit() {
        return (word & 0x800) != 0;
    }

    /** Returns the count of bypass and control frames accepted, modulo 4. */
    public int farmBCount() {
        return (word >> 9) & 3;
    }

    /** Returns N(R), the sequence number that the channel expects next. */
    public int nextFrame() {
        return word & 0xFF;
    }

    @Override
    public String toString() {
        return "CLCW of channel " + virtualChannel() + ": N(R) " + nextFrame() + ", FARM-B count " + farmBCount()
                + (noRf() ? ", no RF" : "") + (noBitLock() ? ", no bit lock" : "") + (lockout() ? ", lockout" : "")
                + (waiting() ? ", wait" : "") + (retransmit() ? ", retransmit" : "");
    }
}

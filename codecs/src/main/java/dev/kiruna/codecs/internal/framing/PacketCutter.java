package dev.kiruna.codecs.internal.framing;

/** Cuts the window into packets. It books damage and prefixes; the packets are the caller's to book. */
public abstract class PacketCutter {
    /** The packet that {@link #next} found. */
    public final PacketCandidate packet = new PacketCandidate();

    /** The first byte that is not accounted for. */
    public long position;

    /** Where the next split starts. */
    public long stop = Long.MAX_VALUE;

    /** Finds the next packet. False means that the window starves, the input has ended or the stop is reached. */
    public abstract boolean next();

    /** The first byte that is still needed. */
    public long keepFrom() {
        return position;
    }

    /** Whether what has arrived ends with a packet, as far as can be told without more. */
    public boolean endsOnBoundary() {
        return false;
    }
}

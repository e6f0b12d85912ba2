package dev.kiruna.codecs.internal.stream;

/** Cuts the window into packets. It books damage and prefixes; the packets are the caller's to book. */
abstract class Cutter {
    /** The packet that {@link #next} found. */
    final Candidate packet = new Candidate();

    /** The first byte that is not accounted for. */
    long position;

    /** Where the next split starts. */
    long stop = Long.MAX_VALUE;

    /** Finds the next packet. False means that the window starves, the input has ended or the stop is reached. */
    abstract boolean next();

    /** The first byte that is still needed. */
    long keepFrom() {
        return position;
    }

    /** Whether what has arrived ends with a packet, as far as can be told without more. */
    boolean endsOnBoundary() {
        return false;
    }
}

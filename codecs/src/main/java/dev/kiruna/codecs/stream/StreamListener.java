package dev.kiruna.codecs.stream;

/**
 * Hears what a stream holds besides decoded packets, in input order, on the reading thread. What it throws
 * comes out of {@code next()} with the account in order, and reading can go on from there without loss.
 */
public interface StreamListener extends NoticeListener {
    /** Bytes gave no packet. */
    default void damage(Damage damage) {}

    /** Sequence counts were skipped. */
    default void gap(Gap gap) {}

    /** A sequence count went back, began again, stuck, or jumped too far to tell. */
    default void countBreak(CountBreak countBreak) {}

    /** A packet is a copy of its APID's last one. It is still delivered. */
    default void duplicate(long offset, int apid, int sequenceCount) {}

    /** A packet matches no definition, or several. It is valid only during the call. */
    default void unknown(FramedPacket packet) {}

    /** A sentence for the user, such as that a prefix was detected. It does not name the input. */
    @Override
    default void notice(String message) {}

    /** The reader is about to wait for a live input: the moment to flush output. */
    default void waiting() {}
}

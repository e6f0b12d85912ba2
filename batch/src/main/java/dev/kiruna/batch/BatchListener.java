package dev.kiruna.batch;

import dev.kiruna.codecs.stream.Damage;
import dev.kiruna.codecs.stream.Notice;

/** Hears how a {@link BatchDecoder}'s run goes: in input order, on the thread that started the run. */
public interface BatchListener {
    /** Bytes gave no packet. */
    default void damage(Damage damage) {}

    /** A sentence for the user, such as that a prefix was detected. */
    default void notice(String message) {}

    /** The same with its kind. Each notice comes here, and by default goes on as a sentence. */
    default void notice(Notice notice) {
        notice(notice.toString());
    }

    /** Where a packet is that was not identified, and why. Only the first few of a run are told. */
    default void unknown(String why) {}

    /**
     * The run has come this far. It is called every few thousand packets, and after each input.
     *
     * @param bytes read from all inputs, after decompression
     * @param totalBytes of all inputs, or -1 where that cannot be known, as with pipes and gzip
     * @param packetsWritten the decoded packets that are selected
     */
    default void progress(long bytes, long totalBytes, long packetsWritten) {}
}

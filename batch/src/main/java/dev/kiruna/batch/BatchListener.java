package dev.kiruna.batch;

import dev.kiruna.codecs.stream.Damage;
import dev.kiruna.codecs.stream.NoticeListener;

/** Hears how a run over files goes, such as a {@link BatchDecoder}'s: in input order, on the thread that started it. */
public interface BatchListener extends NoticeListener {
    /** Bytes gave no packet. */
    default void damage(Damage damage) {}

    /** A sentence for the user, such as that a prefix was detected. */
    @Override
    default void notice(String message) {}

    /** A packet was not identified; the sentence gives its place and the reason. Only a run's first few are told. */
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

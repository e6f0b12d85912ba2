package dev.kiruna.batch.internal.table;

import java.io.IOException;

/**
 * Encoded output that waits for its turn to be written.
 *
 * @param bytes about how much memory it holds
 */
public record OutputPiece(int bytes, Action action) {
    /** Writes a piece. The actions of a run are done on one thread, in input order. */
    @FunctionalInterface
    public interface Action {
        void run() throws IOException;
    }

    /** Takes the pieces of one stretch of input, in order. */
    @FunctionalInterface
    public interface Sink {
        /** Writes each piece as it comes, for a run on one thread. */
        Sink AT_ONCE = piece -> piece.action().run();

        void accept(OutputPiece piece) throws IOException;
    }
}

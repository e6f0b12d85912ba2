package dev.kiruna.core.command;

import dev.kiruna.core.Database;
import dev.kiruna.core.internal.CommandTools;
import java.util.Optional;

/**
 * Matches a unit's reports in telemetry to the commands that were sent. Where commands share a key, as after the
 * sequence count wraps, each answer goes to the earliest that can still take it. It belongs to one thread.
 */
public interface AnswerMatcher {
    /** A matcher for the answers that the database's units declare. */
    static AnswerMatcher of(Database database) {
        return (AnswerMatcher) CommandTools.of(database).answerMatcher();
    }

    /** Notes a command. The result follows the answers that arrive later. */
    Exchange sent(byte[] command);

    /** Takes one telemetry packet, and returns the exchange that it answers, if any. */
    Optional<Exchange> received(byte[] packet);

    /** How many reports answered no command that was {@link #sent}. */
    int unmatchedCount();
}

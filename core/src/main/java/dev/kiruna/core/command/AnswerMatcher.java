package dev.kiruna.core.command;

import dev.kiruna.core.Database;
import dev.kiruna.core.internal.CommandTools;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Matches a unit's reports in telemetry to the commands that were sent. Where commands share a key, as after the
 * sequence count wraps, the order of the other answers tells them apart. It has no thread or timer, and belongs to one
 * thread.
 */
public interface AnswerMatcher {
    /**
     * A matcher for a recorded pass: nothing times out, and all commands may be given before the first report. It
     * follows the latest 1,048,576 unfinished commands.
     */
    static AnswerMatcher of(Database database) {
        return (AnswerMatcher) CommandTools.of(database).answerMatcher(null);
    }

    /**
     * A matcher for live use, which is told of commands and reports as they happen and applies the database's
     * time-outs. It follows the latest 65,536 unfinished commands. A {@link java.time.Clock} will do as its clock.
     */
    static AnswerMatcher live(Database database, InstantSource clock) {
        return (AnswerMatcher) CommandTools.of(database).answerMatcher(clock);
    }

    /** Notes a command. The result follows the answers that arrive later. */
    Exchange sent(byte[] command);

    /**
     * Notes a command whose time-outs start after a delay, such as the round trip of light.
     *
     * @throws IllegalArgumentException if the delay is negative
     */
    Exchange sent(byte[] command, Duration delay);

    /** Takes one telemetry packet, and returns the exchange that it answers, if any. */
    Optional<Exchange> received(byte[] packet);

    /** How many reports answered no command that was {@link #sent}. */
    int unmatchedCount();

    /**
     * Gives later commands this time to reach a stage, where the database gives them none.
     *
     * @throws IllegalArgumentException if the time is not positive, or the stage is {@link Exchange.Stage#SENT}
     * @throws IllegalStateException if the matcher is not {@link #live}
     */
    void setDefaultTimeout(Exchange.Stage stage, Duration time);

    /**
     * Adds a listener, which hears of an exchange after each report on it and each change of its status. It may call
     * the matcher. What it throws comes out of the call that caused the change; the rest is told with the next call.
     */
    void addListener(Consumer<Exchange> listener);

    /** Reads the clock, and times out what is overdue. {@link #sent} and {@link #received} do so too. */
    void tick();

    /** When, by the clock of a {@link #live} matcher, {@link #tick} next has something to do, if ever. */
    Optional<Instant> deadline();
}

package dev.kiruna.core.command;

import dev.kiruna.core.Packet;
import dev.kiruna.core.PacketType;
import java.util.List;
import java.util.Optional;

/** One command and what its unit has answered so far. It belongs to the thread of its matcher. */
public interface Exchange {
    /** What the reports say. */
    enum Outcome {
        /** No report has arrived. */
        UNANSWERED,
        /** The unit accepted it, and may have begun. */
        ACCEPTED,
        /** The unit carried it out. */
        COMPLETED,
        /** The unit refused it, or failed to carry it out. */
        FAILED
    }

    /** The steps of a command that succeeds, in order. A unit need not report each. */
    enum Stage {
        /** It has left. */
        SENT,
        /** The unit accepted it. */
        ACCEPTED,
        /** The unit began to carry it out. */
        STARTED,
        /** The unit reported a step of its work. */
        PROGRESS,
        /** The unit carried it out. */
        COMPLETED
    }

    /** Whether the matcher still waits for the command. */
    enum Status {
        /** Reports may come, and none is overdue. */
        OPEN,
        /** It completed or failed; or it was accepted, and no more can be expected. */
        FINISHED,
        /** A report is overdue. A late one is still taken, until a command with the same key is sent. */
        TIMED_OUT,
        /** It was given up to a later command with the same key, to the matcher's limit, or as it asked for no report. */
        EXPIRED,
        /** {@link Exchange#cancel} was called. */
        CANCELLED
    }

    /** A copy of the command's bytes. */
    byte[] command();

    /** The command's definition, if the database has one for it. */
    Optional<PacketType> type();

    /** What the reports say so far. */
    Outcome outcome();

    /** The last step that was reported as a success. */
    Stage stage();

    /** Whether the matcher still waits for the command. */
    Status status();

    /** The faults that the unit reported, with code and name. A command that ran may have some, as warnings. */
    List<Finding> faults();

    /** The reports that the database defines, in the order of their arrival: the first 999, and the latest. */
    List<Packet> reports();

    /** Stops waiting, if it is open or timed out: it takes no further report. Nothing is sent to the unit. */
    void cancel();
}

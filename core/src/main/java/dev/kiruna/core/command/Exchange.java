package dev.kiruna.core.command;

import dev.kiruna.core.Packet;
import java.util.List;

/** One command and what its unit has answered so far. */
public interface Exchange {
    /** How far a command has come. */
    enum Outcome {
        /** No report has arrived. */
        UNANSWERED,
        /** The unit accepted it. */
        ACCEPTED,
        /** The unit carried it out. */
        COMPLETED,
        /** The unit refused it, or failed to carry it out. */
        FAILED
    }

    /** How far the command has come. */
    Outcome outcome();

    /** The faults that the unit reported, with code and name. A command that ran may have some, as warnings. */
    List<Finding> faults();

    /** The reports, in the order of their arrival. */
    List<Packet> reports();
}

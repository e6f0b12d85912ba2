package dev.kiruna.core.command;

import dev.kiruna.core.PacketType;
import java.util.List;
import java.util.Optional;

/** What a {@link Validator} found in one command. Immutable and thread-safe. */
public interface Verdict {
    /** The command's definition, if the database has one for it. */
    Optional<PacketType> type();

    /** Whether there are no findings. The {@link #assumptions()} must hold too for the unit to accept it. */
    boolean isValid();

    /** Why the command is invalid, in the unit's order: the first is the one that the unit would report. */
    List<Finding> findings();

    /** What deserves attention but does not stop the command, its definition's {@link PacketType#warnings()} included. */
    List<Finding> warnings();

    /** What the ground cannot know, and each check that was skipped for want of the unit's state. */
    List<String> assumptions();

    /** The unit's mode after the command, where it is known. */
    Optional<String> mode();

    /** Whether the database marks the command as critical, so that an operator should confirm it. */
    boolean isCritical();
}

package dev.kiruna.core.command;

import java.util.List;
import java.util.OptionalLong;

/** One fault of a command. Immutable and thread-safe. */
public interface Finding {
    /** The unit's code for it; empty where the unit has none. */
    OptionalLong code();

    /** The unit's name for it, or the empty string. */
    String name();

    /** The report that the unit sends, such as {@code TM(1,2)}, or the empty string. */
    String report();

    /** The report's parameters, up to the first that the ground cannot work out. */
    List<Long> params();

    /** What is wrong and what is allowed, in a sentence. */
    String message();
}

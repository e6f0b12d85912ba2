package dev.kiruna.core.command;

import dev.kiruna.core.Database;
import dev.kiruna.core.internal.CommandTools;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;

/**
 * Says whether a unit will accept a command and, if not, what it will report. The commands given to one validator form
 * a sequence, in which time passes only by {@link #elapse} or by a {@linkplain #follow clock}. A validator belongs
 * to one thread.
 *
 * <p>A command within another is checked at its release, as if nothing more were sent before then. A later command that
 * makes it fail gets a warning.
 *
 * <p>Only Kiruna implements the interfaces of this package; they may gain methods.
 */
public interface Validator {
    /** A validator that knows nothing of the units' state: each check that needs it becomes an assumption. */
    static Validator stateless(Database database) {
        return (Validator) CommandTools.of(database).statelessValidator();
    }

    /**
     * A validator whose units start in this mode with their power-on settings. Each valid command updates them.
     *
     * @param mode a mode's label, or the one that telemetry shows for it, in any letter case
     * @throws IllegalArgumentException if no unit has this mode; the message lists those that there are
     */
    static Validator startingIn(Database database, String mode) {
        return startingIn(database, List.of(mode));
    }

    /**
     * A validator whose units start in these modes with their power-on settings. Of the other units it knows nothing.
     *
     * @param modes each {@code MODE}, for all units that have it, or {@code UNIT=MODE}, which takes precedence. UNIT is
     *     the name of a unit or of its database, or the name or number of one instance.
     * @throws IllegalArgumentException if there is no such unit or mode, or a unit is given two
     */
    static Validator startingIn(Database database, List<String> modes) {
        return (Validator) CommandTools.of(database).validatorStartingIn(modes);
    }

    /** The verdict that a command would get if it were sent now. It changes nothing. Bad bytes give findings. */
    Verdict check(byte[] command);

    /** Notes that a command has been sent, valid or not, and gives its verdict as of now. Bad bytes give findings. */
    Verdict commit(byte[] command);

    /** Checks the next command of the sequence, as {@link #commit} does. Bad bytes give findings, never an exception. */
    Verdict validate(byte[] command);

    /**
     * Lets time pass, so that effects end: a dump finishes, or a lock closes again.
     *
     * @throws IllegalArgumentException if the time is negative
     */
    void elapse(Duration time);

    /** From now on, time also passes as this clock goes. A clock that is set back takes nothing back. */
    void follow(InstantSource clock);

    /**
     * Takes a part of the state as given. Verdicts that rely on it say so.
     *
     * @param name a state variable, such as {@code mode}, {@code unlocked[17]} or {@code STR2.mode}; or a
     *     parameter of telemetry that a rule reads, with {@code :raw} after it for its raw value; or {@code time},
     *     which dates the sequence
     * @param value a label, a number, a time, or {@code unknown}
     * @throws IllegalArgumentException if there is no such variable, or it cannot have the value
     */
    void assume(String name, String value);

    /**
     * Takes the state that a telemetry packet shows, in place of what was predicted.
     *
     * @return whether the packet is intact and shows any state
     */
    boolean observe(byte[] packet);

    /** An independent validator with the same state and time, on which to try commands out. */
    Validator copy();
}

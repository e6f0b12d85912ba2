package dev.kiruna.core.command;

import dev.kiruna.core.Database;
import dev.kiruna.core.internal.CommandTools;

/**
 * Says whether a unit will accept a command and, if not, what it will report. The commands given to one validator form
 * a sequence. A validator belongs to one thread.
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
     * @param mode a mode's label, in any letter case
     * @throws IllegalArgumentException if no unit has this mode; the message lists those that there are
     */
    static Validator startingIn(Database database, String mode) {
        return (Validator) CommandTools.of(database).validatorStartingIn(mode);
    }

    /** Checks the next command of the sequence. Bad bytes give findings, never an exception. */
    Verdict validate(byte[] command);
}

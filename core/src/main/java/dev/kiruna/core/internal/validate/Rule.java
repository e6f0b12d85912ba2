package dev.kiruna.core.internal.validate;

import dev.kiruna.core.internal.model.Check;
import dev.kiruna.core.internal.model.Unit;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.NoValue;
import dev.kiruna.core.internal.plan.Scope;
import dev.kiruna.core.internal.plan.Slot;
import dev.kiruna.core.internal.plan.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A compiled check.
 *
 * @param onHeader whether its expressions read the unit's header, and not the command's own layout
 * @param scope the elements on which it runs
 * @param field the parameter whose constraints it checks
 * @param inputs the parameters that its condition names
 */
record Rule(
        Check.Subject subject,
        boolean onHeader,
        @Nullable Scope scope,
        @Nullable Slot field,
        @Nullable Term when,
        @Nullable Term condition,
        List<Slot> inputs,
        Unit.@Nullable Fault fault,
        List<Term> params,
        @Nullable Message message,
        boolean warning) {
    /** A step with no fault of its own. */
    static Rule of(Check.Step step) {
        return new Rule(step, true, null, null, null, null, List.of(), null, List.of(), null, false);
    }

    boolean isWarning() {
        return warning || fault != null && fault.warning();
    }

    /** The finding, with the parameters and the message worked out in the cursor's current element. */
    Note note(Cursor cursor, String ownWords) {
        String text = message == null ? ownWords : message.fill(cursor);
        if (fault == null) {
            return Note.plain(text);
        }
        List<Long> values = new ArrayList<>();
        for (Term param : params) {
            try {
                values.add(param.bits(cursor));
            } catch (NoValue none) {
                break;
            }
        }
        return Note.of(fault, values, text);
    }
}

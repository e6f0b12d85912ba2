package dev.kiruna.core.internal.rules;

import dev.kiruna.core.internal.model.Check;
import dev.kiruna.core.internal.model.Unit;
import dev.kiruna.core.internal.plan.ElementScope;
import dev.kiruna.core.internal.plan.Slot;
import dev.kiruna.core.internal.plan.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A compiled check.
 *
 * @param onHeader whether its expressions read the unit's header, and not the command's own layout
 * @param scope the elements on which it runs
 * @param field the parameter whose constraints it checks
 * @param inputs the parameters that its condition names
 * @param refusal what a command changes when this rule is the one that refuses it
 * @param assumes the assumption where it needs a value that is not known; or empty
 */
public record Rule(
        Check.Subject subject,
        boolean onHeader,
        @Nullable ElementScope scope,
        @Nullable Slot field,
        @Nullable Term when,
        @Nullable Term condition,
        List<Slot> inputs,
        Unit.@Nullable Fault fault,
        List<Term> params,
        @Nullable MessageTemplate message,
        boolean warning,
        List<StateChange> refusal,
        String assumes) {
    /** A step with no fault of its own. */
    public static Rule of(Check.Step step) {
        return new Rule(step, true, null, null, null, null, List.of(), null, List.of(), null, false, List.of(), "");
    }

    public boolean isWarning() {
        return warning || (fault != null && fault.warning());
    }
}

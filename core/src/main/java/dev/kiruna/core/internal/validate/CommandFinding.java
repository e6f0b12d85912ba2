package dev.kiruna.core.internal.validate;

import dev.kiruna.core.command.Finding;
import dev.kiruna.core.internal.model.Unit;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.NoValue;
import dev.kiruna.core.internal.plan.Term;
import dev.kiruna.core.internal.rules.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;

/** A finding. */
public record CommandFinding(OptionalLong code, String name, String report, List<Long> params, String message)
        implements Finding {
    public static CommandFinding plain(String message) {
        return new CommandFinding(OptionalLong.empty(), "", "", List.of(), message);
    }

    public static CommandFinding of(Unit.Fault fault, List<Long> params, String message) {
        return new CommandFinding(
                OptionalLong.of(fault.code()), fault.name(), fault.report(), List.copyOf(params), message);
    }

    /** The finding of a rule, with its parameters and message worked out in the cursor's current element. */
    static CommandFinding of(Rule rule, Cursor cursor, String ownWords) {
        String text = rule.message() == null ? ownWords : rule.message().fill(cursor);
        if (rule.fault() == null) {
            return plain(text);
        }
        List<Long> values = new ArrayList<>();
        for (Term param : rule.params()) {
            try {
                values.add(param.bits(cursor));
            } catch (NoValue none) {
                break;
            }
        }
        return of(rule.fault(), values, text);
    }

    CommandFinding within(Activity activity) {
        return new CommandFinding(code, name, report, params, activity + ": " + message);
    }

    CommandFinding followedBy(String remark) {
        return new CommandFinding(code, name, report, params, message + remark);
    }

    @Override
    public String toString() {
        return name.isEmpty() ? message : name + ": " + message;
    }
}

package dev.kiruna.core.internal.rules;

import dev.kiruna.core.internal.calibrate.LabelTable;
import dev.kiruna.core.internal.layout.Walker;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Unit;
import dev.kiruna.core.internal.plan.Cursor;
import dev.kiruna.core.internal.plan.Plan;
import dev.kiruna.core.internal.plan.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A compiled unit. Commands that belong to none share one without a header or checks.
 *
 * @param header the header around a body of any bytes
 * @param mode the index of the variable called mode, or -1
 */
public record UnitRules(
        Unit unit,
        @Nullable Plan header,
        List<Rule> checks,
        @Nullable Term instance,
        int mode,
        @Nullable LabelTable modes,
        List<Term> key,
        List<Answer> answers) {
    /** A compiled answer, for one of its packets. */
    public record Answer(
            Plan packet,
            Unit.Answer source,
            @Nullable Term when,
            List<Term> key,
            @Nullable Term code) {}

    static UnitRules none() {
        Unit unit = new Unit(Info.of(""), "", null, List.of(), List.of(), List.of(), List.of(), List.of(), List.of());
        return new UnitRules(unit, null, List.of(), null, -1, null, List.of(), List.of());
    }

    /** The header's layout in these bytes, as far as it goes. */
    public Cursor read(byte[] bytes) {
        Cursor cursor = Cursor.over(bytes);
        if (header != null) {
            new Walker(cursor).walk(header, null);
        }
        return cursor;
    }
}
